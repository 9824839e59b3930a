package facet.model.animation.particle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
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
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Rgba;
import facet.model.param.RgbaType;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Makes a node throw out particles: in bursts from a pool, or up to a million that the GPU works out. */
public record Emitter(Appearance appearance) implements Component {
    /** The part of a path that leads to either kind. */
    public static final String PART = "emitter";

    private static final String WHEN = "When";
    private static final String MOTION = "Motion";
    private static final String SHADOW = "Ground shadows";
    private static final String SPREAD = "Each particle differs by up to this much either way";

    public static final Param<EmitterPreset> PRESET = Param.choice("preset", EmitterPreset.SPARK)
            .help("Choosing one fills in the motion and the appearance, which stay editable");
    public static final Param<Integer> COUNT =
            Param.integer("count", 24, 0, 20_000).help("The particles of one burst");
    public static final Param<Integer> GPU_COUNT =
            Param.integer("count", 32_768, 1, 1 << 20).help("How many particles there are");
    public static final Param<Integer> CAPACITY = Param.integer("capacity", 320, 1, 20_000)
            .help("The most that live at once; a full pool drops new particles");
    public static final Param<Integer> SEED =
            Param.integer("seed", 31, 0, 999_999).help("The same number gives the same particles");

    public static final Param<Double> START = Param.of("start", new NumberType(-86_400, 86_400, 0.1), 0.0)
            .unit("s")
            .label("First burst")
            .group(WHEN)
            .help("When it begins");
    public static final Param<Boolean> STREAM =
            Param.bool("stream", true).group(WHEN).help("Let the particles out evenly, and not all at once");
    public static final Param<Double> INTERVAL = Param.of("interval", new NumberType(0.005, 3600, 0.01), 1.5)
            .unit("s")
            .group(WHEN)
            .help("From one burst to the next; a short one gives a steady stream");
    public static final Param<Integer> BURSTS =
            Param.integer("bursts", 1, 0, 100_000).group(WHEN).help("How many there are; 0 for no end");
    public static final Param<Boolean> RUNNING = Param.bool("running", false)
            .label("Always running")
            .group(WHEN)
            .help("It has no beginning and no end, so a still picture shows it and the timeline loops without a jump");

    public static final Param<Vec3> POSITION_SPREAD = vector("positionSpread", 0, Vec3.ONE.times(0.3))
            .label("Position ±")
            .help("Half the box in which particles are born");
    public static final Param<Vec3> VELOCITY =
            vector("velocity", -1e4, new Vec3(0, 12, 0)).help("At birth, in cells a second along the object's axes");
    public static final Param<Vec3> VELOCITY_SPREAD =
            vector("velocitySpread", 0, new Vec3(8, 4, 8)).label("Velocity ±").help(SPREAD);
    public static final Param<Vec3> GRAVITY =
            vector("gravity", -1e4, new Vec3(0, -18, 0)).help("Along the world's axes; sideways it is wind");
    public static final Param<Double> DRAG = Param.number("drag", 0.06, 0, 10)
            .group(MOTION)
            .help("The share of its speed that a particle loses in a second");
    public static final Param<Double> LIFE = Param.of("life", new NumberType(0.01, 60, 0.05), 0.9)
            .unit("s")
            .group(MOTION)
            .help("How long a particle lasts");
    public static final Param<Double> LIFE_SPREAD = Param.of("lifeSpread", new NumberType(0, 60, 0.05), 0.2)
            .unit("s")
            .label("Life ±")
            .group(MOTION)
            .help(SPREAD);
    public static final Param<Double> SPIN = Param.of("spin", new NumberType(0, 3600, 15), 0.0)
            .unit("°/s")
            .group(MOTION)
            .help("The fastest that one turns. Above 0, each starts at an angle of its own");

