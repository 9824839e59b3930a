package facet.model.format.mesh.export;

import static facet.model.format.mesh.export.MeshFormat.Feature.MATERIALS;
import static facet.model.format.mesh.export.MeshFormat.Feature.SCENE;

import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.BakedScale;
import facet.model.document.ClipKeys;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.Keys;
import facet.model.document.Light;
import facet.model.document.MeshInstance;
import facet.model.document.PivotPoint;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.format.mesh.source.ImportPlacement;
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
import java.util.stream.Collectors;
import org.joml.Matrix4d;

/** Turns a document's tree into a {@link MeshScene}, with one mesh for each model or geometry however many objects show it. */
public final class VoxelScene {
    /** The shape of picture that a view which fits itself is framed for. */
    public static final double ASPECT = 16 / 9.0;

    private static final Set<Class<?>> MOVING = Set.of(PivotPoint.class, Keys.class, ClipKeys.class);

    private final List<MeshScene.Mesh> meshes = new ArrayList<>();
    private final Map<List<MeshScene.Part>, Integer> meshOfParts = new HashMap<>();
    private final Set<String> losses = new LinkedHashSet<>();
    private final MeshSurfaces meshSurfaces;
    private final Optional<ExportClips> clips;
    private final VoxelNodes voxels;
    private final Monitor monitor;

    /** @param document in cells */
    private VoxelScene(
            Document document, MeshFormat format, SurfaceOptions surfaces, SceneOptions options, Monitor monitor) {
        this.monitor = monitor;
        this.meshSurfaces = new MeshSurfaces(format, surfaces.colors(), losses::add);
        this.clips = format.has(SCENE)
                ? Optional.of(new ExportClips(document, options.preset(), losses::add))
                : Optional.empty();
        this.voxels = new VoxelNodes(
                document,
                new VoxelSurfaces(document, surfaces, format.has(MATERIALS), monitor),
                options,
                clips,
                this::meshOf,
                monitor.warningTo(losses::add));
    }

    /** @param options with a scale of 1, unless the format has a {@code SCENE} */
    static MeshScene of(
            Document document, MeshFormat format, SurfaceOptions surfaces, SceneOptions options, Monitor monitor) {
        Document shown = format.withMorphs(ExportScope.partOf(document, format.has(SCENE), monitor));
        if (!format.has(MATERIALS)
                && PosedScene.of(shown).placements().stream()
                        .map(VoxelPlacement::modelId)
                        .distinct()
                        .anyMatch(model ->
                                shown.model(model).holdsAny(shown.palette().glass()))) {
            monitor.warn("the format has no glass, so it is opaque");
        }
        boolean oneTexture = format.has(MATERIALS) || MeshSurfaces.haveOneTexture(PosedScene.of(shown));
        if (!oneTexture && surfaces.colors() != SurfaceOptions.Colors.VERTEX) {
            monitor.warn("the format holds one texture for the whole mesh, so colours were put on the vertices");
        }
        VoxelScene builder =
                new VoxelScene(shown, format, oneTexture ? surfaces : surfaces.onVertices(), options, monitor);
        List<MeshScene.Node> roots =
                builder.nodesOf(inUnits(shown.nodes(), options.scale(), monitor), Skeleton.NONE, Vec3.ZERO);
        builder.losses.forEach(monitor::warn);
        MeshScene scene = new MeshScene(roots, builder.meshes, Optional.empty(), document.foreignData());
        scene = options.skinned() ? SkinnedParts.of(scene, monitor) : scene;
        return options.withView() ? withView(scene, shown, options.scale()) : scene;
    }

    private static List<SceneNode> inUnits(List<SceneNode> nodes, double scale, Monitor monitor) {
        if (scale == 1) {
            return nodes;
        }
        BakedScale baked = new BakedScale(scale, monitor.within(share -> 1));
        return ImportPlacement.withReach(nodes.stream().map(baked::apply).toList(), scale);
    }

