package facet.model.format.vox;

import facet.model.base.Lists;
import facet.model.base.Maps;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.Layer;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.geometry.GridTransform;
import facet.model.look.Look;
import facet.model.palette.Palette;
import facet.model.palette.PaletteReduction;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Writes one document, and warns of what the format cannot hold. */
final class VoxWriter {
    private final Document document;
    private final Monitor monitor;
    private final PaletteReduction colors;
    private final VoxModels models;

    /** By id, because MagicaVoxel expects them in that order and a parent's id comes before its children's. */
    private final Map<Integer, VoxOutput> graph = new TreeMap<>();

    /** Other programs expect every object to have a layer; those that have none go on this visible one. */
    private final Layer spareLayer;

    private int nextId;

    VoxWriter(Document document, Monitor monitor) {
        this.document = document;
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
        this.colors = fitPalette(document, monitor);
        this.models = new VoxModels(document, colors.renumber(), monitor);
    }

    void writeTo(OutputStream out) throws IOException {
        warnOfLosses();
        transform(
                Map.of(),
                SceneNode.NO_LAYER,
                still(GridTransform.IDENTITY),
                () -> group(() -> nodes(document.nodes())));
        VoxOutput rest = new VoxOutput();
        graph.values().forEach(rest::append);
        writeLayers(rest);
        writePalette(rest);
        new VoxOutput()
                .tag("VOX ")
                .integers(150)
                .tag("MAIN")
                .integers(0, Math.addExact(models.chunks().size(), rest.size()))
                .writeTo(out);
        models.chunks().writeTo(out);
        rest.writeTo(out);
    }

    private static PaletteReduction fitPalette(Document document, Monitor monitor) {
        Palette palette = document.palette();
        if (palette.size() <= VoxPalette.SIZE) {
            return new PaletteReduction(palette, number -> number);
        }
        long[] uses = EntryUses.ofVoxels(
                document.ownModelIds().stream().map(document::model).toList(), palette.size());
        long used = Arrays.stream(uses).filter(count -> count > 0).count();
        if (used > VoxPalette.SIZE) {
            monitor.warn("the format holds 255 colours, so the " + used + " in use were reduced to similar ones");
        } else {
            monitor.warn("the format holds 255 colours, so unused entries were left out and the rest renumbered");
        }
        return PaletteReduction.of(palette, uses, VoxPalette.SIZE);
    }

    private void warnOfLosses() {
        long faces = document.models().values().stream()
                .mapToLong(VoxelModel::paintedFaces)
                .sum();
        if (faces > 0) {
            monitor.warn("the format has no face paint, so " + Spelling.count(faces, "face")
                    + " took the colour of the voxel");
        }
        if (document.allNodes().anyMatch(node -> node.light().isPresent())) {
            monitor.warn("the light objects were left out; a .facet file keeps them");
        }
        if (!document.timeline().keys().tracks().isEmpty()
                || !document.allNodes().allMatch(VoxKeys::holdsAllOf)) {
            monitor.warn(
                    "of the keys, the format holds only those of transforms, without easing or repeating; a .facet file keeps all");
        }
        boolean timed = document.allNodes().anyMatch(node -> VoxKeys.of(node).size() > 1);
        ParamValues read = timed
                ? Flipbook.SCHEMA.defaults().with(Flipbook.RATE, VoxKeys.FRAMES_PER_SECOND)
                : Flipbook.SCHEMA.defaults();
        if (document.allNodes()
                .anyMatch(
                        node -> node.voxels().filter(VoxelInstance::isAnimated).isPresent()
                                && !Flipbook.of(node).values().equals(read))) {
            monitor.warn("the format holds the frames, but not their rate or what follows the last");
        }
        if (!document.shaders().all().isEmpty()) {
            monitor.warn("the shaders were left out; a .facet file keeps them");
        }
        if (!document.look().equals(Look.DEFAULT)) {
            monitor.warn("the look (lights and effects) was left out; a .facet file keeps it");
        }
    }

