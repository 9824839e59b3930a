package facet.model.look;

import facet.model.param.Curve;
import facet.model.param.CurveType;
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
        NONE,
        CURVE
    }

    /** How linear values become display values. */
    public enum Encoding {
        SRGB,
        GAMMA
    }

    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("When off, light is only clipped and encoded as sRGB");
    public static final Param<Mode> MODE = Param.choice("mode", Mode.NEUTRAL)
            .label("Kind")
            .help("Neutral keeps palette colours true; ACES has more contrast");
    public static final Param<Double> EXPOSURE =
            Param.number("exposure", 1, 0, 8).help("Multiplies all light");
    public static final Param<Double> SATURATION =
            Param.number("saturation", 1, 0, 3).help("0 is grey");

    public static final Param<Double> KNEE =
            Param.number("knee", 1, 0.05, 4).help("The light that Reinhard takes to a half");
    public static final Param<Curve> CURVE = Param.of(
                    "curve", new CurveType(), new CurveType().parse("0,0;0.3,0.27;0.7,0.86;1,1"))
            .help(
                    "From light, black at the left and endless at the right, to display values. The diagonal is Reinhard");
    public static final Param<Encoding> ENCODING =
            Param.choice("encoding", Encoding.SRGB).help("The sRGB curve, or a plain power");
    public static final Param<Double> GAMMA =
            Param.number("gamma", 2.2, 1, 3).help("Display values are linear ones to the power of 1 over this");
    public static final Param<Boolean> BLACK_BACKGROUND =
            Param.bool("blackBackground", false).label("Black sky").help("Blacken the pixels that show no surface");
    public static final Schema SCHEMA = Schema.of(
                    "post.tonemap",
                    "Tone map",
                    ENABLED,
                    MODE,
                    KNEE,
                    CURVE,
                    EXPOSURE,
                    SATURATION,
                    ENCODING,
                    GAMMA,
                    BLACK_BACKGROUND)
            .using(values -> values.get(MODE) == Mode.REINHARD, KNEE)
            .using(values -> values.get(MODE) == Mode.CURVE, CURVE)
            .using(values -> values.get(ENCODING) == Encoding.GAMMA, GAMMA);

    private ToneMap() {}
}
