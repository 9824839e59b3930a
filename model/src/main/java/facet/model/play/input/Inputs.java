package facet.model.play.input;

import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import java.util.List;

/** What a scene holds about input. */
public final class Inputs {
    /** What an action's on-screen button does, if it has one. */
    public enum ButtonKind {
        NONE,
        HOLD,
        ACTION
    }

    private static final String ON_SCREEN = "On-screen button";

    public static final Param<List<String>> KEYS = Param.of("keys", new KeysType(), List.of())
            .help("Any of these keys fires it, such as r, space, shift, arrowleft, f2 or numpad0");
    public static final Param<String> DESCRIPTION =
            Param.of("description", new TextType(true), "").help("What it is for");
    public static final Param<PointerGesture.Type> GESTURE =
            Param.choice("gesture", PointerGesture.Type.NONE).help("A gesture on the picture that fires it");
    public static final Param<ButtonKind> BUTTON = Param.choice("button", ButtonKind.NONE)
            .group(ON_SCREEN)
            .help("A button that holds it while pressed, or fires it once");
    public static final Param<String> LABEL = Param.of("label", new TextType(true), "")
            .group(ON_SCREEN)
            .help("On the button; empty for the action's name");
    public static final Param<String> ACCESSIBLE_NAME = Param.of("accessibleName", new TextType(true), "")
            .group(ON_SCREEN)
            .help("What a screen reader says; empty for the description");
    public static final Param<String> GROUP =
            Param.of("group", new TextType(true), "").group(ON_SCREEN).help("Buttons of one group stay together");

    public static final GameItemKind ACTIONS = new GameItemKind(
            Schema.of("actions", "Action", KEYS, DESCRIPTION, GESTURE, BUTTON, LABEL, ACCESSIBLE_NAME, GROUP)
                    .using(values -> values.get(BUTTON) != ButtonKind.NONE, LABEL, ACCESSIBLE_NAME, GROUP),
            "action",
            "Adds an action, which keys, an on-screen button or a gesture fire",
            List.of(),
            Inputs::builtIn,
            item -> {});

    public static final List<Schema> SETTINGS = List.of(InputSettings.SCHEMA);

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

    /** Fired by every on-screen button, beside its own action. */
    public static final String ANY_BUTTON = "anyButton";

    private Inputs() {}

    private static List<GameItem> builtIn() {
        return List.of(
                action(FORWARD, "w", "Move forward"),
                action(BACK, "s", "Move back"),
                action(LEFT, "a", "Move left"),
                action(RIGHT, "d", "Move right"),
                action(UP, "e", "Fly up"),
                action(DOWN, "q", "Fly down"),
                action(RUN, "shift", "Run"),
                action(JUMP, "space", "Jump"),
                action(TURN_LEFT, "arrowleft", "Turn left"),
                action(TURN_RIGHT, "arrowright", "Turn right"),
                action(LOOK_UP, "arrowup", "Look up"),
                action(LOOK_DOWN, "arrowdown", "Look down"),
                action(ZOOM_IN, "[", "Zoom in"),
                action(ZOOM_OUT, "]", "Zoom out"),
                action("use", "f", "Use, if a rule listens"),
                action("confirm", "enter", "Confirm, if a rule listens"),
                action("reset", "r", "Reset, if a rule listens"),
                action("pause", "p", "Pause, if a rule listens"),
                action(ANY_BUTTON, "", "Any on-screen button was pressed"));
    }

    private static GameItem action(String name, String keys, String description) {
        return ACTIONS.named(name).with(KEYS, KEYS.type().parse(keys)).with(DESCRIPTION, description);
    }
}
