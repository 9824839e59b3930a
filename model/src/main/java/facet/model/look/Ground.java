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

    public static final Schema SCHEMA = Schema.of("ground", "Ground", ENABLED, COLOR);

    private Ground() {}
}
