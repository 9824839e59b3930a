package facet.app.feature.play.sound;

import facet.app.ui.widget.ThemeColor;
import facet.model.history.Gesture;
import facet.model.play.sound.Tunes;
import java.util.Optional;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Font;

/** The sixteen steps of a bar, with words at their left, to be drawn on with the pointer. */
abstract class BarPlot extends Plot {
    static final double GUTTER = 30;

    private static final Font SMALL = Font.font("Inter", 9);

    final StepsViewModel model;
    final StepsViewModel.Lane lane;
    private Optional<Gesture> drag = Optional.empty();

    BarPlot(String id, double height, StepsViewModel model, StepsViewModel.Lane lane) {
        super(id, height);
        this.model = model;
        this.lane = lane;
        getStyleClass().add("step-grid");
        setOnMousePressed(event -> {
            drag = Optional.of(new Gesture()).filter(any -> event.getX() >= GUTTER);
            drag.ifPresent(gesture -> point(event, true, gesture));
        });
        setOnMouseDragged(event -> drag.ifPresent(gesture -> point(event, false, gesture)));
        setOnMouseReleased(event -> {
            drag = Optional.empty();
            follow();
        });
    }

    /** @param first whether the button has just gone down */
    abstract void point(MouseEvent event, boolean first, Gesture gesture);

    abstract void drawSteps(GraphicsContext pen, double height);

    /** Shows the tune as it is now. */
    void follow() {
        redraw();
    }

    final boolean isDragging() {
        return drag.isPresent();
    }

    final int firstStep() {
        return model.barProperty().get() * Tunes.BAR;
    }

    final double stepWidth() {
        return (getWidth() - GUTTER) / Tunes.BAR;
    }

    final double leftOf(int step) {
        return Math.floor(GUTTER + (step - firstStep()) * stepWidth());
    }

    final int stepAt(double x) {
        return firstStep() + (int) Math.max(0, Math.min(Tunes.BAR - 1, (x - GUTTER) / stepWidth()));
    }

    @Override
    final void draw(GraphicsContext pen, double width, double height) {
        for (int step = firstStep(); step < firstStep() + Tunes.BAR; step += lane.stepsPerNote()) {
            pen.setFill(step % Tunes.STEPS_PER_BASS == 0 ? color(ThemeColor.LINE) : color(ThemeColor.STRIPE));
            pen.fillRect(leftOf(step), 0, 1, height);
        }
        pen.setFont(SMALL);
        drawSteps(pen, height);
        model.playing(lane).stream()
                .filter(step -> step / Tunes.BAR == model.barProperty().get())
                .forEach(step -> {
                    pen.setFill(color(ThemeColor.TEXT).deriveColor(0, 1, 1, 0.2));
                    pen.fillRect(leftOf(step), 0, stepWidth(), height);
                });
    }
}
