package facet.model.lab;

import facet.model.geometry.CellBox;
import facet.model.param.Schema;
import facet.model.shader.Diagnostic;
import facet.model.shader.ShaderFailure;
import facet.model.shader.isf.IsfHeader;
import facet.model.shader.pass.Passes;
import facet.model.shader.uniform.Uniform;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What reading a shader's source tells, without a compiler.
 *
 * @param dialect empty if the source is not recognised
 * @param schema the parameters of {@code uniforms}
 * @param box the cells that a generator fills, or a material's own object has, by {@code #pragma box}
 * @param files every file that it names, whether present or not, the main one first
 */
public record Recipe(
        Optional<Dialect> dialect,
        List<Uniform> uniforms,
        Schema schema,
        Set<Trait> traits,
        Optional<IsfHeader> isf,
        Optional<CellBox> box,
        Passes passes,
        List<String> files,
        List<Diagnostic> diagnostics) {
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a material's outline may differ from its mesh's, so that what lies behind it can show. */
    public boolean changesShape() {
        return has(Trait.DISCARDS) || has(Trait.DISPLACES) || has(Trait.WRITES_POSITION);
    }

    /** @throws ShaderFailure if there is an error */
    public void check() {
        if (diagnostics.stream().anyMatch(Diagnostic::error)) {
            throw new ShaderFailure(diagnostics);
        }
    }
}
