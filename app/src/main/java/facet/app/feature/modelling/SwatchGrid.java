package facet.app.feature.modelling;

import facet.app.ui.widget.Views;
import facet.model.voxel.palette.PaletteEntry;
import java.util.List;
import java.util.OptionalInt;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** Draws the swatches that are in view, so that a palette of any size costs the same. */
final class SwatchGrid extends Region {
    /** The same at every size, so that a ramp stays in its row. MagicaVoxel's palettes are laid out for eight too. */
    static final int COLUMNS = 8;

    private static final double LOWEST_ROW = 8;
    private static final double TALLEST_ROW = 19;
    private static final double MOST_HEIGHT = 260;
    private static final double INSET = 2;

    private final Canvas canvas = new Canvas();
    private final ScrollBar scroll = new ScrollBar();
    private final ObservableValue<PaletteViewModel.State> state;

    SwatchGrid(ObservableValue<PaletteViewModel.State> state) {
        this.state = state;
        setId("swatches");
        setFocusTraversable(true);
        setAccessibleText("Palette swatches");
        scroll.setOrientation(Orientation.VERTICAL);
        scroll.valueProperty().addListener((property, before, after) -> draw());
        getChildren().addAll(canvas, scroll);
        setOnScroll(event -> {
            if (scroll.isVisible()) {
                scroll.setValue(Math.max(0, Math.min(scroll.getMax(), scroll.getValue() - event.getDeltaY())));
                event.consume();
            }
        });
        state.addListener((property, before, after) -> {
            if (before.palette().size() != after.palette().size()) {
                requestLayout();
            }
            if (before.chosen() != after.chosen()) {
                reveal(after.palette().order().indexOf(after.chosen()));
            }
            draw();
        });
    }

    OptionalInt entryAt(double x, double y) {
        int column = (int) Math.floor((x - INSET) / cellWidth());
        int index = (int) Math.floor((y - INSET + scroll.getValue()) / rowHeight()) * COLUMNS + column;
        List<Integer> order = state.getValue().palette().order();
        return column >= 0 && column < COLUMNS && index >= 0 && index < order.size()
                ? OptionalInt.of(order.get(index))
                : OptionalInt.empty();
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.min(MOST_HEIGHT, contentHeight());
    }

    @Override
    protected double computePrefWidth(double height) {
        return 120;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void layoutChildren() {
        double hidden = contentHeight() - getHeight();
        double barWidth = hidden > 1 ? scroll.prefWidth(-1) : 0;
        scroll.setVisible(hidden > 1);
        scroll.setMax(Math.max(0, hidden));
        scroll.setValue(Math.min(scroll.getValue(), scroll.getMax()));
        scroll.setVisibleAmount(hidden * getHeight() / contentHeight());
        scroll.resizeRelocate(getWidth() - barWidth, 0, barWidth, getHeight());
        canvas.setWidth(getWidth() - barWidth);
        canvas.setHeight(getHeight());
        draw();
    }

    private double cellWidth() {
        return (canvas.getWidth() - 2 * INSET) / COLUMNS;
    }

    /** Rows get lower as the palette grows, so that all of MagicaVoxel's 255 show at once. */
    private double rowHeight() {
        return Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, Math.floor((MOST_HEIGHT - 2 * INSET) / rows())));
    }

    private double rows() {
        return Math.ceil((double) state.getValue().palette().size() / COLUMNS);
    }

    private double contentHeight() {
        return rows() * rowHeight() + 2 * INSET;
    }

    private void reveal(int index) {
        int row = index / COLUMNS;
        scroll.setMax(Math.max(0, contentHeight() - getHeight()));
        scroll.setValue(Math.min(
                scroll.getMax(),
                Math.max(
                        (row + 1) * rowHeight() + 2 * INSET - getHeight(),
                        Math.min(scroll.getValue(), row * rowHeight()))));
    }

    private Rectangle2D placeOf(int index) {
        int row = index / COLUMNS;
        double left = Math.round(INSET + index % COLUMNS * cellWidth());
        double right = Math.round(INSET + (index % COLUMNS + 1) * cellWidth());
        return new Rectangle2D(
                left,
                Math.round(INSET + row * rowHeight() - scroll.getValue()),
                Math.max(0, right - left - 1),
                rowHeight() - 1);
    }

    private void draw() {
        PaletteViewModel.State now = state.getValue();
        List<Integer> order = now.palette().order();
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        int first = COLUMNS * (int) (scroll.getValue() / rowHeight());
        for (int index = first; index < order.size() && placeOf(index).getMinY() < canvas.getHeight(); index++) {
            drawSwatch(
                    pen,
                    placeOf(index),
                    now.palette().get(order.get(index)),
                    now.uses().applyAsLong(order.get(index)) > 0);
        }
        (now.several().isEmpty() ? List.of(now.chosen()) : now.several())
                .forEach(entry -> drawFrame(pen, placeOf(order.indexOf(entry))));
    }

    private static void drawFrame(GraphicsContext pen, Rectangle2D chosen) {
        pen.setLineWidth(1);
        pen.setStroke(Color.BLACK);
        pen.strokeRect(chosen.getMinX() + 0.5, chosen.getMinY() + 0.5, chosen.getWidth() - 1, chosen.getHeight() - 1);
        pen.setLineWidth(2);
        pen.setStroke(Color.WHITE);
        pen.strokeRect(chosen.getMinX() - 1, chosen.getMinY() - 1, chosen.getWidth() + 2, chosen.getHeight() + 2);
    }

    /** A dot marks an entry in use, and a folded corner one with a material. */
    private static void drawSwatch(GraphicsContext pen, Rectangle2D place, PaletteEntry entry, boolean used) {
        pen.setFill(Views.paint(entry.color()));
        pen.fillRect(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
        pen.setFill(entry.color().luminance() > 0.25 ? Color.gray(0, 0.7) : Color.gray(1, 0.85));
        if (used) {
            pen.fillOval(place.getMinX() + place.getWidth() / 2 - 2, place.getMinY() + place.getHeight() / 2 - 2, 4, 4);
        }
        if (!entry.equals(PaletteEntry.of(entry.color()))) {
            pen.fillPolygon(
                    new double[] {place.getMaxX() - 6, place.getMaxX(), place.getMaxX()},
                    new double[] {place.getMinY(), place.getMinY(), place.getMinY() + 6},
                    3);
        }
    }
}
