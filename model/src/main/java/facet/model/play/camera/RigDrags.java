package facet.model.play.camera;

import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.Set;

/** What a drag over the picture does to a rig. */
public final class RigDrags {
    /** Of a mouse. A finger or a pen counts as the left one. */
    public enum Button {
        LEFT,
        MIDDLE,
        RIGHT,
        NONE
    }

    /** Named as keys are. */
    public enum Modifier {
        NONE,
        SHIFT,
        CTRL,
        ALT,
        META
    }

    enum Effect {
        NONE,
        TURN,
        PAN,
        ZOOM
    }

    public static final Param<Boolean> INVERT = Param.bool("invert", false).help("Turn the other way for a drag");
    static final Param<Button> BUTTON = Param.choice("button", Button.LEFT).help("The button that turns the camera");
    static final Param<Modifier> PAN_KEY =
            Param.choice("panKey", Modifier.SHIFT).help("Held, it makes a drag slide an orbit");
    static final Param<Modifier> ZOOM_KEY =
            Param.choice("zoomKey", Modifier.NONE).help("Held, it makes a drag zoom");
    static final Param<Double> ZOOM_SPEED =
            Param.number("zoomSpeed", 0.01, 0, 0.5).help("How fast that is");
    static final Param<Button> OTHER_BUTTON =
            Param.choice("otherButton", Button.NONE).help("A second button that stands in for the first");
    static final Param<Modifier> OTHER_KEY =
            Param.choice("otherKey", Modifier.NONE).help("What must be held with it");
    static final Schema SCHEMA = Schema.of(
                    "drag", "Dragging", INVERT, BUTTON, PAN_KEY, ZOOM_KEY, ZOOM_SPEED, OTHER_BUTTON, OTHER_KEY)
            .using(values -> values.get(ZOOM_KEY) != Modifier.NONE, ZOOM_SPEED)
            .using(values -> values.get(OTHER_BUTTON) != Button.NONE, OTHER_KEY);

    private RigDrags() {}

    static Effect effectOf(CameraRig rig, Button button, Set<Modifier> held) {
        boolean other = button == rig.get(OTHER_BUTTON)
                && (rig.get(OTHER_KEY) == Modifier.NONE || held.contains(rig.get(OTHER_KEY)));
        if (button != rig.get(BUTTON) && !other) {
            return Effect.NONE;
        }
        if (rig.get(CameraRig.MODE) != CameraRig.Mode.FIRST_PERSON && held.contains(rig.get(ZOOM_KEY))) {
            return Effect.ZOOM;
        }
        return rig.get(CameraRig.MODE) == CameraRig.Mode.ORBIT && held.contains(rig.get(PAN_KEY))
                ? Effect.PAN
                : Effect.TURN;
    }
}
