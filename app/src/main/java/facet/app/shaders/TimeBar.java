package facet.app.shaders;

import facet.app.action.ActionControls;
import facet.app.action.Actions;
import facet.app.lab.LabViewModel;
import facet.app.session.Editor;
import facet.app.widget.SliderDrag;
import facet.app.widget.Views;
import facet.model.lab.Clock;
import facet.model.param.NumberType;
import facet.model.shader.Expression;
import java.util.Locale;
import java.util.Map;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play, pause and scrub, over the viewport while anything in it is animated. */
final class TimeBar {
    /** The slider reaches to the next multiple of this, in seconds. */
    private static final double SPAN = 10;

    private final Parent root;

    @FXML
    private ToggleButton playButton;

    @FXML
    private Slider timeSlider;

    @FXML
    private TextField timeField;

    TimeBar(Editor editor, LabViewModel lab, Actions actions) {
        root = Views.load("TimeBar", this);
        ActionControls.bindButtons(root, actions);
        lab.animatedProperty().subscribe(animated -> Views.show(root, animated));
        DoubleProperty time = editor.timeProperty();
        NumberType range = Clock.SECONDS.type().range().orElseThrow();

        SliderDrag drag = new SliderDrag(timeSlider, (seconds, gesture) -> {
            lab.playingProperty().set(false);
            time.set(range.snap(seconds));
        });
        Runnable show = () -> {
            drag.show(0, Math.max(1, Math.ceil(time.get() / SPAN)) * SPAN, time.get());
            timeField.setText(String.format(Locale.ROOT, "%.2f", time.get()));
        };
        time.subscribe(seconds -> show.run());
        timeField.focusedProperty().addListener((property, before, focused) -> {
            lab.playingProperty().set(lab.playingProperty().get() && !focused);
            show.run();
            Platform.runLater(focused ? timeField::selectAll : timeField::deselect);
        });
        timeField.setOnAction(event -> {
            Expression.tryEvaluate(timeField.getText().replace(',', '.'), Map.of())
                    .map(value -> value.get(0))
                    .filter(Double::isFinite)
                    .ifPresent(seconds -> time.set(range.clamp(seconds)));
            root.requestFocus();
        });

        Ticker ticker = new Ticker(seconds -> time.set(range.clamp(time.get() + seconds)));
        lab.playingProperty().subscribe(playing -> {
            playButton.setGraphic(new FontIcon(playing ? "mdi2p-pause" : "mdi2p-play"));
            ticker.run(playing);
            // To the hundredth that the field shows, so that typing that number gives this picture again.
            // Upwards, since a simulation starts again when the time goes back.
            time.set(playing ? time.get() : range.snap(time.get() + 0.49 * range.step()));
        });
    }

    Parent root() {
        return root;
    }

    private static final class Ticker extends AnimationTimer {
        private final java.util.function.DoubleConsumer passed;
        private long last;

        Ticker(java.util.function.DoubleConsumer passed) {
            this.passed = passed;
        }

        void run(boolean wanted) {
            last = System.nanoTime();
            if (wanted) {
                start();
            } else {
                stop();
            }
        }

        @Override
        public void handle(long pulse) {
            long now = System.nanoTime();
            passed.accept((now - last) / 1e9);
            last = now;
        }
    }
}
