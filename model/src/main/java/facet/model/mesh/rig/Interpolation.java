package facet.model.mesh.rig;

import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The values between two keys. A share of 0 gives the first, and 1 the second. */
final class Interpolation {
    private Interpolation() {}

    static double[] linear(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        for (int at = 0; at < mixed.length; at++) {
            mixed[at] = from[at] + share * (to[at] - from[at]);
        }
        return mixed;
    }

    /** Along the shorter arc. */
    static double[] rotations(double[] from, double[] to, double share) {
        Quaterniond first = quaternion(from);
        Quaterniond second = quaternion(to);
        double cosine = first.dot(second);
        double angle = angleOf(Math.abs(cosine));
        boolean tiny = angle < 1e-6;
        Quaterniond mixed = first.mul(tiny ? 1 - share : Math.sin((1 - share) * angle))
                .add(second.mul(Math.copySign(tiny ? share : Math.sin(share * angle), cosine)))
                .normalize();
        return new double[] {mixed.x, mixed.y, mixed.z, mixed.w};
    }

    /** {@code Math.acos} is slow, and keys mostly lie close enough for a short series to be exact to 1e-8. */
    private static double angleOf(double cosine) {
        double drop = Math.max(0, 1 - cosine);
        return drop > 0.03
                ? Math.acos(cosine)
                : Math.sqrt(2 * drop) * (1 + drop * (1.0 / 12 + drop * (3.0 / 160 + drop * 5 / 896)));
    }

    /** Turns, moves and scales; if either is scaled unevenly, it mixes the sixteen numbers instead. */
    static double[] matrices(double[] from, double[] to, double share) {
        Matrix4d first = new Matrix4d().set(from);
        Matrix4d second = new Matrix4d().set(to);
        if (!isEven(first) || !isEven(second)) {
            return linear(from, to, share);
        }
        return new Matrix4d()
                .translationRotateScale(
                        first.getTranslation(new Vector3d()).lerp(second.getTranslation(new Vector3d()), share),
                        first.getUnnormalizedRotation(new Quaterniond())
                                .slerp(second.getUnnormalizedRotation(new Quaterniond()), share)
                                .normalize(),
                        first.getScale(new Vector3d()).lerp(second.getScale(new Vector3d()), share))
                .get(new double[16]);
    }

    /** A Hermite spline, with slopes per second. A rotation's result is not at length 1. */
    static double[] cubic(
            double[] from, double[] slopeOut, double[] to, double[] slopeIn, double share, double seconds) {
        double rest = 1 - share;
        double[] mixed = linear(from, to, share * share * (3 - 2 * share));
        Arrays.setAll(mixed, at -> mixed[at] + seconds * share * rest * (rest * slopeOut[at] - share * slopeIn[at]));
        return mixed;
    }

    static Quaterniond quaternion(double[] xyzw) {
        Quaterniond turn = new Quaterniond(xyzw[0], xyzw[1], xyzw[2], xyzw[3]);
        return turn.lengthSquared() > 0 ? turn.normalize() : turn.identity();
    }

    private static boolean isEven(Matrix4d matrix) {
        Vector3d scale = matrix.getScale(new Vector3d());
        return matrix.determinant3x3() > 0
                && Math.abs(scale.x - scale.y) + Math.abs(scale.x - scale.z) < 1e-3 * scale.x;
    }
}
