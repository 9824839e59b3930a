package facet.model.voxel.surface;

import static java.util.Objects.requireNonNull;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * The model's faces, each with its corners where {@link Relaxation} moves them. So it has the model's holes, thin parts and
 * colours. Glass has a surface of its own, which reaches into the solids that it touches.
 */
final class SmoothSurface implements Tessellator {
    /** At the peak, with the table of vertices and the triangles. */
    private static final int BYTES_PER_FACE = 400;

    /** How far glass is held inside a solid, in cells: about as far as the solid's edges draw back. */
    private static final float SUNK = 0.3f;

    /** How far the middle of a pinched edge moves each way, in cells. */
    private static final float WEB = 0.125f;

    private final Fans ofSolids;
    private final Fans ofGlass;

    /** For each rectangle, the vertex at each corner of each face, row by row. */
    private final IdentityHashMap<FaceRectangle, int[]> grids = new IdentityHashMap<>();

    /** The vertices that have a pinched edge. */
    private final BitSet pinched = new BitSet();

    private final Relaxation net;
    private final float[] positions;
    private final float[] normals;

    private record Corner(int x, int y, int z, int fan) {
        @Override
        public int hashCode() {
            return x * 73_856_093 + y * 19_349_663 + z * 83_492_791 + fan;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Corner that && x == that.x && y == that.y && z == that.z && fan == that.fan;
        }
    }

    SmoothSurface(VoxelModel model, BitSet glass, List<FaceRectangle> skin, Monitor monitor) {
        long faces = FaceRectangle.areaOf(skin);
        Limits.checkMemory(BYTES_PER_FACE * faces);
        this.ofSolids = new Fans(model, entry -> !glass.get(entry));
        this.ofGlass = new Fans(model, glass::get);
        this.net = new Relaxation((int) faces);
        Map<Corner, Integer> numbers = new HashMap<>();
        for (FaceRectangle patch : skin) {
            monitor.progress(0);
            int row = patch.width() + 1;
            int[] grid = new int[row * (patch.height() + 1)];
            Arrays.setAll(grid, at -> vertexAt(patch, at % row, at / row, numbers));
            grids.put(patch, grid);
            for (int at = 0; at + row < grid.length; at++) {
                if (at % row < patch.width()) {
                    net.addFace(
                            patch.side(),
                            grid[at],
                            grid[at + (patch.turnsOutwards() ? 1 : row)],
                            grid[at + row + 1],
                            grid[at + (patch.turnsOutwards() ? row : 1)]);
                }
            }
            for (int vertex : patch.isSunk() ? grid : new int[0]) {
                net.pin(vertex, patch.side());
            }
        }
        this.positions = net.relaxed(SUNK, monitor);
        this.normals = net.normalsAt(positions);
    }

    private int vertexAt(FaceRectangle patch, int u, int v, Map<Corner, Integer> numbers) {
        Fans fans = fansOf(patch);
        Fans.Junction junction = fans.at(patch, u, v);
        int fan = junction.fanOf(patch, u, v);
        Corner corner = new Corner(
                patch.coordinate(0, u, v),
                patch.coordinate(1, u, v),
                patch.coordinate(2, u, v),
                patch.isGlass() ? Fans.MOST + fan : fan);
        return numbers.computeIfAbsent(corner, any -> {
            int vertex = net.addVertex(
                    corner.x() + fans.nudge() * junction.pull(fan, 0),
                    corner.y() + fans.nudge() * junction.pull(fan, 1),
                    corner.z() + fans.nudge() * junction.pull(fan, 2));
            pinched.set(vertex, junction.hasPinch());
            return vertex;
        });
    }

    private Fans fansOf(FaceRectangle patch) {
        return patch.isGlass() ? ofGlass : ofSolids;
    }

    @Override
    public Shell shellOf(List<FaceRectangle> patches) {
        int vertices = patches.stream()
                .mapToInt(patch -> (patch.width() + 1) * (patch.height() + 1))
                .sum();
        ShellBuilder shell = new ShellBuilder(patches, vertices, 2 * (int) FaceRectangle.areaOf(patches), true);
        for (int index = 0; index < patches.size(); index++) {
            FaceRectangle patch = patches.get(index);
            int first = shell.begin(index);
            int[] grid = requireNonNull(grids.get(patch));
            int row = patch.width() + 1;
            for (int at = 0; at < grid.length; at++) {
                int v = at / row;
                shell.place(shell.vertex(positions, normals, 3 * grid[at]), at % row, v);
            }
            for (int at = 0; at + row < grid.length; at++) {
                if (at % row < patch.width()) {
                    addFace(patch, grid, new int[] {at, at + 1, at + row + 1, at + row}, first, shell);
                }
            }
        }
        return shell.build();
    }

    /** Cuts a face along its shorter diagonal. Its corners are places in the grid. */
    private void addFace(FaceRectangle patch, int[] grid, int[] corners, int first, ShellBuilder shell) {
        int start = distanceSquared(grid[corners[0]], grid[corners[2]])
                        <= distanceSquared(grid[corners[1]], grid[corners[3]])
                ? 0
                : 1;
        for (int turn = start; turn < start + 4; turn++) {
            int from = corners[turn % 4];
            int to = corners[(turn + 1) % 4];
            shell.addCorner(first + from);
            if (pinched.get(grid[from]) && pinched.get(grid[to])) {
                partIfPinched(patch, grid, Math.min(from, to), Math.max(from, to), shell);
            }
        }
        shell.fill();
    }

    private void partIfPinched(FaceRectangle patch, int[] grid, int low, int high, ShellBuilder shell) {
        int row = patch.width() + 1;
        int u = low % row;
        int v = low / row;
        boolean alongU = high == low + 1;
        int axis = alongU ? patch.uAxis() : patch.vAxis();
        if (fansOf(patch).at(patch, u, v).isPinched(axis, 1)
                && fansOf(patch).at(patch, high % row, high / row).isPinched(axis, -1)) {
            float[] middle = new float[3];
            for (int each = 0; each < 3; each++) {
                middle[each] = (positions[3 * grid[low] + each] + positions[3 * grid[high] + each]) / 2;
            }
            middle[patch.side().axis()] += WEB * patch.side().sign();
            middle[alongU ? patch.vAxis() : patch.uAxis()] += (alongU ? v : u) == 0 ? WEB : -WEB;
            int vertex = shell.vertex(middle, Arrays.copyOfRange(normals, 3 * grid[low], 3 * grid[low] + 3), 0);
            shell.place(vertex, alongU ? u + 0.5f : u, alongU ? v : v + 0.5f);
            shell.addOnEdge(vertex);
        }
    }

    private float distanceSquared(int one, int other) {
        return Vector3f.distanceSquared(
                positions[3 * one],
                positions[3 * one + 1],
                positions[3 * one + 2],
                positions[3 * other],
                positions[3 * other + 1],
                positions[3 * other + 2]);
    }
}
