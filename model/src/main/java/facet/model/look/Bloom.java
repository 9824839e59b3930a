package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** The glow around bright areas. */
public final class Bloom {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("Let bright areas glow");
    public static final Param<Double> STRENGTH =
            Param.number("strength", 0.35, 0, 4).help("How much glow is added");
    public static final Param<Double> THRESHOLD =
            Param.number("threshold", 0.9, 0, 4).help("The luminance above which things glow; sunlit white is about 1");
    public static final Param<Double> SOFT_KNEE =
            Param.number("softKnee", 0.6, 0, 1).help("How gradually the glow sets in around the threshold");
    public static final Param<Double> SPREAD =
            Param.number("spread", 0.55, 0, 1).help("0 is a tight halo, 1 a wide haze");

    public static final Param<Double> EXTRACT_INTENSITY = Param.number("extractIntensity", 1, 0, 4)
            .label("Input gain")
            .help("Multiplies the light before it meets the threshold");
    public static final Schema SCHEMA =
            Schema.of("post.bloom", "Bloom", ENABLED, STRENGTH, THRESHOLD, SOFT_KNEE, SPREAD, EXTRACT_INTENSITY);

    private Bloom() {}
}
