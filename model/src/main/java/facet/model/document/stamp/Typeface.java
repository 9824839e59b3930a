package facet.model.document.stamp;

import facet.model.base.FacetException;
import java.util.Locale;
import java.util.function.Consumer;

/** Draws lines of text in cells, with x to the right and y up from the baseline. */
public interface Typeface {
    /** Receives a filled cell. */
    @FunctionalInterface
    interface Ink {
        void fill(int x, int y);
    }

    /**
     * A line that has been measured, but not drawn yet.
     *
     * @param width in cells
     */
    record Line(int width, Consumer<Ink> drawing) {}

    /**
     * @param height of the capitals, in cells
     * @throws FacetException naming a character that it has no glyph for
     */
    Line set(String text, int height);

    /** The error for a character that a font lacks. */
    static FacetException noGlyph(String font, int character) {
        return new FacetException(String.format(
                Locale.ROOT,
                "%s has no glyph for '%s' (U+%04X)",
                font,
                Character.isISOControl(character) ? " " : Character.toString(character),
                character));
    }
}
