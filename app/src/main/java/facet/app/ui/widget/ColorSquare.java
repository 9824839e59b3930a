package facet.app.ui.widget;

import facet.model.history.Gesture;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;

/** A colour picker: saturation and brightness in a square, and the hue in a bar beside it. */
public final class ColorSquare extends HBox {
    private static final double RING = 5;

    private final Pane square = new Pane();
    private final Pane bar = new Pane();
    private final Circle spot = new Circle(RING);
    private final Rectangle notch = new Rectangle(-1, -2, 18, 4);
    private final BiConsumer<Rgb, Gesture> picked;

    /** Kept apart from the colour, so that the hue survives a drag through grey or black. Each is 0 to 1. */
    private Vec3 hsv = Vec3.ZERO;

    private Gesture gesture = new Gesture();

    /** @param picked gets the same gesture throughout one drag */
    public ColorSquare(BiConsumer<Rgb, Gesture> picked) {
        this.picked = picked;
        setSpacing(8);
        setHgrow(square, Priority.ALWAYS);
        square.getStyleClass().add("color-square");
        bar.getStyleClass().add("hue-bar");
        bar.setMinWidth(16);
        Stop[] hues = IntStream.rangeClosed(0, 6)
                .mapToObj(i -> new Stop(i / 6.0, Color.hsb(60.0 * i, 1, 1)))
                .toArray(Stop[]::new);
        bar.setBackground(fills(Views.downwards(hues)));
        for (javafx.scene.shape.Shape mark : List.of(spot, notch)) {
            mark.getStyleClass().add("color-mark");
            mark.setManaged(false);
        }
        square.getChildren().add(spot);
        bar.getChildren().add(notch);
        onDrag(square, (x, y) -> new Vec3(hsv.x(), x, 1 - y));
        onDrag(bar, (x, y) -> hsv.with(0, y));
        square.layoutBoundsProperty().subscribe(bounds -> redraw());
        getChildren().addAll(square, bar);
    }

    public void show(Rgb color) {
        if (!color.equals(current())) {
            Vec3 wanted = color.hsv();
            hsv = wanted.y() == 0 ? wanted.with(0, hsv.x()) : wanted;
            redraw();
        }
    }

    private Rgb current() {
        Color color = Color.hsb(360 * hsv.x(), hsv.y(), hsv.z());
        return Rgb.of((int) Math.round(255 * color.getRed()), (int) Math.round(255 * color.getGreen()), (int)
                Math.round(255 * color.getBlue()));
    }

    private void onDrag(Pane pane, BiFunction<Double, Double, Vec3> hsvAt) {
        EventHandler<MouseEvent> follow = event -> {
            hsv = hsvAt.apply(
                    Math.max(0, Math.min(1, event.getX() / pane.getWidth())),
                    Math.max(0, Math.min(1, event.getY() / pane.getHeight())));
            redraw();
            picked.accept(current(), gesture);
        };
        pane.setOnMousePressed(event -> {
            gesture = new Gesture();
            follow.handle(event);
        });
        pane.setOnMouseDragged(follow);
    }

    private void redraw() {
        Color hue = Color.hsb(360 * hsv.x(), 1, 1);
        square.setBackground(fills(
                new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, new Stop(0, Color.WHITE), new Stop(1, hue)),
                Views.downwards(new Stop(0, Color.TRANSPARENT), new Stop(1, Color.BLACK))));
        spot.setCenterX(hsv.y() * square.getWidth());
        spot.setCenterY((1 - hsv.z()) * square.getHeight());
        notch.setTranslateY(hsv.x() * square.getHeight());
    }

    private static Background fills(Paint... paints) {
        return new Background(Arrays.stream(paints)
                .map(paint -> new BackgroundFill(paint, new CornerRadii(4), null))
                .toArray(BackgroundFill[]::new));
    }
}
