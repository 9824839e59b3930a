package facet.app.ui.action;

import facet.model.base.Lists;
import facet.model.command.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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
        Optional<ObservableValue<Boolean>> checked,
        List<MenuPlace> places) {
    public static Action of(String id, String label, String help, Runnable body) {
        return new Action(id, label, help, "", "", body, new SimpleBooleanProperty(true), Optional.empty(), List.of());
    }

    /** One with the id, the label and the help of a command. */
    public static Action of(Command command, Runnable body) {
        return of(command, command.label(), body);
    }

    /** The same, with a label of its own. */
    public static Action of(Command command, String label, Runnable body) {
        return of(command.id(), label, command.help(), body);
    }

    /** One that flips a switch, and shows how it stands. */
    public static Action toggle(String id, String label, String help, BooleanProperty on) {
        return of(id, label, help, () -> on.set(!on.get())).checked(on);
    }

    /** One whose body is built at its first run, so that a card which is never opened costs nothing. */
    public static Action lazy(String id, String label, String help, Supplier<Runnable> build) {
        List<Runnable> built = new ArrayList<>();
        return of(id, label, help, () -> {
            if (built.isEmpty()) {
                built.add(build.get());
            }
            built.get(0).run();
        });
    }

    public Action icon(String code) {
        return new Action(id, label, help, code, defaultKeys, body, enabled, checked, places);
    }

    public Action keys(String keys) {
        return new Action(id, label, help, icon, keys, body, enabled, checked, places);
    }

    public Action when(ObservableValue<Boolean> possible) {
        return new Action(id, label, help, icon, defaultKeys, body, possible, checked, places);
    }

    public Action checked(ObservableValue<Boolean> on) {
        return new Action(id, label, help, icon, defaultKeys, body, enabled, Optional.of(on), places);
    }

    /** Adds it to the end of a menu, such as {@code Model} or {@code Add/Mesh}. One that does not exist is made. */
    public Action menu(String path) {
        return menu(path, MenuPlace.LAST);
    }

    /** @param rank see {@link MenuPlace} */
    public Action menu(String path, int rank) {
        return menu(path, rank, "");
    }

    /** @param text shorter words than its label, where the menu's name says the rest */
    public Action menu(String path, int rank, String text) {
        return new Action(
                id,
                label,
                help,
                icon,
                defaultKeys,
                body,
                enabled,
                checked,
                Lists.append(places, new MenuPlace(path, rank, text)));
    }

    /** Does nothing while it is not enabled. */
    public void run() {
        if (enabled.getValue()) {
            body.run();
        }
    }
}
