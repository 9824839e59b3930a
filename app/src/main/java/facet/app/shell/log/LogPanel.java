package facet.app.shell.log;

import facet.app.session.Log;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Toast;
import facet.app.ui.widget.Views;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;

/** The list of messages. */
public final class LogPanel extends FxmlView {
    @FXML
    private ListView<Log.Entry> entries;

    @FXML
    private TextField logFilter;

    @FXML
    private ToggleButton showInfo;

    @FXML
    private ToggleButton showWarnings;

    @FXML
    private ToggleButton showErrors;

    @FXML
    private Button copyLog;

    @FXML
    private Button clearLog;

    public LogPanel(LogViewModel model, Consumer<String> copy) {
        logFilter.textProperty().bindBidirectional(model.filterProperty());
        Views.clearOnEscape(logFilter);
        showInfo.selectedProperty().bindBidirectional(model.showsProperty(Log.Level.INFO));
        showWarnings.selectedProperty().bindBidirectional(model.showsProperty(Log.Level.WARNING));
        showErrors.selectedProperty().bindBidirectional(model.showsProperty(Log.Level.ERROR));
        entries.setItems(model.shown());
        entries.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        entries.setCellFactory(Views.cells(LogPanel::lineOf));
        model.shown().subscribe(() -> Platform.runLater(this::showNewest));
        copyLog.setOnAction(
                event -> copy.accept(model.textOf(entries.getSelectionModel().getSelectedItems())));
        clearLog.setOnAction(event -> model.clear());
        entries.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copyLog.fire();
                event.consume();
            }
        });
    }

    /** A closed window has no style sheets, and laying a list out in one makes JavaFX print warnings. */
    private void showNewest() {
        if (entries.getScene() != null && entries.getScene().getWindow().isShowing()) {
            entries.scrollTo(entries.getItems().size() - 1);
        }
    }

    private static Node lineOf(Log.Entry entry) {
        Label text = new Label(entry.text(), Toast.iconOf(entry.level()));
        text.setTooltip(new Tooltip(
                entry.text() + (entry.jump().isPresent() && !entry.isOffer() ? "\nClick to go to the line" : "")));
        entry.jump().ifPresent(jump -> {
            text.getStyleClass().add("log-link");
            text.setOnMouseClicked(event -> jump.run());
        });
        return Views.styled(new HBox(Views.label(entry.clock(), "clock"), text), "outline-row");
    }
}
