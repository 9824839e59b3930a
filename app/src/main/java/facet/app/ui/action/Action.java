package facet.app.ui.action;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Something that a menu item, a button, a shortcut and the command palette can all do. Those that change the document
 * run a script command, and most have its id.
 *
 * @param icon an Ikonli code; may be empty
 * @param defaultKeys such as {@code Ctrl+Shift+P}; may be empty
 * @param checked present for a toggle, or for one of several modes
 */
public record Action(
        String id,
        String label,
        String help,
        String icon,
        String defaultKeys,
        Runnable body,
        ObservableValue<Boolean> enabled,
        Optional<ObservableValue<Boolean>> checked) {
    public static Action of(String id, String label, String help, Runnable body) {
        return new Action(id, label, help, "", "", body, new SimpleBooleanProperty(true), Optional.empty());
    }

    /** One that flips a switch, and shows how it stands. */
    public static Action toggle(String id, String label, String help, BooleanProperty on) {
        return of(id, label, help, () -> on.set(!on.get())).checked(on);
    }

    public Action icon(String code) {
        return new Action(id, label, help, code, defaultKeys, body, enabled, checked);
    }

    public Action keys(String keys) {
        return new Action(id, label, help, icon, keys, body, enabled, checked);
    }

    public Action when(ObservableValue<Boolean> possible) {
        return new Action(id, label, help, icon, defaultKeys, body, possible, checked);
    }

    public Action checked(ObservableValue<Boolean> on) {
        return new Action(id, label, help, icon, defaultKeys, body, enabled, Optional.of(on));
    }

    /** Does nothing while it is not enabled. */
    public void run() {
        if (enabled.getValue()) {
            body.run();
        }
    }
}
