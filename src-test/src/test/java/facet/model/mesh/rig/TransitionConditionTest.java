package facet.model.mesh.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransitionConditionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
      größe >= 2 && größe <= 2.   ; true
      größe > 2 || größe < 2      ; false
      größe = 2 && größe == +2    ; true
      größe != 2                  ; false
      -.5<größe                   ; true
      größe || other && other     ; true
      !größe                      ; false
      !other && TRUE              ; true
      False || PI                 ; false
      """)
    void itHoldsAsItReads(String text, boolean holds) {
        assertThat(TransitionCondition.parse(text)
                        .holds(name -> Map.of("größe", 2.0).getOrDefault(name, 0.0)))
                .isEqualTo(holds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a >", "0 < a < 1", "(a)", "left-foot", "-a", "!a > 1", "a & b", "1e3"})
    void thePartThatIsNoComparisonIsQuoted(String part) {
        assertThatThrownBy(() -> TransitionCondition.parse("a > 1 && " + part + " || b"))
                .hasMessage("condition: '" + part + "' is not a comparison such as speed > 0.1");
    }

    @Test
    void itsVariablesAreListedOnce() {
        assertThat(TransitionCondition.parse("b > a || finished && !b && true").variables())
                .containsExactly("b", "a");
    }
}
