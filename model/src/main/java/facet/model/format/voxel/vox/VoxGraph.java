package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Maps;
import facet.model.document.Flipbook;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A file's scene graph. Each transform, together with the group or shape under it, becomes one node. */
final class VoxGraph {
    /** Frames and keys, with every instance counted. */
    static final int MAX_KEYS = 1_000_000;

    /** Within a day, which is as far as time goes. */
    static final int MAX_FRAME = 600_000;

    private static final Set<String> PLACEMENT = Set.of("_r", "_t", "_f");

    /** The top nodes of a document, and what became of the file's root. */
    record Tree(List<SceneNode> nodes, VoxSource.Root root, VoxNode rootNode) {}

    /** A transform has {@code transforms} and {@code keys} by frame, a layer and one child. A shape has {@code frames}. */
    private record Item(
            Map<String, String> attributes,
            SortedMap<Integer, GridTransform> transforms,
            Map<Integer, Map<String, String>> keys,
            int layer,
            List<Integer> children,
            List<Frame> frames) {
        static Item content(Map<String, String> attributes, List<Integer> children, List<Frame> frames) {
            return new Item(attributes, new TreeMap<>(), Map.of(), SceneNode.NO_LAYER, children, frames);
        }
    }

    /** @param model counted from 0 */
    private record Frame(int model, Map<String, String> attributes) {}

    private final Map<Integer, Item> items = new HashMap<>();
    /** Whether its frame numbers are those of a timeline, rather than a count of drawings. */
    private boolean timed;

    private int nodeCount;
    private long keyCount;
    private List<CellBox> canvases = List.of();
    private final Map<String, Integer> namesGiven = new HashMap<>();

