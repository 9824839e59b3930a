package facet.model.shader.glsl;

import facet.model.base.FacetException;
import java.util.List;

/** A shader that cannot be used. The message is its first error, since later ones often follow from it. */
public final class ShaderFailure extends FacetException {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    /** @param diagnostics at least one of them an error */
    public ShaderFailure(List<Diagnostic> diagnostics) {
        super(diagnostics.stream()
                .filter(Diagnostic::error)
                .findFirst()
                .orElseThrow()
                .toString());
        this.diagnostics = List.copyOf(diagnostics);
    }

    public static ShaderFailure at(String file, int line, String message) {
        return new ShaderFailure(List.of(new Diagnostic(file, line, true, message)));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