    public static final Param<List<Double>> COLOR_SPREAD = Param.of(
                    "colorSpread", new NumbersType(new NumberType(0, 1, 0.01), 4), List.of(0.0, 0.08, 0.1, 0.0))
            .label("Colour ±")
            .group(Appearance.GROUP)
            .help("How far red, green, blue and opacity differ either way");
    public static final Param<Rgba> END_COLOR = Param.of("endColor", new RgbaType(), new Rgba(new Rgb(0xff5a14), 0))
            .label("End colour")
            .group(Appearance.GROUP)
            .help("The colour and opacity at the end of its life");
    public static final Param<Double> FADE_IN =
            Param.number("fadeIn", 0, 0, 1).group(Appearance.GROUP).help("The share of its life over which it appears");
    public static final Param<Double> SIZE = Param.of("size", new NumberType(0.001, 1e4, 0.05), 1.6)
            .unit("cells")
            .group(Appearance.GROUP)
            .help("Its height at birth");
    public static final Param<Double> SIZE_SPREAD = Param.of("sizeSpread", new NumberType(0, 1e4, 0.05), 0.5)
            .label("Size ±")
            .group(Appearance.GROUP)
            .help(SPREAD);
    public static final Param<Double> END_SIZE = Param.number("endSize", 0.3, 0, 16)
            .unit("×")
            .group(Appearance.GROUP)
            .help("Its size at the end of its life, beside that at birth");
    public static final Param<Double> STREAK = Param.number("streak", 0, 0, 0.5)
            .unit("s")
            .group(Appearance.GROUP)
            .help("Draws it out over the way that it covers in this time");

    public static final Param<Boolean> SHADOWS =
            Param.bool("shadows", true).group(SHADOW).help("Put a blob on the ground below each particle");
    public static final Param<Double> SHADOW_ALPHA = Param.number("shadowAlpha", 0.55, 0, 1)
            .label("Darkness")
            .group(SHADOW)
            .help("The opacity of a blob");
    public static final Param<Double> SHADOW_SCALE =
            Param.number("shadowScale", 1.1, 0, 8).label("Scale").group(SHADOW).help("Its size beside the particle's");
    public static final Param<Double> SHADOW_Y = Param.of("shadowY", VectorType.POSITION.component(), 0.0)
            .label("Ground height")
            .group(SHADOW)
            .help("The height in the world of the floor that takes them");

    private static final List<Param<?>> SHARED = Stream.<List<Param<?>>>of(
                    List.of(POSITION_SPREAD, VELOCITY, VELOCITY_SPREAD, GRAVITY, DRAG, LIFE, LIFE_SPREAD, SPIN),
                    Appearance.PARAMS,
                    List.of(COLOR_SPREAD, END_COLOR, FADE_IN, SIZE, SIZE_SPREAD, END_SIZE, STREAK))
            .flatMap(List::stream)
            .toList();

    public static final Schema SCHEMA = schema(
                    PART,
                    "Emitter",
                    List.of(PRESET, COUNT, CAPACITY, SEED, RUNNING, START, INTERVAL, BURSTS),
                    List.of(SHADOWS, SHADOW_ALPHA, SHADOW_SCALE, SHADOW_Y))
            .using(values -> values.get(SHADOWS), SHADOW_ALPHA, SHADOW_SCALE, SHADOW_Y)
            .using(Emitter::repeats, INTERVAL);
    public static final Schema GPU_SCHEMA = schema(
                    "gpuEmitter",
                    "GPU emitter",
                    List.of(PRESET, GPU_COUNT, SEED, RUNNING, STREAM, START, INTERVAL, BURSTS),
                    List.of())
            .using(values -> repeats(values) && !values.get(STREAM), INTERVAL);

    /** What a file must hold. */
    private static final List<Param<?>> OF_BURST = List.of(
            POSITION_SPREAD,
            VELOCITY,
            VELOCITY_SPREAD,
            GRAVITY,
            LIFE,
            LIFE_SPREAD,
            SIZE,
            SIZE_SPREAD,
            Appearance.COLOR,
            COLOR_SPREAD);

    public static final ComponentType TYPE = typeOf(SCHEMA);

    public static final ComponentType GPU_TYPE = typeOf(GPU_SCHEMA);

