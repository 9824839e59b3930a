package facet.app.viewport;

import facet.model.camera.StandardView;
import facet.model.math.Axis;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import org.joml.Matrix4dc;

/** Shows which way the axes point. Clicking an end looks at the scene from that side. */
final class AxisWidget extends Pane {
    private static final double MIDDLE = 44;
    private static final double REACH = 32;
    private static final double KNOB = 18;

    private final Map<Side, Label> knobs = new EnumMap<>(Side.class);
    private final Map<Side, Line> stems = new EnumMap<>(Side.class);

    AxisWidget(ViewportViewModel viewport) {
        setMinSize(2 * MIDDLE, 2 * MIDDLE);
        setMaxSize(2 * MIDDLE, 2 * MIDDLE);
        setPickOnBounds(false);
        for (Side side : Side.ALL) {
            String axis = Axis.of(side.axis()).name();
            StandardView view = StandardView.facing(side);
            Label knob = new Label(side.sign() > 0 ? axis : "");
            knob.setId("axis-" + view.name().toLowerCase(Locale.ROOT));
            knob.getStyleClass()
                    .addAll(
                            "axis-knob",
                            "axis-" + axis.toLowerCase(Locale.ROOT),
                            side.sign() > 0 ? "positive" : "negative");
            knob.setMinSize(KNOB, KNOB);
            knob.setTooltip(new Tooltip("Look from the " + view.name().toLowerCase(Locale.ROOT)));
            knob.setOnMouseClicked(event -> viewport.moveCamera(view::turn));
            knobs.put(side, knob);
            if (side.sign() > 0) {
                Line stem = new Line(MIDDLE, MIDDLE, MIDDLE, MIDDLE);
                stem.getStyleClass().addAll("axis-stem", "axis-" + axis.toLowerCase(Locale.ROOT));
                stem.setViewOrder(2);
                stems.put(side, stem);
            }
        }
        getChildren().addAll(stems.values());
        getChildren().addAll(knobs.values());
        viewport.snapshotProperty()
                .map(snapshot -> snapshot.camera().viewpoint().orientation().transpose())
                .subscribe(this::turn);
    }

    private void turn(Matrix4dc toView) {
        knobs.forEach((side, knob) -> {
            Vec3 end = side.step().corner().asDirectionIn(toView);
            knob.setTranslateX(MIDDLE + REACH * end.x() - KNOB / 2);
            knob.setTranslateY(MIDDLE - REACH * end.y() - KNOB / 2);
            knob.setViewOrder(-end.z());
            Line stem = stems.get(side);
            if (stem != null) {
                stem.setEndX(MIDDLE + REACH * end.x());
                stem.setEndY(MIDDLE - REACH * end.y());
            }
        });
    }
}
