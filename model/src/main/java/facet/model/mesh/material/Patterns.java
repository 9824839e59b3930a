package facet.model.mesh.material;

import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import java.util.List;
import java.util.Optional;

/** The generated textures, and their parameters. Sizes are in pixels unless they say otherwise. */
public final class Patterns {
    /** Smoke, debris and glow are discs with a clear surround. */
    public enum Kind {
        NONE,
        NOISE,
        DOTS,
        TERRAIN,
        CHECKER,
        SMOKE,
        DEBRIS,
        GLOW
    }

    /** What a pattern does to a surface. */
    public enum Use {
        COLOR,
        BUMPS,
        BOTH
    }

    /** Dots are lighter than middle grey, darker than it, or white on black. */
    public enum DotMode {
        ADD,
        SUB,
        MAX
    }

    public static final Param<Kind> KIND =
            Param.choice("kind", Kind.NONE).help("A generated texture, for where the material has no picture");
    public static final Param<Use> USE =
            Param.choice("use", Use.COLOR).help("Whether it colours the surface, makes it bumpy, or both");
    public static final Param<Rgb> LOW = Param.color("low", 0).help("The colour of its lowest value");
    public static final Param<Rgb> HIGH = Param.color("high", 0xffffff).help("The colour of its highest value");
    public static final Param<Double> STRENGTH =
            Param.number("strength", 4, 0, 32).label("Bumps").help("How steep they are");
    public static final Param<Integer> WIDTH =
            Param.integer("width", 256, 1, 2048).unit("px").help("Of the picture");
    public static final Param<Integer> HEIGHT =
            Param.integer("height", 256, 1, 2048).unit("px").help("Of the picture");
    public static final Param<Integer> SEED = Param.integer("seed", 0, 0, 9999).help("Each gives another picture");
    public static final Param<Double> SCALE =
            Param.of("scale", new NumberType(0.1, 128, 0.1), 8.0).help("How many cells fit across");
    public static final Param<Double> CONTRAST =
            Param.number("contrast", 1, 0, 8).help("Stretches the values about the middle");
    public static final Param<Double> BIAS = Param.number("bias", 0, -1, 1).help("Added to the values");
    public static final Param<Boolean> INVERT = Param.bool("invert", false).help("Swap high and low");
    public static final Param<Integer> OCTAVES =
            Param.integer("octaves", 4, 1, 10).help("Layers of ever finer noise");
    public static final Param<Double> PERSISTENCE =
            Param.number("persistence", 0.5, 0, 1).help("How strong each layer is beside the one before");
    public static final Param<Double> LACUNARITY =
            Param.number("lacunarity", 2, 1, 4).help("How much finer each layer is");
    public static final Param<Double> DOT_RADIUS =
            Param.number("dotRadius", 0.28, 0.01, 0.7).help("As a share of a cell");
    public static final Param<Double> DOT_RADIUS_RANGE =
            Param.number("dotRadiusRange", 1, 1, 8).label("Size range").help("The largest dot over the smallest");
    public static final Param<Double> JITTER =
            Param.number("jitter", 0.35, 0, 1).help("How far a dot strays within its cell");
    public static final Param<Boolean> REGULAR_GRID =
            Param.bool("regularGrid", false).help("Keep every dot in the middle of its cell");
    public static final Param<Double> SOFTNESS =
            Param.number("softness", 0.35, 0, 1).help("How far past its radius a dot fades, as a share of that");
    public static final Param<DotMode> DOT_MODE = Param.choice("dotMode", DotMode.ADD)
            .help("Raised from the middle, sunk from it, or raised from the lowest");
    public static final Param<Double> RADIUS =
            Param.number("radius", 0.92, 0.05, 1).help("Of the disc; 1 touches the picture's edges");
    public static final Param<Double> EDGE_SOFTNESS =
            Param.number("edgeSoftness", 0.24, 0, 1).help("The width of the rim in which it fades away");
    public static final Param<Double> NOISE_SCALE =
            Param.number("noiseScale", 5.2, 0.1, 32).help("How many blotches fit across");
    public static final Param<Double> NOISE_AMOUNT =
            Param.number("noiseAmount", 0.62, 0, 1).help("How much they thin it");
    public static final Param<Double> DOTS_AMOUNT =
            Param.number("dotsAmount", 0.28, 0, 1).help("How much small specks shade it");
    public static final Param<Double> CENTER_SOLID_RATIO = Param.number("centerSolidRatio", 0.2, 0, 0.95)
            .label("Solid core")
            .help("The share of the radius that does not fade");
    public static final Param<Double> EDGE_ALPHA =
            Param.number("edgeAlphaAtRadius", 0.2, 0, 1).label("Rim opacity").help("What is left where the rim begins");
    public static final Param<Double> CENTER_BOOST =
            Param.number("centerBoost", 1.35, 0, 4).label("Core boost").help("Multiplies the opacity in the middle");
    public static final Param<Double> ALPHA_POWER =
            Param.number("alphaPower", 0.82, 0.1, 4).help("Below 1 thickens it, and above 1 thins it");