    /** One burst of a preset. */
    public static Emitter of(EmitterPreset preset) {
        return new Emitter(Appearance.of(EmitterPresets.fill(SCHEMA.defaults(), preset)));
    }

    /** A stream of a preset that is always running. */
    public static Emitter onGpu(EmitterPreset preset) {
        return new Emitter(
                Appearance.of(EmitterPresets.fill(GPU_SCHEMA.defaults().with(RUNNING, true), preset)));
    }

    public ParamValues values() {
        return appearance.values();
    }

    public <T> T get(Param<T> param) {
        return values().get(param);
    }

    /** Trusts the value to be in range. */
    public <T> Emitter with(Param<T> param, T value) {
        return changedTo(values().with(param, value));
    }

    public boolean isOnGpu() {
        return values().schema().equals(GPU_SCHEMA);
    }

    /** In seconds. */
    public double longestLife() {
        return get(LIFE) + get(LIFE_SPREAD);
    }

    /** In world space: around where most particles go, but not below where they start from. */
    Bounds reach(Matrix4dc world) {
        Trajectory trajectory = Trajectory.of(get(DRAG));
        double scale = Particles.scaleOf(world);
        Bounds born = new Bounds(get(POSITION_SPREAD).times(-1), get(POSITION_SPREAD)).transformed(world);
        Vec3 usual = get(VELOCITY_SPREAD).times(0.8);
        Bounds speeds = new Bounds(get(VELOCITY).minus(usual), get(VELOCITY).plus(usual))
                .transformed(new Matrix4d(world).setTranslation(0, 0, 0));
        Vec3 gravity = get(GRAVITY).times(scale);
        Vec3 half = Vec3.ONE.times(get(SIZE) * Math.max(1, get(END_SIZE)) * scale / 2);
        Bounds all = IntStream.rangeClosed(0, 8)
                .mapToDouble(step -> get(LIFE) * step / 8)
                .mapToObj(age -> new Bounds(
                        born.min()
                                .plus(trajectory.travel(speeds.min(), gravity, age))
                                .minus(half),
                        born.max()
                                .plus(trajectory.travel(speeds.max(), gravity, age))
                                .plus(half)))
                .reduce(born, Bounds::union);
        boolean rises = speeds.max().y() > 0;
        return rises
                ? new Bounds(
                        all.min().with(1, Math.min(born.min().y(), born.center().y())), all.max())
                : all;
    }

    @Override
    public String noun() {
        return PART;
    }

    @Override
    public ComponentType type() {
        return isOnGpu() ? GPU_TYPE : TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return appearance.toJson(shared);
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        return List.of(ComponentParams.of(PART, values(), changed -> node.plus(changedTo(changed))));
    }

    private Emitter changedTo(ParamValues wanted) {
        return new Emitter(appearance.changedTo(
                wanted.get(PRESET) == get(PRESET) ? wanted : EmitterPresets.fill(wanted, wanted.get(PRESET))));
    }

    private static boolean repeats(ParamValues values) {
        return values.get(RUNNING) || values.get(BURSTS) != 1;
    }

    private static Schema schema(String id, String title, List<Param<?>> first, List<Param<?>> last) {
        return Appearance.narrowed(new Schema(id, title, Lists.concat(first, Lists.concat(SHARED, last))))
                .using(values -> !values.get(RUNNING), BURSTS);
    }

    private static Param<Vec3> vector(String key, double least, Vec3 start) {
        return Param.of(key, new VectorType(new NumberType(least, 1e4, 0.1), VectorType.XYZ, true), start)
                .group(MOTION);
    }

    private static ComponentType typeOf(Schema schema) {
        return ComponentType.of(schema.id(), (node, shared, monitor) -> {
                    JsonObject json = Json.child(node, schema.id());
                    for (Param<?> param : OF_BURST) {
                        if (!json.has(param.key())) {
                            throw new FacetException("'" + schema.id() + "." + param.key() + "' is missing");
                        }
                    }
                    return new Emitter(Appearance.read(schema, json, shared, monitor));
                })
                .icon("mdi2s-shimmer")
                .with(ComponentType.Trait.MARKED);
    }
}
