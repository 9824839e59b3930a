package facet.app.feature.camera;

import facet.app.ui.widget.Images;
import facet.app.ui.widget.Views;
import facet.app.viewport.ViewportViewModel;
import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.map.MapMaker;
import facet.model.history.Gesture;
import facet.model.math.Vec3;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;

/** The scene from above, in a corner of the viewport. A move of the camera only changes a few shapes. */
final class Minimap extends Pane {
    private static final double SIDE = 176;

    /** What lies beyond the map is pinned this far within its edge. */
    private static final double EDGE = 7;

    private static final int GRID_LINES = 8;

    /** The most of the viewport's height that it takes. */
    private static final double SHARE = 0.28;

    /** The map's corners, the other way round from a view's outline. */
    private static final List<Vec3> AROUND =
            List.of(Vec3.ZERO, new Vec3(0, 1, 0), new Vec3(1, 1, 0), new Vec3(1, 0, 0), Vec3.ZERO);

    private final MinimapViewModel model;
    private final ViewportViewModel viewport;
    private final ImageView image = new ImageView();
    private final Canvas pins = new Canvas(2 * SIDE, 2 * SIDE);
    private final Polygon seen = new Polygon();
    private final Polygon unseen = new Polygon();
    private final Circle target = new Circle(3);
    private final Polygon eye = new Polygon(7, 0, -5, -5, -2.5, 0, -5, 5);
    private Gesture drag = new Gesture();

    Minimap(MinimapViewModel model, ViewportViewModel viewport) {
        this.model = model;
        this.viewport = viewport;
        setId("minimap");
        setAccessibleText("Minimap");
        Tooltip.install(this, new Tooltip("The scene from above, its front at the bottom. Click or drag to go there"));
        setMinSize(SIDE, SIDE);
        setMaxSize(SIDE, SIDE);
        StackPane.setAlignment(this, Pos.BOTTOM_RIGHT);
        StackPane.setMargin(this, new Insets(12));
        Rectangle clip = new Rectangle(SIDE, SIDE);
        clip.setArcWidth(16);
        clip.setArcHeight(16);
        setClip(clip);
        image.setFitWidth(SIDE);
        image.setFitHeight(SIDE);
        pins.getTransforms().add(new Scale(0.5, 0.5));
        seen.getStyleClass().add("seen");
        unseen.getStyleClass().add("unseen");
        Scale shrink = new Scale(1, 1, SIDE, SIDE);
        shrink.xProperty()
                .bind(viewport.snapshotProperty().map(snapshot -> Math.min(1, SHARE * snapshot.height() / SIDE)));
        shrink.yProperty().bind(shrink.xProperty());
        getTransforms().add(shrink);
        target.getStyleClass().add("target");
        eye.getStyleClass().add("eye");
        for (int i = 1; i < GRID_LINES; i++) {
            double at = Math.floor(i * SIDE / GRID_LINES) + 0.5;
            getChildren().addAll(gridLine(new Line(at, 0, at, SIDE)), gridLine(new Line(0, at, SIDE, at)));
        }
        getChildren().addAll(image, unseen, seen, pins, target, eye);
        getChildren().forEach(child -> child.setManaged(false));
        visibleProperty().bind(model.shownProperty());
        model.planProperty().subscribe(plan -> plan.ifPresent(this::show));
        viewport.snapshotProperty().addListener((property, before, after) -> showView());
        model.shownProperty().addListener((property, before, after) -> showView());
        setOnMousePressed(event -> {
            drag = new Gesture();
            model.goTo(event.getX() / SIDE, event.getY() / SIDE, drag);
        });
        setOnMouseDragged(event -> model.goTo(event.getX() / SIDE, event.getY() / SIDE, drag));
    }

    private static Line gridLine(Line line) {
        line.getStyleClass().add("grid-line");
        return line;
    }

    private void show(MapMaker.Plan plan) {
        image.setImage(Images.of(plan.picture()));
        GraphicsContext pen = pins.getGraphicsContext2D();
        pen.setTransform(2, 0, 0, 2, 0, 0);
        pen.clearRect(0, 0, SIDE, SIDE);
        pen.setLineWidth(1.2);
        // Of the pins that would hide each other, one is drawn.
        Set<List<Object>> taken = new HashSet<>();
        for (MapMaker.Pin pin : plan.pins()) {
            Vec3 place = pinned(pin.place());
            if (taken.add(List.of(
                    (int) place.x() / 4,
                    (int) place.y() / 4,
                    pin.selected(),
                    pin.light().isPresent()))) {
                draw(pen, pin, place);
            }
        }
        showView();
    }

    private static void draw(GraphicsContext pen, MapMaker.Pin pin, Vec3 place) {
        pen.save();
        pen.translate(place.x(), place.y());
        pen.setStroke(pin.selected() ? Color.web("#ffa733") : Color.rgb(0, 0, 0, 0.7));
        pen.setFill(pin.light().map(Views::paint).orElse(Color.web("#dde1e8")));
        if (pin.light().isPresent()) {
            pen.setGlobalAlpha(0.3);
            pen.fillOval(-6, -6, 12, 12);
            pen.setGlobalAlpha(1);
            pen.fillOval(-3, -3, 6, 6);
            pen.strokeOval(-3, -3, 6, 6);
        } else {
            pen.rotate(
                    Math.toDegrees(Math.atan2(pin.heading().y(), pin.heading().x())));
            double[] along = {-5, 1.5, 1.5, 5.5, 5.5, 1.5, 1.5, -5};
            double[] across = {-3.5, -3.5, -1, -3.5, 3.5, 1, 3.5, 3.5};
            pen.fillPolygon(along, across, along.length);
            pen.strokePolygon(along, across, along.length);
        }
        pen.restore();
    }

    private void showView() {
        model.planProperty()
                .get()
                .filter(plan -> model.shownProperty().get())
                .map(MapMaker.Plan::area)
                .ifPresent(area -> {
                    Camera camera = viewport.snapshot().camera();
                    List<Vec3> outline =
                            area.viewOf(camera, viewport.snapshot().scene().groundLevel());
                    trace(seen, outline);
                    // Round the map one way, then round the view the other way, which leaves a hole.
                    trace(unseen, Lists.concat(AROUND, Lists.append(outline, outline.get(0))));
                    put(target, area.onMap(camera.viewpoint().get(Viewpoint.TARGET)));
                    put(eye, area.onMap(camera.eye()));
                    eye.setRotate(-90 - camera.viewpoint().get(Viewpoint.YAW));
                });
    }

    private static void trace(Polygon shape, List<Vec3> onMap) {
        shape.getPoints()
                .setAll(onMap.stream()
                        .flatMap(point -> Stream.of(SIDE * point.x(), SIDE * point.y()))
                        .toList());
    }

    private static void put(Node marker, Vec3 onMap) {
        Vec3 place = pinned(onMap);
        marker.setTranslateX(place.x());
        marker.setTranslateY(place.y());
    }

    /** In layout pixels. A place beyond the map is drawn towards the middle until it shows. */
    private static Vec3 pinned(Vec3 onMap) {
        Vec3 middle = new Vec3(SIDE / 2, SIDE / 2, 0);
        Vec3 out = onMap.times(SIDE).minus(middle);
        return middle.plus(out.times(Math.min(1, (SIDE / 2 - EDGE) / Math.max(Math.abs(out.x()), Math.abs(out.y())))));
    }
}
