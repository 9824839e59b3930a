package facet.model.voxel.meshing;

import facet.model.base.Parallel;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The meshes of all the chunks of one model. Immutable: {@link #update} shares those that an edit left alone. */
public final class ModelMesh {
    public static final ModelMesh EMPTY = new ModelMesh(VoxelModel.EMPTY, new BitSet(), new ChunkMesh[0], 0);

    private static final ThreadLocal<ChunkMesher> MESHER = ThreadLocal.withInitial(ChunkMesher::new);

    private static final int PARALLEL_FROM = 6;

    private final VoxelModel model;
    private final BitSet glass;
    private final ChunkMesh[] meshes;
    private final int remeshed;

    private ModelMesh(VoxelModel model, BitSet glass, ChunkMesh[] meshes, int remeshed) {
        this.model = model;
        this.glass = glass;
        this.meshes = meshes;
        this.remeshed = remeshed;
    }

    public VoxelModel model() {
        return model;
    }

    /** The mesh of the model's chunk with this index. */
    public ChunkMesh chunkAt(int index) {
        return meshes[index];
    }

    public long quadCount() {
        return Arrays.stream(meshes).mapToLong(ChunkMesh::size).sum();
    }

    /** How many chunks the update that made this mesh had to mesh. */
    public int remeshed() {
        return remeshed;
    }

    /**
     * The mesh of another model, usually an edit of this one. Chunks are meshed on the common pool's workers.
     *
     * @param nextGlass the see-through entries; it must not change afterwards
     */
    @SuppressWarnings("ReferenceEquality") // Identity is the cheap test for "untouched".
    public ModelMesh update(VoxelModel next, BitSet nextGlass) {
        if (next == model && nextGlass.equals(glass)) {
            return this;
        }
        boolean[] stale = staleChunks(next, nextGlass);
        ChunkMesh[] updated = new ChunkMesh[next.chunkCount()];
        for (int i = 0; i < updated.length; i++) {
            updated[i] = stale[i] ? ChunkMesh.EMPTY : meshes[model.indexOf(next.keyAt(i))];
        }
        int[] work = IntStream.range(0, stale.length).filter(i -> stale[i]).toArray();
        Parallel.forEach(
                work.length,
                PARALLEL_FROM,
                at -> updated[work[at]] = MESHER.get().mesh(next, next.keyAt(work[at]), nextGlass));
        return new ModelMesh(next, nextGlass, updated, work.length);
    }

    private boolean[] staleChunks(VoxelModel next, BitSet nextGlass) {
        BitSet toggled = (BitSet) glass.clone();
        toggled.xor(nextGlass);
        boolean[] stale = new boolean[next.chunkCount()];
        for (int i = 0; i < stale.length; i++) {
            Chunk chunk = next.chunkAt(i);
            if (chunk != model.chunk(next.keyAt(i)) || chunk.holdsAny(toggled)) {
                stale[i] = true;
                markNeighbours(next.keyAt(i), next, nextGlass, stale);
            }
        }
        for (int i = 0; i < model.chunkCount(); i++) {
            if (next.indexOf(model.keyAt(i)) < 0) {
                markNeighbours(model.keyAt(i), next, nextGlass, stale);
            }
        }
        return stale;
    }

    /** A neighbour's faces and occlusion depend only on which of the cells that touch it are filled and opaque. */
    private void markNeighbours(long key, VoxelModel next, BitSet nextGlass, boolean[] stale) {
        if (model.isEmpty()) {
            return;
        }
        Chunk before = model.chunk(key);
        Chunk after = next.chunk(key);
        boolean anyGlass = before.holdsAny(glass) || after.holdsAny(nextGlass);
        // The changed bits of the rows that touch each of the 3×3 neighbours in y and z.
        int[] changed = new int[9];
        for (int row = 0; row < Chunk.ROWS; row++) {
            int bits = before.row(row) ^ after.row(row);
            if (anyGlass) {
                bits |= Occupancy.rowWithout(before, row, glass) ^ Occupancy.rowWithout(after, row, nextGlass);
            }
            int y = edge(row >> 5);
            int z = edge(row & 31);
            changed[4] |= bits;
            changed[y * 3 + 1] |= bits;
            changed[3 + z] |= bits;
            changed[y * 3 + z] |= bits;
        }
        for (int i = 0; i < 27; i++) {
            int dx = i % 3 - 1;
            if ((changed[i / 3] & (dx < 0 ? 1 : dx > 0 ? 1 << 31 : -1)) != 0) {
                int neighbour = next.indexOf(ChunkKey.offset(key, dx, i / 9 - 1, i / 3 % 3 - 1));
                if (neighbour >= 0) {
                    stale[neighbour] = true;
                }
            }
        }
    }

    private static int edge(int coordinate) {
        return coordinate == 0 ? 0 : coordinate == 31 ? 2 : 1;
    }
}
