package facet.model.look;

import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import java.util.List;

/** A darker rim. Its lengths are in heights of the picture. */
public final class Vignette {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Darken or tint the rim of the picture");
    public static final Param<Double> STRENGTH =
            Param.number("strength", 0.5, 0, 1).help("How far the rim takes the tint");
    public static final Param<Double> RADIUS =
            Param.number("radius", 1, 0.05, 1.5).help("Where it is full, in heights of the picture from the centre");
    public static final Param<Double> SOFTNESS =
            Param.number("softness", 0.7, 0.01, 1.5).help("How far within the radius it starts");
    public static final Param<List<Double>> CENTER = Param.of(
                    "center", new NumbersType(new NumberType(0, 1, 0.01), 2), List.of(0.5, 0.5))
            .label("Centre")
            .help("From 0,0 at the top left to 1,1");
    public static final Param<Rgb> TINT = Param.color("tint", 0).help("The colour that the rim is multiplied by");
    public static final Schema SCHEMA =
            Schema.of("post.vignette", "Vignette", ENABLED, STRENGTH, RADIUS, SOFTNESS, CENTER, TINT);

    public static final Effect EFFECT = new Effect(
            SCHEMA, Effect.Stage.AFTER_TONE_MAP, Vignette.class, "/facet/shaders/passes/effect/vignette.glsl");

    private Vignette() {}
}
