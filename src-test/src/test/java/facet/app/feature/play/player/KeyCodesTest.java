package facet.app.feature.play.player;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.play.input.KeyNames;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class KeyCodesTest {
    @Test
    void everyNameOfAnActionMapHasAKey() {
        assertThat(Stream.of(KeyCode.values()).flatMap(code -> KeyCodes.nameOf(code).stream()))
                .containsAll(KeyNames.ALL);
        assertThat(Stream.of(KeyCode.DIGIT1, KeyCode.NUMPAD1, KeyCode.BACK_SPACE, KeyCode.KP_LEFT, KeyCode.CAPS)
                        .map(code -> KeyCodes.nameOf(code).orElse("")))
                .containsExactly("1", "numpad1", "backspace", "arrowleft", "");
    }
}
