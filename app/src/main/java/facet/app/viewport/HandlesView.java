package facet.app.viewport;

import facet.app.ui.widget.Views;
import facet.app.viewport.tool.GizmoPart;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Polygon;

/** Draws the active object's corners, lights, cameras, emitters, the focus, the gizmo and a tool's outline over the picture. */
final class HandlesView extends Pane {

    private static final double BRACKET = 12;

    HandlesView(ObservableValue<Handles> handles) {
        setMouseTransparent(true);
        // Its shapes may reach past the picture, and must not make that ask for more room.
        setMinSize(0, 0);
        setPrefSize(0, 0);
        handles.subscribe(this::show);
    }

    private void show(Handles handles) {
        getChildren().clear();
        if (!handles.activeBox().isEmpty()) {
            getChildren().add(brackets(handles.activeBox()));
        }
        handles.lights().forEach(light -> getChildren().addAll(MarkerShapes.of(light)));
        handles.focus().ifPresent(focus -> getChildren().addAll(MarkerShapes.of(focus)));
        handles.cameras().forEach(camera -> getChildren().add(MarkerShapes.of(camera)));
        handles.markers().forEach(marker -> getChildren().add(MarkerShapes.of(marker)));
        handles.pivots().forEach(pivot -> getChildren().add(MarkerShapes.of(pivot)));
        handles.readout().ifPresent(readout -> getChildren().add(GizmoShapes.trace(readout)));
        handles.gizmo()
                .forEach(part -> getChildren()
                        .add(GizmoShapes.of(
                                part, handles.hot().map(GizmoPart::name).equals(Optional.of(part.name())))));
        handles.readout().ifPresent(readout -> getChildren().add(GizmoShapes.label(readout, getWidth(), getHeight())));
        if (!handles.outline().isEmpty()) {
            double[] points = handles.outline().stream()
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                    .toArray();
            getChildren().add(Views.styled(new Polygon(points), "rubber-band"));
        }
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
}
