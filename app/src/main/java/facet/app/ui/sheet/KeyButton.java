package facet.app.ui.sheet;

import facet.app.ui.action.ActionControls;
import facet.app.ui.widget.Views;
import facet.model.command.animation.KeyCommands;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;

/** A row's diamond: faint without keys, outlined with some, and filled when one is at the present time. */
final class KeyButton extends Button {
    /** What presses it while the focus is in its row. */
    static final String KEYS = "Ctrl+Shift+K";

    private static final PseudoClass KEYED = PseudoClass.getPseudoClass("keyed");
    private static final PseudoClass HERE = PseudoClass.getPseudoClass("here");

    private final RowViewModel<?> row;

    KeyButton(RowViewModel<?> row) {
        this.row = row;
        Region diamond = Views.styled(new Region(), "diamond");
        setGraphic(diamond);
        getStyleClass().setAll("key-button");
        setFocusTraversable(false);
        // It keeps its room, so that the rows line up.
        setVisible(row.keys().filter(RowKeys::canTakeKeys).isPresent());
        if (isVisible()) {
            setTooltip(new Tooltip());
            // Only while it is in a window, or the document would keep every row that there ever was.
            row.keyStateProperty().when(Views.isInWindow(this)).subscribe(this::show);
            setOnAction(event -> row.keys().ifPresent(RowKeys::toggle));
            setOnContextMenuRequested(event ->
                    row.keys().ifPresent(keys -> menuOf(keys).show(this, Side.BOTTOM, 0, 0)));
        }
    }

    private void show(RowKeys.State state) {
        pseudoClassStateChanged(KEYED, state != RowKeys.State.NO_KEYS);
        pseudoClassStateChanged(HERE, state == RowKeys.State.KEY_HERE);
        String help = switch (state) {
            case NO_KEYS -> "Animate: set a key at this time";
            case KEYED -> "Set a key at this time. Changing the value sets one too";
            case KEY_HERE -> "Remove the key at this time";
        };
        getTooltip().setText(help + "  (" + ActionControls.display(KEYS) + ")");
        setAccessibleText(row.param().label() + ". " + help);
    }

    private ContextMenu menuOf(RowKeys keys) {
        CheckMenuItem repeat = new CheckMenuItem(KeyCommands.REPEAT.label());
        repeat.setSelected(keys.repeats());
        repeat.setOnAction(event -> keys.onTracks(KeyCommands.REPEAT.line().with(KeyCommands.ON, repeat.isSelected())));
        MenuItem clear = Views.menuItem(KeyCommands.CLEAR.label(), () -> keys.onTracks(KeyCommands.CLEAR.line()));
        ContextMenu menu = new ContextMenu(repeat, clear);
        menu.getItems().forEach(item -> item.setDisable(!getPseudoClassStates().contains(KEYED)));
        return menu;
    }
}
