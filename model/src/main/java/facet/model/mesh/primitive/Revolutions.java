package facet.model.mesh.primitive;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.model.mesh.MeshBuilder;
import facet.model.param.ListType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The primitives that are a profile turned about the y axis. */
public final class Revolutions {
    /** The radius of a tip. It is not 0, so that every face is a quad. */
    private static final double TIP = 1e-4;

    private static final int MAX_POINTS = 1025;

    public static final Param<List<List<Double>>> PROFILE = Param.of(
                    "profile",
                    new ListType<>(new NumbersType(PrimitiveLengths.SIGNED, 2), ";"),
                    List.of(
                            List.of(0.0, 1.0),
                            List.of(0.2, 1.0),
                            List.of(0.14, 0.9),
                            List.of(0.13, 0.78),
                            List.of(0.24, 0.64),
                            List.of(0.34, 0.48),
                            List.of(0.35, 0.32),
                            List.of(0.28, 0.14),
                            List.of(0.2, 0.0),
                            List.of(0.0, 0.0)))
            .help("Its outline from the top down, as radius,y;radius,y and so on");
    public static final Param<Double> SMOOTH_ANGLE = Param.number("smoothAngle", 50, 0, 180)
            .unit("°")
            .help("Faces that meet at more than this have a sharp edge");
    public static final Param<Boolean> FLIP_V = Param.bool("flipV", false)
            .label("Upside down")
            .group(PrimitiveUvs.KIND.group())
            .help("Start the texture at the top of the profile");

    static final Param<Integer> SEGMENTS =
            Param.integer("segments", 32, 3, 1024).help("How many faces go round it");
    static final Param<Double> RADIUS = PrimitiveLengths.of("radius", 0.5, "From its axis to its widest part");

    private static final Param<Integer> LATITUDE =
            Param.integer("latitude", 16, 2, 1024).label("Rings").help("How many faces go from pole to pole");
    private static final Param<Integer> AROUND_TUBE =
            Param.integer("latitude", 16, 3, 1024).label("Rings").help("How many faces go round the tube");
    private static final Param<Integer> LONGITUDE =
            Param.integer("longitude", 32, 3, 1024).label("Segments").help(SEGMENTS.help());
    private static final Param<Double> RING =
            PrimitiveLengths.of("radius", 0.35, "From its axis to the middle of the tube");
    private static final Param<Double> TUBE = PrimitiveLengths.of("radiusTube", 0.15, "Half the thickness of the tube")
            .label("Tube radius");
    private static final Param<Double> HEIGHT = PrimitiveLengths.of("height", 1, "From its base to its tip");
    private static final Param<Double> HALF_HEIGHT =
            PrimitiveLengths.of("height", 0.5, "From its middle to either end").label("Half height");
    private static final Param<Double> TOP = Param.of("radiusTop", PrimitiveLengths.OR_ZERO, 0.25)
            .label("Top radius")
            .help("Of its upper end");
    private static final Param<Double> BOTTOM = Param.of("radiusBottom", PrimitiveLengths.OR_ZERO, 0.5)
            .label("Bottom radius")
            .help("Of its lower end");
    private static final Param<Integer> SIDES =
            Param.integer("segments", 6, 3, 1024).label("Sides").help(SEGMENTS.help());
    private static final Param<Double> LENGTH = PrimitiveLengths.of("length", 1, "From its tail to its tip");
    private static final Param<Double> HEAD = PrimitiveLengths.of("head", 0.35, "The length of its head");
    private static final Param<Double> SHAFT = PrimitiveLengths.of(
                    "width", 0.06, "The radius of its shaft; its head has three times that")
            .label("Shaft radius");

    static final Primitive SPHERE =
            Primitive.of("sphere", "Sphere", Revolutions::sphere, RADIUS, LATITUDE, LONGITUDE, FLIP_V);
    static final Primitive DONUT =
            Primitive.of("donut", "Torus", Revolutions::donut, RING, TUBE, AROUND_TUBE, LONGITUDE, FLIP_V);
    static final Primitive CONE = edged(
            "cone",
            "Cone",
            SEGMENTS,
            recipe -> profile(TIP, recipe.get(HEIGHT), recipe.get(RADIUS), 0, TIP, 0),
            HEIGHT,
            RADIUS);
    static final Primitive TRUNCATED_CONE = edged(
            "truncated_cone",
            "Truncated cone",
            SEGMENTS,
            recipe -> column(recipe.get(HALF_HEIGHT), recipe.get(TOP), recipe.get(BOTTOM)),
            HALF_HEIGHT,
            TOP,
            BOTTOM);
    static final Primitive DOUBLE_CONE = edged(
            "double_cone",
            "Double cone",
            SEGMENTS,
            recipe -> profile(TIP, recipe.get(HALF_HEIGHT), recipe.get(RADIUS), 0, TIP, -recipe.get(HALF_HEIGHT)),
            HALF_HEIGHT,
            RADIUS);
    static final Primitive PRISM = edged(
            "prism",
            "Prism",
            SIDES,
            recipe -> column(recipe.get(HALF_HEIGHT), recipe.get(RADIUS), recipe.get(RADIUS)),
            HALF_HEIGHT,
            RADIUS);
    static final Primitive ARROW = edged("arrow", "Arrow", SEGMENTS, Revolutions::arrow, LENGTH, HEAD, SHAFT);
    static final Primitive REVOLUTION = edged("revolution", "Revolution", LONGITUDE, Revolutions::drawn, PROFILE);