    public static final Schema SCHEMA = Schema.of(
                    "pattern",
                    "Pattern",
                    KIND,
                    USE,
                    LOW,
                    HIGH,
                    STRENGTH,
                    SCALE,
                    SEED,
                    CONTRAST,
                    BIAS,
                    INVERT,
                    OCTAVES,
                    PERSISTENCE,
                    LACUNARITY,
                    DOT_RADIUS,
                    DOT_RADIUS_RANGE,
                    JITTER,
                    REGULAR_GRID,
                    SOFTNESS,
                    DOT_MODE,
                    RADIUS,
                    EDGE_SOFTNESS,
                    NOISE_SCALE,
                    NOISE_AMOUNT,
                    DOTS_AMOUNT,
                    CENTER_SOLID_RATIO,
                    EDGE_ALPHA,
                    CENTER_BOOST,
                    ALPHA_POWER,
                    WIDTH,
                    HEIGHT)
            .using(values -> values.get(KIND) != Kind.NONE, WIDTH, HEIGHT)
            .using(values -> !is(values, Kind.NONE, Kind.CHECKER, Kind.GLOW), SEED)
            .using(Patterns::isField, USE, SCALE, CONTRAST, BIAS, INVERT)
            .using(values -> isField(values) && values.get(USE) != Use.BUMPS, LOW, HIGH)
            .using(values -> isField(values) && values.get(USE) != Use.COLOR, STRENGTH)
            .using(values -> is(values, Kind.NOISE, Kind.TERRAIN), OCTAVES, PERSISTENCE, LACUNARITY)
            .using(values -> is(values, Kind.DOTS), DOT_RADIUS, DOT_RADIUS_RANGE, REGULAR_GRID, SOFTNESS, DOT_MODE)
            .using(values -> is(values, Kind.DOTS) && !values.get(REGULAR_GRID), JITTER)
            .using(Patterns::isDisc, RADIUS, EDGE_SOFTNESS, CENTER_SOLID_RATIO, EDGE_ALPHA, CENTER_BOOST, ALPHA_POWER)
            .using(values -> is(values, Kind.SMOKE, Kind.DEBRIS), NOISE_SCALE, NOISE_AMOUNT, DOTS_AMOUNT);

    private Patterns() {}

    /** Empty if the pattern colours nothing. */
    public static Optional<TextureSource> colors(ParamValues pattern) {
        return isDisc(pattern)
                ? Optional.of(new DiscTexture(pattern))
                : isField(pattern) && pattern.get(USE) != Use.BUMPS
                        ? Optional.of(new NoiseTexture(pattern, false, false))
                        : Optional.empty();
    }

    static Optional<TextureSource> normals(ParamValues pattern, boolean wraps) {
        return isField(pattern) && pattern.get(USE) != Use.COLOR
                ? Optional.of(new NoiseTexture(pattern, true, wraps))
                : Optional.empty();
    }

    private static boolean isField(ParamValues values) {
        return is(values, Kind.NOISE, Kind.DOTS, Kind.TERRAIN, Kind.CHECKER);
    }

    private static boolean isDisc(ParamValues values) {
        return is(values, Kind.SMOKE, Kind.DEBRIS, Kind.GLOW);
    }

    private static boolean is(ParamValues values, Kind... kinds) {
        return List.of(kinds).contains(values.get(KIND));
    }
}
