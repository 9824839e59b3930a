package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Screen-space reflections. */
public final class Ssr {
    /** How a reflection meets the surface's own light. */
    public enum Blend {
        MIX,
        ADD
    }

    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("Let polished surfaces and glass mirror what is in the picture");
    public static final Param<Double> INTENSITY =
            Param.number("intensity", 1, 0, 1.5).help("How strong reflections are");
    public static final Param<Double> DISTANCE = Param.number("distance", 1.5, 0.05, 4)
            .help("How far a reflection reaches, as a share of the scene's radius");
    public static final Param<Double> THICKNESS = Param.number("thickness", 0.05, 0.005, 0.5)
            .help("How deep things are taken to be, as a share of the scene's radius");
    public static final Param<Integer> STEPS =
            Param.integer("steps", 32, 8, 128).help("The most depth look-ups along a ray. More finds thinner things");
    public static final Param<Double> RESOLUTION_SCALE = Param.number("resolutionScale", 0.5, 0.5, 1)
            .label("Resolution")
            .help("The share of the picture's width at which rays are cast");
    public static final Param<Double> THRESHOLD = Param.number("reflectivityThreshold", 0.05, 0, 1)
            .label("Threshold")
            .help("Surfaces that would mirror less than this cast no ray");
    public static final Param<Blend> BLEND =
            Param.choice("blend", Blend.MIX).help("Mix keeps the material's colour; add looks wet");
    public static final Schema SCHEMA = Schema.of(
            "post.ssr",
            "Reflections",
            ENABLED,
            INTENSITY,
            DISTANCE,
            THICKNESS,
            STEPS,
            RESOLUTION_SCALE,
            THRESHOLD,
            BLEND);

    private Ssr() {}

    /** The share of a reflection that a surface shows. {@code reflection.glsl} has the same formula. */
    public static double reflectivity(double roughness, double metallic) {
        return (1 - roughness) * (1 - roughness) * (0.4 + 0.6 * metallic);
    }
}
