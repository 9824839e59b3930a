package facet.model.voxel.meshing;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.BitSet;

/**
 * Meshes one chunk at a time. Exposed faces are found a whole row per operation, from bit masks, and then merged into
 * rectangles of equal entry and corner occlusion. An instance holds scratch space, so each thread needs its own.
 */
public final class ChunkMesher {
    private static final BitSet NOTHING = new BitSet();

    private final Occupancy opaque = new Occupancy();
    private final Occupancy filled = new Occupancy();
    private final PlaneMerger merger;
    private final boolean withOcclusion;

    public ChunkMesher() {
        this(true, true);
    }

    private ChunkMesher(boolean withEntries, boolean withOcclusion) {
        this.merger = new PlaneMerger(withEntries);
        this.withOcclusion = withOcclusion;
    }

    /** Merges faces of equal entry, whatever their occlusion. */
    public static ChunkMesher byEntry() {
        return new ChunkMesher(true, false);
    }

    /** Merges all faces that lie in one plane. */
    public static ChunkMesher byShape() {
        return new ChunkMesher(false, false);
    }

    /** @param glass the see-through entries: faces behind them are kept, and theirs are grouped apart */
    public ChunkMesh mesh(VoxelModel model, long key, BitSet glass) {
        Chunk chunk = model.chunk(key);
        if (isBuried(model, key, glass)) {
            return ChunkMesh.EMPTY;
        }
        merger.clear();
        int[] starts = new int[ChunkMesh.GLASS + 2];
        opaque.load(model, key, glass);
        for (int side = 0; side < 6; side++) {
            meshSide(chunk, side, false, false);
            starts[side + 1] = merger.count();
        }
        if (chunk.holdsAny(glass)) {
            filled.load(model, key, NOTHING);
            for (int side = 0; side < 6; side++) {
                meshSide(chunk, side, true, false);
            }
        }
        starts[ChunkMesh.GLASS + 1] = merger.count();
        return merger.count() == 0 ? ChunkMesh.EMPTY : new ChunkMesh(merger.quads(), starts);
    }

    /** The faces of glass that lie against opaque voxels. No picture shows them, but they close its surface. All are in the group of glass. */
    public ChunkMesh contacts(VoxelModel model, long key, BitSet glass) {
        Chunk chunk = model.chunk(key);
        if (!chunk.holdsAny(glass)) {
            return ChunkMesh.EMPTY;
        }
        merger.clear();
        opaque.load(model, key, glass);
        filled.load(model, key, NOTHING);
        for (int side = 0; side < 6; side++) {
            meshSide(chunk, side, true, true);
        }
        int[] starts = new int[ChunkMesh.GLASS + 2];
        starts[ChunkMesh.GLASS + 1] = merger.count();
        return new ChunkMesh(merger.quads(), starts);
    }

    private static boolean isBuried(VoxelModel model, long key, BitSet glass) {
        boolean buried = isOpaqueThroughout(model.chunk(key), glass);
        for (int side = 0; side < 6 && buried; side++) {
            Cell step = Side.ALL.get(side).step();
            buried = isOpaqueThroughout(model.chunk(ChunkKey.offset(key, step.x(), step.y(), step.z())), glass);
        }
        return buried;
    }

    private static boolean isOpaqueThroughout(Chunk chunk, BitSet glass) {
        return chunk.isFull() && !chunk.holdsAny(glass);
    }

    /** @param touching whether to take the faces of glass that lie against opaque voxels, in place of the exposed ones */
    private void meshSide(Chunk chunk, int side, boolean ofGlass, boolean touching) {
        int axis = side >> 1;
        long[] solid = opaque.rowsFacing(axis);
        long[] cover = ofGlass ? filled.rowsFacing(axis) : solid;
        long leftOut = ofGlass ? -1 : 0;
        int depthStep = axis == 1 ? Occupancy.SPAN : 1;
        int vStep = axis == 1 ? 1 : Occupancy.SPAN;
        int toFront = (side & 1) == 0 ? depthStep : -depthStep;
        CellBox bounds = chunk.bounds();
        int lastDepth = bounds.max().get(axis);
        int firstV = bounds.min().get(Quad.vAxis(axis));
        int lastV = bounds.max().get(Quad.vAxis(axis));
        int[] faces = merger.faces;
        merger.startSide(chunk, side);
        for (int depth = bounds.min().get(axis); depth <= lastDepth; depth++) {
            int first = Occupancy.at(0, 0) + depth * depthStep;
            int used = 0;
            for (int v = firstV, row = first + firstV * vStep; v <= lastV; v++, row += vStep) {
                long facing = touching ? solid[row + toFront] : ~cover[row + toFront];
                int exposed = (int) ((cover[row] & ~(solid[row] & leftOut) & facing) >>> 1);
                faces[v] = exposed;
                used |= (exposed | -exposed) >>> 31 << v;
            }
            if (used != 0) {
                merger.merge(depth, used, withOcclusion && !ofGlass ? solid : null, first + toFront, vStep);
            }
        }
    }
}
