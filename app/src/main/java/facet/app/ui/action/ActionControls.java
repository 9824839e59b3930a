package facet.app.ui.action;

import facet.app.ui.widget.Views;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Ties menus, buttons and keys to actions. In FXML, a menu item or button names its action as its {@code userData}. */
public final class ActionControls {
    /** The style class of an editor of text, where only the shortcuts that leave the voxels alone work. */
    public static final String OWN_KEYS = "own-keys";

    /** The style class of what holds a played scene. No shortcut that edits works within it. */
    public static final String PLAY_KEYS = "play-keys";

    /** The ids of the actions that go on while their key is held. Grouping or deleting must not. */
    private static final String REPEATED =
            "undo|redo|tool\\.(larger|smaller)|aid\\.slice(Up|Down)|(time|frame)\\.(step|next|previous|back).*";

    private ActionControls() {}

    private static void bindMenus(List<? extends MenuItem> items, Actions actions) {
        for (MenuItem item : items) {
            if (item instanceof Menu menu) {
                bindMenus(menu.getItems(), actions);
            } else if (item.getUserData() instanceof String id) {
                bind(item, actions.get(id), actions);
            }
        }
    }

    public static void bindButtons(Node node, Actions actions) {
        if (node instanceof MenuButton menu) {
            bindMenus(menu.getItems(), actions);
        } else if (node instanceof ButtonBase button && node.getUserData() instanceof String id) {
            bind(button, actions.get(id), actions);
        } else if (node instanceof ToolBar bar) {
            bar.getItems().forEach(item -> bindButtons(item, actions));
        } else if (node instanceof ScrollPane scroll) {
            bindButtons(scroll.getContent(), actions);
        } else if (node instanceof Pane pane) {
            pane.getChildren().forEach(child -> bindButtons(child, actions));
        }
    }

    /** A menu item for an action; "-" gives a separator. */
    public static MenuItem menuItem(String id, Actions actions) {
        if (id.equals("-")) {
            return new SeparatorMenuItem();
        }
        Action action = actions.get(id);
        MenuItem item = action.checked().isPresent() ? new CheckMenuItem() : new MenuItem();
        item.setUserData(id);
        bind(item, action, actions);
        return item;
    }

