package facet.model.math;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;

/**
 * A placement relative to a parent: scale, then turn, then move.
 *
 * @param rotation yaw (Y), pitch (X) and roll (Z) in degrees, composed as Ry·Rx·Rz
 * @param scale a negative component mirrors
 */
public record Transform(Vec3 position, Vec3 rotation, Vec3 scale) {
    public static final Transform IDENTITY = new Transform(Vec3.ZERO, Vec3.ZERO, Vec3.ONE);

    /** For each of the 48 ways to turn and mirror the grid, the spelling with the smallest angles. Most files need none. */
    private static final class Turns {
        static final Map<GridTransform, Transform> ON_GRID = spellGridTransforms();
    }

    /** The exact angles and mirror of a grid transform. */
    public static Transform of(GridTransform grid) {
        if (grid.equals(GridTransform.moving(grid.step()))) {
            return new Transform(grid.step().corner(), Vec3.ZERO, Vec3.ONE);
        }
        Transform turn =
                requireNonNull(Turns.ON_GRID.get(new GridTransform(grid.x(), grid.y(), grid.z(), Cell.ORIGIN)));
        return new Transform(grid.step().corner(), turn.rotation, turn.scale);
    }

    /** With the turn as a quaternion, of any length. */
    public static Transform of(Vec3 position, Quaterniondc turn, Vec3 scale) {
        return new Transform(
                position,
                anglesOf(
                        turn.lengthSquared() > 0
                                ? new Matrix3d().rotation(turn.normalize(new Quaterniond()))
                                : new Matrix3d()),
                scale);
    }

    /** The nearest transform to a matrix. It loses any shear, which {@link #matches} tells. A mirror becomes a negative x scale. */
    public static Transform nearest(Matrix4dc matrix) {
        Vec3 scale = Vec3.of(matrix.getScale(new Vector3d()));
        scale = matrix.determinant3x3() < 0 ? scale.with(0, -scale.x()) : scale;
        Vector3d z = new Vector3d(matrix.m20(), matrix.m21(), matrix.m22()).normalize();
        Vector3d x =
                new Vector3d(matrix.m10(), matrix.m11(), matrix.m12()).cross(z).normalize();
        Matrix3d turn = x.isFinite() ? new Matrix3d(x, z.cross(x, new Vector3d()), z) : new Matrix3d();
        return new Transform(tidyPosition(Vec3.ZERO.asPointIn(matrix)), anglesOf(turn), tidy(scale, 1e12));
    }

    /** A turn about one axis, in degrees. */
    public static Transform turning(Axis axis, double degrees) {
        return new Transform(Vec3.ZERO, Vec3.ZERO.with(axis == Axis.Y ? 0 : axis == Axis.X ? 1 : 2, degrees), Vec3.ONE);
    }

    /** Without the noise of arithmetic. */
    public static Vec3 tidyPosition(Vec3 position) {
        return tidy(position, 1e9);
    }

    /** The {@link #nearest} transform to a matrix that mirrors the axes which this one mirrors, if it can. */
    public Transform nearestLike(Matrix4dc matrix) {
        Vec3 signs = Vec3.ofAxes(axis -> Math.signum(scale.get(axis)));
        Transform plain = nearest(matrix.scale(signs.toJoml(), new Matrix4d()));
        return new Transform(plain.position, plain.rotation, plain.scale.times(signs));
    }

    /** The same turn and scale, standing where this one puts a point. */
    public Transform about(Vec3 point) {
        return point.equals(Vec3.ZERO)
                ? this
                : new Transform(tidyPosition(point.asPointIn(toMatrix())), rotation, scale);
    }

    /** Whether this is the matrix, but for rounding. */
    public boolean matches(Matrix4dc matrix) {
        return toMatrix().equals(matrix, 1e-4 * scale.length());
    }

    public Quaterniond quaternion() {
        return new Quaterniond()
                .rotationYXZ(Math.toRadians(rotation.x()), Math.toRadians(rotation.y()), Math.toRadians(rotation.z()));
    }

    /** Looking straight up or down, yaw and roll are one turn, and it is called yaw. */
    private static Vec3 anglesOf(Matrix3d turn) {
        double level = Math.hypot(turn.m20, turn.m22);
        boolean upright = level < 1e-6;
        Vec3 radians = new Vec3(
                upright ? Math.atan2(-turn.m02, turn.m00) : Math.atan2(turn.m20, turn.m22),
                Math.atan2(-turn.m21, level),
                upright ? 0 : Math.atan2(turn.m01, turn.m11));
        return tidy(radians.times(180 / Math.PI), 1e5);
    }

    /** Rounds away the noise of arithmetic, so that quarter turns and whole cells stay exact. */
    private static Vec3 tidy(Vec3 numbers, double stepsPerUnit) {
        return Vec3.ofAxes(axis -> Math.rint(numbers.get(axis) * stepsPerUnit) / stepsPerUnit);
    }

    private static Map<GridTransform, Transform> spellGridTransforms() {
        double[] angles = {0, 90, -90, 180};
        Map<GridTransform, Transform> spellings = new HashMap<>();
        for (int code = 0; code < 64 * 4; code++) {
            Vec3 scale = code < 64 ? Vec3.ONE : Vec3.ONE.with(code / 64 - 1, -1);
            Transform candidate = new Transform(
                    Vec3.ZERO, new Vec3(angles[code & 3], angles[code >> 2 & 3], angles[code >> 4 & 3]), scale);
            spellings.merge(
                    GridTransform.nearest(candidate.toMatrix()),
                    candidate,
                    (known, next) -> next.rotation.length() < known.rotation.length() ? next : known);
        }
        return spellings;
    }

    /** Quarter turns give exact matrices, so turned models stay on the grid. */
    public Matrix4d toMatrix() {
        Matrix4d matrix = new Matrix4d().translation(position.toJoml());
        if (!rotation.equals(Vec3.ZERO)) {
            matrix.mul(turn(1, rotation.x())).mul(turn(0, rotation.y())).mul(turn(2, rotation.z()));
        }
        return matrix.scale(scale.toJoml());
    }

    private static Matrix4d turn(int axis, double degrees) {
        if (degrees == 0) {
            return new Matrix4d();
        }
        if (degrees % 90 == 0) {
            return GridTransform.turning(axis, (int) (degrees / 90)).toMatrix();
        }
        return new Matrix4d()
                .rotation(Math.toRadians(degrees), Vec3.ZERO.with(axis, 1).toJoml());
    }
}