    static boolean isHidden(Map<String, String> attributes) {
        return "1".equals(attributes.get("_hidden"));
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    void read(String tag, VoxInput in) {
        int id = in.integer();
        Map<String, String> attributes = in.attributes();
        items.put(
                id,
                switch (tag) {
                    case "nTRN" -> readTransform(attributes, in);
                    case "nGRP" -> Item.content(attributes, in.list(in::integer), List.of());
                    default ->
                        Item.content(attributes, List.of(), in.list(() -> new Frame(in.integer(), in.attributes())));
                });
    }

    /**
     * @param name for the only object, if it has none
     * @param modelCanvases of all the file's models
     */
    Tree toTree(String name, List<CellBox> modelCanvases) {
        canvases = modelCanvases;
        if (isEmpty()) {
            // There is one object, and further models are its frames.
            List<Frame> frames = IntStream.range(0, canvases.size())
                    .mapToObj(i -> new Frame(i, Map.of("_f", Integer.toString(i))))
                    .toList();
            return new Tree(
                    frames.isEmpty() ? List.of() : toNodes(Item.content(Map.of(), List.of(), frames), 1, name),
                    VoxSource.Root.ABSENT,
                    VoxNode.NONE);
        }
        timed = items.values().stream().anyMatch(item -> item.transforms().size() > 1);
        Item root = item(0);
        Item content = contentOf(root);
        // Every file wraps its objects in a nameless root group, which is not worth a row in the outliner.
        boolean plain = content.frames().isEmpty()
                && root.attributes().getOrDefault("_name", "").isEmpty()
                && !isHidden(root.attributes())
                && !isHidden(content.attributes())
                && root.layer() == SceneNode.NO_LAYER
                && root.transforms().values().stream().allMatch(GridTransform.IDENTITY::equals);
        List<Item> tops = plain ? content.children().stream().map(this::item).toList() : List.of(root);
        tops.forEach(top -> measure(top, 1));
        nodeCount = 0;
        boolean alone = tops.size() == 1 && contentOf(tops.get(0)).children().isEmpty();
        List<SceneNode> nodes = new ArrayList<>();
        tops.forEach(top -> nodes.addAll(toNodes(top, 1, alone ? name : "")));
        return plain
                ? new Tree(nodes, VoxSource.Root.PLAIN, kept(root, ""))
                : new Tree(nodes, VoxSource.Root.NODE, VoxNode.NONE);
    }

    private Item readTransform(Map<String, String> attributes, VoxInput in) {
        int child = in.integer();
        in.take(4);
        int layer = in.integer();
        SortedMap<Integer, GridTransform> transform = new TreeMap<>();
        Map<Integer, Map<String, String>> keys = new TreeMap<>();
        for (Map<String, String> key : in.list(in::attributes)) {
            int frame = frameNumber(key);
            transform.put(frame, VoxAxes.read(key));
            key.keySet().removeAll(PLACEMENT);
            if (!key.isEmpty()) {
                keys.put(frame, key);
            }
        }
        if (transform.isEmpty()) {
            transform.put(0, GridTransform.IDENTITY);
        }
        return new Item(
                attributes,
                transform,
                keys,
                layer >= 0 && layer <= 65_535 ? layer : SceneNode.NO_LAYER,
                List.of(child),
                List.of());
    }

    private static int frameNumber(Map<String, String> attributes) {
        return Math.max(0, Math.min(MAX_FRAME, VoxInput.numbers(attributes, "_f", 0)[0]));
    }

    /** Walks the graph without building it, so that one past the limits is refused at once. */
    private void measure(Item item, int depth) {
        if (depth > SceneNode.MAX_DEPTH + 1) {
            throw tooDeep();
        }
        Item content = contentOf(item);
        keyCount += item.transforms().size() + content.frames().size();
        Limits.checkObjects(++nodeCount);
        Limits.check(keyCount, MAX_KEYS, "key");
        content.children().forEach(child -> measure(item(child), depth + 1));
    }

    private static FacetException tooDeep() {
        return new FacetException(
                "the scene graph contains itself, or is nested more than " + SceneNode.MAX_DEPTH + " deep");
    }

    /** The group or shape under a transform, or else the item itself. */
    private Item contentOf(Item item) {
        Item below = item.transforms().isEmpty() ? item : item(item.children().get(0));
        return below.transforms().isEmpty() ? below : item;
    }

    /**
     * One node, unless its children would be too deep.
     *
     * @param name for a nameless one; if this is empty too, it is numbered
     */
    private List<SceneNode> toNodes(Item item, int depth, String name) {
        Item content = contentOf(item);
        if (depth == SceneNode.MAX_DEPTH && !content.children().isEmpty()) {
            return content.children().stream()
                    .flatMap(child -> toNodes(lifted(item(child), item), depth, name).stream())
                    .toList();
        }
        if (content.frames().stream().anyMatch(frame -> frame.model() < 0 || frame.model() >= canvases.size())) {
            throw new FacetException("a shape names a model that the file lacks");
        }
        int id = ++nodeCount;
        String own = item.attributes().getOrDefault("_name", "");
        String kind = content.frames().isEmpty() ? "Group" : "Model";
        String given =
                !own.isBlank() ? "" : !name.isEmpty() ? name : kind + " " + namesGiven.merge(kind, 1, Integer::sum);
        List<SceneNode> children = new ArrayList<>();
        content.children().forEach(child -> children.addAll(toNodes(item(child), depth + 1, "")));
        SceneNode node = SceneNode.named(id, own.isBlank() ? given : own, VoxNode.KEPT.holding(kept(item, given)))
                .with(SceneNode.VISIBLE, !isHidden(item.attributes()) && !isHidden(content.attributes()))
                .with(SceneNode.LAYER, item.layer())
                .withChildren(children);
        node = content.frames().isEmpty() ? node : withFrames(node, content);
        return List.of(
                item.transforms().isEmpty()
                        ? node
                        : VoxKeys.on(
                                node,
                                item.transforms(),
                                "1".equals(item.attributes().get("_loop"))));
    }

    private SceneNode withFrames(SceneNode node, Item shape) {
        SceneNode result = node.plus(new VoxelInstance(shape.frames().stream()
                .map(frame -> new VoxelInstance.Frame(frameNumber(frame.attributes()), frame.model() + 1))
                .toList()));
        Flipbook flipbook = VoxKeys.flipbook(timed, shape.attributes());
        return shape.frames().size() > 1 && !flipbook.equals(Flipbook.DEFAULT) ? result.plus(flipbook) : result;
    }

    /** A piece of a split model, in the place of the group that holds it. */
    private Item lifted(Item piece, Item group) {
        if (piece.transforms().size() != 1 || group.transforms().isEmpty()) {
            throw tooDeep();
        }
        GridTransform own = piece.transforms().values().iterator().next();
        SortedMap<Integer, GridTransform> transforms = new TreeMap<>(group.transforms());
        transforms.replaceAll((frame, outer) -> own.then(outer));
        return new Item(group.attributes(), transforms, group.keys(), group.layer(), piece.children(), List.of());
    }

    private VoxNode kept(Item item, String givenName) {
        Item content = contentOf(item);
        return new VoxNode(
                givenName,
                item.layer(),
                Maps.without(item.attributes(), "_name"),
                item.keys(),
                content.attributes(),
                content.frames().stream()
                        .map(frame -> new VoxNode.Frame(
                                frameNumber(frame.attributes()),
                                canvases.get(frame.model()),
                                Maps.without(frame.attributes(), "_f")))
                        .sorted(Comparator.comparingInt(VoxNode.Frame::number))
                        .toList());
    }

    private Item item(int id) {
        Item item = items.get(id);
        if (item == null) {
            throw new FacetException("the scene graph names the missing node " + id);
        }
        return item;
    }
}
