package facet.model.animation.particle;

import com.google.gson.JsonElement;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.document.Component;
import facet.model.document.ComponentParams;
import facet.model.document.ComponentType;
import facet.model.document.SceneNode;
import facet.model.document.SharedItems;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Rgba;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import org.joml.Matrix4dc;

/** A flat shape or a picture at a node. On a child of another node it is a marker that follows that one. */
public record Sprite(Appearance appearance) implements Component {
    /** Shaders receive its position in this list. */
    public enum Facing {
        CAMERA,
        UPRIGHT,
        PLANE,
        FLAT
    }

    public static final Param<Double> SIZE = Param.of("size", new NumberType(0.001, 1e5, 0.1), 4.0)
            .unit("cells")
            .help("Its height, before the object's scale");
    public static final Param<Double> ASPECT = Param.of("aspect", new NumberType(0.001, 1000, 0.1), 1.0)
            .help("Its width over its height; it multiplies a picture's own");
    public static final Param<Double> ANGLE = Param.of("angle", new NumberType(-3600, 3600, 15), 0.0)
            .unit("°")
            .help("Turns it anticlockwise in its own plane");
    public static final Param<Facing> FACING = Param.choice("facing", Facing.CAMERA)
            .help(
                    "Face the camera, turn to it about the object's Y, stand in the object's XY plane, or lie in its XZ plane");
    public static final Param<Double> FILL = Param.number("fill", 1, 0, 1)
            .help("The share that is lit: from the left, or round a ring. The rest is dim");
    public static final Param<Integer> COUNT =
            Param.integer("count", 1, 1, 32).help("How many stand in a row, as the stars of a rank do");
    public static final Param<Vec3> OFFSET = Param.of("offset", VectorType.POSITION, Vec3.ZERO)
            .help("From the object along the world's axes, so a marker stays above what turns");
    public static final Param<Boolean> ON_TOP = Param.bool("onTop", false).help("Show it through whatever is in front");

    public static final Schema SCHEMA = Appearance.narrowed(new Schema(
            "sprite",
            "Sprite",
            Lists.concat(
                    List.<Param<?>>of(SIZE, ASPECT, ANGLE, FACING, FILL, COUNT, OFFSET, ON_TOP), Appearance.PARAMS)));

    public static final ComponentType TYPE = ComponentType.of(
                    SCHEMA.id(),
                    (node, shared, monitor) ->
                            new Sprite(Appearance.read(SCHEMA, Json.child(node, SCHEMA.id()), shared, monitor)))
            .icon("mdi2s-star-outline");

    /** What suits a shape: bars are wide, beams are tall, and pictures keep their colours. */
    public static ParamValues startFor(ParticleShape shape) {
        ParamValues start = SCHEMA.defaults().with(Appearance.SHAPE, shape);
        return switch (shape) {
            case BAR -> start.with(ASPECT, 4.0).with(SIZE, 1.0);
            case BEAM -> start.with(ASPECT, 0.2).with(SIZE, 8.0).with(FACING, Facing.UPRIGHT);
            case SMOKE, DEBRIS, PICTURE ->
                start.with(Appearance.BLEND, Appearance.Blend.ALPHA)
                        .with(Appearance.COLOR, new Rgba(new Rgb(0xffffff), 255))
                        .with(Appearance.LIT, shape != ParticleShape.PICTURE);
            default -> start;
        };
    }

    public <T> T get(Param<T> param) {
        return appearance.values().get(param);
    }

    /** In world space. */
    public Vec3 center(Matrix4dc world) {
        return Vec3.ZERO.asPointIn(world).plus(get(OFFSET));
    }

    /** In world space, around every way that it may turn. */
    Bounds reach(Matrix4dc world) {
        double high = get(SIZE) * Particles.scaleOf(world) / 2;
        double wide = high * get(ASPECT) * get(COUNT);
        boolean level = get(ANGLE) == 0 && Math.hypot(world.m10(), world.m12()) < 1e-9;
        double longest = Math.max(wide, high);
        Vec3 half = !level
                ? Vec3.ONE.times(longest)
                : get(FACING) == Facing.FLAT ? new Vec3(longest, 0, longest) : new Vec3(wide, high, wide);
        return new Bounds(center(world).minus(half), center(world).plus(half));
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return appearance.toJson(shared);
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        return List.of(ComponentParams.of(
                SCHEMA.id(), appearance.values(), changed -> node.plus(new Sprite(appearance.changedTo(changed)))));
    }
}
