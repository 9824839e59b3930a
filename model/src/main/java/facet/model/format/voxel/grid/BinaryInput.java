package facet.model.format.voxel.grid;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** Reads little-endian values. No length is believed before it is checked against the bytes that are there. */
public class BinaryInput {
    public static final String CUT_OFF = "the file is cut off";

    private final ByteBuffer bytes;
    private final String problem;

    /** @param problem the error for reading past the end */
    public BinaryInput(ByteBuffer bytes, String problem) {
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
        this.problem = problem;
    }

    public static boolean startsWith(byte[] data, String mark) {
        return data.length >= mark.length()
                && new String(data, 0, mark.length(), StandardCharsets.ISO_8859_1).equals(mark);
    }

    /** What remains in a buffer, which stays as it is. */
    public static Blob copy(ByteBuffer part) {
        byte[] bytes = new byte[part.remaining()];
        part.get(part.position(), bytes);
        return new Blob(bytes);
    }

    public boolean hasMore() {
        return bytes.hasRemaining();
    }

    /** What is still unread, which stays unread. */
    public ByteBuffer rest() {
        return bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    public ByteBuffer take(long length) {
        need(length);
        ByteBuffer part = bytes.slice(bytes.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + (int) length);
        return part;
    }

    public int unsignedByte() {
        need(1);
        return bytes.get() & 0xff;
    }

    public int integer() {
        need(4);
        return bytes.getInt();
    }

    public float real() {
        need(4);
        return bytes.getFloat();
    }

    public Cell cell() {
        return new Cell(integer(), integer(), integer());
    }

    /** Three reals. One that is not finite is 0. */
    public Vec3 point() {
        return Vec3.of(DoubleStream.of(real(), real(), real())
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray());
    }

    /** The four letters that name a chunk. */
    public String tag() {
        return StandardCharsets.ISO_8859_1.decode(take(4)).toString();
    }

    private void need(long length) {
        if (length < 0 || length > bytes.remaining()) {
            throw new FacetException(problem);
        }
    }
}
