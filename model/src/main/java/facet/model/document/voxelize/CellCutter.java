package facet.model.document.voxelize;

import facet.model.math.Cell;

/**
 * Cuts triangles into the pieces that lie in single cells. Every cell that a surface passes through gets a piece, so a
 * closed surface leaves no gap. For one thread.
 */
final class CellCutter {
    /** A point is x, y and z in cells, and then its shares of the triangle's second and third corner. */
    static final int STRIDE = 5;

    /** Six planes add at most six corners; the rest is room for rounding. */
    private static final int MAX_CORNERS = 16;

    /** Takes the pieces. The array is used again for the next one. */
    interface Pieces {
        void accept(int x, int y, int z, double[] corners, int count);
    }

    private final double[][] pieces = new double[3][STRIDE * MAX_CORNERS];
    private final double[][] rests = new double[6][STRIDE * MAX_CORNERS];
    private final int[] cell = new int[3];
    private final Cell size;
    private final Pieces receiver;
    private int nearCount;
    private int farCount;

    /** @param size the cells run from 0 up to this; what lies just outside counts for the outermost */
    CellCutter(Cell size, Pieces receiver) {
        this.size = size;
        this.receiver = receiver;
    }

    /** Only the pieces whose z is from {@code first} to {@code last}. */
    void cut(double[] triangle, int first, int last) {
        split(triangle, 3, 2, first, last);
    }

    private void split(double[] polygon, int corners, int axis, int first, int last) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < corners; at++) {
            low = Math.min(low, polygon[STRIDE * at + axis]);
            high = Math.max(high, polygon[STRIDE * at + axis]);
        }
        int from = within(low, axis);
        int to = within(high, axis);
        double[] rest = polygon;
        int count = corners;
        for (int at = Math.max(from, first - 1); at <= Math.min(to, last) && count >= 3; at++) {
            double[] piece = rest;
            int pieceCount = count;
            if (at < to) {
                piece = pieces[axis];
                double[] beyond = rests[2 * axis + (at & 1)];
                divide(rest, count, axis, at + 1, piece, beyond);
                rest = beyond;
                pieceCount = nearCount;
                count = farCount;
            }
            cell[axis] = at;
            if (at < first || pieceCount < 3) {
                continue;
            }
            if (axis == 0) {
                receiver.accept(cell[0], cell[1], cell[2], piece, pieceCount);
            } else {
                split(piece, pieceCount, axis - 1, 0, Integer.MAX_VALUE);
            }
        }
    }

    private void divide(double[] polygon, int count, int axis, int plane, double[] near, double[] far) {
        nearCount = 0;
        farCount = 0;
        for (int at = 0; at < count && Math.max(nearCount, farCount) < MAX_CORNERS - 1; at++) {
            int here = STRIDE * at;
            int next = STRIDE * ((at + 1) % count);
            double before = polygon[here + axis] - plane;
            double after = polygon[next + axis] - plane;
            if (before <= 0) {
                System.arraycopy(polygon, here, near, STRIDE * nearCount++, STRIDE);
            }
            if (before >= 0) {
                System.arraycopy(polygon, here, far, STRIDE * farCount++, STRIDE);
            }
            if (before * after < 0) {
                double share = before / (before - after);
                for (int i = 0; i < STRIDE; i++) {
                    near[STRIDE * nearCount + i] = polygon[here + i] + share * (polygon[next + i] - polygon[here + i]);
                }
                System.arraycopy(near, STRIDE * nearCount++, far, STRIDE * farCount++, STRIDE);
            }
        }
    }

    private int within(double coordinate, int axis) {
        return Math.max(0, Math.min(size.get(axis) - 1, (int) Math.floor(coordinate)));
    }
}
