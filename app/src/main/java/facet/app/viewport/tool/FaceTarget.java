package facet.app.viewport.tool;

import facet.model.command.scene.NodeCommands;
import facet.model.command.voxel.BrushMode;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.document.query.RayCast;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The face that a tool is pointed at, in the cells of the model that it would change.
 *
 * @param target that model; empty if a new one would be made
 * @param behind the cell that the face belongs to; under the ground, if it is the ground
 * @param onVoxel whether that cell is one of the target's voxels
 */
public record FaceTarget(Optional<VoxelPlacement> target, Cell behind, Side side, boolean onVoxel) {
    /** An object that was placed as a whole takes voxels from the ground this many cells around it. */
    private static final int NEAR = 2;

    /**
     * Tools work on the object under the pointer. They stay with the active model while its selection masks them, and
     * adding also while it is empty, so that a new model can be begun on another.
     */
    public static Optional<FaceTarget> of(ViewportSnapshot snapshot, Pointer pointer, BrushMode mode) {
        Optional<VoxelPlacement> active = snapshot.scene().active().filter(placement -> !placement.locked());
        if (active.isPresent()
                && ((mode == BrushMode.ADD && active.get().model().isEmpty()) || isMasked(snapshot, mode))) {
            return within(active, snapshot, pointer);
        }
        Optional<VoxelPlacement> hit = snapshot.pick(pointer)
                .map(PosedScene.Pick::placement)
                .filter(placement -> !placement.reference() && !(mode == BrushMode.ADD && placement.locked()));
        Optional<FaceTarget> aim = within(hit.or(() -> active), snapshot, pointer);
        return hit.isEmpty()
                        && mode == BrushMode.ADD
                        && aim.filter(found -> found.isOffAProp(snapshot)).isPresent()
                ? within(Optional.empty(), snapshot, pointer)
                : aim;
    }

    /** Whether the active model's selection confines a tool. */
    public static boolean isMasked(ViewportSnapshot snapshot, BrushMode mode) {
        return mode != BrushMode.SELECT
                && !snapshot.document().selection().cells().isEmpty();
    }

    /** For a rectangle or an outline, in layout pixels: the model that shows in most of the box around it. */
    static FaceTarget filling(Bounds box, ViewportSnapshot snapshot, boolean staysActive) {
        int side = 9;
        Optional<VoxelPlacement> most = IntStream.range(0, staysActive ? 0 : side * side)
                .mapToObj(at -> box.min()
                        .plus(box.size()
                                .times(new Vec3(at % side + 0.5, Math.floorDiv(at, side) + 0.5, 0))
                                .times(1.0 / side)))
                .flatMap(point -> snapshot.pick(new Pointer(point.x(), point.y(), false, false, false)).stream())
                .map(PosedScene.Pick::placement)
                .filter(placement -> !placement.reference())
                .collect(Collectors.groupingBy(VoxelPlacement::node, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .map(hits -> hits.get(0));
        return new FaceTarget(most.or(snapshot.scene()::active), Cell.ORIGIN, Side.POS_Y, false);
    }

    /** For a drag, which stays with the model that it began on. */
    static Optional<FaceTarget> within(Optional<VoxelPlacement> target, ViewportSnapshot snapshot, Pointer pointer) {
        Optional<PosedScene.Pick> pick = snapshot.pick(pointer);
        if (pick.isPresent()) {
            PosedScene.Pick hit = pick.get();
            boolean own =
                    target.isPresent() && target.get().node() == hit.placement().node();
            return Optional.of(
                    own
                            ? new FaceTarget(target, hit.cell(), hit.side(), true)
                            : against(
                                    target,
                                    snapshot.ray(pointer).at(hit.distance()),
                                    hit.side()
                                            .step()
                                            .corner()
                                            .asDirectionIn(hit.placement().world())));
        }
        Optional<RayCast.Hit> mesh = snapshot.meshAt(pointer);
        if (mesh.isPresent()) {
            return Optional.of(against(target, mesh.get().point(), mesh.get().normal()));
        }
        if (snapshot.isFromTheSide()) {
            // From the side the ground is edge-on, so the upright plane through the origin stands in for it.
            Side facing = Side.nearest(snapshot.camera().forward().times(-1));
            return snapshot.ray(pointer)
                    .meetPlane(facing.axis(), 0)
                    .map(point -> against(target, point, facing.step().corner()));
        }
        return snapshot.onGround(pointer).map(point -> against(target, point, new Vec3(0, 1, 0)));
    }

    /** Where a mode works: in front of the face when adding, or when there is no voxel behind it. */
    public Cell cell(BrushMode mode) {
        return worksInwards(mode) ? behind : behind.plus(side.step());
    }

    public boolean worksInwards(BrushMode mode) {
        return onVoxel && mode != BrushMode.ADD;
    }

    public Matrix4dc world() {
        return target.map(VoxelPlacement::world).orElseGet(Matrix4d::new);
    }

    /** The lines that make the target the active model, or that add one to build in. */
    public List<Invocation> activation(Document document) {
        if (target.isPresent()) {
            return List.of(Invocation.activate(document, target.get().node()));
        }
        return document.activeNode().flatMap(SceneNode::voxels).isPresent()
                ? List.of(NodeCommands.ADD.line())
                : List.of();
    }

    /** Whether the target was placed as a whole, or has linked copies, and this is not right beside it. */
    private boolean isOffAProp(ViewportSnapshot snapshot) {
        return target.filter(prop ->
                        snapshot.document().selection().objects().contains(prop.node()) || snapshot.copiesOf(prop) > 0)
                .flatMap(prop -> prop.model().bounds())
                .filter(box -> !box.grown(NEAR).contains(behind))
                .isPresent();
    }

    /** The pointer's ray in the target's cells. */
    Ray localRay(ViewportSnapshot snapshot, Pointer pointer) {
        return snapshot.ray(pointer).transformed(world().invertAffine(new Matrix4d()));
    }

    /** The middle of the face. */
    Vec3 middle() {
        return behind.center().plus(side.step().corner().times(0.5));
    }

    private static FaceTarget against(Optional<VoxelPlacement> target, Vec3 point, Vec3 normal) {
        Matrix4d toLocal = target.map(VoxelPlacement::toLocal).orElseGet(Matrix4d::new);
        Side side = Side.nearest(normal.asDirectionIn(toLocal));
        return new FaceTarget(
                target,
                Cell.containing(
                        point.asPointIn(toLocal).minus(side.step().corner().times(0.5))),
                side,
                false);
    }
}
