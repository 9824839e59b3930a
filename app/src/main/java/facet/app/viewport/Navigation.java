package facet.app.viewport;

import facet.app.viewport.tool.Pointer;
import facet.model.base.FacetException;
import facet.model.camera.Viewpoint;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.Locale;

/** The user's settings for moving the view. */
public record Navigation(ParamValues values) {
    /** A key that changes what a drag does. */
    public enum Modifier {
        SHIFT,
        CTRL,
        ALT,
        NONE;

        boolean isDown(Pointer pointer) {
            return switch (this) {
                case SHIFT -> pointer.shift();
                case CTRL -> pointer.control();
                case ALT -> pointer.alt();
                case NONE -> false;
            };
        }
    }

    private static final String BUTTONS = "Buttons";
    private static final String LIMITS = "Limits";
    private static final String FLYING = "Flying";

    public static final Param<Double> ORBIT_SPEED =
            Param.number("orbitSpeed", 0.35, 0.02, 2).unit("°/px").help("How far a drag turns the view");
    public static final Param<Double> PAN_SPEED =
            Param.number("panSpeed", 1, 0.1, 5).help("At 1, the point that is orbited stays under the pointer");
    public static final Param<Double> ZOOM_SPEED =
            Param.number("zoomSpeed", 1, 0.1, 5).help("For the wheel, a pinch and a drag");
    public static final Param<Boolean> INVERT_X =
            Param.bool("invertX", false).label("Invert across").help("Dragging sideways turns the other way");
    public static final Param<Boolean> INVERT_Y =
            Param.bool("invertY", false).label("Invert up").help("Dragging up and down turns the other way");
    public static final Param<Boolean> INVERT_ZOOM =
            Param.bool("invertZoom", false).help("The wheel and a drag zoom the other way");
    static final Param<CameraDrag.Kind> MIDDLE = Param.choice("middleButton", CameraDrag.Kind.ORBIT)
            .group(BUTTONS)
            .help("What dragging with it does. To look is to turn about the eye");
    static final Param<CameraDrag.Kind> RIGHT = Param.choice("rightButton", CameraDrag.Kind.ORBIT)
            .group(BUTTONS)
            .help("What dragging with it does. To look is to turn about the eye");
    public static final Param<Modifier> PAN_KEY =
            Param.choice("panKey", Modifier.SHIFT).group(BUTTONS).help("Makes either of those buttons pan");
    public static final Param<Modifier> ZOOM_KEY =
            Param.choice("zoomKey", Modifier.CTRL).group(BUTTONS).help("Makes either of those buttons zoom");
    public static final Param<Double> NEAREST = Param.number("nearest", 0, 0, 1e8)
            .unit("cells")
            .group(LIMITS)
            .help("Zooming in stops this far from the point that is orbited");
    public static final Param<Double> FARTHEST = Param.number("farthest", 0, 0, 1e8)
            .unit("cells")
            .group(LIMITS)
            .help("Zooming out stops here; 0 for no limit");
    public static final Param<Double> LOWEST_PITCH =
            Param.number("lowestPitch", -90, -90, 90).unit("°").group(LIMITS).help("How far down a drag may look");
    public static final Param<Double> HIGHEST_PITCH = Param.number("highestPitch", 90, -90, 90)
            .unit("°")
            .group(LIMITS)
            .help("How far up a drag may look; 0 keeps an orbit above the ground");
    public static final Param<Double> FLY_SPEED = Param.number("flySpeed", 10, 0.1, 200)
            .label("Speed")
            .unit("cells/s")
            .group(FLYING)
            .help("Before the wheel changes it");
    public static final Param<Boolean> SUIT_SCENE = Param.bool("suitScene", true)
            .label("Suit the scene")
            .group(FLYING)
            .help("Faster in a large scene, and slower in a small one");
    public static final Param<Double> RUN = Param.number("run", 2, 1, 10)
            .label("With Shift")
            .unit("×")
            .group(FLYING)
            .help("Multiplies the speed");
    public static final Param<Double> LOOK_SPEED =
            Param.number("lookSpeed", 0.2, 0.02, 2).unit("°/px").group(FLYING).help("How far a drag turns the head");
    public static final Param<Boolean> LEVEL = Param.bool("level", false)
            .label("Keep height")
            .group(FLYING)
            .help("Walk: looking up or down does not change where W leads");
    public static final Param<String> FLY_KEYS = Param.of("flyKeys", new TextType(false), "WASDEQ")
            .label("Keys")
            .group(FLYING)
            .help("Six letters: forward, left, back, right, up and down");
    public static final Schema SCHEMA = Schema.of(
            "navigation",
            "Dragging",
            ORBIT_SPEED,
            PAN_SPEED,
            ZOOM_SPEED,
            INVERT_X,
            INVERT_Y,
            INVERT_ZOOM,
            MIDDLE,
            RIGHT,
            PAN_KEY,
            ZOOM_KEY,
            NEAREST,
            FARTHEST,
            LOWEST_PITCH,
            HIGHEST_PITCH,
            FLY_SPEED,
            SUIT_SCENE,
            RUN,
            LOOK_SPEED,
            LEVEL,
            FLY_KEYS);

