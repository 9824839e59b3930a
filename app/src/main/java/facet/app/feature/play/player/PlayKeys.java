package facet.app.feature.play.player;

import facet.app.feature.play.overlay.PanelLayer;
import facet.app.ui.action.ActionControls;
import facet.app.ui.widget.Views;
import facet.model.play.Simulation;
import facet.model.play.input.InputState;
import facet.model.play.input.KeyNames;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Passes the keys to a played scene while the focus is on its screen, and keeps them from the editor. */
final class PlayKeys {
    /** Play's own shortcuts, which no action can take from the editor. */
    private static final Set<KeyCode> RESERVED = EnumSet.range(KeyCode.F5, KeyCode.F9);

    private final PanelLayer panels;
    private final PlayViewModel play;
    private final Set<KeyCode> down = EnumSet.noneOf(KeyCode.class);

    /** The names of those that are down, but for any that a panel took. */
    private final Set<String> held = new LinkedHashSet<>();

    PlayKeys(Node screen, PanelLayer panels, PlayViewModel play) {
        this.panels = panels;
        this.play = play;
        screen.getStyleClass().add(ActionControls.PLAY_KEYS);
        screen.addEventFilter(KeyEvent.ANY, this::handle);
        // On the window, so that it comes before the menu bar, which takes the focus when Alt is let go.
        Views.filterWindowKeys(screen, event -> {
            if (event.getCode() == KeyCode.ALT && screen.isFocusWithin()) {
                handle(event);
            }
        });
    }

    /** Without the focus, the releases may never arrive. */
    void releaseAll() {
        down.clear();
        held.clear();
        play.simulation().ifPresent(playing -> playing.services().input().releaseAll());
    }

    /** Lets a walk go on after a modal panel or a restart. */
    void resume(Simulation playing) {
        if (!playing.services().overlay().blocksInput()) {
            held.forEach(playing.services().input()::resume);
        }
    }

    private void handle(KeyEvent event) {
        play.simulation().ifPresent(playing -> {
            InputState input = playing.services().input();
            KeyCode code = event.getCode();
            Optional<String> name = KeyCodes.nameOf(code);
            boolean shortcut = !code.isModifierKey()
                    && ((event.isControlDown() && !input.usesKey("ctrl"))
                            || (event.isMetaDown() && !input.usesKey("meta")));
            if (event.getEventType() == KeyEvent.KEY_RELEASED) {
                down.remove(code);
                name.ifPresent(held::remove);
                name.ifPresent(key -> input.key(key, false));
            } else if (event.getEventType() == KeyEvent.KEY_PRESSED && !shortcut && down.add(code)) {
                name.ifPresent(key -> press(playing, key));
            }
            boolean editors = shortcut
                    || RESERVED.contains(code)
                    || (code.isFunctionKey() && name.filter(input::usesKey).isEmpty());
            if (!editors && (event.getEventType() != KeyEvent.KEY_RELEASED || code == KeyCode.ALT)) {
                event.consume();
            }
        });
    }

    private void press(Simulation playing, String key) {
        InputState input = playing.services().input();
        if (panels.press(key, !input.usesKey(key))) {
            return;
        }
        if (key.equals(KeyNames.ESCAPE) && !input.usesKey(key)) {
            play.stop();
            return;
        }
        held.add(key);
        if (!playing.services().overlay().blocksInput()) {
            input.key(key, true);
        }
    }
}
