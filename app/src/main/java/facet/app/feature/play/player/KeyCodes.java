package facet.app.feature.play.player;

import facet.model.play.input.KeyNames;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;

/** The names that an action map has for JavaFX's keys. */
final class KeyCodes {
    /** Those that are not called what their constants are. */
    private static final Map<KeyCode, String> OTHERS = Map.ofEntries(
            Map.entry(KeyCode.OPEN_BRACKET, "["),
            Map.entry(KeyCode.CLOSE_BRACKET, "]"),
            Map.entry(KeyCode.MINUS, "-"),
            Map.entry(KeyCode.SUBTRACT, "-"),
            Map.entry(KeyCode.EQUALS, "="),
            Map.entry(KeyCode.PLUS, "+"),
            Map.entry(KeyCode.ADD, "+"),
            Map.entry(KeyCode.ASTERISK, "*"),
            Map.entry(KeyCode.MULTIPLY, "*"),
            Map.entry(KeyCode.SLASH, "/"),
            Map.entry(KeyCode.DIVIDE, "/"),
            Map.entry(KeyCode.BACK_SLASH, "\\"),
            Map.entry(KeyCode.PERIOD, "."),
            Map.entry(KeyCode.DECIMAL, "."),
            Map.entry(KeyCode.SEMICOLON, ";"),
            Map.entry(KeyCode.QUOTE, "'"),
            Map.entry(KeyCode.BACK_QUOTE, "`"),
            Map.entry(KeyCode.WINDOWS, "meta"),
            Map.entry(KeyCode.ALT_GRAPH, "alt"));

    private KeyCodes() {}

    static Optional<String> nameOf(KeyCode code) {
        return Optional.ofNullable(OTHERS.get(code))
                .or(() -> KeyNames.find(code.name().replaceAll("^DIGIT|^KP_|_", "")));
    }
}
