package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Streaks along what moved since the frame before. */
public final class MotionBlur {
    public static final Param<Boolean> ENABLED = Param.bool(Schema.ENABLED, false)
            .help("Blur the camera's and the objects' movement. A still picture has none");
    public static final Param<Double> SHUTTER =
            Param.number("shutter", 0.5, 0, 2).help("The share of a frame for which the shutter is open");
    public static final Param<Integer> SAMPLES =
            Param.integer("samples", 8, 2, 32).help("Look-ups along a streak. More is smoother and slower");
    public static final Schema SCHEMA = Schema.of("post.motionBlur", "Motion blur", ENABLED, SHUTTER, SAMPLES);

    private MotionBlur() {}
}
