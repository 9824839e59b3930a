package facet.model.format.voxel.goxel;

import facet.model.camera.Viewpoint;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.VectorType;
import java.util.Optional;
import org.joml.Matrix4d;

/** A camera is a matrix that looks along its -Z, and the distance to the point that it orbits. */
final class GoxelCamera {
    /** Goxel's lens, in degrees. It is not in the file. */
    private static final double VIEW_ANGLE = 20;

    private GoxelCamera() {}

    static Viewpoint read(GoxelFields fields) {
        Matrix4d pose = GoxelFormat.TO_OURS.toMatrix().mul(fields.matrix());
        Vec3 back = new Vec3(0, 0, 1).asDirectionIn(pose);
        Vec3 right = new Vec3(1, 0, 0).asDirectionIn(pose);
        double distance = ((NumberType) Viewpoint.DISTANCE.type()).clamp(fields.reals("dist", 128)[0]);
        Vec3 target = Vec3.ZERO.asPointIn(pose).minus(back.times(distance));
        // Adding zero turns -0 into the 0 that a saved document gives back.
        return Viewpoint.DEFAULT
                .with(Viewpoint.YAW, Math.toDegrees(Math.atan2(-right.z(), right.x())) + 0.0)
                .with(Viewpoint.PITCH, Math.toDegrees(Math.atan2(-back.y(), Math.hypot(back.x(), back.z()))) + 0.0)
                .with(Viewpoint.VIEW_ANGLE, VIEW_ANGLE)
                .with(Viewpoint.ORTHOGRAPHIC, fields.flag("ortho", false))
                .with(Viewpoint.FIT, false)
                .with(
                        Viewpoint.TARGET,
                        Vec3.ofAxes(axis -> VectorType.POSITION.component().clamp(target.get(axis))))
                .with(Viewpoint.DISTANCE, distance);
    }

    /** Stands as far back as Goxel's lens needs to show the same. */
    static GoxelFields fields(Viewpoint view, Optional<GoxelFields> kept) {
        double distance = view.get(Viewpoint.DISTANCE)
                * view.halfSpan()
                / view.with(Viewpoint.VIEW_ANGLE, VIEW_ANGLE).halfSpan();
        Matrix4d pose = GoxelFormat.TO_OURS
                .inverse()
                .toMatrix()
                .translate(view.get(Viewpoint.TARGET).toJoml())
                .mul(view.orientation())
                .translate(0, 0, distance);
        return kept.orElse(GoxelFields.NONE.with("name", new BinaryOutput().text("Camera")))
                .withReals("dist", distance)
                .withFlag("ortho", view.get(Viewpoint.ORTHOGRAPHIC))
                .withReals("mat", pose.get(new double[16]))
                .with("active", new BinaryOutput());
    }
}
