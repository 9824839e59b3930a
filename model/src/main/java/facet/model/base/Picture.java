package facet.model.base;

import com.pngencoder.PngEncoder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;

/**
 * An sRGB picture with straight alpha.
 *
 * <p>Pixels are 0xAARRGGBB, row by row from the top left.
 */
public final class Picture {
    /** Those of the files that {@link #decodeAny} reads. */
    public static final List<String> EXTENSIONS =
            List.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "tga", "webp");

    private static final int MAX_SIDE = 16_384;

    /** In pixels. A smaller picture is compressed sooner than a worker wakes. */
    private static final int PARALLEL_FROM = 1 << 17;

    private final int width;
    private final int height;
    private final int[] pixels;

    /** Takes over {@code pixels}; the caller must not change it afterwards. */
    public Picture(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int argb(int x, int y) {
        return pixels[y * width + x];
    }

    public IntStream pixels() {
        return Arrays.stream(pixels);
    }

    public static Picture decode(byte[] png) {
        return decode(png, MAX_SIDE, "PNG", stream -> ImageIO.getImageReadersByFormatName("png"), Picture::of);
    }

    /** Goes by the content. A picture with more pixels than a square of {@code maxSide} is refused unread. */
    public static Picture decodeAny(byte[] bytes, int maxSide) {
        return decodeAny(bytes, maxSide, Picture::of);
    }

    /** The same, for a caller that needs the samples as the file has them. */
    public static <T> T decodeAny(byte[] bytes, int maxSide, Function<BufferedImage, T> taken) {
        return decode(bytes, maxSide, "PNG, JPEG, GIF, BMP, TIFF, TGA or WebP", ImageIO::getImageReaders, taken);
    }

    public static Picture of(BufferedImage image) {
        return new Picture(image.getWidth(), image.getHeight(), argbOf(image));
    }

    private static <T> T decode(
            byte[] bytes,
            int maxSide,
            String kinds,
            Function<Object, Iterator<ImageReader>> readers,
            Function<BufferedImage, T> taken) {
        try (var in = new javax.imageio.stream.MemoryCacheImageInputStream(new ByteArrayInputStream(padded(bytes)))) {
            ImageReader reader = readers.apply(in).next();
            try {
                reader.setInput(in);
                int width = reader.getWidth(0);
                int height = reader.getHeight(0);
                if ((long) width * height > (long) maxSide * maxSide) {
                    throw new FacetException(
                            String.format(Locale.ROOT, "the picture is larger than %1$,d × %1$,d", maxSide));
                }
                // The decoder's picture, of a byte a pixel or more, and ours; and several whole rows, which count if it
                // is thin.
                Limits.checkMemory(5L * width * height + 24L * width);
                return taken.apply(reader.read(0));
            } finally {
                reader.dispose();
            }
        } catch (FacetException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw new FacetException(FacetException.describe(full), full);
            }
            // The decoders trust their input, and fail in many ways.
            throw new FacetException("not a " + kinds + " picture, or a damaged one", e);
        }
    }

    /** The TGA decoder fails where the pixels take less than a footer's 26 bytes and none follows, ending in ".\0". */
    private static byte[] padded(byte[] file) {
        boolean smallTga = file.length > 18 && file.length < 2048 && (file[1] == 0 || file[1] == 1);
        return smallTga && file[file.length - 2] != '.' ? Arrays.copyOf(file, file.length + 26) : file;
    }

    /** Writes an 8-bit PNG: RGB when every pixel is opaque, RGBA otherwise. */
    public void writePng(OutputStream out) throws IOException {
        writePng(out, pixels().allMatch(pixel -> pixel >>> 24 == 0xff));
    }

    /** Writes an 8-bit RGBA PNG, whatever the pixels are. */
    public void writePngWithAlpha(OutputStream out) throws IOException {
        writePng(out, false);
    }

    private void writePng(OutputStream out, boolean opaque) throws IOException {
        BufferedImage image =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        // Its streams would report a failed write as an unchecked exception, and close the caller's stream.
        out.write(new PngEncoder()
                .withBufferedImage(image)
                .withCompressionLevel(5)
                .withMultiThreadedCompressionEnabled(pixels.length >= PARALLEL_FROM)
                .toBytes());
    }

    private static int[] argbOf(BufferedImage image) {
        int width = image.getWidth();
        int[] argb = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        if (image.getColorModel().getNumColorComponents() == 1) {
            // Java takes grey samples for linear light and brightens them; in a PNG they are sRGB already.
            int shift = image.getColorModel().getComponentSize(0) - 8;
            for (int i = 0; i < argb.length; i++) {
                int grey = image.getRaster().getSample(i % width, i / width, 0) >> shift;
                argb[i] = (argb[i] & 0xff000000) | grey * 0x010101;
            }
        }
        return argb;
    }
}
