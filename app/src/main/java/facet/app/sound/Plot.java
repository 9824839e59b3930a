package facet.app.sound;

import facet.app.widget.Pigment;
import facet.app.widget.Pigments;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** A drawing that is as wide as its place. */
abstract class Plot extends Region {

    private final Canvas canvas = new Canvas();
    private final Pigments pigments = new Pigments(this::redraw);

    Plot(String id, double height) {
        setId(id);
        setMinSize(0, USE_PREF_SIZE);
        setPrefSize(0, height);
        canvas.setManaged(false);
        getChildren().addAll(canvas, pigments);
        layoutBoundsProperty().addListener((property, before, after) -> redraw());
    }

    abstract void draw(GraphicsContext pen, double width, double height);

    final Color color(Pigment pigment) {
        return pigments.of(pigment);
    }

    final void redraw() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        pen.setFill(color(Pigment.FIELD));
        pen.fillRoundRect(0, 0, getWidth(), getHeight(), 8, 8);
        draw(pen, getWidth(), getHeight());
    }
}
