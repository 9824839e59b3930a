package facet.model.format.spi;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** JSON that is packed with gzip, as {@code .json.gz}. */
public final class JsonGzip {
    public static final String EXTENSION = "json.gz";

    private static final int MAX_BYTES = 512 << 20;

    private JsonGzip() {}

    public static boolean names(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** The data as it is, unless the file is JSON by its name and packed by its content. */
    public static byte[] unpacked(byte[] data, Path file) {
        if (!(names(file) || UserFiles.extension(file).equals("json"))
                || data.length < 2
                || data[0] != 0x1f
                || data[1] != (byte) 0x8b) {
            return data;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(data))) {
            byte[] text = in.readNBytes(MAX_BYTES);
            if (in.read() >= 0) {
                throw new FacetException("it unpacks to more than the limit of 512 MB");
            }
            return text;
        } catch (IOException e) {
            throw new FacetException("the gzip data is damaged or cut off", e);
        }
    }

    /** The content as it is, unless the file's name asks for packing. */
    public static UserFiles.Content packed(UserFiles.Content content, Path file) {
        return !names(file)
                ? content
                : out -> {
                    GZIPOutputStream packer = new GZIPOutputStream(out);
                    content.writeTo(packer);
                    packer.finish();
                };
    }
}
