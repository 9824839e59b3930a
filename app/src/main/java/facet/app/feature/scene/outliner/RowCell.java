package facet.app.feature.scene.outliner;

import facet.app.feature.scene.outliner.OutlinerViewModel.Row;
import facet.app.ui.widget.Views;
import facet.model.document.Reference;
import java.util.Locale;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of the outliner: its icon, its name, and the switches that lock and hide it. */
final class RowCell extends TreeCell<Row> {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final OutlinerViewModel model;
    private final Label name = new Label();
    private final Button lock;
    private final Button eye;
    private final HBox line;

    RowCell(OutlinerViewModel model) {
        this.model = model;
        this.lock = flag(() -> model.toggleLocked(getItem()));
        this.eye = flag(() -> model.toggleVisible(getItem()));
        this.line = new HBox(name, Views.spacer(), lock, eye);
        line.getStyleClass().add("outline-row");
        setPrefWidth(0);
        model.chosenProperty().addListener((property, before, after) -> showChosen());
    }

    /** Marks where a drop would go. */
    void showDrop(Optional<OutlinerViewModel.Drop> drop) {
        for (OutlinerViewModel.Drop each : OutlinerViewModel.Drop.values()) {
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("drop-" + each.name().toLowerCase(Locale.ROOT)),
                    drop.equals(Optional.of(each)));
        }
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean isEmpty) {
        super.updateItem(row, isEmpty);
        showChosen();
        setGraphic(isEmpty || row == null ? null : line);
        if (isEmpty || row == null) {
            return;
        }
        FontIcon icon = Views.icon(row.kind().icon());
        icon.getStyleClass().add("kind-" + row.kind().noun());
        row.mark().ifPresent(color -> icon.setStyle(icon.getStyle() + "-fx-icon-color: " + color + ";"));
        name.setGraphic(icon);
        // Rows are filled during layout, after the styles were applied; without this the icon shows as a box for a
        // frame.
        name.applyCss();
        name.setText(row.name().replaceAll("\\R", " "));
        name.setOpacity(row.visible() ? 1 : 0.45);
        Views.show(lock, row.isNode() && !row.kind().noun().equals(Reference.TYPE.id()));
        show(
                lock,
                "lock",
                row.locked() ? "mdi2l-lock" : "mdi2l-lock-open-variant-outline",
                row.locked(),
                row.locked() ? "Unlock" : "Lock");
        show(
                eye,
                "eye",
                row.visible() ? "mdi2e-eye-outline" : "mdi2e-eye-off-outline",
                !row.visible(),
                row.visible() ? "Hide" : "Show");
    }

    private void showChosen() {
        pseudoClassStateChanged(CHOSEN, getItem() != null && model.isChosen(getItem()));
    }

    private static Button flag(Runnable action) {
        Button button = new Button();
        button.setTooltip(new Tooltip());
        button.setFocusTraversable(false);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    private static void show(Button button, String styleClass, String icon, boolean raised, String help) {
        if (!help.equals(button.getAccessibleText())) {
            button.setAccessibleText(help);
            button.getTooltip().setText(help);
            button.setGraphic(new FontIcon(icon));
            button.getStyleClass().setAll("button", "flag", styleClass, raised ? "raised" : "lowered");
        }
    }
}
