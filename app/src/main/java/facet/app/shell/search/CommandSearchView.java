package facet.app.shell.search;

import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.ParamControls;
import facet.app.ui.sheet.RowViewModel;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Views;
import facet.model.history.Gesture;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/** The command palette's card. */
public final class CommandSearchView {
    private final CommandSearchViewModel model;
    private final Actions actions;
    private final Modal modal;
    private final Region root;

    /** Those of the cells shown, which end when the results change. */
    private final List<Subscription> following = new ArrayList<>();

    @FXML
    private TextField query;

    @FXML
    private ListView<CommandSearchViewModel.Entry> results;

    public CommandSearchView(CommandSearchViewModel model, Actions actions, Modal modal) {
        this.model = model;
        this.actions = actions;
        this.modal = modal;
        this.root = (Region) Views.load("CommandSearch", this);
        query.textProperty().bindBidirectional(model.queryProperty());
        query.textProperty().addListener((property, before, after) -> search());
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        results.setCellFactory(Views.cells(this::cell));
    }

    public void open() {
        query.clear();
        search();
        modal.open(root, Pos.TOP_CENTER, query);
    }

    private void search() {
        following.forEach(Subscription::unsubscribe);
        following.clear();
        results.getItems().setAll(model.results());
        results.refresh();
        results.getSelectionModel().selectFirst();
        results.scrollTo(0);
    }

    private void keyPressed(KeyEvent event) {
        CommandSearchViewModel.Entry entry = results.getSelectionModel().getSelectedItem();
        KeyCode code = event.getCode();
        if (code == KeyCode.UP || code == KeyCode.DOWN) {
            int index = Math.floorMod(
                    results.getSelectionModel().getSelectedIndex() + (code == KeyCode.UP ? -1 : 1),
                    Math.max(1, results.getItems().size()));
            results.getSelectionModel().select(index);
            results.scrollTo(Math.max(0, index - 3));
        } else if ((code == KeyCode.LEFT || code == KeyCode.RIGHT)
                && entry instanceof CommandSearchViewModel.OfSetting setting) {
            setting.row().step(code == KeyCode.LEFT ? -1 : 1, new Gesture());
        } else if (code == KeyCode.ENTER && entry != null) {
            choose(entry);
        } else if (code == KeyCode.SLASH && query.getText().isEmpty()) {
            // Closed a moment later, or the typed character would reach the viewport and open it again.
            Platform.runLater(modal::close);
        } else {
            return;
        }
        event.consume();
    }

    private void choose(CommandSearchViewModel.Entry entry) {
        if (!CommandSearchViewModel.staysOpen(entry)) {
            modal.close();
        }
        model.choose(entry);
    }

    private Node cell(CommandSearchViewModel.Entry entry) {
        Label detail = Views.label(CommandSearchViewModel.detail(entry), "detail");
        VBox words = new VBox(new Label(entry.label()), Views.explain(detail, detail.getText()));
        words.setMinWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox line = Views.styled(new HBox(words), "result");
        if (entry instanceof CommandSearchViewModel.OfAction found) {
            Action action = found.action();
            action.checked().ifPresent(on -> line.getChildren().add(state(on)));
            if (!actions.keysOf(action).isEmpty()) {
                line.getChildren().add(Views.label(ActionControls.display(actions.keysOf(action)), "keys"));
            }
            line.setDisable(!action.enabled().getValue());
        } else if (entry instanceof CommandSearchViewModel.OfSetting found) {
            RowViewModel<?> row = found.row();
            if (row.value() instanceof Boolean) {
                line.getChildren().add(state(row.valueProperty().map(Boolean.TRUE::equals)));
            } else {
                Label value = Views.label("", "value");
                following.add(row.valueProperty().subscribe(now -> value.setText(row.text())));
                line.getChildren()
                        .addAll(
                                ParamControls.stepButton(row, -1, "mdi2c-chevron-left"),
                                value,
                                ParamControls.stepButton(row, 1, "mdi2c-chevron-right"));
            }
        }
        // Only the words give way in a row that is too long.
        line.getChildren().stream().skip(1).forEach(each -> ((Region) each).setMinWidth(Region.USE_PREF_SIZE));
        line.setOnMouseClicked(event -> choose(entry));
        return line;
    }

    private Label state(ObservableValue<Boolean> on) {
        Label state = Views.label("", "state");
        following.add(on.subscribe(now -> {
            state.setText(now ? "on" : "off");
            state.pseudoClassStateChanged(PseudoClass.getPseudoClass("on"), now);
        }));
        return state;
    }
}