    public static final Navigation DEFAULT = new Navigation(SCHEMA.defaults());

    public Navigation {
        String keys = values.get(FLY_KEYS).toUpperCase(Locale.ROOT);
        if (!keys.matches("[A-Z]{6}") || keys.chars().distinct().count() < 6) {
            throw new FacetException("the keys must be six different letters: forward, left, back, right, up and down");
        }
        if (values.get(FARTHEST) > 0 && values.get(NEAREST) > values.get(FARTHEST)) {
            throw new FacetException("the nearest distance must not be more than the farthest");
        }
        if (values.get(LOWEST_PITCH) > values.get(HIGHEST_PITCH)) {
            throw new FacetException("the lowest pitch must not be more than the highest");
        }
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** What a drag does with a button that has this setting. */
    CameraDrag.Kind kindOf(Param<CameraDrag.Kind> button, Pointer pointer) {
        return get(PAN_KEY).isDown(pointer)
                ? CameraDrag.Kind.PAN
                : get(ZOOM_KEY).isDown(pointer) ? CameraDrag.Kind.ZOOM : get(button);
    }

    /** Turns about the target, for a drag by these many layout pixels. */
    Viewpoint orbited(Viewpoint view, double right, double down) {
        return turned(view, right * get(ORBIT_SPEED), down * get(ORBIT_SPEED));
    }

    /** Turns about the eye, likewise. */
    Viewpoint looked(Viewpoint view, double right, double down) {
        return turned(view, right * get(LOOK_SPEED), down * get(LOOK_SPEED))
                .standingAt(view.eye(), view.get(Viewpoint.DISTANCE));
    }

    /** @param factor what the distance would be scaled by at the usual speed */
    Viewpoint zoomed(Viewpoint view, double factor, Vec3 anchor) {
        double distance = view.get(Viewpoint.DISTANCE);
        double wanted = distance * Math.pow(factor, get(INVERT_ZOOM) ? -get(ZOOM_SPEED) : get(ZOOM_SPEED));
        double farthest = get(FARTHEST) > 0 ? get(FARTHEST) : Double.MAX_VALUE;
        return view.zoomed(within(wanted, get(NEAREST), farthest, distance) / distance, anchor);
    }

    private Viewpoint turned(Viewpoint view, double rightDegrees, double downDegrees) {
        double pitch = view.get(Viewpoint.PITCH);
        double wanted = pitch + (get(INVERT_Y) ? downDegrees : -downDegrees);
        return view.orbited(get(INVERT_X) ? rightDegrees : -rightDegrees, 0)
                .with(Viewpoint.PITCH, within(wanted, get(LOWEST_PITCH), get(HIGHEST_PITCH), pitch));
    }

    /** A view that was put beyond a limit, as by a bookmark, does not jump: it only goes no farther. */
    private static double within(double wanted, double min, double max, double now) {
        return Math.max(Math.min(min, now), Math.min(Math.max(max, now), wanted));
    }
}
