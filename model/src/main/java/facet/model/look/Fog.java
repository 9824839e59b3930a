package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** Mist that lies on the ground and thins upwards. */
public final class Fog {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Fade distant and low things into mist");
    public static final Param<Rgb> COLOR = Param.color("color", 0xc9d4e6).help("The colour of the mist");
    public static final Param<Double> DENSITY = Param.number("density", 0.5, 0, 4)
            .help("At 1, a scene's radius of the mist at the ground hides about two thirds");
    public static final Param<Double> HEIGHT = Param.number("height", 0.25, 0.01, 4)
            .help("Where it has thinned to about a third, as a share of the scene's radius");
    public static final Schema SCHEMA = Schema.of("fog", "Fog", ENABLED, COLOR, DENSITY, HEIGHT);

    private Fog() {}
}
