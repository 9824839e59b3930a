package facet.app.shell;

import facet.app.session.Jobs;
import facet.app.session.Session;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.app.viewport.ViewPane;
import facet.model.base.Labels;
import facet.model.base.OperatingSystem;
import facet.model.document.Document;
import facet.model.document.Selection;
import facet.model.document.Summary;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** The line at the bottom: what the tool will do, where the pointer is, work in progress, and the document's size. */
final class StatusBar extends FxmlView {
    /** Work that is over sooner than this would only make the bar flicker. */
    private static final javafx.util.Duration NOTICEABLE = javafx.util.Duration.millis(200);

    @FXML
    private Label hint;

    @FXML
    private Label place;

    @FXML
    private Label summary;

    @FXML
    private HBox job;

    @FXML
    private Label jobLabel;

    @FXML
    private ProgressBar jobProgress;

    @FXML
    private Button cancelJob;

    StatusBar(Session session, ObservableValue<ViewPane> view) {
        hint.textProperty().bind(view.flatMap(ViewPane::hint).map(OperatingSystem.current()::namingKeys));
        place.textProperty().bind(view.flatMap(pane -> pane.pointer().placeProperty()));
        summary.textProperty().bind(session.editor().observe(StatusBar::describe));
        ObservableList<Jobs.Job> running = session.jobs().running();
        PauseTransition delay = new PauseTransition(NOTICEABLE);
        delay.setOnFinished(event -> showJob(running));
        running.subscribe(() -> {
            if (running.isEmpty() || job.isVisible()) {
                showJob(running);
            } else {
                delay.playFromStart();
            }
        });
        showJob(running);
    }

    private static String describe(Document document) {
        Selection selection = document.selection();
        String selected = selection.ofFaces()
                ? Labels.count(selection.cells().faceCount(), "face")
                : Labels.count(selection.cells().count(), "voxel");
        return selection.cells().isEmpty() ? Summary.of(document).describeSize() : selected + " selected";
    }

    private void showJob(List<Jobs.Job> running) {
        Views.show(job, !running.isEmpty());
        running.stream().findFirst().ifPresent(first -> {
            jobLabel.setText(first.label());
            jobProgress.progressProperty().bind(first.shareProperty());
            cancelJob.setOnAction(event -> first.cancel());
        });
    }
}
