package facet.app.viewport;

import facet.app.ui.widget.Views;
import facet.app.viewport.tool.CameraMarker;
import facet.app.viewport.tool.FocusGuide;
import facet.app.viewport.tool.LightMarker;
import facet.app.viewport.tool.NodeMarker;
import facet.app.viewport.tool.PivotMarker;
import facet.model.base.Lists;
import facet.model.document.Light;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;

/** The shapes of the markers of lights, cameras, emitters, sprites and pivots, and of the focus guide. Sizes are in layout pixels. */
final class MarkerShapes {
    private static final double LAMP = 5.5;
    private static final double BADGE = 22;

    private MarkerShapes() {}

    static List<Node> of(LightMarker marker) {
        List<Node> shapes = new ArrayList<>();
        marker.lines().forEach(line -> shapes.addAll(guide(line)));
        marker.aim().ifPresent(aim -> shapes.add(handle("light-aim", aim, 5)));
        Vec3 place = marker.place();
        if (marker.active() || marker.selected()) {
            shapes.add(handle("light-active", place, 13));
        }
        Color color = Views.paint(marker.light().light().get(Light.COLOR));
        double heading =
                Math.atan2(marker.heading().y() - place.y(), marker.heading().x() - place.x());
        List<Integer> eighths = marker.shinesOneWay() ? List.of(-1, 0, 1) : List.of(0, 1, 2, 3, 4, 5, 6, 7);
        for (int eighth : eighths) {
            double angle = (marker.shinesOneWay() ? heading : 0) + eighth * Math.PI / 4;
            Vec3 out = new Vec3(Math.cos(angle), Math.sin(angle), 0);
            Vec3 from = place.plus(out.times(LAMP + 2.5));
            Vec3 to = place.plus(out.times(LAMP + 4.5));
            Line ray = Views.styled(new Line(from.x(), from.y(), to.x(), to.y()), "light-rays");
            ray.setStroke(color);
            shapes.add(ray);
        }
        Circle lamp = Views.styled(new Circle(place.x(), place.y(), LAMP, color), "light-marker");
        lamp.setId("light-" + marker.light().node());
        shapes.add(lamp);
        return shapes;
    }

    static Node of(CameraMarker marker) {
        Group group = new Group();
        for (String styleClass : List.of("guide-shade", "camera-edge")) {
            marker.window()
                    .forEach(corner -> group.getChildren().add(line(List.of(marker.place(), corner), styleClass)));
            group.getChildren()
                    .add(line(Lists.append(marker.window(), marker.window().get(0)), styleClass));
        }
        Circle eye = Views.styled(new Circle(marker.place().x(), marker.place().y(), 4), "camera-solid");
        group.getChildren().addAll(area(marker.window(), "camera-window"), area(marker.roof(), "camera-solid"), eye);
        group.setId("camera-" + marker.node());
        group.getStyleClass().addAll("camera-marker", marker.chosen() ? "chosen" : "other");
        return group;
    }

    static Node of(NodeMarker marker) {
        Group group = new Group();
        marker.outline().forEach(line -> group.getChildren().addAll(guide(line)));
        if (!marker.icon().isEmpty()) {
            StackPane badge = Views.styled(new StackPane(Views.icon(marker.icon())), "badge");
            badge.setPrefSize(BADGE, BADGE);
            badge.relocate(marker.place().x() - BADGE / 2, marker.place().y() - BADGE / 2);
            group.getChildren().add(badge);
        }
        group.setId("marker-" + marker.node());
        group.getStyleClass().addAll("node-marker", marker.chosen() ? "chosen" : "other");
        return group;
    }

    static Node of(PivotMarker marker) {
        Group group = new Group();
        marker.parent().ifPresent(parent -> group.getChildren().addAll(guide(List.of(parent, marker.place()))));
        Circle dot = handle("pivot-" + marker.node(), marker.place(), marker.chosen() ? 5.5 : 4);
        dot.getStyleClass().addAll("pivot", marker.isSet() ? "set" : "unset", marker.chosen() ? "chosen" : "other");
        group.getChildren().add(dot);
        return group;
    }

    static Node line(List<Vec3> points, String styleClass) {
        return Views.styled(new Polyline(coordinates(points)), styleClass);
    }

    static Node area(List<Vec3> points, String styleClass) {
        return Views.styled(new Polygon(coordinates(points)), styleClass);
    }

    static List<Node> of(FocusGuide focus) {
        return Lists.append(guide(focus.outline()), handle("focus-point", focus.point(), 7));
    }

    /** A light line on a dark one, which shows on any picture. */
    private static List<Node> guide(List<Vec3> points) {
        return List.of(line(points, "guide-shade"), line(points, "guide"));
    }

    private static Circle handle(String id, Vec3 place, double radius) {
        Circle ring = Views.styled(new Circle(place.x(), place.y(), radius), "guide-handle");
        ring.setId(id);
        return ring;
    }

    private static double[] coordinates(List<Vec3> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }
}
