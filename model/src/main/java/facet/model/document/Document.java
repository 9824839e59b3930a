package facet.model.document;

import static java.util.Objects.requireNonNull;

import facet.model.base.Blob;
import facet.model.camera.Viewpoint;
import facet.model.document.aid.Aids;
import facet.model.look.Look;
import facet.model.param.ParamGroups;
import facet.model.play.game.Game;
import facet.model.play.section.Games;
import facet.model.shader.Shader;
import facet.model.shader.Shaders;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.StarterPalette;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Everything that is saved, as an immutable value. An edit returns a new document that shares all it did not touch,
 * so any thread may read one without locks.
 *
 * @param nodes the roots of the tree
 * @param models by the ids that {@link VoxelInstance}s name
 * @param look lights, environment and post chain
 * @param assets copies of the files that parameters name
 * @param aids editing aids, which leave exported pictures alone
 * @param view where the scene was last seen from
 * @param time what it shows, in seconds; see {@link Keyframes}
 * @param foreignData what the file that it came from said about the whole scene, and Facet has no use for
 */
public record Document(
        List<SceneNode> nodes,
        Map<Integer, VoxelModel> models,
        Palette palette,
        List<Layer> layers,
        ParamGroups look,
        Map<String, Blob> assets,
        ParamGroups aids,
        Viewpoint view,
        Selection selection,
        Shaders shaders,
        double time,
        ForeignData foreignData,
        Timeline timeline,
        Game game) {
    public static final Document EMPTY = new Document(
            List.of(),
            Map.of(),
            StarterPalette.PALETTE,
            List.of(),
            Look.DEFAULT,
            Map.of(),
            Aids.DEFAULT,
            Viewpoint.DEFAULT,
            Selection.NONE,
            Shaders.NONE,
            0);

    public Document {
        nodes = List.copyOf(nodes);
        models = Map.copyOf(models);
        layers = List.copyOf(layers);
        assets = Map.copyOf(assets);
    }

    /** With nothing for playing. */
    public Document(
            List<SceneNode> nodes,
            Map<Integer, VoxelModel> models,
            Palette palette,
            List<Layer> layers,
            ParamGroups look,
            Map<String, Blob> assets,
            ParamGroups aids,
            Viewpoint view,
            Selection selection,
            Shaders shaders,
            double time,
            ForeignData foreign,
            Timeline timeline) {
        this(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreign,
                timeline,
                Games.NONE);
    }

    /** Without extras or keys. */
    public Document(
            List<SceneNode> nodes,
            Map<Integer, VoxelModel> models,
            Palette palette,
            List<Layer> layers,
            ParamGroups look,
            Map<String, Blob> assets,
            ParamGroups aids,
            Viewpoint view,
            Selection selection,
            Shaders shaders,
            double time) {
        this(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                ForeignData.NONE,
                Timeline.DEFAULT);
    }

    /** Parents before their children. */
    public Stream<SceneNode> allNodes() {
        return NodeTree.of(this).all().stream();
    }

    public Optional<SceneNode> node(int id) {
        return NodeTree.of(this).node(id);
    }

    public Optional<SceneNode> activeNode() {
        return node(selection.node());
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

    /** Whether saving one in place of the other loses nothing but the focus, the view, the time and the editing aids. */
    public boolean sameWork(Document other) {
        return Keyframes.at(this, other.time)
                .withSelection(other.selection)
                .withView(other.view)
                .withAids(other.aids)
                .equals(other);
    }

    public Document withNodes(List<SceneNode> changed) {
        return new Document(
                changed,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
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

    public Document withModels(Map<Integer, VoxelModel> changed) {
        return new Document(
                nodes,
                changed,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withModel(int id, VoxelModel model) {
        Map<Integer, VoxelModel> changed = new HashMap<>(models);
        changed.put(id, model);
        return withModels(changed);
    }

    public Document withPalette(Palette changed) {
        return new Document(
                nodes,
                models,
                changed,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withLayers(List<Layer> changed) {
        return new Document(
                nodes,
                models,
                palette,
                changed,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withLook(ParamGroups changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                changed,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withAssets(Map<String, Blob> changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                changed,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withAids(ParamGroups changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                changed,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withView(Viewpoint changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                changed,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withSelection(Selection changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                changed,
                shaders,
                time,
                foreignData,
                timeline,
                game);
    }

    public Document withShaders(Shaders changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                changed,
                time,
                foreignData,
                timeline,
                game);
    }

    /** Replaces the shader that has the same name. */
    public Document withShader(Shader changed) {
        return withShaders(shaders.with(changed));
    }

    public Document withTime(double seconds) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                seconds,
                foreignData,
                timeline,
                game);
    }

    public Document withTimeline(Timeline changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                changed,
                game);
    }

    public Document withForeignData(ForeignData changed) {
        return new Document(
                nodes, models, palette, layers, look, assets, aids, view, selection, shaders, time, changed, timeline,
                game);
    }

    public Document withGame(Game changed) {
        return new Document(
                nodes,
                models,
                palette,
                layers,
                look,
                assets,
                aids,
                view,
                selection,
                shaders,
                time,
                foreignData,
                timeline,
                changed);
    }
}
