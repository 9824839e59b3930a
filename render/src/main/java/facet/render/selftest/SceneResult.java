package facet.render.selftest;

import facet.model.base.Picture;
import facet.model.base.PictureDifference;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * How one scene of the self-test came out.
 *
 * @param detail how far the picture is from its reference, or why there is none
 */
public record SceneResult(SelfTestScene scene, Verdict verdict, String detail, Optional<Picture> drawn) {
    /**
     * Drivers may round edges, filter textures and round floats differently, which changes single pixels. So the means of
     * blocks of this many pixels each way are compared.
     */
    private static final int BLOCK = 4;

    /** A block is wrong if a channel differs by more than this, of 255. */
    private static final int LEVELS = 16;

    /** The share of blocks that may be wrong. */
    private static final double MOST_WRONG = 0.01;

    public enum Verdict {
        PASSED,
        FAILED,
        SKIPPED
    }

    public static SceneResult of(SelfTestScene scene, Picture drawn) {
        double share = difference(scene.reference(), drawn).share();
        return new SceneResult(
                scene,
                share <= MOST_WRONG ? Verdict.PASSED : Verdict.FAILED,
                String.format(Locale.ROOT, "%.1f%% of the picture differs", 100 * share),
                Optional.of(drawn));
    }

    /** The reference, what was drawn, and the wrong blocks, side by side. */
    public Optional<Picture> comparison() {
        return drawn.map(picture -> {
            Picture reference = scene.reference();
            Picture marked = difference(reference, picture).marked();
            int width = picture.width();
            int[] pixels = new int[3 * width * picture.height()];
            Arrays.setAll(pixels, at -> {
                int x = at % width;
                int y = at / (3 * width);
                return switch (at / width % 3) {
                    case 0 -> reference.argb(x, y);
                    case 1 -> picture.argb(x, y);
                    default -> marked.argb(x / BLOCK, y / BLOCK);
                };
            });
            return new Picture(3 * width, picture.height(), pixels);
        });
    }

    /** A line of the report. */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%-10s %-7s %s", scene.name(), verdict.name().toLowerCase(Locale.ROOT), detail);
    }

    private static PictureDifference difference(Picture reference, Picture drawn) {
        return PictureDifference.of(blocks(reference), blocks(drawn), LEVELS);
    }

    private static Picture blocks(Picture picture) {
        int columns = picture.width() / BLOCK;
        int[] means = new int[columns * (picture.height() / BLOCK)];
        Arrays.setAll(means, at -> mean(picture, at % columns * BLOCK, at / columns * BLOCK));
        return new Picture(columns, picture.height() / BLOCK, means);
    }

    /** Premultiplied, since the colour of a nearly transparent pixel is mostly rounding. */
    private static int mean(Picture picture, int left, int top) {
        int mean = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = 0;
            for (int i = 0; i < BLOCK * BLOCK; i++) {
                int argb = picture.argb(left + i % BLOCK, top + i / BLOCK);
                sum += (shift == 24 ? 255 : argb >> shift & 0xff) * (argb >>> 24);
            }
            mean |= (sum / (255 * BLOCK * BLOCK)) << shift;
        }
        return mean;
    }
}
