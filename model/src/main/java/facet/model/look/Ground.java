package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** The floor under the lowest voxel. */
public final class Ground {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("Stand the scene on a floor that takes its shadow");
    public static final Param<Rgb> COLOR =
            Param.color("color", 0x79849a).help("The colour of the floor and the backdrop");

    public static final Param<Double> ROUGHNESS =
            Param.number("roughness", 1, 0, 1).help("1 is matte; a polished floor mirrors the scene");
    public static final Param<Boolean> SHADOW_ONLY = Param.bool("shadowOnly", false)
            .help("Show nothing of it but the shadows that it catches, over any background");
    public static final Schema SCHEMA = Schema.of("ground", "Ground", ENABLED, COLOR, ROUGHNESS, SHADOW_ONLY)
            .using(values -> !values.get(SHADOW_ONLY), ROUGHNESS);

    private Ground() {}
}
