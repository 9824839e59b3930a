package facet.model.shader.glsl;

import java.util.List;

/**
 * A line of GLSL, and where its author wrote it. A library's line within a user's shader has the place of the user's
 * {@code #include}, since that is where a mistake can be mended.
 *
 * @param number from 1
 * @param comment those that start after the line's code, or else the last one within it, without their marks
 * @param library what the user included to get this line; empty for the user's own
 */
public record SourceLine(String text, String file, int number, String comment, String library) {

    public boolean isAuthors() {
        return library.isEmpty();
    }

    public SourceLine withText(String changed) {
        return new SourceLine(changed, file, number, comment, library);
    }

    public Diagnostic diagnostic(boolean error, String message) {
        return new Diagnostic(file, number, error, isAuthors() ? message : message + " (in <" + library + ">)");
    }

    public ShaderFailure error(String message) {
        return new ShaderFailure(List.of(diagnostic(true, message)));
    }
}
