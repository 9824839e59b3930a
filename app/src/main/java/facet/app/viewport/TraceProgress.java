package facet.app.viewport;

import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.look.Engine;
import facet.render.RenderLoop;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** In a corner of the viewport: how far its light is traced, and a button that pauses that. */
final class TraceProgress extends HBox {
    private final Label text = new Label();
    private final ProgressBar bar = new ProgressBar(0);
    private final ToggleButton pause = Views.styled(new ToggleButton(), "tool");

    TraceProgress(PixelBridge bridge, BooleanProperty paused) {
        setId("trace-progress");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        pause.setUserData(ViewportPanel.PAUSE_TRACING);
        getChildren().addAll(text, bar, pause);
        // Only the button takes the pointer, so that tools reach what lies under the rest.
        setPickOnBounds(false);
        text.setMouseTransparent(true);
        bar.setMouseTransparent(true);
        Runnable show = () -> show(
                bridge.shownProperty().get(), bridge.tracedSamplesProperty().get(), paused.get());
        bridge.shownProperty().subscribe(show);
        bridge.tracedSamplesProperty().subscribe(show);
        paused.subscribe(show);
        show.run();
    }

    private void show(Optional<RenderLoop.DrawnFrame> shown, int traced, boolean paused) {
        Optional<RenderLoop.DrawnFrame> tracing =
                shown.filter(drawn -> drawn.request().isTraced() && (drawn.traced() || !drawn.settled()));
        setVisible(tracing.isPresent() && (traced > 0 || paused));
        tracing.ifPresent(drawn -> {
            int wanted = drawn.request().scene().look().get(Engine.VIEWPORT_SAMPLES);
            text.setText(
                    drawn.settled()
                            ? Labels.count(drawn.samples(), "sample")
                            : (paused ? "Paused at " : "Tracing ") + traced + " of " + wanted);
            bar.setProgress(Math.min(1, (double) traced / wanted));
            Views.show(bar, !drawn.settled());
            Views.show(pause, !drawn.settled() || paused);
        });
    }
}
