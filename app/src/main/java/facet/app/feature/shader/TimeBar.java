package facet.app.feature.shader;

import facet.app.session.Editor;
import facet.app.session.transport.FrameGrid;
import facet.app.session.transport.Transport;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.SliderDrag;
import facet.app.ui.widget.Views;
import facet.model.document.Keyframes;
import facet.model.math.Expression;
import facet.model.param.NumberType;
import facet.model.shader.Clock;
import java.util.Locale;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play, pause and scrub, over the viewport while anything in it is animated and the timeline does not show. */
final class TimeBar extends FxmlView {
    /** Where there is no end, the slider reaches to the next multiple of this, in seconds. */
    private static final double SPAN = 10;

    @FXML
    private ToggleButton playButton;

    @FXML
    private Slider timeSlider;

    @FXML
    private TextField timeField;

    @FXML
    private Button openTimeline;

    TimeBar(Editor editor, Transport transport, Actions actions) {
        ActionControls.bindButtons(root, actions);
        transport
                .animatedProperty()
                .flatMap(animated -> transport.timelineShowsProperty().map(other -> animated && !other))
                .subscribe(wanted -> Views.show(root, wanted));
        openTimeline.setOnAction(event -> actions.get("panel.timeline").run());
        ReadOnlyDoubleProperty time = editor.timeProperty();
        NumberType range = Clock.SECONDS.type().range().orElseThrow();

        SliderDrag drag = new SliderDrag(
                timeSlider,
                (seconds, gesture) -> transport.goTo(
                        Keyframes.any(editor.document())
                                ? FrameGrid.of(editor.document()).snap(seconds)
                                : range.snap(seconds)));
        Runnable show = () -> {
            double length = transport.length();
            drag.show(
                    0,
                    length > 0 && time.get() < length + 0.5 ? length : Math.max(1, Math.ceil(time.get() / SPAN)) * SPAN,
                    time.get());
            timeField.setText(String.format(Locale.ROOT, "%.2f", time.get()));
        };
        time.subscribe(seconds -> show.run());
        editor.historyProperty().map(any -> transport.length()).subscribe(length -> show.run());
        timeField.focusedProperty().addListener((property, before, focused) -> {
            transport.playingProperty().set(transport.playingProperty().get() && !focused);
            show.run();
            Platform.runLater(focused ? timeField::selectAll : timeField::deselect);
        });
        Views.explain(timeSlider, "Time");
        Views.explain(timeField, "Time in seconds");
        timeField.setOnAction(event -> {
            Expression.tryEvaluate(timeField.getText().replace(',', '.'), Map.of())
                    .map(value -> value.get(0))
                    .filter(Double::isFinite)
                    .ifPresent(seconds -> editor.setTime(range.clamp(seconds)));
            root.requestFocus();
        });

        transport
                .playingProperty()
                .subscribe(playing -> playButton.setGraphic(new FontIcon(playing ? "mdi2p-pause" : "mdi2p-play")));
    }
}
