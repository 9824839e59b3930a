package facet.app.feature.modelling;

import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.SheetView;
import facet.app.ui.widget.ColorSquare;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import java.util.OptionalInt;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The swatches, a picker for the chosen entry's colour, the fill, and the sheet of its material. */
public final class PalettePanel extends FxmlView {
    private final PaletteViewModel model;
    private final SwatchGrid grid;
    private final ContextMenu menu = new ContextMenu();

    @FXML
    private VBox swatchBox;

    @FXML
    private VBox content;

    @FXML
    private Label about;

    @FXML
    private VBox fillBox;

    @FXML
    private HBox filled;

    @FXML
    private Button patternFile;

    public PalettePanel(PaletteViewModel model, Actions actions) {
        this.model = model;
        this.grid = new SwatchGrid(model.stateProperty());
        ActionControls.bindButtons(root, actions);
        ColorSquare picker = new ColorSquare(model::recolor);
        picker.setMinHeight(96);
        swatchBox.getChildren().add(0, grid);
        swatchBox.getChildren().add(picker);
        content.getChildren().add(new SheetView(model.material(), true));
        fillBox.getChildren().add(0, new SheetView(model.fill(), false));
        model.fillsWithPattern().subscribe(pattern -> Views.show(patternFile, pattern));
        model.stateProperty().subscribe(state -> {
            picker.show(state.color());
            showFilled(state);
            describe(OptionalInt.empty());
        });
        grid.setOnMouseMoved(event -> describe(grid.entryAt(event.getX(), event.getY())));
        grid.setOnMouseExited(event -> describe(OptionalInt.empty()));
        grid.setOnMousePressed(
                event -> grid.entryAt(event.getX(), event.getY()).ifPresent(entry -> press(entry, event)));
        grid.setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown()
                    && !event.isShiftDown()
                    && !event.isShortcutDown()
                    && !event.isStillSincePress()) {
                grid.entryAt(event.getX(), event.getY()).ifPresent(model::include);
            }
        });
        grid.setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                int distance =
                        event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN ? SwatchGrid.COLUMNS : 1;
                model.moveBy(event.getCode() == KeyCode.UP || event.getCode() == KeyCode.LEFT ? -distance : distance);
                event.consume();
            }
        });
        Tooltip.install(
                grid,
                new Tooltip(
                        "Click to choose; Ctrl-click or drag to choose several.\nShift-click adds a ramp to there; right-click offers more.\nA dot marks an entry in use, a corner one with a material."));
    }

    private void showFilled(PaletteViewModel.State state) {
        Views.show(filled, state.filled().size() > 1);
        filled.getChildren().clear();
        for (int entry : state.filled()) {
            Region chip = new Region();
            chip.setBackground(
                    Background.fill(Views.paint(state.palette().get(entry).color())));
            HBox.setHgrow(chip, Priority.ALWAYS);
            filled.getChildren().add(chip);
        }
    }

    private void describe(OptionalInt entry) {
        PaletteViewModel.State state = model.stateProperty().get();
        about.setText(state.describe(entry.orElse(state.chosen())));
    }

    private void press(int entry, MouseEvent event) {
        menu.hide();
        grid.requestFocus();
        // The scroll pane around it would take the focus, and with that the arrow keys.
        event.consume();
        if (event.getButton() == MouseButton.SECONDARY) {
            int chosen = model.stateProperty().get().chosen();
            menu.getItems()
                    .setAll(
                            Views.menuItem("Select what uses entry " + entry, () -> model.selectVoxelsOf(entry)),
                            Views.menuItem(
                                    "Replace it with entry " + chosen + " in the model",
                                    () -> model.replaceWithChosen(entry)),
                            Views.menuItem("Add a ramp from entry " + chosen + " to here…", () -> model.rampTo(entry)));
            menu.show(grid, event.getScreenX(), event.getScreenY());
        } else if (event.isShortcutDown()) {
            model.toggle(entry);
        } else if (event.isShiftDown()) {
            model.rampTo(entry);
        } else {
            model.choose(entry);
        }
    }
}
