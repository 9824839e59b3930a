package facet.model.mesh;

import facet.model.geometry.CellBox;
import facet.model.geometry.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Meshes one chunk at a time. Exposed faces are found a whole row per operation, from bit masks, and then merged into
 * rectangles of equal entry and corner occlusion. An instance holds scratch space, so each thread needs its own.
 */
public final class ChunkMesher {
    private static final BitSet NOTHING = new BitSet();

    /** The occlusion of a face's four corners, by the 3×3 cells in front of it (bit u + 3v). */
    private static final byte[] CORNER_OCCLUSION = cornerOcclusion();

    private final Occupancy opaque = new Occupancy();
    private final Occupancy filled = new Occupancy();

    /** The exposed faces of the current side: for each depth and v, a bit for each u. Merging leaves it zeroed. */
    private final int[] planes = new int[Chunk.ROWS];

    /** What each of those faces looks like; only equal ones merge. */
    private final int[] looks = new int[Chunk.VOLUME];

    private long[] quads = new long[4096];
    private int quadCount;

    /** The bits of a look that keep faces apart. The others are zero in the quads. */
    private final int lookMask;

    public ChunkMesher() {
        this(-1);
    }

    private ChunkMesher(int lookMask) {
        this.lookMask = lookMask;
    }

    /** Merges faces of equal entry, whatever their occlusion. */
    public static ChunkMesher byEntry() {
        return new ChunkMesher(~0xff);
    }

    /** Merges all faces that lie in one plane. */
    public static ChunkMesher byShape() {
        return new ChunkMesher(0);
    }

    /** @param glass the see-through entries: faces behind them are kept, and theirs are grouped apart */
    public ChunkMesh mesh(VoxelModel model, long key, BitSet glass) {
        Chunk chunk = model.chunk(key);
        if (isBuried(model, key, glass)) {
            return ChunkMesh.EMPTY;
        }
        quadCount = 0;
        int[] starts = new int[ChunkMesh.GLASS + 2];
        opaque.load(model, key, glass);
        for (int side = 0; side < 6; side++) {
            findFaces(chunk, side, opaque.rows, false);
            merge(side);
            starts[side + 1] = quadCount;
        }
        if (chunk.holdsAny(glass)) {
            filled.load(model, key, NOTHING);
            for (int side = 0; side < 6; side++) {
                findFaces(chunk, side, filled.rows, true);
                merge(side);
            }
        }
        starts[ChunkMesh.GLASS + 1] = quadCount;
        return quadCount == 0 ? ChunkMesh.EMPTY : new ChunkMesh(Arrays.copyOf(quads, quadCount), starts);
    }

    private static boolean isBuried(VoxelModel model, long key, BitSet glass) {
        if (!isOpaqueThroughout(model.chunk(key), glass)) {
            return false;
        }
        return Side.ALL.stream()
                .map(Side::step)
                .allMatch(step ->
                        isOpaqueThroughout(model.chunk(ChunkKey.offset(key, step.x(), step.y(), step.z())), glass));
    }

    private static boolean isOpaqueThroughout(Chunk chunk, BitSet glass) {
        return chunk.isFull() && !chunk.holdsAny(glass);
    }

    private void findFaces(Chunk chunk, int side, long[] cover, boolean ofGlass) {
        int axis = side >> 1;
        int sign = 1 - 2 * (side & 1);
        int rowStep = axis == 0 ? 0 : axis == 1 ? sign * Occupancy.SPAN : sign;
        int bitStep = axis == 0 ? sign : 0;
        CellBox bounds = chunk.bounds();
        for (int y = bounds.min().y(); y <= bounds.max().y(); y++) {
            for (int z = bounds.min().z(); z <= bounds.max().z(); z++) {
                int row = Occupancy.at(y, z);
                long own = ofGlass ? cover[row] & ~opaque.rows[row] : cover[row];
                int exposed = (int) (own >>> 1) & ~(int) (cover[row + rowStep] >>> (1 + bitStep));
                for (; exposed != 0; exposed &= exposed - 1) {
                    int x = Integer.numberOfTrailingZeros(exposed);
                    int plane = axis == 0 ? x << 5 | y : axis == 1 ? y << 5 | z : z << 5 | y;
                    int u = axis == 0 ? z : x;
                    int occlusion = ofGlass ? 0 : CORNER_OCCLUSION[inFront(axis, row + rowStep, x + bitStep)] & 0xff;
                    planes[plane] |= 1 << u;
                    looks[plane << 5 | u] = (chunk.face(y << 10 | z << 5 | x, side) << 8 | occlusion) & lookMask;
                }
            }
        }
    }

    /** The opaque cells among the 3×3 around the cell at {@code x} of a row, across {@code axis}. */
    private int inFront(int axis, int row, int x) {
        long[] rows = opaque.rows;
        if (axis != 0) {
            int step = axis == 1 ? 1 : Occupancy.SPAN;
            return (int)
                    ((rows[row - step] >>> x & 7) | (rows[row] >>> x & 7) << 3 | (rows[row + step] >>> x & 7) << 6);
        }
        int bits = 0;
        for (int v = 0; v < 3; v++) {
            int at = row + (v - 1) * Occupancy.SPAN;
            long three = (rows[at - 1] >>> (x + 1) & 1)
                    | (rows[at] >>> (x + 1) & 1) << 1
                    | (rows[at + 1] >>> (x + 1) & 1) << 2;
            bits |= (int) three << (3 * v);
        }
        return bits;
    }

    private void merge(int side) {
        for (int plane = 0; plane < Chunk.ROWS; plane++) {
            while (planes[plane] != 0) {
                int u = Integer.numberOfTrailingZeros(planes[plane]);
                int look = looks[plane << 5 | u];
                int width = runOf(look, plane, u, Integer.numberOfTrailingZeros(~(planes[plane] >>> u)));
                int span = -1 >>> (32 - width) << u;
                planes[plane] &= ~span;
                int height = 1;
                while ((plane & 31) + height < 32
                        && (planes[plane + height] & span) == span
                        && runOf(look, plane + height, u, width) == width) {
                    planes[plane + height] &= ~span;
                    height++;
                }
                if (quadCount == quads.length) {
                    quads = Arrays.copyOf(quads, quadCount * 2);
                }
                quads[quadCount++] = Quad.pack(side, plane >> 5, u, plane & 31, width, height, look);
            }
        }
    }

    private int runOf(int look, int plane, int u, int most) {
        int length = 0;
        while (length < most && looks[(plane << 5) + u + length] == look) {
            length++;
        }
        return length;
    }

    private static byte[] cornerOcclusion() {
        byte[] table = new byte[512];
        for (int cells = 0; cells < table.length; cells++) {
            int packed = 0;
            for (int corner = 0; corner < 4; corner++) {
                int u = (corner & 1) * 2;
                int v = (corner >> 1) * 2;
                int edges = (cells >> (u + 3) & 1) + (cells >> (1 + 3 * v) & 1);
                packed |= (edges == 2 ? 3 : edges + (cells >> (u + 3 * v) & 1)) << (2 * corner);
            }
            table[cells] = (byte) packed;
        }
        return table;
    }
}
