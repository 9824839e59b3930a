package facet.app.shell.history;

import facet.app.session.Editor;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.model.command.HistoryCommands;
import facet.model.history.History;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;

/** The undo steps. Choosing one jumps to it; those after the current one are dimmed. */
public final class HistoryPanel extends FxmlView {
    private boolean updating;

    @FXML
    private ListView<Line> steps;

    private record Line(int number, String label, boolean undone) {}

    public HistoryPanel(Editor editor, Actions actions) {
        ActionControls.bindButtons(root, actions);
        steps.setCellFactory(Views.cells(line -> {
            HBox row = new HBox(Views.label(Integer.toString(line.number()), "step-number"), new Label(line.label()));
            row.getStyleClass().add("outline-row");
            row.setOpacity(line.undone() ? 0.45 : 1);
            return row;
        }));
        steps.getSelectionModel().selectedItemProperty().addListener((property, before, line) -> {
            if (!updating && line != null) {
                // Later, since a list must not be changed from within its own selection event.
                Platform.runLater(
                        () -> editor.run(HistoryCommands.JUMP.line().with(HistoryCommands.STEP, line.number())));
            }
        });
        show(editor.history());
        editor.historyProperty().addListener((property, before, after) -> {
            if (!after.isAtStepOf(before)) {
                show(after);
            }
        });
    }

    private void show(History history) {
        List<Line> lines = IntStream.range(0, history.steps().size())
                .mapToObj(i -> new Line(i, history.steps().get(i).label(), i > history.position()))
                .toList();
        if (!lines.equals(steps.getItems())) {
            updating = true;
            steps.getItems().setAll(lines);
            steps.getSelectionModel().select(history.position());
            if (!steps.isHover()) {
                steps.scrollTo(Math.max(0, history.position() - 3));
            }
            updating = false;
        }
    }
}
