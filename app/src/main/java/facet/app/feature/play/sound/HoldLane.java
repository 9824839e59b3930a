package facet.app.feature.play.sound;

import facet.app.ui.widget.ThemeColor;
import facet.model.history.Gesture;
import facet.model.play.sound.Tunes;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;

/** How long the lead holds each step, as columns to drag. */
final class HoldLane extends BarPlot {
    /** The hold at the top. A longer one can be typed. */
    private static final double TALLEST = 4;

    HoldLane(StepsViewModel model) {
        super("steps-holds", 36, model, StepsViewModel.Lane.LEAD);
    }

    @Override
    void point(MouseEvent event, boolean first, Gesture gesture) {
        model.hold(
                stepAt(event.getX()),
                event.isSecondaryButtonDown() ? 1 : TALLEST * Math.min(1, 1 - event.getY() / getHeight()),
                gesture);
    }

    @Override
    void drawSteps(GraphicsContext pen, double height) {
        pen.setFill(color(ThemeColor.MUTED));
        pen.fillText("Hold", 4, height / 2 + 3.5);
        pen.setFill(color(ThemeColor.ACCENT).deriveColor(0, 1, 1, 0.55));
        for (int step = firstStep(); step < firstStep() + Tunes.BAR; step++) {
            double reach = height * Math.min(1, Tunes.at(model.tune().get(Tunes.HOLDS), step) / TALLEST);
            pen.fillRect(leftOf(step) + 2, height - reach, stepWidth() - 3, reach);
        }
    }
}
