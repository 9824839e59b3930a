package facet.model.geometry;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4d;

/**
 * A placement relative to a parent: scale, then turn, then move.
 *
 * @param rotation yaw (Y), pitch (X) and roll (Z) in degrees, composed as Ry·Rx·Rz
 * @param scale a negative component mirrors
 */
public record Transform(Vec3 position, Vec3 rotation, Vec3 scale) {
    /** For each of the 48 ways to turn and mirror the grid, the spelling with the smallest angles. */
    private static final Map<GridTransform, Transform> ON_GRID = spellGridTransforms();

    /** The exact angles and mirror of a grid transform. */
    public static Transform of(GridTransform grid) {
        Transform turn = requireNonNull(ON_GRID.get(new GridTransform(grid.x(), grid.y(), grid.z(), Cell.ORIGIN)));
        return new Transform(grid.step().corner(), turn.rotation, turn.scale);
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
        return new Matrix4d()
                .translation(position.toJoml())
                .mul(turn(1, rotation.x()))
                .mul(turn(0, rotation.y()))
                .mul(turn(2, rotation.z()))
                .scale(scale.toJoml());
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
