package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Smooth edges. */
public final class Antialias {
    public static final Param<Boolean> ENABLED = Param.bool(Schema.ENABLED, true)
            .help("Smooth edges: FXAA at first, then jittered samples as the picture refines");

    public static final Schema SCHEMA = Schema.of("post.antialias", "Anti-aliasing", ENABLED);

    private Antialias() {}
}
