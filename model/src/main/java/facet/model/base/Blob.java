package facet.model.base;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of an embedded file. Immutable, and compared by content. */
public final class Blob {
    private final byte[] bytes;
    private final int hash;

    /** Takes over {@code bytes}; the caller must not change it afterwards. */
    public Blob(byte[] bytes) {
        this.bytes = bytes;
        this.hash = Arrays.hashCode(bytes);
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Blob that && hash == that.hash && Arrays.equals(bytes, that.bytes));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
