package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Lists;
import facet.model.base.Maps;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.GuidePicture;
import facet.model.document.Layer;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.math.GridTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Writes a document's tree as a scene graph, with the attributes that its objects came with. */
final class VoxGraphWriter {
    private final Document document;
    private final VoxModels models;
    private final Monitor monitor;

    /** By id, because MagicaVoxel expects them in that order and a parent's id comes before its children's. */
    private final Map<Integer, VoxOutput> chunks = new TreeMap<>();

    /** Other programs expect every object to have a layer; those that have none go on this visible one. */
    private final Layer spareLayer;

    private boolean usesSpareLayer;
    private int nextId;
    private long objects;
    private long keys;

    VoxGraphWriter(Document document, VoxModels models, Monitor monitor) {
        this.document = document;
        this.models = models;
        this.monitor = monitor;
        this.spareLayer = document.layers().stream()
                .filter(Layer::visible)
                .findFirst()
                .orElse(new Layer(
                        IntStream.iterate(0, id -> id + 1)
                                .filter(id -> document.layer(id).isEmpty())
                                .findFirst()
                                .orElseThrow(),
                        Layer.SCHEMA.defaults()));
    }

    /** The attributes of the group or shape under a node's transform. */
    static Map<String, String> contentOf(SceneNode node, VoxNode kept) {
        Map<String, String> content =
                node.get(SceneNode.VISIBLE) ? with(kept.content(), "_hidden", false) : kept.content();
        boolean holds = Flipbook.of(node).values().get(Flipbook.END) == Flipbook.End.HOLD;
        boolean asRead =
                holds == "0".equals(content.get("_loop")) && !kept.frames().isEmpty();
        return asRead || node.voxels().filter(VoxelInstance::isAnimated).isEmpty()
                ? content
                : Maps.with(content, "_loop", holds ? "0" : "1");
    }

    VoxOutput write(VoxSource source) {
        List<SceneNode> tops = document.nodes();
        if (source.root() == VoxSource.Root.NODE
                && tops.size() == 1
                && tops.get(0).voxels().isEmpty()
                && VoxNode.KEPT.in(tops.get(0)).isPresent()) {
            node(tops.get(0));
        } else {
            VoxNode root = source.rootNode();
            // Readers count neither the root nor its one key.
            objects = -1;
            keys = -1;
            transform(
                    root.attributes(),
                    SceneNode.NO_LAYER,
                    still(GridTransform.IDENTITY),
                    root.keys(),
                    () -> group(root.content(), () -> nodes(tops)));
        }
        Limits.checkObjects(objects);
        Limits.check(keys, VoxGraph.MAX_KEYS, "key");
        VoxOutput all = new VoxOutput();
        chunks.values().forEach(all::append);
        return all;
    }

    /** The document's, and any that {@link #write} had to add. */
    List<Layer> layers() {
        return usesSpareLayer && !document.layers().contains(spareLayer)
                ? Lists.append(document.layers(), spareLayer)
                : document.layers();
    }

    private List<Integer> nodes(List<SceneNode> nodes) {
        List<Integer> ids = new ArrayList<>();
        nodes.stream()
                .filter(node -> !node.isReference()
                        && !GuidePicture.isAllOf(node)
                        && (node.light().isEmpty() || !node.children().isEmpty()))
                .forEachOrdered(node -> ids.add(node(node)));
        return ids;
    }

    private int node(SceneNode node) {
        SortedMap<Integer, Matrix4d> matrices = VoxKeys.of(node);
        Function<GridTransform, SortedMap<Integer, GridTransform>> after = first -> {
            SortedMap<Integer, GridTransform> placements = new TreeMap<>();
            matrices.forEach((frame, matrix) -> placements.put(frame, first.then(GridTransform.nearest(matrix))));
            return placements;
        };
        if (!matrices.values().stream()
                .allMatch(matrix -> GridTransform.nearest(matrix).matches(matrix))) {
            monitor.warn("'" + node.name() + "' was put on whole cells and quarter turns, at its original size");
        }
        VoxNode kept = VoxNode.KEPT.in(node).orElse(VoxNode.NONE);
        Map<String, String> attributes = attributesOf(node, kept, matrices.size() > 1);
        Map<String, String> content = contentOf(node, kept);
        int layer = layerOf(node, kept);
        List<List<VoxModels.Cut>> pieces = models.piecesOf(node);
        if (pieces.size() == 1 && node.children().isEmpty()) {
            return transform(
                    attributes,
                    layer,
                    after.apply(offsetOf(pieces.get(0))),
                    kept.keys(),
                    () -> shape(node, pieces.get(0), content, kept));
        }
        return transform(
                attributes,
                layer,
                after.apply(GridTransform.IDENTITY),
                kept.keys(),
                () -> group(pieces.isEmpty() ? content : Map.of(), () -> {
                    List<Integer> ids = new ArrayList<>();
                    pieces.forEach(piece -> ids.add(transform(
                            Map.of(),
                            layer,
                            still(offsetOf(piece)),
                            Map.of(),
                            () -> shape(node, piece, content, kept))));
                    return Lists.concat(ids, nodes(node.children()));
                }));
    }

