package facet.model.document;

import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** Makes a node give light. A spot or a directional light shines along the node's −Z. */
public record Light(ParamValues values) implements ParamComponent {
    /** Shaders receive its position in this list. */
    public enum Kind {
        POINT,
        SPOT,
        DIRECTIONAL
    }

    public static final Param<Kind> KIND =
            Param.choice("kind", Kind.POINT).help("All around, in a cone, or everywhere from one direction");
    public static final Param<Rgb> COLOR = Param.color("color", 0xffc476).help("The colour of its light");
    public static final Param<Double> INTENSITY = Param.number("intensity", 3.2, 0, 50)
            .help("At 1, a matte face turned to it, and close, shows its own colour");
    public static final Param<Double> RADIUS = Param.of("radius", new NumberType(0.1, 1000, 0.1), 9.0)
            .unit("cells")
            .label("Reach")
            .help("Where its light has faded to nothing");
    public static final Param<Double> OUTER_ANGLE = Param.number("outerAngle", 30, 1, 80)
            .unit("°")
            .label("Cone")
            .help("From the axis to where a spot's light ends");
    public static final Param<Double> INNER_ANGLE = Param.number("innerAngle", 20, 0, 80)
            .unit("°")
            .label("Core")
            .help("From the axis to where it starts to fade; at most the cone");
    public static final Param<Boolean> SHADOWS = Param.bool("shadows", false).help("Cast shadows");
    public static final Param<Double> SOFTNESS = Param.number("softness", 0.5, 0, 20)
            .help(
                    "The lamp's radius in cells, or in degrees if it is directional. Shadows soften as the picture refines");
    public static final Schema SCHEMA = Schema.of(
                    "light", "Light", KIND, COLOR, INTENSITY, RADIUS, OUTER_ANGLE, INNER_ANGLE, SHADOWS, SOFTNESS)
            .using(values -> values.get(KIND) != Kind.DIRECTIONAL, RADIUS)
            .using(values -> values.get(KIND) == Kind.SPOT, OUTER_ANGLE, INNER_ANGLE)
            .using(values -> values.get(SHADOWS), SOFTNESS);

    public static final ComponentType TYPE =
            ComponentType.of(SCHEMA, Light::new).icon("mdi2l-lightbulb-outline").with(ComponentType.Trait.EXPORTED);

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** The yaw, pitch and roll that make a node shine in a direction, to a tenth of a degree. */
    public static Vec3 rotationAlong(Vec3 along) {
        Vec3 radians = new Vec3(
                Math.atan2(0 - along.x(), 0 - along.z()), Math.atan2(along.y(), Math.hypot(along.x(), along.z())), 0);
        return Vec3.ofAxes(axis -> Math.round(10 * Math.toDegrees(radians.get(axis))) / 10.0);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }
}
