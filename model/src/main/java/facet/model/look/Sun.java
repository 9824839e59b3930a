package facet.model.look;

import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** The directional light. */
public final class Sun {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("Light the scene with the sun");
    public static final Param<Double> AZIMUTH = Param.number("azimuth", -16, -180, 180)
            .unit("°")
            .help("Where the sun stands: 0 is in front (+Z), 90 to the right (+X)");
    public static final Param<Double> ELEVATION =
            Param.number("elevation", 42, 1, 90).unit("°").help("Height above the horizon");
    public static final Param<Rgb> COLOR = Param.color("color", 0xfff0dc).help("The colour of sunlight");
    public static final Param<Double> INTENSITY =
            Param.number("intensity", 1.1, 0, 8).help("At 1, a matte face turned to the sun shows its own colour");
    public static final Param<Boolean> SHADOWS = Param.bool("shadows", true).help("Cast shadows");
    public static final Param<Double> SOFTNESS = Param.number("softness", 2, 0, 20)
            .unit("°")
            .help("The sun's radius. Shadows soften as the picture refines");

    public static final Schema SCHEMA =
            Schema.of("sun", "Sun", ENABLED, AZIMUTH, ELEVATION, COLOR, INTENSITY, SHADOWS, SOFTNESS);

    private Sun() {}

    /** The unit vector towards the sun, in world space. */
    public static Vec3 direction(ParamGroups look) {
        double azimuth = Math.toRadians(look.get(AZIMUTH));
        double elevation = Math.toRadians(look.get(ELEVATION));
        return new Vec3(
                Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation), Math.cos(azimuth) * Math.cos(elevation));
    }
}
