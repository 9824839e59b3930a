package facet.model.shader;

import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;

/** The time that animated shaders see. */
public final class Clock {
    /** For the shaders that count frames. */
    public static final int FRAMES_PER_SECOND = 60;

    public static final Param<Double> SECONDS = Param.of("seconds", new NumberType(0, 86_400, 0.01), 0.0)
            .unit("s")
            .help("The time that animated shaders see");
    public static final Schema SCHEMA = Schema.of("time", "Time", SECONDS);

    private Clock() {}

    public static int frameAt(double seconds) {
        return (int) Math.round(seconds * FRAMES_PER_SECOND);
    }
}
