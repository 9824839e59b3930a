package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Light in a few flat bands. */
public final class Toon {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Band the light, and keep its hue");
    public static final Param<Integer> LEVELS =
            Param.integer("levels", 4, 2, 16).help("How many bands there are");
    public static final Param<Double> STRENGTH =
            Param.number("strength", 1, 0, 1).help("0 leaves the light as it is");
    public static final Param<Double> GAMMA =
            Param.number("gamma", 1, 0.05, 4).label("Borders").help("Below 1, more of the bands lie in the dark tones");
    public static final Param<Double> FLOOR =
            Param.number("floor", 0.28, 0, 1).help("The brightness of the darkest band");
    public static final Schema SCHEMA = Schema.of("post.toon", "Toon", ENABLED, LEVELS, STRENGTH, GAMMA, FLOOR);

    private Toon() {}
}