    private List<Integer> nodes(List<SceneNode> nodes) {
        List<Integer> ids = new ArrayList<>();
        nodes.stream()
                .filter(node -> !node.isReference()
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
        Map<String, String> attributes = node.get(SceneNode.VISIBLE)
                ? Map.of("_name", node.name())
                : Map.of("_name", node.name(), "_hidden", "1");
        int layer = document.layer(node.get(SceneNode.LAYER)).orElse(spareLayer).id();
        List<VoxModels.Piece> pieces = node.voxels().map(models::piecesOf).orElse(List.of());
        if (pieces.size() == 1 && node.children().isEmpty()) {
            return transform(
                    attributes,
                    layer,
                    after.apply(GridTransform.moving(pieces.get(0).offset())),
                    () -> shape(pieces.get(0)));
        }
        return transform(
                attributes,
                layer,
                after.apply(GridTransform.IDENTITY),
                () -> group(() -> {
                    List<Integer> ids = new ArrayList<>();
                    pieces.forEach(piece -> ids.add(transform(
                            Map.of(), layer, still(GridTransform.moving(piece.offset())), () -> shape(piece))));
                    return Lists.concat(ids, nodes(node.children()));
                }));
    }

    private static SortedMap<Integer, GridTransform> still(GridTransform placement) {
        return new TreeMap<>(Map.of(0, placement));
    }

    private int transform(
            Map<String, String> attributes, int layer, SortedMap<Integer, GridTransform> byFrame, IntSupplier child) {
        int id = nextId++;
        VoxOutput content = new VoxOutput()
                .integers(id)
                .attributes(attributes)
                .integers(child.getAsInt(), -1, layer, byFrame.size());
        byFrame.forEach((frame, placement) -> content.attributes(
                byFrame.size() > 1
                        ? Maps.with(VoxAxes.write(placement), "_f", frame.toString())
                        : VoxAxes.write(placement)));
        return add("nTRN", id, content);
    }

    private int group(Supplier<List<Integer>> children) {
        int id = nextId++;
        int[] ids = children.get().stream().mapToInt(Integer::intValue).toArray();
        return add(
                "nGRP",
                id,
                new VoxOutput()
                        .integers(id)
                        .attributes(Map.of())
                        .integers(ids.length)
                        .integers(ids));
    }

    private int shape(VoxModels.Piece piece) {
        int id = nextId++;
        VoxOutput content = new VoxOutput()
                .integers(id)
                .attributes(Map.of())
                .integers(piece.frames().size());
        for (VoxelInstance.Frame frame : piece.frames()) {
            content.integers(frame.model())
                    .attributes(piece.frames().size() > 1 ? Map.of("_f", Integer.toString(frame.number())) : Map.of());
        }
        return add("nSHP", id, content);
    }

    private int add(String tag, int id, VoxOutput content) {
        graph.put(id, new VoxOutput().chunk(tag, content));
        return id;
    }

    private void writeLayers(VoxOutput out) {
        for (Layer layer :
                Lists.append(document.layers(), spareLayer).stream().distinct().toList()) {
            Rgb color = layer.values().get(Layer.COLOR);
            Map<String, String> attributes = Map.of(
                    "_name",
                    layer.name(),
                    "_hidden",
                    layer.visible() ? "0" : "1",
                    "_color",
                    color.channel(0) + " " + color.channel(1) + " " + color.channel(2));
            out.chunk(
                    "LAYR",
                    new VoxOutput().integers(layer.id()).attributes(attributes).integers(-1));
        }
    }

    private void writePalette(VoxOutput out) {
        Palette palette = colors.palette();
        int[] rgba = new int[256];
        byte[] order = new byte[256];
        for (int i = 0; i < VoxPalette.SIZE; i++) {
            rgba[i] = Integer.reverseBytes(
                    (palette.has(i + 1) ? palette.get(i + 1).color().packed() : 0) << 8 | 0xff);
            order[i] = (byte) (i < palette.size() ? palette.order().get(i) : i + 1);
        }
        out.chunk("RGBA", new VoxOutput().integers(rgba));
        if (IntStream.range(0, palette.size()).anyMatch(i -> palette.order().get(i) != i + 1)) {
            out.chunk("IMAP", new VoxOutput().raw(order));
        }
        for (int number = 1; number <= palette.size(); number++) {
            out.chunk("MATL", new VoxOutput().integers(number).attributes(VoxPalette.material(palette.get(number))));
        }
    }
}
