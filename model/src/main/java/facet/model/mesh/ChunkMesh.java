package facet.model.mesh;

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
}
