package facet.model.shader;

import facet.model.param.Param;
import facet.model.param.Schema;

/** An effect's place in the post chain. */
public final class EffectSlot {
    /** Which side of the tone map. */
    public enum Stage {
        BEFORE,
        AFTER
    }

    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("Run the effect");
    public static final Param<Stage> STAGE = Param.choice("stage", Stage.AFTER)
            .label("Tone map")
            .help("Before it, the effect works on linear light and feeds the bloom; after it, on display values");
    public static final Schema SCHEMA = Schema.of("chain", "In the post chain", ENABLED, STAGE);

    private EffectSlot() {}
}
