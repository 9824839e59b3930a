package facet.app.feature.statistics;

import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.render.PassTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;

/** The cost of the viewport's frames: totals, a graph of frame times, and the time of each pass. */
public final class StatisticsPanel extends FxmlView {
    /** Figures that changed with every frame could not be read, and would slow the frames that they measure. */
    private static final javafx.util.Duration CALM = javafx.util.Duration.millis(250);

    private static final double SIXTY_A_SECOND = 1000.0 / 60;
    private static final double BAR_WIDTH = 60;

    private final StatisticsViewModel model;

    @FXML
    private ToggleButton measure;

    @FXML
    private Label statisticsNote;

    @FXML
    private Pane frameGraph;

    @FXML
    private GridPane figures;

    @FXML
    private GridPane passes;

    public StatisticsPanel(StatisticsViewModel model) {
        this.model = model;
        measure.selectedProperty().bindBidirectional(model.measuringProperty());
        model.watchedProperty().bind(root.sceneProperty().isNotNull());
        PauseTransition wait = new PauseTransition(CALM);
        wait.setOnFinished(event -> show());
        model.onChange(() -> {
            if (wait.getStatus() != Animation.Status.RUNNING) {
                wait.playFromStart();
            }
        });
        frameGraph.layoutBoundsProperty().addListener((property, before, after) -> drawGraph());
        show();
    }

    private void show() {
        statisticsNote.setText(model.note());
        figures.getChildren().clear();
        for (StatisticsViewModel.Statistic figure : model.models()) {
            Label value = Views.label(figure.text(), "figure");
            value.setId("figure-" + figure.id());
            figures.addRow(figures.getChildren().size() / 2, Views.label(figure.label(), "muted"), value);
        }
        drawGraph();
        showPasses(model.averages().passes().orElse(List.of()));
    }

    private void showPasses(List<PassTime> times) {
        passes.getChildren().clear();
        double longest = times.stream().mapToDouble(PassTime::millis).reduce(1e-6, Math::max);
        for (PassTime time : times) {
            Rectangle bar = new Rectangle(Math.max(1, BAR_WIDTH * time.millis() / longest), 6);
            bar.getStyleClass().add(time.post() ? "effect-bar" : "frame-bar");
            Label value = Views.label(String.format(Locale.ROOT, "%.2f ms", time.millis()), "figure");
            value.setId("pass-" + time.pass().replaceAll("\\W", "-"));
            passes.addRow(passes.getChildren().size() / 3, Views.label(time.pass(), "muted"), bar, value);
        }
    }

    /** A bar for each frame, the newest at the right. The scale doubles until the longest fits. */
    private void drawGraph() {
        List<Double> intervals = model.averages().intervals();
        double longest = intervals.stream().reduce(SIXTY_A_SECOND, Math::max);
        double top = SIXTY_A_SECOND * Math.pow(2, Math.ceil(Math.log(1.1 * longest / SIXTY_A_SECOND) / Math.log(2)));
        double step = frameGraph.getWidth() / FrameAverages.FRAMES;
        List<Node> shapes = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            double height = frameGraph.getHeight() * intervals.get(i) / top;
            Rectangle bar = new Rectangle(
                    frameGraph.getWidth() - (intervals.size() - i) * step,
                    frameGraph.getHeight() - height,
                    0.75 * step,
                    height);
            bar.getStyleClass().add("frame-bar");
            bar.setManaged(false);
            shapes.add(bar);
        }
        Label scale = Views.label(String.format(Locale.ROOT, "%.0f ms", top), "detail");
        scale.relocate(4, 1);
        shapes.add(scale);
        frameGraph.getChildren().setAll(shapes);
    }
}
