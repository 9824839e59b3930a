package facet.render.scene.trace;

import facet.model.base.Picture;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.util.Arrays;

/** A mesh's map as bounced rays read it: no larger than they need, and without filtering. */
final class MapPicture {
    private static final int LONGEST = 512;

    private final int width;
    private final int height;

    /** The width, the height, and then the encoded pixels from the bottom row up. */
    private final int[] words;

    MapPicture(Picture picture) {
        width = Math.min(LONGEST, picture.width());
        height = Math.min(LONGEST, picture.height());
        words = new int[2 + width * height];
        words[0] = width;
        words[1] = height;
        for (int at = 0; at < width * height; at++) {
            int x = (2 * (at % width) + 1) * picture.width() / (2 * width);
            int y = (2 * (at / width) + 1) * picture.height() / (2 * height);
            words[2 + at] = picture.argb(x, picture.height() - 1 - y);
        }
    }

    int[] words() {
        return words;
    }

    /** @param across from 0 to 1, as is {@code up} */
    Rgb at(double across, double up) {
        int x = Math.min(width - 1, (int) (across * width));
        return new Rgb(words[2 + Math.min(height - 1, (int) (up * height)) * width + x] & 0xffffff);
    }

    /** Of the encoded channels, from 0 to 1. */
    Vec3 mean() {
        return Vec3.ofAxes(axis -> Arrays.stream(words, 2, words.length)
                        .map(argb -> argb >> (16 - 8 * axis) & 0xff)
                        .average()
                        .orElseThrow()
                / 255);
    }
}
