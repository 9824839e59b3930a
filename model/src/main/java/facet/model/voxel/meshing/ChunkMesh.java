package facet.model.voxel.meshing;

import java.util.stream.LongStream;

/**
 * The {@link Quad}s of one chunk, in seven groups: the opaque ones of each side, so that sides facing away can be
 * skipped, then all the see-through ones. Immutable, and compared by identity.
 */
public final class ChunkMesh {
    /** The group after those of the six sides. */
    public static final int GLASS = 6;

    static final ChunkMesh EMPTY = new ChunkMesh(new long[0], new int[GLASS + 2]);

    private final long[] quads;
    private final int[] starts;

    ChunkMesh(long[] quads, int[] starts) {
        this.quads = quads;
        this.starts = starts;
    }

    public int size() {
        return quads.length;
    }

    public long quad(int index) {
        return quads[index];
    }

    public int start(int group) {
        return starts[group];
    }

    public int end(int group) {
        return starts[group + 1];
    }

    /** The same faces with a quad for each, so that a vertex shader can move every corner. */
    public ChunkMesh unmerged() {
        LongStream.Builder faces = LongStream.builder();
        int[] firsts = new int[starts.length];
        for (int group = 0; group <= GLASS; group++) {
            firsts[group + 1] = firsts[group];
            for (int i = start(group); i < end(group); i++) {
                int count = Quad.width(quads[i]) * Quad.height(quads[i]);
                for (int face = 0; face < count; face++) {
                    faces.add(Quad.face(quads[i], face % Quad.width(quads[i]), face / Quad.width(quads[i])));
                }
                firsts[group + 1] += count;
            }
        }
        return new ChunkMesh(faces.build().toArray(), firsts);
    }
}
