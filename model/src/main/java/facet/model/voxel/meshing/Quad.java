package facet.model.voxel.meshing;

import facet.model.math.Side;

/**
 * A rectangle of equal faces, packed in a long.
 *
 * <p>It lies on one side of the cells from its first cell, {@code width} along the side's U axis and {@code height}
 * along its V axis. Its corners are numbered u + 2v.
 */
public final class Quad {
    private Quad() {}

    /** @param look {@code entry << 8 | occlusion}, with two bits of occlusion for each corner */
    static long pack(int side, int depth, int u, int v, int width, int height, int look) {
        int axis = side >> 1;
        int cell = depth << (5 * axis) | u << (5 * uAxis(axis)) | v << (5 * vAxis(axis));
        return completed(cell | side << 25, width - 1, height - 1, look);
    }

    /** A quad of one face and no look, grown by some faces each way and given a look. */
    static long completed(long face, int wider, int higher, int look) {
        return face | wider << 15 | higher << 20 | (long) look << 32;
    }

    /** The quad of one of its faces, counted from its first cell. */
    static long face(long quad, int u, int v) {
        int axis = side(quad).axis();
        return (quad & ~(1023L << 15)) + ((long) u << (5 * uAxis(axis))) + ((long) v << (5 * vAxis(axis)));
    }

    /** For faces across {@code axis}. */
    public static int uAxis(int axis) {
        return axis == 0 ? 2 : 0;
    }

    public static int vAxis(int axis) {
        return axis == 1 ? 2 : 1;
    }

    /** A coordinate of the first cell, within its chunk. */
    public static int cell(long quad, int axis) {
        return (int) quad >> (5 * axis) & 31;
    }

    public static int width(long quad) {
        return ((int) quad >> 15 & 31) + 1;
    }

    public static int height(long quad) {
        return ((int) quad >> 20 & 31) + 1;
    }

    public static Side side(long quad) {
        return Side.ALL.get((int) quad >> 25 & 7);
    }

    public static int entry(long quad) {
        return (int) (quad >> 40) & 0xffff;
    }

    /** How enclosed a corner is: 0 in the open, 3 in the corner of a room. */
    public static int occlusion(long quad, int corner) {
        return (int) (quad >> (32 + 2 * corner)) & 3;
    }

    /** A coordinate of a corner, within the chunk: 0 to 32. */
    public static int corner(long quad, int corner, int axis) {
        Side side = side(quad);
        if (axis == side.axis()) {
            return cell(quad, axis) + (side.sign() > 0 ? 1 : 0);
        }
        return cell(quad, axis)
                + (axis == uAxis(side.axis()) ? (corner & 1) * width(quad) : (corner >> 1) * height(quad));
    }

    /** Whether the corners 0, 1, 3, 2 run counter-clockwise when seen from outside. */
    public static boolean isCounterClockwise(long quad) {
        Side side = side(quad);
        return (side.axis() == 2) == (side.sign() > 0);
    }
}
