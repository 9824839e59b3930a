package facet.model.shader;

import facet.model.math.CellBox;
import facet.model.param.Schema;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.shader.isf.IsfHeader;
import facet.model.shader.pass.UserPasses;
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
public record ShaderReflection(
        Optional<Dialect> dialect,
        List<Uniform> uniforms,
        Schema schema,
        Set<ShaderTrait> traits,
        Optional<IsfHeader> isf,
        Optional<CellBox> box,
        UserPasses passes,
        List<String> files,
        List<Diagnostic> diagnostics) {
    public boolean has(ShaderTrait trait) {
        return traits.contains(trait);
    }

    /** Whether a material's outline may differ from its mesh's, so that what lies behind it can show. */
    public boolean changesShape() {
        return has(ShaderTrait.DISCARDS) || has(ShaderTrait.DISPLACES) || has(ShaderTrait.WRITES_POSITION);
    }

    /** @throws ShaderFailure if there is an error */
    public void check() {
        if (diagnostics.stream().anyMatch(Diagnostic::error)) {
            throw new ShaderFailure(diagnostics);
        }
    }
}
