package facet.model.format.mesh;

import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.geometry.Bounds;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import facet.model.look.Sun;
import facet.model.mesh.ChunkMesher;
import facet.model.param.ParamGroups;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Turns a document's tree into a {@link MeshScene}, with one mesh for each model however many objects show it. */
final class VoxelScene {
    /** The shape of picture that a view which fits itself is framed for. */
    private static final double ASPECT = 16 / 9.0;

    private final Document document;
    private final PaletteSurfaces surfaces;
    private final BitSet glass;
    private final Runnable step;
    private final ChunkMesher mesher = ChunkMesher.byEntry();
    private final List<MeshScene.Mesh> meshes = new ArrayList<>();
    private final Map<Integer, Integer> meshOfModel = new HashMap<>();

    private VoxelScene(Document document, MeshOptions.Colors colors, boolean withGlass, Monitor monitor) {
        this.document = document;
        this.surfaces = new PaletteSurfaces(document.palette(), colors);
        this.glass = withGlass ? document.palette().glass() : new BitSet();
        this.step = Exported.chunkCounter(
                document.allNodes()
                        .flatMap(node -> node.voxels().stream())
                        .map(VoxelInstance::model)
                        .distinct()
                        .map(document::model),
                monitor);
    }

    /** @param withGlass whether the format can show glass, so that the faces behind it are needed */
    static MeshScene of(Document document, MeshOptions.Colors colors, boolean withGlass, Monitor monitor) {
        Document shown = Exported.partOf(document, false, monitor);
        if (!withGlass
                && PosedScene.of(shown).placements().stream()
                        .map(Placement::modelId)
                        .distinct()
                        .anyMatch(model ->
                                shown.model(model).holdsAny(shown.palette().glass()))) {
            monitor.warn("the format has no glass, so it is opaque");
        }
        VoxelScene builder = new VoxelScene(shown, colors, withGlass, monitor);
        return new MeshScene(builder.nodesOf(shown.nodes()), builder.meshes, Optional.empty());
    }

    /** With the sun as a light and the view as a camera. */
    static MeshScene staged(Document document, MeshOptions.Colors colors, Monitor monitor) {
        Document shown = Exported.partOf(document, true, monitor);
        VoxelScene builder = new VoxelScene(shown, colors, true, monitor);
        List<MeshScene.Node> roots = builder.nodesOf(shown.nodes());
        PosedScene posed = PosedScene.of(shown);
        Camera camera = Camera.of(
                shown.view(),
                posed.stage(),
                () -> posed.placements().stream()
                        .flatMap(each -> each.bounds().stream())
                        .flatMap(Bounds::corners)
                        .toList(),
                ASPECT);
        if (shown.look().get(Sun.ENABLED)) {
            roots.add(sunOf(shown.look(), posed.stage()));
        }
        return new MeshScene(roots, builder.meshes, Optional.of(camera));
    }

    /** It stands outside the scene only so that its handle is easy to find. */
    private static MeshScene.Node sunOf(ParamGroups look, Bounds stage) {
        Vec3 place = stage.center().plus(Sun.direction(look).times(1.5 * stage.radius()));
        Vec3 rotation = new Vec3(look.get(Sun.AZIMUTH), -look.get(Sun.ELEVATION), 0);
        Light light = new Light(Light.SCHEMA
                .defaults()
                .with(Light.KIND, Light.Kind.DIRECTIONAL)
                .with(Light.COLOR, look.get(Sun.COLOR))
                .with(Light.INTENSITY, look.get(Sun.INTENSITY)));
        return new MeshScene.Node(
                "Sun", new Transform(place, rotation, Vec3.ONE), OptionalInt.empty(), Optional.of(light), List.of());
    }

    private List<MeshScene.Node> nodesOf(List<SceneNode> nodes) {
        List<MeshScene.Node> converted = new ArrayList<>();
        for (SceneNode node : nodes) {
            converted.add(new MeshScene.Node(
                    node.name(), node.transform(), meshOf(node), node.light(), nodesOf(node.children())));
        }
        return converted;
    }

    private OptionalInt meshOf(SceneNode node) {
        Optional<Integer> model = node.voxels()
                .map(VoxelInstance::model)
                .filter(id -> !document.model(id).isEmpty());
        if (model.isEmpty()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(meshOfModel.computeIfAbsent(model.get(), id -> {
            meshes.add(new MeshScene.Mesh(
                    node.name(), surfaces.partsOf(Patch.skinOf(document.model(id), mesher, glass, step))));
            return meshes.size() - 1;
        }));
    }
}
