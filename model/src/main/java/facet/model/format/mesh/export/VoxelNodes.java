package facet.model.format.mesh.export;

import static java.util.Objects.requireNonNull;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** What stands for the voxels of each object in a mesh file: its mesh, and those of its frames, levels of detail and collision. */
final class VoxelNodes {
    /** One frame of one object, at one level of detail. */
    private record Variant(int node, int frame, int level) {}

    private record Built(List<MeshScene.Part> parts, Matrix4dc toModel) {}

    private final Document document;
    private final SceneOptions options;
    private final Optional<ExportClips> clips;
    private final BiFunction<String, List<MeshScene.Part>, Integer> meshes;
    private final Monitor monitor;
    private final Map<Variant, Built> built = new HashMap<>();
    private final Map<List<Object>, List<MeshScene.Part>> moved = new HashMap<>();
    private final Map<Integer, List<List<MeshScene.Part>>> collisions = new HashMap<>();

    /**
     * @param document in cells
     * @param clips empty for a format without animation, which gets only the frame that shows
     * @param meshes adds a mesh to the file, and gives its index
     */
    VoxelNodes(
            Document document,
            VoxelSurfaces surfaces,
            SceneOptions options,
            Optional<ExportClips> clips,
            BiFunction<String, List<MeshScene.Part>, Integer> meshes,
            Monitor monitor) {
        this.document = document;
        this.options = options;
        this.clips = clips;
        this.meshes = meshes;
        this.monitor = monitor;
        Map<List<Integer>, DetailLevel> levels = new HashMap<>();
        Map<Variant, DetailLevel> wanted = new LinkedHashMap<>();
        List<VoxelSurfaces.Request> requests = new ArrayList<>();
        for (VoxelPlacement placed : PosedScene.of(document).placements()) {
            VoxelInstance voxels =
                    document.node(placed.node()).flatMap(SceneNode::voxels).orElseThrow();
            for (int frame : framesOf(voxels)) {
                int model = voxels.frames().get(frame).model();
                for (int level : options.details()) {
                    DetailLevel detail = levels.computeIfAbsent(
                            List.of(model, level), any -> DetailLevel.of(document.model(model), level, monitor));
                    wanted.put(new Variant(placed.node(), frame, level), detail);
                    requests.add(new VoxelSurfaces.Request(
                            detail.model(), placed.world().mul(detail.toOriginal(), new Matrix4d())));
                }
            }
        }
        Iterator<List<MeshScene.Part>> parts = surfaces.partsOf(requests).iterator();
        wanted.forEach((variant, detail) -> built.put(variant, new Built(parts.next(), detail.toOriginal())));
    }

    /**
     * Gives the node of an object what stands for its voxels, as its own mesh or as children.
     *
     * @param pivot the point of its own space that the node stands on, in the file's units
     */
    MeshScene.Node addTo(MeshScene.Node target, SceneNode node, Vec3 pivot) {
        VoxelInstance voxels = node.voxels().orElse(null);
        if (voxels == null) {
            return target;
        }
        Matrix4d toNode = new Matrix4d().translation(pivot.times(-1).toJoml()).scale(options.scale());
        List<Integer> frames = framesOf(voxels);
        MeshScene.Node result = frames.size() == 1 ? withLevels(target, node.id(), frames.get(0), toNode) : target;
        for (int frame : frames.size() == 1 ? List.<Integer>of() : frames) {
            MeshScene.Node shown = MeshScene.Node.group(
                    node.name() + "_frame" + (frame + 1),
                    new Transform(Vec3.ZERO, Vec3.ZERO, Vec3.ONE.times(frame == 0 ? 1 : ExportClips.HIDDEN)),
                    Optional.of(clips.orElseThrow().showingFrame(node, frame)));
            result = result.plus(withLevels(shown, node.id(), frame, toNode));
        }
        List<List<MeshScene.Part>> shapes = options.collision()
                ? collisions.computeIfAbsent(voxels.frames().get(frames.get(0)).model(), this::collisionOf)
                : List.of();
        for (int at = 0; at < shapes.size(); at++) {
            result = result.plus(leaf(options.preset().collisionName(node.name(), at), shapes.get(at), toNode));
        }
        return result;
    }

    private List<Integer> framesOf(VoxelInstance voxels) {
        return clips.isPresent()
                ? IntStream.range(0, voxels.frames().size()).boxed().toList()
                : List.of(voxels.shown());
    }

    private MeshScene.Node withLevels(MeshScene.Node target, int node, int frame, Matrix4dc toNode) {
        MeshScene.Node result = target;
        for (int level : options.details()) {
            Built own = requireNonNull(built.get(new Variant(node, frame, level)));
            if (!own.parts().isEmpty()) {
                boolean alone = options.details().size() == 1;
                MeshScene.Node leaf = leaf(
                        target.name() + (alone ? "" : SceneOptions.detailSuffix(level)),
                        own.parts(),
                        toNode.mul(own.toModel(), new Matrix4d()));
                result = alone ? result.showing(leaf.mesh()) : result.plus(leaf);
            }
        }
        return result;
    }

    private List<List<MeshScene.Part>> collisionOf(int model) {
        List<Bounds> boxes = CollisionBoxes.of(document.model(model), monitor);
        return Lists.runsOf(boxes, options.preset().splitsCollision() ? 1 : Math.max(1, boxes.size())).stream()
                .map(run -> List.of(CollisionBoxes.partOf(run)))
                .toList();
    }

    /** Linked objects with equal pivots share their mesh. */
    private MeshScene.Node leaf(String name, List<MeshScene.Part> parts, Matrix4dc toNode) {
        List<MeshScene.Part> placed = toNode.equals(new Matrix4d(), 0)
                ? parts
                : moved.computeIfAbsent(
                        List.of(parts, toNode),
                        any -> parts.stream()
                                .map(part -> part.transformed(toNode))
                                .toList());
        return MeshScene.Node.leaf(
                name, Transform.IDENTITY, OptionalInt.of(meshes.apply(name, placed)), Optional.empty());
    }
}