    private static MeshScene withView(MeshScene scene, Document shown, double scale) {
        PosedScene posed = PosedScene.of(shown);
        Matrix4d toUnits = new Matrix4d().scaling(scale);
        Bounds stage = posed.stage().transformed(toUnits);
        Viewpoint view = shown.view()
                .with(Viewpoint.TARGET, shown.view().get(Viewpoint.TARGET).times(scale))
                .with(Viewpoint.DISTANCE, shown.view().get(Viewpoint.DISTANCE) * scale);
        Camera camera = Camera.of(
                view,
                stage,
                () -> posed.all()
                        .flatMap(each -> each.bounds().stream())
                        .flatMap(box -> box.transformed(toUnits).corners())
                        .toList(),
                ASPECT);
        return new MeshScene(
                shown.look().get(Sun.ENABLED) ? Lists.append(scene.roots(), sunOf(shown.look(), stage)) : scene.roots(),
                scene.meshes(),
                Optional.of(camera),
                scene.foreign());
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

    /** @param origin the point of their parent's own space that its node stands on */
    private List<MeshScene.Node> nodesOf(List<SceneNode> nodes, Skeleton above, Vec3 origin) {
        return nodes.stream().map(node -> nodeOf(node, above, origin)).toList();
    }

    /** A node stands on its object's pivot, so that a turn needs no other channel. Imported keys place an object's origin. */
    private MeshScene.Node nodeOf(SceneNode node, Skeleton above, Vec3 origin) {
        Skeleton skeleton = node.rig().filter(Rig::hasJoints).map(Rig::skeleton).orElse(above);
        boolean atPivot = clips.isPresent() && !Rig.movesItself(node);
        Vec3 pivot = atPivot ? node.pivot() : Vec3.ZERO;
        Transform own = atPivot ? node.pivotTransform() : node.transform();
        List<SceneNode> parts = node.mesh().isPresent() ? List.of(node) : partsOf(node);
        Set<Integer> folded = parts.stream().map(SceneNode::id).collect(Collectors.toSet());
        OptionalInt triangles =
                parts.isEmpty() ? OptionalInt.empty() : OptionalInt.of(meshOf(node.name(), parts, skeleton));
        List<SceneNode> children = node.children().stream()
                .filter(child -> !folded.contains(child.id()))
                .toList();

        Transform placed = new Transform(
                origin.equals(Vec3.ZERO)
                        ? own.position()
                        : Transform.tidyPosition(own.position().minus(origin)),
                own.rotation(),
                own.scale());
        MeshScene.Node result;
        if (!pivot.equals(Vec3.ZERO)
                && (triangles.isPresent()
                        || node.rig().isPresent()
                        || node.light().isPresent()
                        || node.camera().isPresent())) {
            // What is not made here cannot be moved to the pivot, so it goes below a node that stands there.
            MeshScene.Node inner = nodeOf(
                    node.withComponents(node.components().stream()
                                    .filter(each -> !MOVING.contains(each.getClass()))
                                    .toList())
                            .withTransform(Transform.IDENTITY)
                            .with(SceneNode.NAME, node.name() + "_shape"),
                    above,
                    pivot);
            result = MeshScene.Node.group(
                            node.name(), placed, clips.orElseThrow().rigOf(node.without(Rig.class)))
                    .plus(inner);
        } else {
            Optional<Rig> rig = clips.map(all -> all.rigOf(node)).orElse(node.rig());
            result = new MeshScene.Node(
                    node.name(),
                    placed,
                    node.voxels().isPresent() ? OptionalInt.empty() : triangles,
                    node.light(),
                    nodesOf(children, skeleton, pivot),
                    node.camera(),
                    rig,
                    ForeignData.of(node));
            result = voxels.addTo(result, node, pivot);
            if (node.voxels().isPresent() && triangles.isPresent()) {
                result = result.plus(
                        MeshScene.Node.leaf(node.name() + " mesh", Transform.IDENTITY, triangles, Optional.empty()));
            }
        }
        return origin.equals(Vec3.ZERO)
                ? result
                : result.placed(placed, result.rig().map(all -> ExportClips.shifted(all, origin.times(-1))));
    }

    /** The children that are still the materials' shares of the node's own mesh, as a reader made them. */
    private static List<SceneNode> partsOf(SceneNode node) {
        List<SceneNode> parts = node.children().stream()
                .filter(child -> child.mesh().isPresent()
                        && child.components().stream()
                                .allMatch(each -> each instanceof MeshInstance || each instanceof ForeignData)
                        && child.children().isEmpty()
                        && child.transform().equals(Transform.IDENTITY)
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
        monitor.progress(1);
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
}
