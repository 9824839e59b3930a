package facet.app.viewport;

import facet.app.viewport.tool.GizmoPart;
import java.util.Locale;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** The shapes of a gizmo's parts, and of what a drag on one shows. */
final class GizmoShapes {
    private GizmoShapes() {}

    static Node of(GizmoPart part, boolean hot) {
        Group group = new Group();
        if (!part.line().isEmpty()) {
            group.getChildren()
                    .addAll(
                            MarkerShapes.line(part.line(), "gizmo-shade"),
                            MarkerShapes.line(part.line(), "gizmo-line"));
        }
        if (!part.face().isEmpty()) {
            group.getChildren().add(MarkerShapes.area(part.face(), "gizmo-face"));
        }
        group.setId("gizmo-" + part.name());
        group.getStyleClass()
                .addAll(
                        "gizmo",
                        part.kind().name().toLowerCase(Locale.ROOT),
                        hot
                                ? "hot"
                                : part.kind() == GizmoPart.Kind.CENTRE
                                        ? "neutral"
                                        : "axis-" + "xyz".charAt(part.axis()));
        return group;
    }

    static Node trace(Handles.Readout readout) {
        return readout.trace().size() > 2
                ? MarkerShapes.area(readout.trace(), "gizmo-sweep")
                : MarkerShapes.line(readout.trace(), "gizmo-trail");
    }

    /** Beside the pointer, and within a picture of this size. */
    static Node label(Handles.Readout readout, double width, double height) {
        Label label = new Label(readout.text());
        label.setId("gizmo-readout");
        label.relocate(
                Math.max(
                        0,
                        Math.min(
                                readout.at().x() + 18,
                                width - 8 * readout.text().length() - 20)),
                Math.max(0, Math.min(readout.at().y() + 16, height - 28)));
        return label;
    }
}
