package facet.app.outliner;

import facet.app.session.Editor;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.Layer;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.history.Invocation;
import facet.model.param.Rgb;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;

/** The tree of objects and the layers in use, as rows. */
public final class OutlinerViewModel {
    private final Editor editor;

    /** What a row stands for. */
    public enum Kind {
        MODEL,
        LINKED,
        GROUP,
        LIGHT,
        REFERENCE,
        LAYER
    }

    /**
     * @param id of the node or the layer
     * @param path the start of its parameters' paths
     * @param mark its layer's colour
     */
    public record Row(
            Kind kind,
            int id,
            String name,
            String path,
            boolean visible,
            boolean locked,
            Optional<Rgb> mark,
            List<Row> children) {}

    public OutlinerViewModel(Editor editor) {
        this.editor = editor;
    }

    /** Equal from one document to the next unless something that the rows show has changed. */
    public ObservableValue<List<Row>> rowsProperty() {
        return editor.documentProperty().map(OutlinerViewModel::rowsOf);
    }

    /** The id of the active node. */
    public ObservableValue<Integer> activeProperty() {
        return editor.documentProperty().map(document -> document.focus().node());
    }

    public void activate(Row row) {
        if (row.kind() != Kind.LAYER && row.id() != editor.document().focus().node()) {
            editor.run(Invocation.activate(editor.document(), row.id()));
        }
    }

    public void toggleVisible(Row row) {
        editor.run(Invocation.set(row.path() + "." + SceneNode.VISIBLE.key(), SceneNode.VISIBLE, !row.visible()));
    }

    public void toggleLocked(Row row) {
        editor.run(Invocation.set(row.path() + "." + SceneNode.LOCKED.key(), SceneNode.LOCKED, !row.locked()));
    }

    private static List<Row> rowsOf(Document document) {
        Map<Integer, String> names = new HashMap<>();
        NodeNames.of(document).forEach((name, node) -> names.put(node.id(), name));
        Map<Integer, Long> instances = document.allNodes()
                .flatMap(node -> node.voxels().stream())
                .collect(Collectors.groupingBy(VoxelInstance::model, Collectors.counting()));
        Set<Integer> used =
                document.allNodes().map(node -> node.get(SceneNode.LAYER)).collect(Collectors.toSet());
        List<Row> layers = NodeNames.ofLayers(document).entrySet().stream()
                .filter(named -> used.contains(named.getValue().id()))
                .map(named -> {
                    Layer layer = named.getValue();
                    return new Row(
                            Kind.LAYER,
                            layer.id(),
                            layer.name(),
                            Layer.SCHEMA.id() + "." + named.getKey(),
                            layer.visible(),
                            false,
                            Optional.of(layer.values().get(Layer.COLOR)),
                            List.of());
                })
                .toList();
        // One visible layer that holds everything tells the user nothing.
        boolean layersMatter = layers.size() > 1 || layers.stream().anyMatch(layer -> !layer.visible());
        Function<SceneNode, Optional<Rgb>> markOf = node -> document.layer(node.get(SceneNode.LAYER))
                .filter(layer -> layersMatter)
                .map(layer -> layer.values().get(Layer.COLOR));
        return Lists.concat(
                document.nodes().stream()
                        .map(node -> rowOf(node, names, instances, markOf))
                        .toList(),
                layersMatter ? layers : List.of());
    }

    private static Row rowOf(
            SceneNode node,
            Map<Integer, String> names,
            Map<Integer, Long> instances,
            Function<SceneNode, Optional<Rgb>> markOf) {
        Kind kind = node.isReference()
                ? Kind.REFERENCE
                : node.voxels()
                        .map(voxels -> instances.getOrDefault(voxels.model(), 0L) > 1 ? Kind.LINKED : Kind.MODEL)
                        .orElse(node.light().isPresent() ? Kind.LIGHT : Kind.GROUP);
        return new Row(
                kind,
                node.id(),
                node.name(),
                SceneNode.SCHEMA.id() + "." + names.get(node.id()),
                node.get(SceneNode.VISIBLE),
                node.get(SceneNode.LOCKED),
                markOf.apply(node),
                node.children().stream()
                        .map(child -> rowOf(child, names, instances, markOf))
                        .toList());
    }
}
