package facet.model.format.mesh.fbx;

import facet.model.math.Vec3;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;

/** Turns as FBX spells them: degrees about X, then about Y, then about Z. */
final class EulerAngles {
    private EulerAngles() {}

    /** Of all the spellings of a turn, the one that is nearest to the angles before it, so that curves do not jump. */
    static Vec3 of(Quaterniondc turn, Vec3 before) {
        Matrix3d matrix = new Matrix3d().rotation(turn);
        double level = Math.hypot(matrix.m00, matrix.m01);
        double y = Math.toDegrees(Math.atan2(-matrix.m02, level));
        if (level < 1e-5) {
            // X and Z are one axis here, so X stays as it was.
            double both = Math.toDegrees(Math.atan2(-matrix.m10, matrix.m11));
            return near(new Vec3(before.x(), y, both + Math.signum(y) * before.x()), before);
        }
        double x = Math.toDegrees(Math.atan2(matrix.m12, matrix.m22));
        double z = Math.toDegrees(Math.atan2(matrix.m01, matrix.m00));
        Vec3 first = near(new Vec3(x, y, z), before);
        Vec3 second = near(new Vec3(x + 180, 180 - y, z + 180), before);
        return first.minus(before).length() <= second.minus(before).length() ? first : second;
    }

    static Quaterniond turnOf(Vec3 angles) {
        return new Quaterniond()
                .rotationZYX(Math.toRadians(angles.z()), Math.toRadians(angles.y()), Math.toRadians(angles.x()));
    }

    private static Vec3 near(Vec3 angles, Vec3 before) {
        return Vec3.ofAxes(axis -> before.get(axis) + Math.IEEEremainder(angles.get(axis) - before.get(axis), 360));
    }
}
