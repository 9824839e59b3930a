package facet.model.format.voxel.picture;

import facet.model.base.Picture;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A picture, with the heights that its pixels stand for at the full depth of its file. */
final class Pixels {
    static final int WHITE = 65_535;

    final Picture picture;

    /** Only where the file has sixteen bits to a sample. */
    private final @Nullable Raster deep;

    private Pixels(BufferedImage image) {
        picture = Picture.of(image);
        ColorModel model = image.getColorModel();
        deep = model instanceof ComponentColorModel
                        && model.getTransferType() == DataBuffer.TYPE_USHORT
                        && model.getComponentSize(0) == 16
                ? image.getRaster()
                : null;
    }

    static Pixels decode(byte[] data) {
        return Picture.decodeAny(data, PictureReader.MAX_SIDE, Pixels::new);
    }

    boolean isDeep() {
        return deep != null;
    }

    /** A pixel that is less than half opaque is empty. */
    boolean isFilled(int x, int y) {
        return picture.argb(x, y) >>> 24 >= 0x80;
    }

    /** From 0 for black to 1 for white. */
    double grey(int x, int y) {
        Raster samples = deep;
        return samples == null
                ? new Rgb(picture.argb(x, y)).encoded().dot(Rgb.LUMINANCE)
                : Vec3.ofAxes(band -> samples.getSample(x, y, samples.getNumBands() < 3 ? 0 : band))
                                .dot(Rgb.LUMINANCE)
                        / WHITE;
    }

    /** How many cells high a pixel of a height map is, where white is {@code height}. */
    int column(int x, int y, int height) {
        return isFilled(x, y) ? (int) Math.max(1, Math.round(grey(x, y) * height)) : 0;
    }

    /** A PNG of 16-bit greys, with alpha only if some are -1, which stands for none. */
    static byte[] deepPng(int width, int[] greys) throws IOException {
        boolean holes = Arrays.stream(greys).anyMatch(grey -> grey < 0);
        BufferedImage image = ImageTypeSpecifier.createInterleaved(
                        ColorSpace.getInstance(ColorSpace.CS_GRAY),
                        holes ? new int[] {0, 1} : new int[] {0},
                        DataBuffer.TYPE_USHORT,
                        holes,
                        false)
                .createBufferedImage(width, greys.length / width);
        for (int i = 0; i < greys.length; i++) {
            image.getRaster().setPixel(i % width, i / width, new int[] {Math.max(0, greys[i]), greys[i] < 0 ? 0 : WHITE
            });
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        }
        return png.toByteArray();
    }
}
