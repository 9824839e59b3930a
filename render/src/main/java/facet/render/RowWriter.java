package facet.render;

import java.io.DataInputStream;
import java.io.IOException;

/** Writes a picture from the top down, and keeps none of it. */
public interface RowWriter extends AutoCloseable {
    /** @param rows the next ones, each of {@link StillLayout#rowBytes} in the file's own order */
    void write(byte[][] rows) throws IOException;

    /**
     * Takes the next rows from a part.
     *
     * @param in stands just after the part's header
     * @throws java.io.EOFException if the part is cut short
     * @throws java.util.zip.ZipException if it is damaged
     */
    void copy(DataInputStream in, StillLayout part) throws IOException;

    void finish() throws IOException;

    @Override
    default void close() {}
}
