package facet.app.feature.shader.code;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.shader.glsl.LibraryIndex;
import facet.testing.Scripts;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionsTest {
    private static final String MATERIAL = Scripts.material("uniform float waveHeight;", "");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "  outRou                     | outRoughness  | ''",
                "  x = sdSp                   | sdSphere      | sdf",
                "  x = satur                  | saturate      | ''",
                "  x = simplex                | noiseSimplex  | noise_simplex",
                "  x = wav                    | waveHeight    | ''",
                "  x = uTi                    | uTime         | uni_time",
                "'#inc'                       | include       | ''",
                "/* a */ outRou               | outRoughness  | ''",
                "'#include <noise_s'          | noise_simplex> | ''",
                "uniform float a; // @ra      | @range(0, 1)  | ''"
            })
    void theLikeliestOfferComesFirstWithTheIncludeThatItNeeds(String line, String text, String include) {
        Completions.Offer first = Completions.at(MATERIAL, line, false).all().get(0);
        assertThat(List.of(first.text(), first.include())).containsExactly(text, include);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"// the outCo", "color.rg", "x = 1e", "x = s", "x = uSce", "/* first\n outCo", "#include \"outCo"
            })
    void commentsSwizzlesNumbersAndOtherKindsNamesOfferNothing(String line) {
        assertThat(Completions.at(MATERIAL, line, false).all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x = sdSp^here(p, 1.0);               | sdSphere",
                "x = sdSphere(p, max(a, b) + ^1.0);   | sdSphere",
                "x = sdSphere(p, saturate(^a));       | saturate",
                "x = sdSphere(p, saturate(a) + ^1.0); | sdSphere",
                "x = sdSphere(p, 1.0) + ^2.0;         | ''"
            })
    void theHelpIsForTheNameAtTheCaretOrTheCallAroundIt(String marked, String name) {
        assertThat(Glsl.symbolAt(marked.replace("^", ""), marked.indexOf('^'))
                        .map(LibraryIndex.Symbol::name)
                        .orElse(""))
                .isEqualTo(name);
    }
}
