package facet.model.look;

import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.param.VectorType;

/** Blur before and behind a plane of focus. */
public final class DepthOfField {
    /** What stays sharp. */
    public enum Focus {
        TARGET,
        POINT,
        DISTANCE
    }

    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Blur what lies before and behind the focus");
    public static final Param<Focus> FOCUS = Param.choice("focus", Focus.TARGET)
            .label("Focus on")
            .help("The point that the view orbits, a point of the scene, or a distance from the eye");
    public static final Param<Vec3> POINT = Param.of("focusPoint", VectorType.POSITION, Vec3.ZERO)
            .label("Point")
            .help("The point that stays sharp from any side");
    public static final Param<Double> DISTANCE = Param.number("focusDistance", 36, 0, 1e7)
            .unit("cells")
            .label("Distance")
            .help("From the eye to the plane that is sharp");
    public static final Param<Double> RANGE = Param.number("focusRange", 0.45, 0.005, 2)
            .label("Range")
            .help("The depth of one stage of blur, as a share of the scene's radius. Blur is full after three");
    public static final Param<Double> SIZE = Param.number("blurSize", 0.7, 0, 3)
            .unit("%")
            .help("The width of the full blur, as a share of the picture's shorter side");
    public static final Param<Double> MIX =
            Param.number("maxBlurMix", 1, 0, 1).label("Strength").help("Below 1, some of the sharp picture stays");
    public static final Param<Double> SHARP_WIDTH = Param.number("sharpnessWidth", 0.2, 0, 0.95)
            .label("Sharp part")
            .help("The share of the first stage that is fully sharp");
    public static final Param<Double> SHARP_POWER = Param.number("sharpnessPower", 2, 0.5, 16)
            .label("Onset")
            .help("Higher holds the blur back until later in the first stage");
    public static final Param<Integer> STAGES =
            Param.integer("stages", 3, 1, 3).help("How many of the small, medium and large blurs are used");
    public static final Schema SCHEMA = Schema.of(
                    "post.dof",
                    "Depth of field",
                    ENABLED,
                    FOCUS,
                    POINT,
                    DISTANCE,
                    RANGE,
                    SIZE,
                    MIX,
                    SHARP_WIDTH,
                    SHARP_POWER,
                    STAGES)
            .using(values -> values.get(FOCUS) == Focus.POINT, POINT)
            .using(values -> values.get(FOCUS) == Focus.DISTANCE, DISTANCE);

    private DepthOfField() {}

    /** From the eye to the sharp plane, along the view. */
    public static double distance(ParamGroups look, Camera camera) {
        return switch (look.get(FOCUS)) {
            case TARGET -> camera.viewpoint().get(Viewpoint.DISTANCE);
            case POINT -> look.get(POINT).minus(camera.eye()).dot(camera.forward());
            case DISTANCE -> look.get(DISTANCE);
        };
    }
}
