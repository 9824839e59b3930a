package facet.app.feature.scene.outliner;

import facet.app.session.Editor;
import facet.model.base.Lists;
import facet.model.command.scene.ArrangeCommands;
import facet.model.document.Document;
import facet.model.document.Layer;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The tree of objects and the layers in use, as rows. */
public final class OutlinerViewModel {
    private static final List<Param<?>> LISTED =
            List.of(SceneNode.NAME, SceneNode.VISIBLE, SceneNode.LOCKED, SceneNode.LAYER);

    private final Editor editor;
    private final StringProperty search = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<List<Row>> rows = new ReadOnlyObjectWrapper<>(List.of());
    private final ObservableValue<Set<Integer>> chosen;

    /** Where dragged objects go, seen from the row that they are dropped on. */
    public enum Drop {
        BEFORE,
        INSIDE,
        AFTER
    }

    /**
     * What a row is.
     *
     * @param noun what the search knows it as
     */
    public record Kind(String noun, String icon) {
        static final Kind LAYER = new Kind("layer", "mdi2l-layers-outline");
        static final Kind GROUP = new Kind("group", "mdi2f-folder-outline");
        static final Kind LINKED = new Kind(VoxelInstance.TYPE.id(), "mdi2l-link-variant");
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
            List<Row> children) {
        boolean isNode() {
            return !kind.equals(Kind.LAYER);
        }
    }

    public OutlinerViewModel(Editor editor) {
        this.editor = editor;
        this.chosen = editor.observe(document -> document.selection().chosen());
        editor.documentProperty().addListener((property, before, after) -> {
            if (!before.layers().equals(after.layers()) || !readTheSame(before.nodes(), after.nodes())) {
                refresh();
            }
        });
        search.addListener((property, before, after) -> refresh());
        refresh();
    }

    /** Equal from one document to the next unless something that the rows show has changed. */
    public ObservableValue<List<Row>> rowsProperty() {
        return rows.getReadOnlyProperty();
    }

    /** Words that a row's name and kind must hold between them. The groups above a match stay too. */
    public StringProperty searchProperty() {
        return search;
    }

    boolean isSearching() {
        return !search.get().isBlank();
    }

    /** The ids of the selected objects, or else of the active one. */
    public ObservableValue<Set<Integer>> chosenProperty() {
        return chosen;
    }

    boolean isChosen(Row row) {
        return row.isNode() && editor.document().selection().chosen().contains(row.id());
    }

    public void select(Row row) {
        if (row.isNode()) {
            select(List.of(row), false);
        }
    }

    /** The last becomes the active one. */
    public void select(List<Row> wanted, boolean adding) {
        List<Integer> ids = wanted.stream().filter(Row::isNode).map(Row::id).toList();
        Selection selection = editor.document().selection();
        Set<Integer> all = new HashSet<>(ids);
        all.addAll(adding ? selection.chosen() : Set.of());
        editor.run(
                Invocation.select(editor.document(), all, ids.isEmpty() ? selection.node() : ids.get(ids.size() - 1)));
    }

    /** Adds a row to the selection, or takes it out. */
    public void toggle(Row row) {
        if (!isChosen(row)) {
            select(List.of(row), true);
            return;
        }
        Document document = editor.document();
        List<Integer> rest = NodeTree.of(document).inOrder(document.selection().chosen()).stream()
                .map(SceneNode::id)
                .filter(id -> id != row.id())
                .toList();
        editor.run(Invocation.select(
                document, new HashSet<>(rest), document.selection().activeAmong(rest)));
    }

    /** Selects what the search has found, without the groups that only lead to it. */
    public void selectMatches() {
        if (isSearching()) {
            select(flatten(rows.get()).filter(this::matches).toList(), false);
        }
    }

    /** Whether the chosen objects can be dropped on a row, which they cannot on themselves or on what they hold. */
    public boolean accepts(Row row) {
        Set<Integer> dragged = editor.document().selection().chosen();
        return NodeTree.of(editor.document()).pathTo(row.id()).stream().noneMatch(node -> dragged.contains(node.id()));
    }

    /** Moves the chosen objects to a row, or without one to the end of the top level. */
    public void drop(Optional<Row> onto, Drop drop) {
        Document document = editor.document();
        NodeTree tree = NodeTree.of(document);
        Invocation line = ArrangeCommands.REPARENT.line();
        if (onto.isPresent()) {
            int id = onto.get().id();
            int parent = drop == Drop.INSIDE ? id : tree.parentOf(id);
            Optional<SceneNode> next = tree.childrenOf(parent).stream()
                    .dropWhile(node -> node.id() != id)
                    .skip(drop == Drop.AFTER ? 1 : 0)
                    .findFirst();
            line = parent == NodeTree.TOP
                    ? line
                    : line.with(ArrangeCommands.PARENT, NodeNames.nameOf(document, parent));
            line = next.isEmpty()
                    ? line
                    : line.with(
                            ArrangeCommands.BEFORE,
                            NodeNames.nameOf(document, next.get().id()));
        }
        editor.run(line);
    }