    /** Runs the action of any key press that no control has used, unless {@code blocked} says otherwise. */
    public static void bindKeys(Scene scene, Actions actions, BooleanSupplier blocked) {
        PopupEscape escape = new PopupEscape(scene);
        // Lists have uses of their own for these keys, which nobody means in a list of objects or steps.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean inList = scene.getFocusOwner() instanceof TreeView
                    || (scene.getFocusOwner() instanceof ListView<?> list
                            && list.getSelectionModel().getSelectionMode() == SelectionMode.SINGLE);
            if (inList
                    && !blocked.getAsBoolean()
                    && !escape.isSpent()
                    && Set.of("Ctrl+A", "Esc", "F2").contains(keysOf(event))) {
                actions.forKeys(keysOf(event)).ifPresent(Action::run);
                event.consume();
            }
        });
        HeldKey held = new HeldKey(scene);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            Optional<Action> action = actions.forKeys(keysOf(event));
            // By the target, since a field that Escape leaves has given up the focus by now.
            boolean typing = event.getTarget() instanceof TextInputControl && isPlain(event);
            if (scene.getFocusOwner() != null
                    && scene.getFocusOwner().getStyleClass().contains(OWN_KEYS)) {
                typing = isPlain(event)
                        || action.filter(found -> found.id().matches("(file|help|shader|time|panel)\\..*"))
                                .isEmpty();
            }
            if (isInPlay(scene.getFocusOwner())) {
                typing = action.filter(found -> found.id().matches("(play|file|help|panel|diagnostics|report)\\..*"))
                        .isEmpty();
            }
            if (action.isPresent()) {
                // Also when nothing runs: the menus show the same keys, and would act on them.
                event.consume();
                if (!typing
                        && !blocked.getAsBoolean()
                        && !escape.isSpent()
                        && (!held.isRepeating() || action.get().id().matches(REPEATED))) {
                    action.get().run();
                }
            }
        });
    }

    /** Such as {@code Ctrl+Shift+P}. Ctrl stands for Command on macOS, and both sets of digits are the same. */
    public static String keysOf(KeyEvent event) {
        String key = event.getCode().getName().replaceFirst("^Numpad (?=\\d$)", "");
        return (event.isShortcutDown() ? "Ctrl+" : "")
                + (event.isAltDown() ? "Alt+" : "")
                + (event.isShiftDown() ? "Shift+" : "")
                + key;
    }

    /** As the system writes them. */
    public static String display(String keys) {
        return combination(keys).map(KeyCombination::getDisplayText).orElse("");
    }

    private static boolean isInPlay(@Nullable Node node) {
        return node != null && (node.getStyleClass().contains(PLAY_KEYS) || isInPlay(node.getParent()));
    }

    private static boolean isPlain(KeyEvent event) {
        return !event.isShortcutDown() && !event.getCode().isFunctionKey();
    }

    private static Optional<KeyCombination> combination(String keys) {
        List<String> parts = List.of(keys.split("\\+", -1));
        Function<String, KeyCombination.ModifierValue> state =
                name -> parts.contains(name) ? KeyCombination.ModifierValue.DOWN : KeyCombination.ModifierValue.UP;
        return Optional.ofNullable(KeyCode.getKeyCode(parts.get(parts.size() - 1)))
                .filter(code -> !code.isModifierKey() && code != KeyCode.UNDEFINED)
                .map(code -> new KeyCodeCombination(
                        code,
                        state.apply("Shift"),
                        KeyCombination.ModifierValue.UP,
                        state.apply("Alt"),
                        KeyCombination.ModifierValue.UP,
                        state.apply("Ctrl")));
    }

    private static void bind(MenuItem item, Action action, Actions actions) {
        item.setId("menu-" + action.id().replace('.', '-'));
        item.setMnemonicParsing(false);
        item.setText(item.getText() == null || item.getText().isEmpty() ? action.label() : item.getText());
        action.enabled().subscribe(enabled -> item.setDisable(!enabled));
        item.acceleratorProperty()
                .bind(actions.keysProperty(action).map(keys -> combination(keys).orElse(null)));
        if (item instanceof CheckMenuItem check) {
            item.setOnAction(follow(action, check.selectedProperty()));
        } else {
            item.setGraphic(action.icon().isEmpty() ? null : Views.icon(action.icon()));
            item.setOnAction(event -> action.run());
        }
    }

    private static void bind(ButtonBase button, Action action, Actions actions) {
        button.setId("button-" + action.id().replace('.', '-'));
        button.setAccessibleText(action.label());
        button.setFocusTraversable(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        if (!action.icon().isEmpty()) {
            button.setGraphic(Views.icon(action.icon()));
        }
        Tooltip tooltip = new Tooltip();
        tooltip.textProperty()
                .bind(actions.keysProperty(action)
                        .map(keys -> action.label() + (keys.isEmpty() ? "" : "  (" + display(keys) + ")") + "\n"
                                + action.help()));
        button.setTooltip(tooltip);
        action.enabled().subscribe(enabled -> button.setDisable(!enabled));
        button.setOnAction(
                button instanceof ToggleButton toggle
                        ? follow(action, toggle.selectedProperty())
                        : event -> action.run());
    }

    /** A control flips itself when clicked, but it is the action that decides: a chosen tool stays chosen. */
    private static EventHandler<ActionEvent> follow(Action action, BooleanProperty selected) {
        ObservableValue<Boolean> checked = action.checked().orElseThrow();
        checked.subscribe(selected::set);
        return event -> {
            action.run();
            selected.set(checked.getValue());
        };
    }
}
