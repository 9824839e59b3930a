package facet.model.voxel;

import facet.model.math.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The faces of one chunk that show an entry other than their voxel's, in order of cell and side. Immutable. */
public final class FacePaint {
    static final FacePaint NONE = new FacePaint(new int[0], new char[0]);

    /** {@code cell index * 6 + side}, ascending. */
    private final int[] faces;

    private final char[] entries;

    FacePaint(int[] faces, char[] entries) {
        this.faces = faces;
        this.entries = entries;
    }

    public int size() {
        return faces.length;
    }

    /** The cell index of the i-th painted face. */
    public int cell(int i) {
        return faces[i] / 6;
    }

    public Side side(int i) {
        return Side.ALL.get(faces[i] % 6);
    }

    public int entry(int i) {
        return entries[i];
    }

    /** 0 if the face is not painted. */
    int get(int cell, int side) {
        int at = faces.length == 0 ? -1 : Arrays.binarySearch(faces, cell * 6 + side);
        return at < 0 ? 0 : entries[at];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FacePaint that
                && Arrays.equals(faces, that.faces)
                && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(faces);
    }

    public boolean holdsAny(BitSet wanted) {
        return IntStream.range(0, size()).anyMatch(i -> wanted.get(entry(i)));
    }
}
