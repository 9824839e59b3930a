package facet.model.play.game;

import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.VectorType;

/** The settings of the physics world. */
public final class WorldSettings {
    /** For whom the objects without a body, and the ground, are solid. */
    public enum Scenery {
        WALKERS,
        ALL,
        NONE
    }

    public static final NumberType RESTITUTIONS = new NumberType(0, 1, 0.01);
    public static final NumberType FRICTIONS = new NumberType(0, 2, 0.01);
    private static final String MATERIAL = "Default material";
    private static final String SLEEP = "Sleep";

    public static final Param<Vec3> GRAVITY = Param.of(
                    "gravity",
                    new VectorType(new NumberType(-1e4, 1e4, 0.1), VectorType.XYZ, true),
                    new Vec3(0, -9.8, 0))
            .unit("cells/s²")
            .help("What pulls at dynamic bodies. Walkers have their own");
    public static final Param<Scenery> SCENERY = Param.choice("scenery", Scenery.WALKERS)
            .label("Scenery stops")
            .help("For whom the ground and the visible objects without a body are solid");
    public static final Param<Double> STEP = Param.of("step", new NumberType(1.0 / 480, 1.0 / 30, 0.001), 1.0 / 120)
            .unit("s")
            .help("The fixed step of physics and rules");
    public static final Param<Integer> ITERATIONS =
            Param.integer("iterations", 4, 1, 64).help("More gives steadier stacks, and takes longer");
    public static final Param<Double> RESTITUTION = Param.of("restitution", RESTITUTIONS, 0.0)
            .group(MATERIAL)
            .help("How well bodies without a material of their own bounce");
    public static final Param<Double> FRICTION = Param.of("friction", FRICTIONS, 0.4)
            .group(MATERIAL)
            .help("How well bodies without a material of their own grip");
    public static final Param<Double> SLEEP_SPEED = Param.of("sleepSpeed", new NumberType(0, 1000, 0.01), 0.05)
            .label("Speed")
            .unit("cells/s")
            .group(SLEEP)
            .help("A supported body that is slower than this may sleep");
    public static final Param<Double> SLEEP_SPIN = Param.of("sleepSpin", new NumberType(0, 3600, 0.1), 0.5)
            .label("Spin")
            .unit("°/s")
            .group(SLEEP)
            .help("A body that turns faster than this stays awake");
    public static final Param<Integer> SLEEP_STEPS = Param.integer("sleepSteps", 60, 1, 100_000)
            .label("Steps")
            .group(SLEEP)
            .help("How many slow steps in a row put a body to sleep");
    public static final Schema SCHEMA = Schema.of(
            "physics",
            "Physics",
            GRAVITY,
            SCENERY,
            STEP,
            ITERATIONS,
            RESTITUTION,
            FRICTION,
            SLEEP_SPEED,
            SLEEP_SPIN,
            SLEEP_STEPS);

    private WorldSettings() {}
}
