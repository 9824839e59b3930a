package facet.model.play.input;

import facet.model.param.Param;
import facet.model.param.Schema;

/** The thresholds of gestures, and when on-screen buttons show. */
public final class InputSettings {
    /** Where on-screen buttons show. */
    public enum Showing {
        TOUCH,
        ALWAYS,
        NEVER
    }

    private static final String GESTURES = "Gestures";

    public static final Param<Showing> BUTTONS = Param.choice("buttons", Showing.TOUCH)
            .label("On-screen buttons")
            .help("Show them on touch screens only, always, or never");
    public static final Param<Integer> BUTTON_SIZE =
            Param.integer("buttonSize", 64, 32, 160).unit("px").help("While there are few of them, and there is room");
    public static final Param<Boolean> TOUCH_ONLY =
            Param.bool("touchOnly", false).group(GESTURES).help("Only a finger's gestures fire actions");
    public static final Param<Integer> TAP_MOVE = pixels("tapMove", 10).help("A press that moves further is a drag");
    public static final Param<Integer> DOUBLE_TAP_TIME =
            millis("doubleTapTime", 320).help("The longest wait between the two taps");
    public static final Param<Integer> DOUBLE_TAP_MOVE =
            pixels("doubleTapMove", 24).help("How far apart the two taps may be");
    public static final Param<Integer> LONG_PRESS_TIME =
            millis("longPressTime", 500).help("How long it must be held");
    public static final Param<Integer> LONG_PRESS_MOVE =
            pixels("longPressMove", 10).help("How far it may stray meanwhile");
    public static final Param<Integer> FLICK_DISTANCE =
            pixels("flickDistance", 50).help("The shortest flick");
    public static final Param<Integer> FLICK_TIME =
            millis("flickTime", 500).help("A drag that takes longer is no flick");

    public static final Schema SCHEMA = Schema.of(
            "input",
            "Input",
            BUTTONS,
            BUTTON_SIZE,
            TOUCH_ONLY,
            TAP_MOVE,
            DOUBLE_TAP_TIME,
            DOUBLE_TAP_MOVE,
            LONG_PRESS_TIME,
            LONG_PRESS_MOVE,
            FLICK_DISTANCE,
            FLICK_TIME);

    private InputSettings() {}

    private static Param<Integer> pixels(String key, int start) {
        return Param.integer(key, start, 1, 500).unit("px").group(GESTURES);
    }

    private static Param<Integer> millis(String key, int start) {
        return Param.integer(key, start, 50, 5000).unit("ms").group(GESTURES);
    }
}
