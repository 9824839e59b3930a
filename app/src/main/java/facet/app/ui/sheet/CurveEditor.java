package facet.app.ui.sheet;

import facet.model.history.Gesture;
import facet.model.param.Curve;
import facet.model.param.CurveType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;

/** A plot whose points are dragged, added by a click and removed by a right click, over a field for the same as text. */
final class CurveEditor extends VBox {
    /** In layout pixels. */
    private static final double MARGIN = 7;

    private static final double GRAB_DISTANCE = 9;
    private static final int SEGMENTS = 64;
    private static final double KEY_STEP = 0.01;

    private final RowViewModel<?> row;
    private final Pane plot = new Pane();
    private Gesture gesture = new Gesture();
    private int chosen;
    private boolean held;

    CurveEditor(RowViewModel<?> row) {
        super(3);
        this.row = row;
        plot.getStyleClass().add("curve-plot");
        plot.setMinSize(0, 140);
        plot.setPrefSize(100, 140);
        plot.setFocusTraversable(true);
        plot.setAccessibleText(row.param().label());
        Tooltip.install(plot, new Tooltip("Drag a point, click to add one, and right-click to remove one"));
        plot.setOnMousePressed(this::press);
        plot.setOnMouseDragged(event -> {
            if (held) {
                set(curve().moved(chosen(), pointAt(event)));
            }
        });
        plot.setOnKeyPressed(this::keyPressed);
        plot.setOnKeyReleased(event -> gesture = new Gesture());
        plot.layoutBoundsProperty().addListener((property, before, after) -> draw());
        row.valueProperty().subscribe(value -> draw());
        TextField text = new ValueField(row);
        text.setPrefWidth(100);
        getChildren().addAll(plot, text);
    }

    private Curve curve() {
        return (Curve) row.value();
    }

    /** An undo may have taken the chosen point away. */
    private int chosen() {
        return Math.min(chosen, curve().points().size() - 1);
    }

    private void set(Curve changed) {
        row.enter(new CurveType().format(changed), gesture);
    }

    private void press(MouseEvent event) {
        event.consume();
        plot.requestFocus();
        gesture = new Gesture();
        List<Curve.Point> points = curve().points();
        ToDoubleFunction<Integer> distance = index -> placeOf(points.get(index)).distance(event.getX(), event.getY());
        Optional<Integer> grabbed = IntStream.range(0, points.size())
                .boxed()
                .filter(index -> distance.applyAsDouble(index) < GRAB_DISTANCE)
                .min(Comparator.comparingDouble(distance));
        held = event.getButton() == MouseButton.PRIMARY;
        if (!held) {
            grabbed.ifPresent(index -> set(curve().without(index)));
        } else if (grabbed.isPresent()) {
            chosen = grabbed.get();
        } else {
            Curve added = curve().plus(pointAt(event));
            held = added.points().size() > points.size();
            chosen = held ? added.points().indexOf(pointAt(event)) : chosen;
            set(added);
        }
        draw();
    }

    /** Arrows move the chosen point, Space chooses the next, and Delete removes it. */
    private void keyPressed(KeyEvent event) {
        Curve.Point point = curve().points().get(chosen());
        switch (event.getCode()) {
            case LEFT -> set(curve().moved(chosen(), Curve.Point.near(point.x() - KEY_STEP, point.y())));
            case RIGHT -> set(curve().moved(chosen(), Curve.Point.near(point.x() + KEY_STEP, point.y())));
            case UP -> set(curve().moved(chosen(), Curve.Point.near(point.x(), point.y() + KEY_STEP)));
            case DOWN -> set(curve().moved(chosen(), Curve.Point.near(point.x(), point.y() - KEY_STEP)));
            case DELETE, BACK_SPACE -> set(curve().without(chosen()));
            case SPACE -> chosen = (chosen() + 1) % curve().points().size();
            default -> {
                return;
            }
        }
        event.consume();
        draw();
    }

    private Curve.Point pointAt(MouseEvent event) {
        return Curve.Point.near(
                (event.getX() - MARGIN) / (plot.getWidth() - 2 * MARGIN),
                1 - (event.getY() - MARGIN) / (plot.getHeight() - 2 * MARGIN));
    }

    private Point2D placeOf(Curve.Point point) {
        return new Point2D(
                MARGIN + point.x() * (plot.getWidth() - 2 * MARGIN),
                MARGIN + (1 - point.y()) * (plot.getHeight() - 2 * MARGIN));
    }

    private void draw() {
        List<Node> shapes = new ArrayList<>();
        for (int quarter = 1; quarter < 4; quarter++) {
            double at = quarter / 4.0;
            shapes.add(line("curve-grid", Stream.of(new Curve.Point(at, 0), new Curve.Point(at, 1))));
            shapes.add(line("curve-grid", Stream.of(new Curve.Point(0, at), new Curve.Point(1, at))));
        }
        shapes.add(line("curve-grid", Stream.of(new Curve.Point(0, 0), new Curve.Point(1, 1))));
        shapes.add(line(
                "curve-line",
                IntStream.rangeClosed(0, SEGMENTS)
                        .mapToDouble(step -> step / (double) SEGMENTS)
                        .mapToObj(x -> new Curve.Point(x, curve().at(x)))));
        for (int index = 0; index < curve().points().size(); index++) {
            Point2D place = placeOf(curve().points().get(index));
            Circle dot = new Circle(place.getX(), place.getY(), 4);
            dot.getStyleClass().addAll(index == chosen() ? List.of("curve-point", "chosen") : List.of("curve-point"));
            shapes.add(dot);
        }
        // The plot takes every event itself, since its shapes are replaced in the middle of a drag.
        shapes.forEach(shape -> shape.setMouseTransparent(true));
        shapes.forEach(shape -> shape.setManaged(false));
        plot.getChildren().setAll(shapes);
    }

    private Node line(String styleClass, Stream<Curve.Point> points) {
        Polyline line = new Polyline();
        points.map(this::placeOf).forEach(place -> line.getPoints().addAll(place.getX(), place.getY()));
        line.getStyleClass().add(styleClass);
        return line;
    }
}
