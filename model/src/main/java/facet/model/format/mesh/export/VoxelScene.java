package facet.model.format.mesh.export;

import static facet.model.format.mesh.export.MeshFormat.Feature.MATERIALS;
import static facet.model.format.mesh.export.MeshFormat.Feature.SCENE;

import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.document.MeshInstance;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.format.mesh.source.SourceData;
import facet.model.look.Sun;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.ParamGroups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a document's tree into a {@link MeshScene}, with one mesh for each model or geometry however many objects show it. */
public final class VoxelScene {
    /** The shape of picture that a view which fits itself is framed for. */
    public static final double ASPECT = 16 / 9.0;

    private static final Transform UNMOVED = new Transform(Vec3.ZERO, Vec3.ZERO, Vec3.ONE);

    private final Document document;

    /** By the node's id. */
    private final Map<Integer, List<MeshScene.Part>> voxelParts = new HashMap<>();

    private final List<MeshScene.Mesh> meshes = new ArrayList<>();

    private final Map<List<MeshScene.Part>, Integer> meshOfParts = new HashMap<>();
    private final Set<String> losses = new LinkedHashSet<>();
    private final MeshSurfaces meshSurfaces;
    private final Function<SceneNode, Optional<Rig>> rigs;
    private final Monitor monitor;

    private VoxelScene(Document document, MeshFormat format, SurfaceOptions options, Monitor monitor) {
        this.monitor = monitor;
        this.meshSurfaces = new MeshSurfaces(format, options.colors(), losses::add);
        this.document = document;
        this.rigs = format.has(SCENE) ? new ExportClips(document, losses::add)::rigOf : SceneNode::rig;
        List<VoxelPlacement> placed = PosedScene.of(document).placements();
        List<List<MeshScene.Part>> parts = new VoxelSurfaces(document, options, format.has(MATERIALS), monitor)
                .partsOf(placed.stream()
                        .map(each -> new VoxelSurfaces.Request(each.model(), each.world()))
                        .toList());
        IntStream.range(0, placed.size())
                .forEach(at -> voxelParts.put(placed.get(at).node(), parts.get(at)));
    }

    static MeshScene of(Document document, MeshFormat format, SurfaceOptions options, Monitor monitor) {
        Document shown = ExportScope.partOf(document, format.has(SCENE), monitor);
        if (!format.has(MATERIALS)
                && PosedScene.of(shown).placements().stream()
                        .map(VoxelPlacement::modelId)
                        .distinct()
                        .anyMatch(model ->
                                shown.model(model).holdsAny(shown.palette().glass()))) {
            monitor.warn("the format has no glass, so it is opaque");
        }
        boolean oneTexture = format.has(MATERIALS) || MeshSurfaces.haveOneTexture(PosedScene.of(shown));
        if (!oneTexture && options.colors() != SurfaceOptions.Colors.VERTEX) {
            monitor.warn("the format holds one texture for the whole mesh, so colours were put on the vertices");
        }
        VoxelScene builder = new VoxelScene(shown, format, oneTexture ? options : options.onVertices(), monitor);
        List<MeshScene.Node> roots = builder.roots();
        if (!format.has(SCENE)) {
            return new MeshScene(roots, builder.meshes, Optional.empty(), document.foreignData());
        }
        PosedScene posed = PosedScene.of(shown);
        Camera camera = Camera.of(
                shown.view(),
                posed.stage(),
                () -> posed.all()
                        .flatMap(each -> each.bounds().stream())
                        .flatMap(Bounds::corners)
                        .toList(),
                ASPECT);
        if (shown.look().get(Sun.ENABLED)) {
            roots.add(sunOf(shown.look(), posed.stage()));
        }
        return new MeshScene(roots, builder.meshes, Optional.of(camera), document.foreignData());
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
        return MeshScene.Node.leaf(
                "Sun", new Transform(place, rotation, Vec3.ONE), OptionalInt.empty(), Optional.of(light));
    }

    private List<MeshScene.Node> roots() {
        List<MeshScene.Node> roots = nodesOf(document.nodes(), Skeleton.NONE);
        losses.forEach(monitor::warn);
        return roots;
    }

    private List<MeshScene.Node> nodesOf(List<SceneNode> nodes, Skeleton above) {
        List<MeshScene.Node> converted = new ArrayList<>();
        for (SceneNode node : nodes) {
            Skeleton skeleton = node.rig()
                    .map(Rig::skeleton)
                    .filter(own -> !own.joints().isEmpty())
                    .orElse(above);
            OptionalInt voxels = meshOf(node);
            List<SceneNode> parts = node.mesh().isPresent() ? List.of(node) : partsOf(node);
            Set<Integer> folded = parts.stream().map(SceneNode::id).collect(Collectors.toSet());
            OptionalInt triangles =
                    parts.isEmpty() ? OptionalInt.empty() : OptionalInt.of(meshOf(node.name(), parts, skeleton));
            List<MeshScene.Node> children = nodesOf(
                    node.children().stream()
                            .filter(child -> !folded.contains(child.id()))
                            .toList(),
                    skeleton);
            if (voxels.isPresent() && triangles.isPresent()) {
                children.add(MeshScene.Node.leaf(node.name() + " mesh", UNMOVED, triangles, Optional.empty()));
            }
            converted.add(new MeshScene.Node(
                    node.name(),
                    node.transform(),
                    voxels.isPresent() ? voxels : triangles,
                    node.light(),
                    children,
                    node.camera(),
                    rigs.apply(node),
                    ForeignData.of(node)));
        }
        return converted;
    }

    /** The children that are still the materials' shares of the node's own mesh, as a reader made them. */
    private static List<SceneNode> partsOf(SceneNode node) {
        List<SceneNode> parts = node.children().stream()
                .filter(child -> child.mesh().isPresent()
                        && child.components().stream()
                                .allMatch(each -> each instanceof MeshInstance || each instanceof ForeignData)
                        && child.children().isEmpty()
                        && child.transform().equals(UNMOVED)
                        && new JsonPrimitive(child.name())
                                .equals(SourceData.PART
                                        .in(ForeignData.of(child))
                                        .get("name")))
                .toList();
        return parts.stream().map(VoxelScene::kindOf).distinct().count() == 1 ? parts : List.of();
    }

    /** What the parts of one glTF mesh must agree on. */
    private static Object kindOf(SceneNode part) {
        MeshInstance mesh = part.mesh().orElseThrow();
        return List.of(
                Json.child(SourceData.GLTF_PRIMITIVE.in(ForeignData.of(part)), "mesh"),
                mesh.geometry().isSkinned() && mesh.material().get(Material.SKINNED));
    }

    private int meshOf(String name, List<SceneNode> parts, Skeleton skeleton) {
        monitor.progress(voxelParts.isEmpty() ? 0 : 1);
        return meshOf(
                name,
                parts.stream().map(part -> meshSurfaces.partOf(part, skeleton)).toList());
    }

    private int meshOf(String name, List<MeshScene.Part> parts) {
        return meshOfParts.computeIfAbsent(parts, made -> {
            meshes.add(new MeshScene.Mesh(name, made));
            return meshes.size() - 1;
        });
    }

    private OptionalInt meshOf(SceneNode node) {
        List<MeshScene.Part> parts = voxelParts.getOrDefault(node.id(), List.of());
        return parts.isEmpty() ? OptionalInt.empty() : OptionalInt.of(meshOf(node.name(), parts));
    }
}
