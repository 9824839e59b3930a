package facet.app.viewport;

import facet.model.geometry.Axis;
import facet.model.geometry.Vec3;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;

/** Draws the active object's corners, lights, the focus, the move gizmo and the selection rectangle over the picture. */
final class HandlesView extends Pane {
    private static final double HEAD = 12;
    private static final double BRACKET = 12;

    HandlesView(ObservableValue<Handles> handles) {
        setMouseTransparent(true);
        handles.subscribe(this::show);
    }

    private void show(Handles handles) {
        getChildren().clear();
        if (!handles.activeBox().isEmpty()) {
            getChildren().add(brackets(handles.activeBox()));
        }
        handles.lights().forEach(light -> getChildren().addAll(MarkerShapes.of(light)));
        handles.focus().ifPresent(focus -> getChildren().addAll(MarkerShapes.of(focus)));
        handles.gizmo().ifPresent(gizmo -> {
            for (Axis axis : Axis.values()) {
                boolean hot = handles.arrow().equals(Optional.of(axis.index()));
                gizmo.tip(axis.index()).ifPresent(tip -> getChildren().add(arrow(gizmo.base(), tip, axis, hot)));
            }
        });
        handles.rectangle().ifPresent(bounds -> {
            Rectangle rectangle = new Rectangle(
                    bounds.min().x(),
                    bounds.min().y(),
                    bounds.size().x(),
                    bounds.size().y());
            rectangle.getStyleClass().add("rubber-band");
            getChildren().add(rectangle);
        });
    }

    /** A short stroke from each corner along each of its edges. A corner's index has a bit for each axis. */
    private static Node brackets(List<Vec3> corners) {
        javafx.scene.shape.Path path = new javafx.scene.shape.Path();
        for (int edge = 0; edge < 24; edge++) {
            Vec3 from = corners.get(edge / 3);
            Vec3 along = corners.get((edge / 3) ^ (1 << (edge % 3))).minus(from).with(2, 0);
            Vec3 to = from.plus(along.times(Math.min(0.25, BRACKET / along.length())));
            path.getElements().addAll(new MoveTo(from.x(), from.y()), new LineTo(to.x(), to.y()));
        }
        path.getStyleClass().add("active-box");
        return path;
    }

    private static Node arrow(Vec3 base, Vec3 tip, Axis axis, boolean hot) {
        double length = Math.hypot(tip.x() - base.x(), tip.y() - base.y());
        double neck = length - HEAD;
        Polygon arrow = new Polygon(5, -1.8, neck, -1.8, neck, -6, length + 2, 0, neck, 6, neck, 1.8, 5, 1.8);
        arrow.getTransforms()
                .addAll(
                        new javafx.scene.transform.Translate(base.x(), base.y()),
                        new javafx.scene.transform.Rotate(
                                Math.toDegrees(Math.atan2(tip.y() - base.y(), tip.x() - base.x()))));
        arrow.setId("gizmo-" + axis.name().toLowerCase(Locale.ROOT));
        arrow.getStyleClass()
                .addAll("gizmo", hot ? "hot" : "axis-" + axis.name().toLowerCase(Locale.ROOT));
        return arrow;
    }
}
