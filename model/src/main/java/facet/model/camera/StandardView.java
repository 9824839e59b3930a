package facet.model.camera;

import facet.model.math.Side;
import java.util.List;

/** The named directions. Each is orthographic. */
public enum StandardView {
    ISO(45, -Math.toDegrees(Math.atan(Math.sqrt(0.5)))),
    FRONT(0, 0),
    BACK(180, 0),
    LEFT(-90, 0),
    RIGHT(90, 0),
    TOP(0, -90),
    BOTTOM(0, 90);

    private final double yaw;
    private final double pitch;

    StandardView(double yaw, double pitch) {
        this.yaw = yaw;
        this.pitch = pitch;
    }

    /** The view that looks at this side of the scene. */
    public static StandardView facing(Side side) {
        return List.of(RIGHT, LEFT, TOP, BOTTOM, FRONT, BACK).get(side.index());
    }

    /** Turns a viewpoint this way, keeping its target and distance. */
    public Viewpoint turn(Viewpoint from) {
        return from.with(Viewpoint.YAW, yaw)
                .with(Viewpoint.PITCH, pitch)
                .with(Viewpoint.ROLL, 0.0)
                .with(Viewpoint.ORTHOGRAPHIC, true);
    }
}