    /** The id of the active node. */
    public ObservableValue<Integer> activeProperty() {
        return editor.observe(document -> document.selection().node());
    }

    public void toggleVisible(Row row) {
        editor.run(Invocation.set(row.path() + "." + SceneNode.VISIBLE.key(), SceneNode.VISIBLE, !row.visible()));
    }

    public void toggleLocked(Row row) {
        editor.run(Invocation.set(row.path() + "." + SceneNode.LOCKED.key(), SceneNode.LOCKED, !row.locked()));
    }

    private void refresh() {
        List<Row> all = rowsOf(editor.document());
        rows.set(isSearching() ? found(all) : all);
    }

    private List<Row> found(List<Row> all) {
        List<Row> kept = new ArrayList<>();
        for (Row row : all) {
            List<Row> below = row.children().isEmpty() ? row.children() : found(row.children());
            if (!below.isEmpty() || matches(row)) {
                kept.add(new Row(
                        row.kind(), row.id(), row.name(), row.path(), row.visible(), row.locked(), row.mark(), below));
            }
        }
        return kept;
    }

    /** A kind counts only as a whole word, or one letter would find everything. */
    private boolean matches(Row row) {
        String kind = row.kind().noun().toLowerCase(Locale.ROOT);
        String name = row.name().toLowerCase(Locale.ROOT);
        return Arrays.stream(search.get().toLowerCase(Locale.ROOT).split(" "))
                .allMatch(word -> name.contains(word) || kind.equals(word));
    }

    private static Stream<Row> flatten(List<Row> rows) {
        return rows.stream().flatMap(row -> Stream.concat(Stream.of(row), flatten(row.children())));
    }

    /** Whether two trees give the same rows. It skips what they share, so a drag costs nothing here. */
    @SuppressWarnings("ReferenceEquality") // An untouched node is the same object.
    private static boolean readTheSame(List<SceneNode> before, List<SceneNode> after) {
        return before == after
                || (before.size() == after.size()
                        && IntStream.range(0, before.size()).allMatch(at -> {
                            SceneNode one = before.get(at);
                            SceneNode other = after.get(at);
                            return one == other
                                    || (one.id() == other.id()
                                            && kindOf(one).equals(kindOf(other))
                                            && one.voxels()
                                                    .map(VoxelInstance::frames)
                                                    .equals(other.voxels().map(VoxelInstance::frames))
                                            && LISTED.stream()
                                                    .allMatch(param ->
                                                            one.get(param).equals(other.get(param)))
                                            && readTheSame(one.children(), other.children()));
                        }));
    }

    private static Kind kindOf(SceneNode node) {
        return node.leading()
                .map(component -> new Kind(component.noun(), component.icon()))
                .orElse(Kind.GROUP);
    }

    private static List<Row> rowsOf(Document document) {
        IntFunction<String> names = id -> NodeNames.nameOf(document, id);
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
        Function<SceneNode, Optional<Rgb>> markOf = node -> Optional.of(node.get(SceneNode.LAYER))
                .filter(layer -> layersMatter)
                .flatMap(document::layer)
                .map(layer -> layer.values().get(Layer.COLOR));
        return Lists.concat(
                document.nodes().stream()
                        .map(node -> rowOf(node, names, instances, markOf))
                        .toList(),
                layersMatter ? layers : List.of());
    }

    private static Row rowOf(
            SceneNode node,
            IntFunction<String> names,
            Map<Integer, Long> instances,
            Function<SceneNode, Optional<Rgb>> markOf) {
        Kind own = kindOf(node);
        Kind kind = own.noun().equals(VoxelInstance.TYPE.id())
                        && instances.getOrDefault(node.voxels().orElseThrow().model(), 0L) > 1
                ? Kind.LINKED
                : own;
        return new Row(
                kind,
                node.id(),
                node.name(),
                SceneNode.SCHEMA.id() + "." + names.apply(node.id()),
                node.get(SceneNode.VISIBLE),
                node.get(SceneNode.LOCKED),
                markOf.apply(node),
                node.children().stream()
                        .map(child -> rowOf(child, names, instances, markOf))
                        .toList());
    }
}
