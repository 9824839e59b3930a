package facet.model.format.voxel.picture;

import facet.model.math.Cell;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * What Facet writes in a PNG's text chunk, so that the picture opens as the model it was.
 *
 * @param columns of a sheet of slices, and likewise {@code rows}
 * @param height the cells that white stands for in a height map
 * @param origin the model's lowest corner
 */
record PictureNote(PictureLayout layout, int columns, int rows, int height, Cell origin) {
    /** The signature and the header chunk, which come first in every PNG. */
    private static final int HEADER_BYTES = 33;

    private static final String START = "tEXtFacet\0";
    private static final Pattern TEXT = Pattern.compile(
            "(flat|heightmap|slices) columns=([1-9]\\d{0,6}) rows=([1-9]\\d{0,6}) height=([1-9]\\d{0,6}) origin=(-?\\d{1,7}),(-?\\d{1,7}),(-?\\d{1,7})");

    static Optional<PictureNote> find(byte[] png) {
        ByteBuffer bytes = ByteBuffer.wrap(png);
        for (long at = HEADER_BYTES; at + 12 <= png.length; at += 12 + Integer.toUnsignedLong(bytes.getInt((int) at))) {
            int length =
                    (int) Math.min(Math.min(200, png.length - at - 8), Integer.toUnsignedLong(bytes.getInt((int) at)));
            String chunk = new String(png, (int) at + 4, length + 4, StandardCharsets.ISO_8859_1);
            if (chunk.startsWith(START)) {
                return Optional.of(TEXT.matcher(chunk.substring(START.length())))
                        .filter(Matcher::matches)
                        .map(note -> new PictureNote(
                                PictureLayout.valueOf(note.group(1).toUpperCase(Locale.ROOT)),
                                Integer.parseInt(note.group(2)),
                                Integer.parseInt(note.group(3)),
                                Integer.parseInt(note.group(4)),
                                Cell.ofAxes(axis -> Integer.parseInt(note.group(5 + axis)))));
            }
        }
        return Optional.empty();
    }

    /** Writes a PNG with this note after its header. */
    void writeWith(byte[] png, OutputStream out) throws IOException {
        byte[] chunk = (START + layout.key() + " columns=" + columns + " rows=" + rows + " height=" + height
                        + " origin=" + origin)
                .getBytes(StandardCharsets.ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(chunk);
        out.write(png, 0, HEADER_BYTES);
        out.write(ByteBuffer.allocate(chunk.length + 8)
                .putInt(chunk.length - 4)
                .put(chunk)
                .putInt((int) checksum.getValue())
                .array());
        out.write(png, HEADER_BYTES, png.length - HEADER_BYTES);
    }
}
