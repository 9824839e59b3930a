package facet.model.play.physics;

import facet.model.document.ComponentParams;
import facet.model.document.ComponentType;
import facet.model.document.ParamComponent;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.param.BitsType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import facet.model.play.game.WorldSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lets an object collide during Play. It has nothing to do with how the object looks. */
public record Body(ParamValues values) implements ParamComponent {
    /** What moves it. */
    public enum Kind {
        STATIC,
        KINEMATIC,
        DYNAMIC
    }

    /** Where its collider comes from. */
    public enum Shape {
        AUTO,
        FITTED,
        BOX,
        SPHERE,
        CAPSULE,
        PLANE
    }

    /** The velocity with which it becomes dynamic during Play. */
    public enum Resume {
        RESTORE,
        KEEP,
        CLEAR
    }

    private static final String COLLIDER = "Collider";
    private static final String MATERIAL = "Surface";
    private static final String MOTION = "Motion";
    private static final String FILTER = "Layers";
    private static final NumberType LENGTHS = new NumberType(0.001, 1e6, 0.1);
    private static final VectorType SPEEDS = new VectorType(new NumberType(-1e5, 1e5, 1), VectorType.XYZ, true);
    private static final NumberType DAMPINGS = new NumberType(0, 15, 0.05);

    public static final Param<Kind> KIND = Param.choice("kind", Kind.DYNAMIC)
            .help("Static stays put, kinematic is moved by keys or rules, dynamic falls and is pushed");
    public static final Param<Boolean> TRIGGER =
            Param.bool("trigger", false).help("Report what enters it, and let it through");
    public static final Param<Double> MASS =
            Param.of("mass", new NumberType(0.001, 10_000, 0.1), 1.0).help("A walker can push a few hundred");
    public static final Param<Shape> SHAPE = Param.choice("shape", Shape.AUTO)
            .group(COLLIDER)
            .help("That of the object and its parts, a box fitted round them, or one with sizes of its own");
    public static final Param<Vec3> SIZE = Param.of("size", new VectorType(LENGTHS, VectorType.XYZ, true), Vec3.ONE)
            .unit("cells")
            .group(COLLIDER)
            .help("The box's full width, height and depth, whatever the object's scale");
    public static final Param<Double> RADIUS = Param.of("radius", LENGTHS, 0.5)
            .unit("cells")
            .group(COLLIDER)
            .help("Of the sphere or the capsule, whatever the object's scale");
    public static final Param<Double> LENGTH = Param.of("length", new NumberType(0, 1e6, 0.1), 1.0)
            .unit("cells")
            .group(COLLIDER)
            .help("Of the capsule's straight part, along y");
    public static final Param<Vec3> NORMAL = Param.of(
                    "normal", new VectorType(new NumberType(-1, 1, 0.1), VectorType.XYZ, true), new Vec3(0, 1, 0))
            .group(COLLIDER)
            .help("The way that the endless plane faces");
    public static final Param<Vec3> OFFSET = Param.of("offset", VectorType.POSITION, Vec3.ZERO)
            .unit("cells")
            .group(COLLIDER)
            .help("From the object's origin to the collider's middle. It turns with the object");
    public static final Param<Boolean> OWN_MATERIAL = Param.bool("ownMaterial", false)
            .group(MATERIAL)
            .help("Bounce and grip by its own values, and not by the world's");
    public static final Param<Double> RESTITUTION = Param.of("restitution", WorldSettings.RESTITUTIONS, 0.0)
            .group(MATERIAL)
            .help("How well it bounces. A pair uses the larger");
    public static final Param<Double> FRICTION = Param.of("friction", WorldSettings.FRICTIONS, 0.4)
            .group(MATERIAL)
            .help("How well it grips. A pair uses the root of the product");
    public static final Param<Vec3> VELOCITY = Param.of("velocity", SPEEDS, Vec3.ZERO)
            .unit("cells/s")
            .group(MOTION)
            .help("With which it starts, in world space");
    public static final Param<Vec3> SPIN = Param.of("spin", SPEEDS, Vec3.ZERO)
            .unit("°/s")
            .group(MOTION)
            .help("With which it starts, about the world's x, y and z");
    public static final Param<Double> DAMPING = Param.of("damping", DAMPINGS, 0.0)
            .unit("/s")
            .group(MOTION)
            .help("How quickly it loses speed; 0.2 suits a crate");
    public static final Param<Double> SPIN_DAMPING =
            Param.of("spinDamping", DAMPINGS, 0.0).unit("/s").group(MOTION).help("How quickly it loses spin");
    public static final Param<Double> GRAVITY_SCALE = Param.of("gravityScale", new NumberType(-100, 100, 0.1), 1.0)
            .unit("×")
            .group(MOTION)
            .help("How much of the world's gravity it feels");
    public static final Param<Boolean> FIXED_ROTATION =
            Param.bool("fixedRotation", false).group(MOTION).help("Never turn");
    public static final Param<Boolean> ALLOW_SLEEP =
            Param.bool("allowSleep", true).group(MOTION).help("Cost nothing while it lies still");
    public static final Param<Boolean> START_SLEEPING =
            Param.bool("startSleeping", false).group(MOTION).help("Stay where it is until something touches it");
    public static final Param<Resume> RESUME = Param.choice("resume", Resume.RESTORE)
            .group(MOTION)
            .help(
                    "On becoming dynamic during Play: take up its last velocity as a dynamic body, keep the one that it has, or start still");
    public static final Param<Integer> LAYER = Param.of("layer", new BitsType(), 1)
            .group(FILTER)
            .help("The layers that it is on, as a sum of 1, 2, 4, 8 and so on");
    public static final Param<Integer> MASK = Param.of("mask", new BitsType(), BitsType.ALL)
            .group(FILTER)
            .help("The layers that it meets. Each of a pair must meet the other");

