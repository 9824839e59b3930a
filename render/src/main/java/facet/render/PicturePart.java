package facet.render;

import facet.model.base.FacetException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the bands of rows that a picture is split into.
 *
 * @param number from 1, at the top
 */
public record PicturePart(int number, int count) {
    public static final PicturePart WHOLE = new PicturePart(1, 1);

    /** In pixels. Tiles whose corners lie on this grid share the patterns of half-size passes. */
    static final int GRID = 6;

    public PicturePart {
        if (number < 1 || number > count) {
            throw new FacetException("there is no part " + number + " of " + count + "; parts are counted from 1");
        }
    }

    public static PicturePart parse(String text) {
        Matcher numbers = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (!numbers.matches()) {
            throw new FacetException("'" + text + "' is not a part and the number of parts, such as 3/8");
        }
        return new PicturePart(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
    }

    /** The most parts that a picture of this many rows has. */
    static int mostIn(int height) {
        return (height + GRID - 1) / GRID;
    }

    /** The rows above it. */
    int top(int height) {
        return rowsOfFirst(number - 1, height);
    }

    int rows(int height) {
        return rowsOfFirst(number, height) - top(height);
    }

    private int rowsOfFirst(int parts, int height) {
        return Math.min(height, GRID * (mostIn(height) * parts / count));
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
