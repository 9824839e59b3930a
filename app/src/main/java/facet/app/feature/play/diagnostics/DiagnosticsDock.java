package facet.app.feature.play.diagnostics;

import facet.app.ui.action.SystemClipboard;
import facet.app.ui.widget.FxmlView;
import facet.model.base.report.Report;
import facet.model.play.game.OverlaySettings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.fxml.FXML;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import javafx.stage.Window;
import javafx.util.Duration;

/** Shows a report, and copies the very one that shows. */
public final class DiagnosticsDock extends FxmlView {
    private static final Duration REFRESH = Duration.millis(500);

    private final DiagnosticsViewModel model;
    private Report report;

    @FXML
    private Label heading;

    @FXML
    private TextArea text;

    @FXML
    private Button copySummary;

    @FXML
    private Button copyJson;

    @FXML
    private ToggleButton probe;

    /** @param redraw has a frame drawn, since a scene at rest draws none */
    public DiagnosticsDock(DiagnosticsViewModel model, Runnable redraw) {
        this.model = model;
        this.report = model.report();
        copySummary.setOnAction(event -> copy(model, report, false));
        copyJson.setOnAction(event -> copy(model, report, true));
        probe.setOnAction(event -> {
            if (probe.isSelected()) {
                model.probe("by hand");
                redraw.run();
            } else {
                model.captureProperty().set(Optional.empty());
            }
        });
        model.captureProperty().subscribe(capture -> {
            probe.setSelected(capture.isPresent());
            heading.setText(capture.isPresent() ? "Captured State" : "Current State");
            show(true);
        });
        javafx.animation.Timeline ticks = new javafx.animation.Timeline(new KeyFrame(REFRESH, event -> show(false)));
        ticks.setCycleCount(Animation.INDEFINITE);
        root.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false)
                .subscribe(showing -> {
                    model.debugProperty().set(showing);
                    if (showing) {
                        show(true);
                        ticks.play();
                    } else {
                        ticks.stop();
                    }
                });
    }

    /** F9 and then M switches the dock, C copies the summary, and V the JSON. */
    public static void bindKeys(Scene scene, DiagnosticsViewModel model, Runnable toggle) {
        Map<KeyCode, Runnable> afterF9 = Map.of(
                KeyCode.M,
                toggle,
                KeyCode.C,
                () -> copy(model, model.report(), false),
                KeyCode.V,
                () -> copy(model, model.report(), true));
        AtomicBoolean armed = new AtomicBoolean();
        AtomicBoolean taken = new AtomicBoolean();
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Runnable step = armed.getAndSet(event.getCode() == KeyCode.F9) ? afterF9.get(event.getCode()) : null;
            taken.set(step != null);
            if (step != null) {
                event.consume();
                step.run();
            }
        });
        // The letter must not be typed into a field as well.
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (taken.getAndSet(false)) {
                event.consume();
            }
        });
    }

    /** The driver, once there is one, and the display. */
    public static Map<String, String> machine(String driver) {
        Rectangle2D screen = Screen.getPrimary().getBounds();
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("display", Math.round(screen.getWidth()) + " x " + Math.round(screen.getHeight()));
        figures.put("OpenGL", driver.isEmpty() ? "none" : driver);
        return figures;
    }

    public static void copy(DiagnosticsViewModel model, Report report, boolean asJson) {
        SystemClipboard.set(asJson ? report.json() : report.summary());
        model.copied(asJson ? "JSON" : "summary");
    }

    /** Text that is being selected holds still. */
    private void show(boolean anyway) {
        if (anyway || text.getSelection().getLength() == 0) {
            report = model.report();
            double scrolled = text.getScrollTop();
            text.setText(report.summary());
            text.setScrollTop(scrolled);
            root.getStyleClass()
                    .setAll(
                            "diagnostics",
                            "overlay-"
                                    + OverlaySettings.THEME
                                            .type()
                                            .format(model.game().get(OverlaySettings.THEME)));
        }
    }
}