    private Revolutions() {}

    private static Primitive edged(
            String name,
            String title,
            Param<Integer> around,
            Function<ParamValues, List<Vec3>> profile,
            Param<?>... own) {
        return Primitive.of(
                name,
                title,
                (recipe, monitor) -> turn(profile.apply(recipe), recipe.get(around), recipe.get(FLIP_V), monitor)
                        .crease(recipe.get(SMOOTH_ANGLE)),
                Stream.concat(Stream.of(own), Stream.of(around, SMOOTH_ANGLE, FLIP_V))
                        .toArray(Param<?>[]::new));
    }

    /** @param profile from the top down, with the radius as x */
    private static MeshBuilder turn(List<Vec3> profile, int segments, boolean flipV, Monitor monitor) {
        MeshBuilder mesh = new MeshBuilder(monitor);
        int rows = profile.size() - 1;
        boolean closed = profile.get(0).minus(profile.get(rows)).length() < 1e-9;
        for (int ring = 0; ring <= segments; ring++) {
            double angle = 2 * Math.PI * (ring % segments) / segments;
            for (int row = 0; row <= rows; row++) {
                Vec3 point = profile.get(closed ? row % rows : row);
                double down = (double) row / rows;
                int vertex = mesh.vertex(
                        new Vec3(point.x() * Math.cos(angle), point.y(), -point.x() * Math.sin(angle)),
                        (double) ring / segments,
                        flipV ? down : 1 - down);
                if (ring == segments) {
                    mesh.join(row, vertex);
                }
                if (closed && row == rows) {
                    mesh.join(vertex - rows, vertex);
                }
            }
        }
        mesh.quads(segments, rows);
        return mesh;
    }

    private static MeshBuilder sphere(ParamValues recipe, Monitor monitor) {
        double radius = recipe.get(RADIUS);
        int rows = recipe.get(LATITUDE);
        List<Vec3> profile = IntStream.rangeClosed(0, rows)
                .mapToObj(row -> new Vec3(
                                row % rows == 0 ? TIP : Math.sin(Math.PI * row / rows),
                                Math.cos(Math.PI * row / rows),
                                0)
                        .times(radius))
                .toList();
        return turn(profile, recipe.get(LONGITUDE), recipe.get(FLIP_V), monitor);
    }

    private static MeshBuilder donut(ParamValues recipe, Monitor monitor) {
        int rows = recipe.get(AROUND_TUBE);
        double tube = recipe.get(TUBE);
        List<Vec3> profile = IntStream.rangeClosed(0, rows)
                .mapToDouble(row -> Math.PI - 2 * Math.PI * (row % rows) / rows)
                .mapToObj(angle -> new Vec3(recipe.get(RING) + tube * Math.cos(angle), tube * Math.sin(angle), 0))
                .toList();
        return turn(profile, recipe.get(LONGITUDE), recipe.get(FLIP_V), monitor);
    }

    private static List<Vec3> column(double half, double top, double bottom) {
        if (top + bottom == 0) {
            throw new FacetException("only one of a truncated cone's radii may be 0");
        }
        return profile(TIP, half, top, half, bottom, -half, TIP, -half);
    }

    private static List<Vec3> arrow(ParamValues recipe) {
        double neck = recipe.get(LENGTH) - recipe.get(HEAD);
        double shaft = recipe.get(SHAFT);
        return profile(TIP, recipe.get(LENGTH), 3 * shaft, neck, shaft, neck, shaft, 0, TIP, 0);
    }

    private static List<Vec3> drawn(ParamValues recipe) {
        List<Vec3> profile = recipe.get(PROFILE).stream()
                .map(point -> new Vec3(point.get(0), point.get(1), 0))
                .toList();
        if (profile.stream().distinct().count() < 2 || profile.size() > MAX_POINTS) {
            throw new FacetException("a profile needs from 2 to " + MAX_POINTS + " different points");
        }
        if (profile.stream().anyMatch(point -> point.x() < 0)
                || profile.stream().allMatch(point -> point.x() == 0)) {
            throw new FacetException("a profile needs a radius above 0, and none below 0");
        }
        return profile;
    }

    private static List<Vec3> profile(double... radiiAndHeights) {
        return IntStream.range(0, radiiAndHeights.length / 2)
                .mapToObj(at -> new Vec3(radiiAndHeights[2 * at], radiiAndHeights[2 * at + 1], 0))
                .toList();
    }
}
