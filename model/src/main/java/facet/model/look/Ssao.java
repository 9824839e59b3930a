package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Screen-space ambient occlusion. */
public final class Ssao {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("Darken contacts, corners and gaps");
    public static final Param<Double> STRENGTH =
            Param.number("strength", 1.15, 0, 4).help("How dark enclosed places become");
    public static final Param<Double> REACH = Param.number("reach", 0.22, 0.01, 1)
            .help("How far a surface is shaded by others, as a share of the scene's radius");
    public static final Param<Integer> SAMPLES =
            Param.integer("samples", 10, 4, 16).help("Depth look-ups for each pixel. More is smoother and slower");

    public static final Param<Double> BIAS =
            Param.number("bias", 0.04, 0, 1).help("Keeps nearly flat surfaces from shading themselves");
    public static final Param<Double> RESOLUTION_SCALE = Param.number("resolutionScale", 0.5, 0.5, 1)
            .label("Resolution")
            .help("The share of the picture's width at which it is worked out");
    public static final Schema SCHEMA =
            Schema.of("post.ssao", "Ambient occlusion", ENABLED, STRENGTH, REACH, SAMPLES, BIAS, RESOLUTION_SCALE);

    private Ssao() {}
}