    private static Map<String, String> attributesOf(SceneNode node, VoxNode kept, boolean keyed) {
        boolean hidden = !node.get(SceneNode.VISIBLE);
        Map<String, String> attributes = hidden && VoxGraph.isHidden(kept.content())
                ? kept.attributes()
                : with(kept.attributes(), "_hidden", hidden);
        // Keys that were all equal made no track, so nothing can have changed whether they repeat.
        attributes = keyed ? with(attributes, "_loop", VoxKeys.repeats(node)) : attributes;
        return node.name().equals(kept.givenName()) ? attributes : Maps.with(attributes, "_name", node.name());
    }

    /** Sets a switch that is off when absent, unless it stands so already. */
    private static Map<String, String> with(Map<String, String> attributes, String key, boolean on) {
        return "1".equals(attributes.get(key)) == on ? attributes : Maps.with(attributes, key, on ? "1" : "0");
    }

    private int layerOf(SceneNode node, VoxNode kept) {
        int own = node.get(SceneNode.LAYER);
        if (document.layer(own).isPresent() || (own == kept.layer() && !kept.equals(VoxNode.NONE))) {
            return own;
        }
        usesSpareLayer = true;
        return spareLayer.id();
    }

    private static GridTransform offsetOf(List<VoxModels.Cut> piece) {
        return GridTransform.moving(piece.get(0).offset());
    }

    private static SortedMap<Integer, GridTransform> still(GridTransform placement) {
        return new TreeMap<>(Map.of(0, placement));
    }

    /** @param keptKeys further attributes, by frame */
    private int transform(
            Map<String, String> attributes,
            int layer,
            SortedMap<Integer, GridTransform> byFrame,
            Map<Integer, Map<String, String>> keptKeys,
            IntSupplier child) {
        int id = nextId++;
        objects++;
        VoxOutput content = new VoxOutput()
                .integers(id)
                .attributes(attributes)
                .integers(child.getAsInt(), -1, layer, byFrame.size());
        byFrame.forEach((frame, placement) -> content.attributes(numbered(
                VoxOutput.edited(keptKeys.getOrDefault(frame, Map.of()), Map.of(), VoxAxes.write(placement)),
                frame,
                byFrame.size())));
        return add("nTRN", id, content);
    }

    private int group(Map<String, String> attributes, Supplier<List<Integer>> children) {
        int id = nextId++;
        int[] ids = children.get().stream().mapToInt(Integer::intValue).toArray();
        return add(
                "nGRP",
                id,
                new VoxOutput()
                        .integers(id)
                        .attributes(attributes)
                        .integers(ids.length)
                        .integers(ids));
    }

    private int shape(SceneNode node, List<VoxModels.Cut> piece, Map<String, String> attributes, VoxNode kept) {
        int id = nextId++;
        VoxOutput content = new VoxOutput().integers(id).attributes(attributes).integers(piece.size());
        for (int i = 0; i < piece.size(); i++) {
            int number = node.voxels().orElseThrow().frames().get(i).number();
            content.integers(models.indexOf(piece.get(i)))
                    .attributes(numbered(
                            kept.frame(number).map(VoxNode.Frame::attributes).orElse(Map.of()), number, piece.size()));
        }
        return add("nSHP", id, content);
    }

    /** The attributes of one of {@code count} frames. */
    private Map<String, String> numbered(Map<String, String> attributes, int frame, int count) {
        keys++;
        if (frame > VoxGraph.MAX_FRAME) {
            throw new FacetException("a key lies past the limit of " + Labels.count(VoxGraph.MAX_FRAME, "frame"));
        }
        return count > 1 || frame != 0 ? Maps.with(attributes, "_f", Integer.toString(frame)) : attributes;
    }

    private int add(String tag, int id, VoxOutput content) {
        chunks.put(id, new VoxOutput().chunk(tag, content));
        return id;
    }
}
