package facet.render;

import facet.model.base.Parallel;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Writes a scan-line OpenEXR file. Each row is compressed alone, so a part's rows can be copied as they are. */
final class ExrWriter implements RowWriter {
    private static final int MAGIC = 20_000_630;
    private static final int VERSION = 2;
    /** The compression that is called ZIPS. */
    private static final byte ZIP_EACH_ROW = 2;

    private final FileChannel channel;
    /** Where each row starts. It follows the header, and is written last. */
    private final ByteBuffer offsets;

    private final long offsetsPlace;
    private int y;

    /** @param channel stands just after the header */
    ExrWriter(StillLayout layout, FileChannel channel) throws IOException {
        this.channel = channel;
        offsets = buffer(Long.BYTES * layout.rows());
        offsetsPlace = channel.position();
        y = layout.top();
        channel.position(offsetsPlace + offsets.capacity());
    }

    /** A part is a data window within the whole picture, so compositors show it in its place. */
    static byte[] header(StillLayout layout) {
        ByteBuffer channels = buffer(512);
        for (ExrChannel each : ExrChannel.values()) {
            channels.put(ascii(each.title + "\0")).put(ints(each.isHalf() ? 1 : 2, 0, 1, 1));
        }
        int right = layout.size().width() - 1;
        byte[] one = ints(Float.floatToIntBits(1));
        ByteBuffer out = buffer(1024).put(ints(MAGIC, VERSION));
        attribute(out, "channels", "chlist", ended(channels));
        attribute(out, "compression", "compression", new byte[] {ZIP_EACH_ROW});
        attribute(out, "dataWindow", "box2i", ints(0, layout.top(), right, layout.top() + layout.rows() - 1));
        attribute(out, "displayWindow", "box2i", ints(0, 0, right, layout.size().height() - 1));
        attribute(out, "lineOrder", "lineOrder", new byte[1]);
        attribute(out, "pixelAspectRatio", "float", one);
        attribute(out, "screenWindowCenter", "v2f", ints(0, 0));
        attribute(out, "screenWindowWidth", "float", one);
        layout.note().ifPresent(note -> attribute(out, "comments", "string", ascii(note)));
        return ended(out);
    }

    @Override
    public void write(byte[][] rows) throws IOException {
        for (byte[] packed : Parallel.map(rows.length, 16, at -> packed(rows[at]))) {
            add(packed);
        }
    }

    @Override
    public void copy(DataInputStream in, StillLayout part) throws IOException {
        in.skipNBytes((long) Long.BYTES * part.rows());
        for (int row = 0; row < part.rows(); row++) {
            int place = Integer.reverseBytes(in.readInt());
            int length = Integer.reverseBytes(in.readInt());
            if (place != y || length < 1 || length > part.rowBytes()) {
                throw new ZipException();
            }
            byte[] packed = new byte[length];
            in.readFully(packed);
            try (InputStream check = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                if (length < part.rowBytes() && check.readNBytes(part.rowBytes() + 1).length != part.rowBytes()) {
                    throw new ZipException();
                }
            }
            add(packed);
        }
    }

    @Override
    public void finish() throws IOException {
        channel.position(offsetsPlace);
        append(offsets);
    }

    private void add(byte[] packed) throws IOException {
        offsets.putLong(channel.position());
        append(buffer(8 + packed.length).putInt(y++).putInt(packed.length).put(packed));
    }

    private void append(ByteBuffer filled) throws IOException {
        Channels.newOutputStream(channel).write(contentOf(filled));
    }

    /** The differences of the even bytes and then of the odd ones, deflated; or the row itself, if that is no longer. */
    private static byte[] packed(byte[] row) {
        byte[] steps = new byte[row.length];
        int half = row.length / 2;
        int last = 128;
        for (int at = 0; at < row.length; at++) {
            byte next = row[at < half ? 2 * at : 2 * (at - half) + 1];
            steps[at] = (byte) (next - last + 128);
            last = next;
        }
        Deflater deflater = new Deflater(4);
        deflater.setInput(steps);
        deflater.finish();
        byte[] packed = new byte[row.length];
        int length = deflater.deflate(packed);
        deflater.end();
        return length < row.length ? Arrays.copyOf(packed, length) : row;
    }

    private static void attribute(ByteBuffer out, String name, String type, byte[] value) {
        out.put(ascii(name + "\0" + type + "\0")).putInt(value.length).put(value);
    }

    /** With the zero that ends a list. */
    private static byte[] ended(ByteBuffer list) {
        return contentOf(list.put((byte) 0));
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = buffer(Integer.BYTES * values.length);
        Arrays.stream(values).forEach(bytes::putInt);
        return contentOf(bytes);
    }

    private static byte[] contentOf(ByteBuffer filled) {
        byte[] bytes = new byte[filled.position()];
        filled.get(0, bytes);
        return bytes;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
