package facet.model.input;

import facet.model.game.ItemKind;
import facet.model.param.Schema;
import java.util.List;

/** What a scene holds about input. */
public final class Inputs {
    public static final ItemKind ACTIONS = new ItemKind(
            Schema.of("actions", "Action"),
            "action",
            "Adds an action, which keys, an on-screen button or a gesture fire",
            List.of());
    public static final List<Schema> SETTINGS = List.of();

    // The built-in actions, which the camera rigs obey.
    public static final String FORWARD = "forward";
    public static final String BACK = "back";
    public static final String LEFT = "left";
    public static final String RIGHT = "right";
    public static final String UP = "up";
    public static final String DOWN = "down";
    public static final String RUN = "run";
    public static final String JUMP = "jump";
    public static final String TURN_LEFT = "turnLeft";
    public static final String TURN_RIGHT = "turnRight";
    public static final String LOOK_UP = "lookUp";
    public static final String LOOK_DOWN = "lookDown";
    public static final String ZOOM_IN = "zoomIn";
    public static final String ZOOM_OUT = "zoomOut";

    private Inputs() {}
}
