package facet.model.format.vox;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.document.Component;
import facet.model.document.Flipbook;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.geometry.GridTransform;
import facet.model.param.ParamValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A file's scene graph. Each transform, together with the group or shape under it, becomes one node. */
final class VoxGraph {
    /** Frames and keys, with every instance counted. */
    private static final int MAX_KEYS = 1_000_000;

    /** Within a day, which is as far as time goes. */
    private static final int MAX_FRAME = 600_000;

    /** @param transforms by frame, and {@code layer}, of a transform; {@code frames} of a shape */
    private record Item(
            Map<String, String> attributes,
            SortedMap<Integer, GridTransform> transforms,
            int layer,
            List<Integer> children,
            List<VoxelInstance.Frame> frames) {}

    private final Map<Integer, Item> items = new HashMap<>();
    /** Whether its frame numbers are those of a timeline, rather than a count of drawings. */
    private boolean timed;

    private int nodeCount;
    private long keyCount;
    private int modelCount;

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
                    case "nGRP" ->
                        new Item(attributes, new TreeMap<>(), SceneNode.NO_LAYER, in.list(in::integer), List.of());
                    default ->
                        new Item(attributes, new TreeMap<>(), SceneNode.NO_LAYER, List.of(), in.list(() -> {
                            int model = in.integer();
                            return new VoxelInstance.Frame(frameNumber(in.attributes()), model + 1);
                        }));
                });
    }

    /** @param name for the only object, if it has none */
    List<SceneNode> toNodes(String name, int models) {
        modelCount = models;
        timed = items.values().stream().anyMatch(item -> item.transforms().size() > 1);
        measure(0, 0);
        nodeCount = 0;
        SceneNode root = toNode(0);
        // Every file wraps its objects in a nameless root group, which is not worth a row in the outliner.
        boolean plainRoot = root.voxels().isEmpty()
                && root.values().equals(SceneNode.SCHEMA.defaults().with(SceneNode.NAME, ""));
        List<SceneNode> nodes = plainRoot ? root.children() : List.of(root);
        boolean alone = nodes.size() == 1 && nodes.get(0).children().isEmpty();
        Map<String, Integer> numbers = new HashMap<>();
        return nodes.stream()
                .map(node -> alone && node.name().isBlank() ? node.with(SceneNode.NAME, name) : named(node, numbers))
                .toList();
    }

    private Item readTransform(Map<String, String> attributes, VoxInput in) {
        int child = in.integer();
        in.take(4);
        int layer = in.integer();
        SortedMap<Integer, GridTransform> transform = new TreeMap<>();
        in.list(in::attributes).forEach(key -> transform.put(frameNumber(key), VoxAxes.read(key)));
        if (transform.isEmpty()) {
            transform.put(0, GridTransform.IDENTITY);
        }
        return new Item(
                attributes,
                transform,
                layer >= 0 && layer <= 65_535 ? layer : SceneNode.NO_LAYER,
                List.of(child),
                List.of());
    }

    private static int frameNumber(Map<String, String> attributes) {
        return Math.max(0, Math.min(MAX_FRAME, VoxInput.numbers(attributes, "_f", 0)[0]));
    }

    /** Walks the graph without building it, so that one past the limits is refused at once. */
    private void measure(int itemId, int depth) {
        if (depth >= SceneNode.MAX_DEPTH) {
            throw new FacetException(
                    "the scene graph contains itself, or is nested more than " + SceneNode.MAX_DEPTH + " deep");
        }
        Item item = item(itemId);
        Item content = contentOf(item);
        keyCount += item.transforms().size() + content.frames().size();
        Limits.checkObjects(++nodeCount);
        Limits.check(keyCount, MAX_KEYS, "key");
        content.children().forEach(child -> measure(child, depth + 1));
    }

    /** The group or shape under a transform, or else the item itself. */
    private Item contentOf(Item item) {
        Item below = item.transforms().isEmpty() ? item : item(item.children().get(0));
        return below.transforms().isEmpty() ? below : item;
    }

    private SceneNode toNode(int itemId) {
        int id = ++nodeCount;
        Item item = item(itemId);
        Item content = contentOf(item);
        if (content.frames().stream().anyMatch(frame -> frame.model() < 1 || frame.model() > modelCount)) {
            throw new FacetException("a shape names a model that the file lacks");
        }
        ParamValues values = SceneNode.SCHEMA
                .defaults()
                .with(SceneNode.NAME, item.attributes().getOrDefault("_name", ""))
                .with(SceneNode.VISIBLE, !isHidden(item.attributes()) && !isHidden(content.attributes()))
                .with(SceneNode.LAYER, item.layer());
        List<Component> components =
                content.frames().isEmpty() ? List.of() : List.of(new VoxelInstance(content.frames()));
        List<SceneNode> children = new ArrayList<>();
        content.children().forEach(child -> children.add(toNode(child)));
        SceneNode node = new SceneNode(id, values, components, children);
        node = timed && content.frames().size() > 1
                ? node.plus(new Flipbook(Flipbook.SCHEMA.defaults().with(Flipbook.RATE, VoxKeys.FRAMES_PER_SECOND)))
                : node;
        return item.transforms().isEmpty() ? node : VoxKeys.on(node, item.transforms());
    }

    private Item item(int id) {
        Item item = items.get(id);
        if (item == null) {
            throw new FacetException("the scene graph names the missing node " + id);
        }
        return item;
    }

    private static SceneNode named(SceneNode node, Map<String, Integer> numbers) {
        String kind = node.voxels().isPresent() ? "Model" : "Group";
        SceneNode result = node.name().isBlank()
                ? node.with(SceneNode.NAME, kind + " " + numbers.merge(kind, 1, Integer::sum))
                : node;
        return result.withChildren(
                node.children().stream().map(child -> named(child, numbers)).toList());
    }
}
