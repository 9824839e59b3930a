package facet.model.format.spi;

import facet.model.base.FacetException;
import facet.model.base.Unpacker;
import facet.model.base.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** JSON that is packed with gzip, as {@code .json.gz}. */
public final class JsonGzip {
    public static final String EXTENSION = "json.gz";

    private static final int MAX_MEGABYTES = 512;

    private JsonGzip() {}

    public static boolean names(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** The data as it is, unless the file is JSON by its name and packed by its content. */
    public static byte[] unpacked(byte[] data, Path file) {
        if (!(names(file) || UserFiles.extension(file).equals("json")) || !Unpacker.isGzip(data)) {
            return data;
        }
        try {
            return Unpacker.gunzip(data, MAX_MEGABYTES);
        } catch (IOException e) {
            throw new FacetException("the gzip data is damaged or cut off", e);
        }
    }

    /** Refuses data that {@link #unpacked} would not give back from a file of this name. */
    public static void checkSize(byte[] data, Path file) {
        if (names(file) && data.length > MAX_MEGABYTES << 20) {
            throw new FacetException("a .json.gz holds up to " + MAX_MEGABYTES + " MB");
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
