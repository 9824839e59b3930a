package facet.render;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Writes a PNG of 8 or 16 bits. Its first row refers to none above it, so a part's rows can be copied as they are. */
final class PngWriter implements RowWriter {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final int CHUNK_BYTES = 1 << 16;
    /** Two of PNG's filters. */
    private static final byte SUB = 1;

    private static final byte PAETH = 4;

    private final int pixelBytes;
    private final OutputStream file;
    private final Deflater deflater = new Deflater(5);
    private final DeflaterOutputStream packed;
    private byte @Nullable [] above;

    PngWriter(StillLayout layout, FileChannel channel) {
        pixelBytes = layout.pixelBytes();
        file = Channels.newOutputStream(channel);
        packed = new DeflaterOutputStream(new Chunks(), deflater, CHUNK_BYTES);
    }

    static byte[] header(StillLayout layout) {
        ByteBuffer picture = ByteBuffer.allocate(13)
                .putInt(layout.size().width())
                .putInt(layout.rows())
                .put((byte) (layout.format() == PictureFormat.PNG_16 ? 16 : 8))
                .put((byte) (layout.alpha() ? 6 : 2));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(SIGNATURE);
        out.writeBytes(chunk("IHDR", picture.array()));
        layout.note().ifPresent(note -> out.writeBytes(chunk("tEXt", ascii("Comment\0" + note))));
        return out.toByteArray();
    }

    @Override
    public void write(byte[][] rows) throws IOException {
        for (byte[] row : rows) {
            byte[] filtered = new byte[1 + row.length];
            filtered[0] = above == null ? SUB : PAETH;
            for (int at = 0; at < row.length; at++) {
                int left = before(row, at);
                filtered[1 + at] =
                        (byte) (row[at] - (above == null ? left : paeth(left, above[at] & 0xff, before(above, at))));
            }
            packed.write(filtered);
            above = row;
        }
    }

    @Override
    public void copy(DataInputStream in, StillLayout part) throws IOException {
        try (InputStream rows = new InflaterInputStream(new ChunkContents(in))) {
            byte[] row = new byte[1 + part.rowBytes()];
            for (int y = 0; y < part.rows(); y++) {
                new DataInputStream(rows).readFully(row);
                packed.write(row);
            }
            // Reaching the end has the checksum tested.
            if (rows.read() >= 0) {
                throw new ZipException();
            }
        }
    }

    @Override
    public void finish() throws IOException {
        packed.finish();
        file.write(chunk("IEND", new byte[0]));
    }

    @Override
    public void close() {
        deflater.end();
    }

    /** The same byte of the pixel to the left. */
    private int before(byte[] row, int at) {
        return at < pixelBytes ? 0 : row[at - pixelBytes] & 0xff;
    }

    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }

    private static byte[] chunk(String type, byte[] content) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + content.length)
                .putInt(content.length)
                .put(ascii(type))
                .put(content);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, 4 + content.length);
        return chunk.putInt((int) sum.getValue()).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** Makes a chunk of each write. */
    private final class Chunks extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            file.write(chunk("IDAT", Arrays.copyOfRange(bytes, from, from + count)));
        }
    }

    /** The contents of a run of chunks, as one stream. */
    private static final class ChunkContents extends InputStream {
        private final DataInputStream in;
        private int left;

        ChunkContents(DataInputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int from, int most) throws IOException {
            if (left == 0) {
                left = in.readInt();
                in.skipNBytes(4);
            }
            if (left <= 0) {
                throw new ZipException();
            }
            int count = Math.min(most, left);
            in.readFully(bytes, from, count);
            left -= count;
            in.skipNBytes(left == 0 ? 4 : 0);
            return count;
        }
    }
}
