package facet.model.base;

/**
 * How two pictures of one size differ.
 *
 * @param pixels how many differ by more than the tolerance
 * @param largest the greatest difference in any channel, alpha too, in levels of 255
 * @param marked the first picture in dim grey, with those pixels in magenta
 */
public record PictureDifference(long pixels, int largest, Picture marked) {
    private static final int MAGENTA = 0xffff00ff;

    /** Pixels that are wholly transparent in both are equal, whatever colour they hide. */
    public static PictureDifference of(Picture first, Picture second, int tolerance) {
        if (first.width() != second.width() || first.height() != second.height()) {
            throw new FacetException("the sizes differ: " + sizeOf(first) + " and " + sizeOf(second));
        }
        int[] marks = new int[first.width() * first.height()];
        long pixels = 0;
        int largest = 0;
        for (int at = 0; at < marks.length; at++) {
            int one = first.argb(at % first.width(), at / first.width());
            int other = second.argb(at % first.width(), at / first.width());
            int distance = (one | other) >>> 24 == 0 ? 0 : distance(one, other);
            largest = Math.max(largest, distance);
            pixels += distance > tolerance ? 1 : 0;
            marks[at] = distance > tolerance ? MAGENTA : dimmed(one);
        }
        return new PictureDifference(pixels, largest, new Picture(first.width(), first.height(), marks));
    }

    /** The largest difference between two ARGB colours in any channel. */
    public static int distance(int one, int other) {
        int largest = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            largest = Math.max(largest, Math.abs((one >> shift & 0xff) - (other >> shift & 0xff)));
        }
        return largest;
    }

    /** From 0 to 1. */
    public double share() {
        return (double) pixels / marked.width() / marked.height();
    }

    private static int dimmed(int argb) {
        int grey = ((argb >> 16 & 0xff) + (argb >> 8 & 0xff) + (argb & 0xff)) * (argb >>> 24) / (8 * 255);
        return 0xff000000 | grey * 0x010101;
    }

    private static String sizeOf(Picture picture) {
        return picture.width() + "x" + picture.height();
    }
}
