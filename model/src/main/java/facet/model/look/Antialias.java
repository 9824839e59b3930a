package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Smooth edges. */
public final class Antialias {
    /** The filter for a picture that has too few samples yet. */
    public enum Mode {
        FXAA,
        SMAA
    }

    public static final Param<Boolean> ENABLED = Param.bool(Schema.ENABLED, true)
            .help("Smooth edges: a filter at first, then jittered samples as the picture refines");

    public static final Param<Mode> MODE =
            Param.choice("mode", Mode.FXAA).label("Filter").help("FXAA is quicker; SMAA keeps detail sharper");
    public static final Schema SCHEMA = Schema.of("post.antialias", "Anti-aliasing", ENABLED, MODE);

    private Antialias() {}
}
