package facet.model.shader.glsl;

/**
 * An error or a warning about a line of a shader.
 *
 * @param line from 1
 */
public record Diagnostic(String file, int line, boolean error, String text) {
    public Diagnostic inFile(String other) {
        return new Diagnostic(other, line, error, text);
    }

    /** Such as {@code water.frag:7: error: …}. */
    @Override
    public String toString() {
        return file + ":" + line + (error ? ": error: " : ": warning: ") + text;
    }
}
