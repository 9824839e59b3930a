package facet.model.format.voxel.grid;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Gathers little-endian values. */
public final class BinaryOutput {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Refuses to write a file that is too long to be read. */
    public static void checkSize(long bytes) {
        if (bytes > UserFiles.MAX_BYTES) {
            throw new FacetException("it would be larger than the limit of 2 GB");
        }
    }

    public BinaryOutput integers(int... values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(values);
        return raw(buffer.array());
    }

    public BinaryOutput reals(double... values) {
        return integers(Arrays.stream(values)
                .mapToInt(value -> Float.floatToIntBits((float) value))
                .toArray());
    }

    public BinaryOutput text(String text) {
        return raw(text.getBytes(StandardCharsets.UTF_8));
    }

    public BinaryOutput raw(byte... data) {
        bytes.writeBytes(data);
        return this;
    }

    /** The length of the content, then the content. */
    public BinaryOutput sized(BinaryOutput content) {
        return integers(content.bytes.size()).raw(content.bytes.toByteArray());
    }

    public int size() {
        return bytes.size();
    }

    public Blob toBlob() {
        return new Blob(bytes.toByteArray());
    }

    public void writeTo(OutputStream out) throws IOException {
        bytes.writeTo(out);
    }
}
