package facet.model.look;

import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.List;

/** How the shadows of all lights are mapped and filtered. */
public final class Shadows {
    public static final Param<Integer> MAP_SIZE = Param.of(
                    "mapSize", new ChoiceType<>(List.of(256, 512, 1024, 1536, 2048, 4096)), 2048)
            .help("Texels across the sun's map. Other lights get a share of that");
    public static final Param<Integer> CASCADES = Param.integer("cascades", 3, 1, 4)
            .help("Maps for a directional light: one of the whole scene, and finer ones once the view is close");
    public static final Param<Integer> PCF_RADIUS = Param.integer("pcfRadius", 1, 0, 4)
            .label("Filter")
            .help("Texels that an edge is blurred by each way; 0 is hard");
    public static final Param<Double> BIAS = Param.number("bias", 0.2, 0, 8)
            .help("Texels that a surface is moved towards the light. Too little gives stripes, too much a gap");
    public static final Param<Double> NORMAL_BIAS = Param.number("normalBias", 1, 0, 8)
            .help("How far a surface is lifted along its normal; 1 just clears the filter");
    public static final Schema SCHEMA =
            Schema.of("shadows", "Shadows", MAP_SIZE, CASCADES, PCF_RADIUS, BIAS, NORMAL_BIAS);

    private Shadows() {}
}
