package facet.model.document;

import static java.util.Objects.requireNonNull;

import facet.model.base.Blob;
import facet.model.base.Maps;
import facet.model.camera.Viewpoint;
import facet.model.look.Look;
import facet.model.param.ParamGroups;
import facet.model.shader.Shader;
import facet.model.shader.Shaders;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.StarterPalette;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is saved, as an immutable value: the objects, the sections, and the editor's state. An edit returns a
 * new document that shares all it did not touch, so any thread may read one without locks.
 */
public final class Document {
    private static final SectionKey<ParamGroups> LOOK = new SectionKey<>("look", Look::defaults);
    private static final SectionKey<Map<String, Blob>> ASSETS = new SectionKey<>("assets", Map::of);
    private static final SectionKey<Shaders> SHADERS = new SectionKey<>("shaders", () -> Shaders.NONE);
    private static final SectionKey<Timeline> TIMELINE = new SectionKey<>("timeline", () -> Timeline.DEFAULT);
    private static final SectionKey<ForeignData> FOREIGN_DATA = new SectionKey<>("foreignData", () -> ForeignData.NONE);

    public static final Document EMPTY = new Document(
            List.of(), Map.of(), StarterPalette.PALETTE, List.of(), Map.of(), EditorState.DEFAULT, new SceneCache());

    private final List<SceneNode> nodes;
    private final Map<Integer, VoxelModel> models;
    private final Palette palette;
    private final List<Layer> layers;

    /** Without those that have their initial values, so that equal documents have equal maps. */
    private final Map<SectionKey<?>, Object> sections;

    private final EditorState state;

    /** No part of its value. */
    private final SceneCache cache;

    private Document(
            List<SceneNode> nodes,
            Map<Integer, VoxelModel> models,
            Palette palette,
            List<Layer> layers,
            Map<SectionKey<?>, Object> sections,
            EditorState state,
            SceneCache cache) {
        this.nodes = nodes;
        this.models = models;
        this.palette = palette;
        this.layers = layers;
        this.sections = sections;
        this.state = state;
        this.cache = cache;
    }

    /** The roots of the tree. */
    public List<SceneNode> nodes() {
        return nodes;
    }

    /** By the ids that {@link VoxelInstance}s name. */
    public Map<Integer, VoxelModel> models() {
        return models;
    }

    public Palette palette() {
        return palette;
    }

    public List<Layer> layers() {
        return layers;
    }

    @SuppressWarnings("unchecked") // Only with() adds to the map.
    public <T> T get(SectionKey<T> key) {
        T value = (T) sections.get(key);
        return value != null ? value : key.initial();
    }

    /** The lights, environment and post chain. */
    public ParamGroups look() {
        return get(LOOK);
    }

    /** Copies of the files that the look names. */
    public Map<String, Blob> assets() {
        return get(ASSETS);
    }

    public Shaders shaders() {
        return get(SHADERS);
    }

    public Timeline timeline() {
        return get(TIMELINE);
    }

    /** What the file that it came from said about the whole scene, and Facet has no use for. */
    public ForeignData foreignData() {
        return get(FOREIGN_DATA);
    }

    public Viewpoint view() {
        return state.view();
    }

    public double time() {
        return state.time();
    }

    public Selection selection() {
        return state.selection();
    }

    public ParamGroups aids() {
        return state.aids();
    }

    /** What has been worked out for this document and its relatives. */
    public <T> T cached(SceneCache.Slot<T> slot) {
        return cache.get(slot);
    }

    /** Parents before their children. */
    public Stream<SceneNode> allNodes() {
        return NodeTree.of(this).all().stream();
    }

    public Optional<SceneNode> node(int id) {
        return NodeTree.of(this).node(id);
    }

    public Optional<SceneNode> activeNode() {
        return node(selection().node());
    }

    /** Whether a node or one of its ancestors is locked. */
    public boolean isLocked(int id) {
        return NodeTree.of(this).pathTo(id).stream().anyMatch(node -> node.get(SceneNode.LOCKED));
    }

    public VoxelModel model(int id) {
        return requireNonNull(models.get(id), "a node names a missing model");
    }

    /** Empty if the active node has no voxels. */
    public VoxelModel activeModel() {
        return activeNode()
                .flatMap(SceneNode::voxels)
                .map(voxels -> model(voxels.model()))
                .orElse(VoxelModel.EMPTY);
    }

    public Optional<Layer> layer(int id) {
        return layers.stream().filter(layer -> layer.id() == id).findFirst();
    }

    /** Whether a node and its layer are both visible, whatever the nodes above it are. */
    public boolean shows(SceneNode node) {
        return node.get(SceneNode.VISIBLE)
                && layer(node.get(SceneNode.LAYER)).map(Layer::visible).orElse(true);
    }

    public boolean usesSeveralLayers() {
        return allNodes()
                        .map(node -> node.get(SceneNode.LAYER))
                        .filter(id -> layer(id).isPresent())
                        .distinct()
                        .count()
                > 1;
    }

