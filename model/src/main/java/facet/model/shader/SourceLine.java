package facet.model.shader;

import facet.model.base.FacetException;

/**
 * A line of GLSL, and where its author wrote it.
 *
 * @param number from 1
 */
public record SourceLine(String text, String file, int number) {
    /** Such as {@code water.frag:7}. */
    public String place() {
        return file + ":" + number;
    }

    SourceLine withText(String changed) {
        return new SourceLine(changed, file, number);
    }

    FacetException error(String message) {
        return new FacetException(place() + ": error: " + message);
    }
}
