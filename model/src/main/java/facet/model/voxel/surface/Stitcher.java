package facet.model.voxel.surface;

import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.meshing.Quad;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each rectangle a vertex wherever another has a corner on its edges, so that there are no T-junctions. */
final class Stitcher implements Tessellator {
    /** How far glass reaches into a solid that it touches, in cells, so that the two have no face in one plane. */
    private static final float SUNK = 1f / 16;

    /** For each chunk, a bit for each cell at whose lowest corner a rectangle has one. */
    private final Map<Long, long[]> corners = new HashMap<>();

    private long lastKey = -1;
    private long[] lastBits = {};

    /** Present if the surface is to be manifold. */
    private final @Nullable Fans fans;

    private final int[] corner = new int[3];
    private final float[] point = new float[3];
    private final float[] normal = new float[3];

    Stitcher(List<FaceRectangle> skin, @Nullable Fans fans) {
        this.fans = fans;
        skin.forEach(this::mark);
    }

    @Override
    public Shell shellOf(List<FaceRectangle> patches) {
        int outlined = 0;
        int apexes = 0;
        for (FaceRectangle patch : patches) {
            outlined += 4
                    + marksWithin(patch, patch.uAxis(), patch.width())
                    + marksWithin(patch, patch.vAxis(), patch.height());
            apexes += patch.isSunk() ? 1 : 0;
        }
        ShellBuilder shell =
                new ShellBuilder(patches, outlined + apexes, outlined - 2 * (patches.size() - apexes), false);
        for (int at = 0; at < patches.size(); at++) {
            shell.begin(at);
            add(patches.get(at), shell);
        }
        return shell.build();
    }

    private void mark(FaceRectangle patch) {
        for (int turn = 0; turn < 4; turn++) {
            moveTo(patch, (turn & 1) * patch.width(), (turn >> 1) * patch.height());
            int index = Chunk.index(corner[0], corner[1], corner[2]);
            bitsAtCorner()[index >> 6] |= 1L << index;
        }
    }

    /** On the two edges that run along an axis, without their ends. Counting them is quicker than growing the arrays. */
    private int marksWithin(FaceRectangle patch, int axis, int length) {
        int marks = 0;
        for (int far = 0; far < 2 && length > 1; far++) {
            moveTo(
                    patch,
                    axis == patch.uAxis() ? 0 : far * patch.width(),
                    axis == patch.uAxis() ? far * patch.height() : 0);
            for (int step = 1; step < length; step++) {
                corner[axis]++;
                marks += isMarked() ? 1 : 0;
            }
        }
        return marks;
    }

    private void moveTo(FaceRectangle patch, int u, int v) {
        int axis = patch.side().axis();
        corner[axis] = patch.depth();
        corner[Quad.uAxis(axis)] = patch.u() + u;
        corner[Quad.vAxis(axis)] = patch.v() + v;
    }

    private long[] bitsAtCorner() {
        long key = ChunkKey.of(corner[0], corner[1], corner[2]);
        if (key != lastKey) {
            lastKey = key;
            // An odd factor keeps keys apart, and spreads them over the table.
            lastBits = corners.computeIfAbsent(key * 0x9e3779b97f4a7c15L, any -> new long[Chunk.VOLUME / Long.SIZE]);
        }
        return lastBits;
    }

    private void add(FaceRectangle patch, ShellBuilder shell) {
        int uAxis = patch.uAxis();
        int vAxis = patch.vAxis();
        int axis = 3 - uAxis - vAxis;
        normal[uAxis] = 0;
        normal[vAxis] = 0;
        normal[axis] = patch.side().sign();
        moveTo(patch, 0, 0);
        addEdge(patch, uAxis, 1, patch.width(), shell);
        addEdge(patch, vAxis, 1, patch.height(), shell);
        addEdge(patch, uAxis, -1, patch.width(), shell);
        addEdge(patch, vAxis, -1, patch.height(), shell);
        if (patch.isSunk()) {
            point[axis] = patch.depth() + normal[axis] * SUNK;
            point[uAxis] = patch.u() + patch.width() / 2f;
            point[vAxis] = patch.v() + patch.height() / 2f;
            shell.fillFrom(shell.vertex(point, normal, 0));
        } else {
            shell.fill();
        }
    }

    /** Walks from one corner of a rectangle to the next. */
    private void addEdge(FaceRectangle patch, int axis, int sign, int length, ShellBuilder shell) {
        shell.addCorner(vertexAtCorner(patch, shell));
        int from = corner[axis];
        for (int left = length - 1; left >= 0; left--) {
            corner[axis] += sign;
            if (left == 0 || isMarked()) {
                if (fans != null) {
                    partIfPinched(patch, axis, sign, from, fans, shell);
                }
                from = corner[axis];
                if (left > 0) {
                    shell.addOnEdge(vertexAtCorner(patch, shell));
                }
            }
        }
    }

    private boolean isMarked() {
        int index = Chunk.index(corner[0], corner[1], corner[2]);
        return (bitsAtCorner()[index >> 6] & 1L << index) != 0;
    }

    private int vertexAtCorner(FaceRectangle patch, ShellBuilder shell) {
        point[0] = corner[0];
        point[1] = corner[1];
        point[2] = corner[2];
        if (fans != null) {
            int u = corner[patch.uAxis()] - patch.u();
            int v = corner[patch.vAxis()] - patch.v();
            Fans.Junction junction = fans.at(patch, u, v);
            for (int axis = 0; axis < 3; axis++) {
                point[axis] += fans.nudge() * junction.pull(junction.fanOf(patch, u, v), axis);
            }
        }
        return shell.vertex(point, normal, 0);
    }

    /** For the stretch of an edge from the coordinate {@code from} to the corner. */
    private void partIfPinched(FaceRectangle patch, int axis, int sign, int from, Fans around, ShellBuilder shell) {
        int u = corner[patch.uAxis()] - patch.u();
        int v = corner[patch.vAxis()] - patch.v();
        int back = from - corner[axis];
        boolean alongU = axis == patch.uAxis();
        if (around.at(patch, u, v).isPinched(axis, -sign)
                && around.at(patch, alongU ? u + back : u, alongU ? v : v + back)
                        .isPinched(axis, sign)) {
            for (int each = 0; each < 3; each++) {
                point[each] = corner[each] + around.nudge() * normal[each];
            }
            point[axis] += back / 2f;
            point[alongU ? patch.vAxis() : patch.uAxis()] += (alongU ? v : u) == 0 ? around.nudge() : -around.nudge();
            shell.addOnEdge(shell.vertex(point, normal, 0));
        }
    }
}
