package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** How the light of a picture is worked out. */
public final class Engine {
    /** Path tracing, or the quick approximations alone. */
    public enum Kind {
        TRACED,
        RASTER
    }

    public static final Param<Kind> KIND = Param.choice("engine", Kind.TRACED)
            .help("Traced light bounces, and passes through glass. Raster light is a quick approximation");
    public static final Param<Integer> BOUNCES = Param.integer("bounces", 4, 0, 32)
            .help("How many surfaces light may meet after the first. Passing through glass is not counted");
    public static final Param<Boolean> DENOISE =
            Param.bool("denoise", true).help("Filter the grain away. The filter fades as samples are added");
    public static final Param<Integer> VIEWPORT_SAMPLES = Param.integer("viewportSamples", 128, 1, 4096)
            .label("Samples in view")
            .help("The viewport stops tracing after this many samples");

    public static final Schema SCHEMA = Schema.of("render", "Render", KIND, BOUNCES, DENOISE, VIEWPORT_SAMPLES)
            .using(values -> values.get(KIND) == Kind.TRACED, BOUNCES, DENOISE, VIEWPORT_SAMPLES);

    private Engine() {}
}
