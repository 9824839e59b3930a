package facet.model.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.render.scene.shader.OffscreenShaderService;
import facet.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Source that was copied from a web page or a word processor. */
class PastedShadersTest {
    private static final String NO_BREAK_SPACE = Character.toString(0xa0);
    private static final String ISF = """
            /* {
              "INPUTS": [
                {"NAME": "amount", "TYPE": "float", "MIN": 2, "MAX": 3}
              ]
            } */
            void main() { gl_FragColor = vec4(amount); }
            """;

    @Test
    void noBreakSpacesLeaveAnnotationsAndIsfHeadersReadable() {
        for (String source : List.of(
                material("uniform float amount; // @range(2, 3)").mainFile().text(), ISF)) {
            ShaderCode code = ShaderCode.of(
                    source.equals(ISF) ? ShaderRole.EFFECT : ShaderRole.MATERIAL,
                    "m.frag",
                    source.replace(" ", NO_BREAK_SPACE));
            assertThat(code.reflection().schema().param("amount").type().allowed())
                    .isEqualTo("2 to 3");
            assertThat(OffscreenShaderService.check(code)).noneMatch(Diagnostic::error);
        }
    }

    @Test
    void spacesAfterABackslashStillJoinTheLines() {
        assertThat(OffscreenShaderService.check(
                        material("#define HALF(x) \\  \n  ((x) * 0.5)\nconst float A = HALF(1.0);")))
                .isEmpty();
    }

    @Test
    void aCharacterThatGlslLacksIsNamed() {
        assertThat(OffscreenShaderService.check(material("const float A = 2.0 − 1.0; // Größe")))
                .map(Diagnostic::toString)
                .containsExactly("m.frag:2: error: '−' (U+2212) can only be in a comment; code is plain ASCII");
    }

    @Test
    void curlyQuotesInAnIsfHeaderAreReportedAtTheirLine() {
        assertThat(ShaderCode.of(ShaderRole.EFFECT, "e.fs", ISF.replace("\"amount\"", "“amount”"))
                        .reflection()
                        .diagnostics())
                .map(Diagnostic::toString)
                .containsExactly("e.fs:3: error: in the ISF header: '“amount”' cannot be the name of a variable");
    }

    private static ShaderCode material(String declarations) {
        return ShaderCode.of(ShaderRole.MATERIAL, "m.frag", Scripts.material(declarations, ""));
    }
}
