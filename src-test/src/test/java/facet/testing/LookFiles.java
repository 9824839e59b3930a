package facet.testing;

import facet.model.base.UserFiles;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** Small panoramas and look-up tables. */
public final class LookFiles {
    /** It swaps red and blue. */
    public static final String CUBE = UserFiles.readText(sample("cube"));

    private LookFiles() {}

    /** The table above, or a panorama of 8 × 4 that is green, and brighter overhead and on one side. */
    public static Path sample(String extension) {
        return Project.resource("samples/" + (extension.equals("hdr") ? "green.hdr" : "swap.cube"));
    }

    /** @param size such as "-Y 1 +X 2" */
    public static byte[] radiance(String size, int... pixelBytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n" + size + "\n").getBytes(StandardCharsets.US_ASCII));
        Arrays.stream(pixelBytes).forEach(out::write);
        return out.toByteArray();
    }
}
