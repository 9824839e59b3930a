package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Light that the air scatters. */
public final class Shafts {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Show the beams of the sun and of spot lights in the air");
    public static final Param<Double> SUN =
            Param.number("strength", 0.5, 0, 4).label("Sun").help("How bright sunlit air is");
    public static final Param<Double> SPOTS =
            Param.number("spots", 1, 0, 8).label("Spot lights").help("How bright the beams of spot lights are");
    public static final Param<Double> FORWARD =
            Param.number("forward", 0.4, 0, 0.9).help("How much brighter the air is when looking towards the sun");
    public static final Param<Integer> STEPS =
            Param.integer("steps", 16, 4, 64).help("Shadow look-ups for each pixel. More is smoother and slower");
    public static final Schema SCHEMA = Schema.of("post.shafts", "Light shafts", ENABLED, SUN, SPOTS, FORWARD, STEPS);

    private Shafts() {}
}
