package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.UserFiles;
import facet.render.gl.Size;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a picture's file holds, apart from its pixels.
 *
 * @param size of the whole picture
 * @param alpha whether it has that channel, as OpenEXR always does
 * @param job for a part, hexadecimal digits that only the parts of one picture share; else empty
 */
public record StillLayout(PictureFormat format, Size size, boolean alpha, PicturePart part, String job) {
    /** Fills a file. */
    @FunctionalInterface
    public interface Rows {
        void writeTo(RowWriter writer) throws IOException;
    }

    private static final Pattern NOTE = Pattern.compile(
            "Facet part (\\d+/\\d+) of (\\d{1,5})x(\\d{1,5}) (PNG-8|PNG-16|EXR) (RGBA?) (\\p{XDigit}+);");

    public StillLayout {
        int most = PicturePart.mostIn(size.height());
        if (part.count() > most) {
            throw new FacetException("a picture of " + Labels.count(size.height(), "row") + " has at most "
                    + Labels.count(most, "part"));
        }
    }

    /** From the first bytes of a file; empty if it is no part. */
    static Optional<StillLayout> ofPart(byte[] start) {
        return NOTE.matcher(new String(start, StandardCharsets.ISO_8859_1))
                .results()
                .findFirst()
                .map(note -> new StillLayout(
                        PictureFormat.valueOf(note.group(4).replace('-', '_')),
                        new Size(Integer.parseInt(note.group(2)), Integer.parseInt(note.group(3))),
                        note.group(5).equals("RGBA"),
                        PicturePart.parse(note.group(1)),
                        note.group(6)));
    }

    /** The rows of the whole picture that lie above this file's. */
    int top() {
        return part.top(size.height());
    }

    int rows() {
        return part.rows(size.height());
    }

    int pixelBytes() {
        return format == PictureFormat.EXR
                ? ExrChannel.PIXEL_BYTES
                : (alpha ? 4 : 3) * (format == PictureFormat.PNG_16 ? 2 : 1);
    }

    int rowBytes() {
        return size.width() * pixelBytes();
    }

    public void write(Path file, Rows content) {
        UserFiles.writeLarge(file, channel -> {
            Channels.newOutputStream(channel).write(header());
            try (RowWriter writer =
                    format == PictureFormat.EXR ? new ExrWriter(this, channel) : new PngWriter(this, channel)) {
                content.writeTo(writer);
                writer.finish();
            }
        });
    }

    StillLayout whole() {
        return new StillLayout(format, size, alpha, PicturePart.WHOLE, "");
    }

    /** What the file starts with. */
    byte[] header() {
        return format == PictureFormat.EXR ? ExrWriter.header(this) : PngWriter.header(this);
    }

    /** The text by which a part is known. */
    Optional<String> note() {
        return Optional.of("Facet part " + part + " of " + size.width() + "x" + size.height() + " " + format
                        + (alpha ? " RGBA " : " RGB ") + job + ";")
                .filter(any -> !job.isEmpty());
    }
}
