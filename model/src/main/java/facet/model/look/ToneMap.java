package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** The step from linear light to display values. */
public final class ToneMap {
    /** The curve. Shaders receive its position in this list. */
    public enum Mode {
        NEUTRAL,
        ACES,
        REINHARD,
        UNCHARTED2,
        NONE
    }

    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("When off, light is only clipped and encoded as sRGB");
    public static final Param<Mode> MODE = Param.choice("mode", Mode.NEUTRAL)
            .label("Curve")
            .help("Neutral keeps palette colours true; ACES has more contrast");
    public static final Param<Double> EXPOSURE =
            Param.number("exposure", 1, 0, 8).help("Multiplies all light");
    public static final Param<Double> SATURATION =
            Param.number("saturation", 1, 0, 3).help("0 is grey");

    public static final Schema SCHEMA = Schema.of("post.tonemap", "Tone map", ENABLED, MODE, EXPOSURE, SATURATION);

    private ToneMap() {}
}
