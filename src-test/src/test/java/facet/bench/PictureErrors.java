package facet.bench;

import facet.model.base.Picture;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.testing.Pictures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Compares pictures of one scene. Only the pixels count that are opaque in a picture on a transparent background, since
 * Facet shows another background than it lights with, and melts the far ground into it.
 */
final class PictureErrors {
    private final int width;
    private final int height;
    private final int[] counted;

    PictureErrors(Picture mask) {
        width = mask.width();
        height = mask.height();
        counted = IntStream.range(0, width * height)
                .filter(pixel -> mask.argb(pixel % width, pixel / width) >>> 24 == 255)
                .toArray();
    }

    /** Pictures of one size, in rows. */
    static Picture sheet(int columns, List<Picture> tiles) {
        int width = tiles.get(0).width();
        int height = tiles.get(0).height();
        int[] pixels = new int[width * height * tiles.size()];
        Arrays.setAll(pixels, pixel -> {
            int x = pixel % (columns * width);
            int y = pixel / (columns * width);
            return tiles.get(y / height * columns + x / width).argb(x % width, y % height);
        });
        return new Picture(columns * width, tiles.size() / columns * height, pixels);
    }

    double countedPercent() {
        return 100.0 * counted.length / (width * height);
    }

    /**
     * The mean absolute difference of linear light between square blocks of pixels, over the mean of the truth. Pixels that
     * are clipped in both are left out: they would agree whatever their light, and lit windows would swamp the mean.
     */
    double linearPercent(Picture picture, Picture truth, int block) {
        double[] differences = new double[3 * width * height];
        double total = 0;
        for (int pixel : counted) {
            Vec3 own = at(picture, pixel).linear();
            Vec3 right = at(truth, pixel).linear();
            if (Math.min(own.largest(), right.largest()) < 0.999) {
                int first = 3 * (pixel / width / block * width + pixel % width / block);
                for (int channel = 0; channel < 3; channel++) {
                    differences[first + channel] += own.get(channel) - right.get(channel);
                    total += right.get(channel);
                }
            }
        }
        return 100 * Arrays.stream(differences).map(Math::abs).sum() / total;
    }

    /** The root of the mean squared difference of display values, in levels of 255. */
    double displayLevels(Picture picture, Picture truth) {
        double squares = Arrays.stream(counted)
                .mapToObj(pixel ->
                        at(picture, pixel).encoded().minus(at(truth, pixel).encoded()))
                .mapToDouble(difference -> difference.dot(difference))
                .sum();
        return 255 * Math.sqrt(squares / (3 * counted.length));
    }

    /** Grey where the two agree, and eight times as much brighter or darker as the picture is. What does not count is clear. */
    Picture difference(Picture picture, Picture truth) {
        int[] pixels = new int[width * height];
        for (int pixel : counted) {
            Vec3 off = at(picture, pixel).encoded().minus(at(truth, pixel).encoded());
            pixels[pixel] = 0xff000000
                    | Rgb.ofEncoded(off.times(8).plus(Vec3.ONE.times(0.5))).packed();
        }
        return new Picture(width, height, pixels);
    }

    private Rgb at(Picture picture, int pixel) {
        return Pictures.at(picture, pixel % width, pixel / width);
    }
}
