package facet.app.feature.play.sound;

import facet.app.ui.widget.ThemeColor;
import facet.app.ui.widget.ThemeColors;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** A drawing that is as wide as its place. */
abstract class Plot extends Region {

    private final Canvas canvas = new Canvas();
    private final ThemeColors colors = new ThemeColors(this::redraw);

    Plot(String id, double height) {
        setId(id);
        setMinSize(0, USE_PREF_SIZE);
        setPrefSize(0, height);
        canvas.setManaged(false);
        getChildren().addAll(canvas, colors);
        layoutBoundsProperty().addListener((property, before, after) -> redraw());
    }

    abstract void draw(GraphicsContext pen, double width, double height);

    final Color color(ThemeColor color) {
        return colors.of(color);
    }

    final void redraw() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        pen.setFill(color(ThemeColor.FIELD));
        pen.fillRoundRect(0, 0, getWidth(), getHeight(), 8, 8);
        draw(pen, getWidth(), getHeight());
    }
}
