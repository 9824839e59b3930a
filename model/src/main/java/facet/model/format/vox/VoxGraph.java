package facet.model.format.vox;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Component;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.geometry.GridTransform;
import facet.model.geometry.Transform;
import facet.model.param.ParamValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's scene graph. Each transform, together with the group or shape under it, becomes one node. */
final class VoxGraph {
    /** A graph may reach one group along many paths, so a tiny file can describe a huge tree. */
    private static final int MAX_NODES = 200_000;

    /** @param layer of a transform; {@code frames} of a shape */
    private record Item(
            Map<String, String> attributes,
            @Nullable GridTransform transform,
            int layer,
            List<Integer> children,
            List<VoxelInstance.Frame> frames) {}

    private final Map<Integer, Item> items = new HashMap<>();
    private boolean hasKeyedTransforms;
    private int nodeCount;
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
                    case "nGRP" -> new Item(attributes, null, SceneNode.NO_LAYER, in.list(in::integer), List.of());
                    default ->
                        new Item(attributes, null, SceneNode.NO_LAYER, List.of(), in.list(() -> {
                            int model = in.integer();
                            return new VoxelInstance.Frame(frameNumber(in.attributes()), model + 1);
                        }));
                });
    }

    /** @param name for the only object, if it has none */
    List<SceneNode> toNodes(String name, int models, Monitor monitor) {
        modelCount = models;
        if (hasKeyedTransforms) {
            monitor.warn("kept only the first key of animated transforms");
        }
        SceneNode root = toNode(0, 0);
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
        List<Map<String, String>> keys = in.list(in::attributes);
        hasKeyedTransforms |= keys.size() > 1;
        GridTransform transform = VoxAxes.read(keys.stream()
                .min(Comparator.comparingInt(VoxGraph::frameNumber))
                .orElse(Map.of()));
        return new Item(
                attributes,
                transform,
                layer >= 0 && layer <= 65_535 ? layer : SceneNode.NO_LAYER,
                List.of(child),
                List.of());
    }

    private static int frameNumber(Map<String, String> attributes) {
        return VoxInput.numbers(attributes, "_f", 0)[0];
    }

    private SceneNode toNode(int itemId, int depth) {
        if (depth >= SceneNode.MAX_DEPTH) {
            throw new FacetException(
                    "the scene graph contains itself, or is nested more than " + SceneNode.MAX_DEPTH + " deep");
        }
        if (++nodeCount > MAX_NODES) {
            throw new FacetException("the scene has more than the limit of 200,000 objects");
        }
        int id = nodeCount;
        Item item = item(itemId);
        GridTransform transform = item.transform();
        Item content = transform != null && item(item.children().get(0)).transform() == null
                ? item(item.children().get(0))
                : item;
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
        content.children().forEach(child -> children.add(toNode(child, depth + 1)));
        SceneNode node = new SceneNode(id, values, components, children);
        return transform == null ? node : node.withTransform(Transform.of(transform));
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
