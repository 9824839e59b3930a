package facet.app.viewport.tool;

import facet.model.command.voxel.BrushMode;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.query.RayCast;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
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
    /** Adding goes to the active model, whatever it is built on. The other modes work on the object that is hit. */
    public static Optional<FaceTarget> of(ViewportSnapshot snapshot, Pointer pointer, BrushMode mode) {
        Optional<VoxelPlacement> active = snapshot.scene().active().filter(placement -> !placement.locked());
        Optional<VoxelPlacement> hit =
                snapshot.pick(pointer).map(PosedScene.Pick::placement).filter(placement -> !placement.reference());
        return within(mode == BrushMode.ADD ? active.or(() -> hit) : hit.or(() -> active), snapshot, pointer);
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
        Vec3 forward = snapshot.camera().forward();
        if (snapshot.camera().isOrthographic() && Math.abs(forward.y()) < 0.02) {
            // From the side the ground is edge-on, so the upright plane through the origin stands in for it.
            Side facing = nearestSide(forward.times(-1));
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
        Side side = nearestSide(normal.asDirectionIn(toLocal));
        return new FaceTarget(
                target,
                Cell.containing(
                        point.asPointIn(toLocal).minus(side.step().corner().times(0.5))),
                side,
                false);
    }

    private static Side nearestSide(Vec3 direction) {
        return Collections.max(
                Side.ALL,
                Comparator.comparingDouble(side -> side.step().corner().dot(direction)));
    }
}
