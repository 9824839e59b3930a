package facet.app.sound;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** A drawing that is as wide as its place. */
abstract class Plot extends Region {
    static final Color GROUND = Color.web("#15171b");
    static final Color RULE = Color.web("#2e333d");
    static final Color WORDS = Color.web("#969eac");
    static final Color INK = Color.web("#7db0ff");
    static final Color WARM = Color.web("#f0b45a");

    private final Canvas canvas = new Canvas();

    Plot(String id, double height) {
        setId(id);
        setMinSize(0, USE_PREF_SIZE);
        setPrefSize(0, height);
        canvas.setManaged(false);
        getChildren().add(canvas);
        layoutBoundsProperty().addListener((property, before, after) -> redraw());
    }

    abstract void draw(GraphicsContext pen, double width, double height);

    final void redraw() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        pen.setFill(GROUND);
        pen.fillRoundRect(0, 0, getWidth(), getHeight(), 8, 8);
        draw(pen, getWidth(), getHeight());
    }
}