    public static final Schema SCHEMA = Schema.of(
                    "body",
                    "Body",
                    KIND,
                    TRIGGER,
                    MASS,
                    SHAPE,
                    SIZE,
                    RADIUS,
                    LENGTH,
                    NORMAL,
                    OFFSET,
                    OWN_MATERIAL,
                    RESTITUTION,
                    FRICTION,
                    VELOCITY,
                    SPIN,
                    DAMPING,
                    SPIN_DAMPING,
                    GRAVITY_SCALE,
                    FIXED_ROTATION,
                    ALLOW_SLEEP,
                    START_SLEEPING,
                    RESUME,
                    LAYER,
                    MASK)
            .using(
                    values -> values.get(KIND) == Kind.DYNAMIC,
                    MASS,
                    VELOCITY,
                    SPIN,
                    DAMPING,
                    SPIN_DAMPING,
                    GRAVITY_SCALE,
                    FIXED_ROTATION,
                    ALLOW_SLEEP,
                    START_SLEEPING)
            .using(values -> values.get(KIND) != Kind.STATIC, RESUME)
            .using(values -> values.get(SHAPE) == Shape.BOX, SIZE)
            .using(values -> values.get(SHAPE) == Shape.SPHERE || values.get(SHAPE) == Shape.CAPSULE, RADIUS)
            .using(values -> values.get(SHAPE) == Shape.CAPSULE, LENGTH)
            .using(values -> values.get(SHAPE) == Shape.PLANE, NORMAL)
            .using(values -> values.get(SHAPE) != Shape.AUTO && values.get(SHAPE) != Shape.FITTED, OFFSET)
            .using(values -> !values.get(TRIGGER), OWN_MATERIAL)
            .using(values -> !values.get(TRIGGER) && values.get(OWN_MATERIAL), RESTITUTION, FRICTION);
    public static final Body DEFAULT = new Body(SCHEMA.defaults());

    public static final ComponentType TYPE = ComponentType.of(SCHEMA, Body::new);

    public static Optional<Body> of(SceneNode node) {
        return node.component(Body.class);
    }

    /** Whether a node has a body that falls and is pushed. */
    public static boolean isDynamic(SceneNode node) {
        return of(node).filter(body -> body.get(KIND) == Kind.DYNAMIC).isPresent();
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** Trusts the value to be in range. */
    public <T> Body with(Param<T> param, T value) {
        return new Body(values.with(param, value));
    }

    /** Its own if it has a material, or else the world's; and likewise {@link #friction}. */
    public double restitution(ParamValues world) {
        return get(OWN_MATERIAL) ? get(RESTITUTION) : world.get(WorldSettings.RESTITUTION);
    }

    public double friction(ParamValues world) {
        return get(OWN_MATERIAL) ? get(FRICTION) : world.get(WorldSettings.FRICTION);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        return List.of(ComponentParams.of(TYPE.id(), values, changed -> node.plus(changedTo(changed))));
    }

    /** Whoever sets a restitution or a friction wants it used. */
    private Body changedTo(ParamValues changed) {
        boolean same = Stream.of(RESTITUTION, FRICTION)
                .allMatch(param -> changed.get(param).equals(get(param)));
        return new Body(same ? changed : changed.with(OWN_MATERIAL, true));
    }
}
