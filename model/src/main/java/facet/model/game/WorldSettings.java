package facet.model.game;

import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;

/** The settings of the physics world. */
public final class WorldSettings {
    public static final Param<Double> STEP = Param.of("step", new NumberType(1.0 / 480, 1.0 / 30, 0.001), 1.0 / 120)
            .unit("s")
            .help("The fixed step of physics and rules");
    public static final Schema SCHEMA = Schema.of("physics", "Physics", STEP);

    private WorldSettings() {}
}