    /** The ids of all models but those of references. */
    public Set<Integer> ownModelIds() {
        Set<Integer> ids = new TreeSet<>(models.keySet());
        allNodes()
                .filter(SceneNode::isReference)
                .forEach(node -> node.voxels().ifPresent(voxels -> ids.remove(voxels.model())));
        return ids;
    }

    /** How many voxels and painted faces hold each palette entry, by its number. Linked instances count once. */
    public long[] entryUses() {
        return EntryUses.ofVoxelsAndFaces(
                ownModelIds().stream().map(this::model).toList(), palette.size());
    }

    public int nextNodeId() {
        return allNodes().mapToInt(SceneNode::id).max().orElse(0) + 1;
    }

    public int nextModelId() {
        return models.keySet().stream().max(Integer::compare).orElse(0) + 1;
    }

    /** Whether saving one in place of the other loses nothing but the {@link EditorState}. */
    public boolean sameWork(Document other) {
        return Keyframes.at(this, other.time()).withState(other.state).equals(other);
    }

    /** The first nodes start a cache of their own, since all documents are edits of {@link #EMPTY}. */
    public Document withNodes(List<SceneNode> changed) {
        return new Document(
                List.copyOf(changed),
                models,
                palette,
                layers,
                sections,
                state,
                cache.equals(EMPTY.cache) ? new SceneCache() : cache);
    }

    public Document withModels(Map<Integer, VoxelModel> changed) {
        return new Document(nodes, Map.copyOf(changed), palette, layers, sections, state, cache);
    }

    /** Replaces the node that has the same id. */
    public Document withNode(SceneNode changed) {
        return replacingNode(changed.id(), List.of(changed));
    }

    /** Puts any number of nodes in the place of one. */
    public Document replacingNode(int id, List<SceneNode> replacements) {
        return replacingNodes(Set.of(id), node -> replacements);
    }

    /** Puts any number of nodes in the place of each of several, in one pass. */
    public Document replacingNodes(Set<Integer> ids, Function<SceneNode, List<SceneNode>> change) {
        return ids.isEmpty() ? this : withNodes(NodeTree.of(this).replacing(ids, change));
    }

    /** Changes several nodes in one pass. */
    public Document changingNodes(Set<Integer> ids, UnaryOperator<SceneNode> change) {
        return replacingNodes(ids, node -> List.of(change.apply(node)));
    }

    public Document withModel(int id, VoxelModel model) {
        Map<Integer, VoxelModel> changed = new HashMap<>(models);
        changed.put(id, model);
        return withModels(changed);
    }

    /** Replaces the shader that has the same name. */
    public Document withShader(Shader changed) {
        return withShaders(shaders().with(changed));
    }

    public Document withPalette(Palette changed) {
        return new Document(nodes, models, changed, layers, sections, state, cache);
    }

    public Document withLayers(List<Layer> changed) {
        return new Document(nodes, models, palette, List.copyOf(changed), sections, state, cache);
    }

    public <T> Document with(SectionKey<T> key, T value) {
        Map<SectionKey<?>, Object> changed =
                key.initial().equals(value) ? Maps.without(sections, key) : Maps.with(sections, key, value);
        return new Document(nodes, models, palette, layers, changed, state, cache);
    }

    public Document withLook(ParamGroups changed) {
        return with(LOOK, changed);
    }

    public Document withAssets(Map<String, Blob> changed) {
        return with(ASSETS, Map.copyOf(changed));
    }

    public Document withShaders(Shaders changed) {
        return with(SHADERS, changed);
    }

    public Document withTimeline(Timeline changed) {
        return with(TIMELINE, changed);
    }

    public Document withForeignData(ForeignData changed) {
        return with(FOREIGN_DATA, changed);
    }

    public Document withView(Viewpoint changed) {
        return withState(new EditorState(changed, time(), selection(), aids()));
    }

    public Document withTime(double seconds) {
        return withState(new EditorState(view(), seconds, selection(), aids()));
    }

    public Document withSelection(Selection changed) {
        return withState(new EditorState(view(), time(), changed, aids()));
    }

    public Document withAids(ParamGroups changed) {
        return withState(new EditorState(view(), time(), selection(), changed));
    }

    /** An equal document, whose edits too keep what is worked out for them in another cache. */
    public Document withCache(SceneCache other) {
        return other.equals(cache) ? this : new Document(nodes, models, palette, layers, sections, state, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Document that
                        && state.equals(that.state)
                        && nodes.equals(that.nodes)
                        && models.equals(that.models)
                        && palette.equals(that.palette)
                        && layers.equals(that.layers)
                        && sections.equals(that.sections));
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodes, models, palette, layers, sections, state);
    }

    @Override
    public String toString() {
        return "Document" + List.of(nodes, models, palette, layers, sections, state);
    }

    private Document withState(EditorState changed) {
        return new Document(nodes, models, palette, layers, sections, changed, cache);
    }
}
