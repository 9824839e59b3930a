package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** The light from all around, and what shows behind the scene. */
public final class Sky {
    /** What fills the pixels that show no object. */
    public enum Background {
        BACKDROP,
        SKY,
        TRANSPARENT
    }

    public static final Param<Rgb> ZENITH = Param.color("zenith", 0xb9d2ff).help("The colour overhead");
    public static final Param<Rgb> HORIZON = Param.color("horizon", 0xf2ecea).help("The colour at the horizon");
    public static final Param<Double> INTENSITY =
            Param.number("intensity", 0.6, 0, 4).help("How bright the shade is");
    public static final Param<Double> CORNER_SHADE =
            Param.number("cornerShade", 0.55, 0, 1).help("How much skylight is kept out of the corners between voxels");
    public static final Param<Background> BACKGROUND = Param.choice("background", Background.BACKDROP)
            .help("A studio backdrop in the ground's colour, the sky, or nothing");

    public static final Schema SCHEMA = Schema.of("sky", "Sky", ZENITH, HORIZON, INTENSITY, CORNER_SHADE, BACKGROUND);

    private Sky() {}
}
