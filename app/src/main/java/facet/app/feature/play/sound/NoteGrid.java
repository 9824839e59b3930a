package facet.app.feature.play.sound;

import facet.app.ui.widget.ThemeColor;
import facet.model.history.Gesture;
import facet.model.play.sound.Tunes;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;

/** A voice's notes, with a row for each pitch. A click or a drag writes notes; one that starts on a note clears them. */
final class NoteGrid extends BarPlot {
    private static final double ROW = 11;
    private static final int MOST_ROWS = 24;

    private int lowest;
    private int highest;
    private boolean clearing;
    private int lastPlace;

    NoteGrid(String id, StepsViewModel model, StepsViewModel.Lane lane) {
        super(id, ROW, model, lane);
    }

    /** There is always a free row above and below. The rows stay as they are during a drag. */
    @Override
    void follow() {
        if (!isDragging()) {
            IntSummaryStatistics used = lane.notes(model.tune()).stream()
                    .flatMap(Optional::stream)
                    .mapToInt(row -> row)
                    .summaryStatistics();
            boolean lead = lane == StepsViewModel.Lane.LEAD;
            lowest = Math.max(-Tunes.REACH, Math.min(used.getMin(), lead ? 0 : -6) - 1);
            highest = Math.min(Tunes.REACH, Math.max(used.getMax(), lead ? 10 : 3) + 1);
            setPrefHeight(ROW * Math.min(MOST_ROWS, highest - lowest + 1));
        }
        redraw();
    }

    @Override
    void point(MouseEvent event, boolean first, Gesture gesture) {
        int place = stepAt(event.getX()) / lane.stepsPerNote();
        Optional<Integer> row = Optional.of(Math.max(
                lowest, Math.min(highest, highest - (int) Math.floor(event.getY() / rowHeight()))));
        if (first) {
            clearing = event.isSecondaryButtonDown()
                    || Tunes.at(lane.notes(model.tune()), place).equals(row);
            lastPlace = place;
        }
        // A quick drag passes over steps without an event in each.
        do {
            lastPlace += Integer.signum(place - lastPlace);
            model.write(lane, lastPlace, clearing ? Optional.empty() : row, gesture);
        } while (lastPlace != place);
    }

    @Override
    void drawSteps(GraphicsContext pen, double height) {
        int octave =
                lane == StepsViewModel.Lane.LEAD ? model.tune().get(Tunes.SCALE).size() : 12;
        for (int row = lowest; row <= highest; row++) {
            boolean root = row % octave == 0;
            pen.setFill(color(ThemeColor.TEXT).deriveColor(0, 1, 1, root ? 0.08 : row % 2 == 0 ? 0.025 : 0));
            pen.fillRect(GUTTER, topOf(row), getWidth() - GUTTER, rowHeight());
            if (root || rowHeight() >= ROW - 2) {
                pen.setFill(root ? color(ThemeColor.TEXT) : color(ThemeColor.MUTED));
                pen.fillText(
                        Tunes.noteName(model.toneOf(lane, row).frequency()), 4, topOf(row) + rowHeight() / 2 + 3.5);
            }
        }
        List<Optional<Integer>> notes = lane.notes(model.tune());
        Color voice = lane == StepsViewModel.Lane.LEAD ? color(ThemeColor.ACCENT) : color(ThemeColor.KEY);
        for (int step = firstStep(); step < firstStep() + Tunes.BAR; step += lane.stepsPerNote()) {
            int place = step / lane.stepsPerNote();
            double left = leftOf(step);
            // Paler where a short pattern is going round again.
            pen.setFill(voice.deriveColor(0, 1, 1, place < notes.size() ? 1 : 0.5));
            Tunes.at(notes, place)
                    .ifPresent(row -> pen.fillRoundRect(
                            left + 2, topOf(row) + 1, stepWidth() * lane.stepsPerNote() - 3, rowHeight() - 2, 4, 4));
        }
    }

    private double rowHeight() {
        return getHeight() / (highest - lowest + 1);
    }

    private double topOf(int row) {
        return (highest - row) * rowHeight();
    }
}
