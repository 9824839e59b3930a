package facet.model.mesh.primitive;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.model.mesh.MeshBuilder;
import facet.model.param.ListType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.VectorType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The primitives that are an outline, filled or drawn out along a line. */
final class Sweeps {
    private static final int MAX_POINTS = 256;

    static final Param<List<Vec3>> PATH = Param.of(
                    "path",
                    new ListType<>(new VectorType(PrimitiveLengths.SIGNED, VectorType.XYZ, true), ";"),
                    List.of(
                            new Vec3(-0.5, 0, 0),
                            new Vec3(-0.3, 0.6, 0.15),
                            new Vec3(0.3, 0.6, -0.15),
                            new Vec3(0.5, 0, 0)))
            .help("The points that it passes through, as x,y,z;x,y,z and so on");

    private static final Param<Double> THICKNESS = PrimitiveLengths.of("radius", 0.08, "Half its thickness");
    private static final Param<Integer> AROUND =
            Param.integer("segments", 16, 3, 64).help(Revolutions.SEGMENTS.help());
    private static final Param<Integer> STEPS =
            Param.integer("steps", 12, 1, 32).help("Pieces between two points; more than 1 makes a curve");
    private static final Param<Boolean> CLOSED =
            Param.bool("closed", false).help("Lead from the last point back to the first");
    private static final Param<Double> HEIGHT = PrimitiveLengths.of("height", 1, "From end to end");
    private static final Param<Double> SLAB = PrimitiveLengths.of("height", 0.2, "From end to end");
    private static final Param<Integer> POINTS =
            Param.integer("points", 5, 3, 64).help("How many tips it has");
    private static final Param<Double> INNER = PrimitiveLengths.of("innerRadius", 0.22, "From its axis to the notches");

    static final Primitive DISC = Primitive.of(
                    "disc",
                    "Disc",
                    (recipe, monitor) -> cap(new MeshBuilder(monitor), circle(recipe), 0, true),
                    Revolutions.RADIUS,
                    Revolutions.SEGMENTS)
            .sheet();
    static final Primitive CYLINDER = Primitive.of(
            "cylinder",
            "Cylinder",
            (recipe, monitor) ->
                    extrude(circle(recipe), recipe.get(HEIGHT), monitor).crease(recipe.get(Revolutions.SMOOTH_ANGLE)),
            Revolutions.RADIUS,
            HEIGHT,
            Revolutions.SEGMENTS,
            Revolutions.SMOOTH_ANGLE);
    static final Primitive STAR = Primitive.of("star", "Star", Sweeps::star, POINTS, Revolutions.RADIUS, INNER, SLAB);
    static final Primitive TUBE = Primitive.of("tube", "Tube", Sweeps::tube, PATH, THICKNESS, AROUND, STEPS, CLOSED);

    private Sweeps() {}

    private static List<Vec3> circle(ParamValues recipe) {
        return outline(recipe.get(Revolutions.SEGMENTS), any -> recipe.get(Revolutions.RADIUS));
    }

    private static MeshBuilder star(ParamValues recipe, Monitor monitor) {
        return extrude(
                        outline(2 * recipe.get(POINTS), at -> recipe.get(at % 2 == 0 ? Revolutions.RADIUS : INNER)),
                        recipe.get(SLAB),
                        monitor)
                .crease(0);
    }

    /** Level, and counter-clockwise from above. It starts at the back, which hides a texture's seam. */
    private static List<Vec3> outline(int count, IntToDoubleFunction radius) {
        return IntStream.range(0, count)
                .mapToObj(at -> new Vec3(-Math.sin(2 * Math.PI * at / count), 0, -Math.cos(2 * Math.PI * at / count))
                        .times(radius.applyAsDouble(at)))
                .toList();
    }

    private static MeshBuilder extrude(List<Vec3> outline, double height, Monitor monitor) {
        MeshBuilder mesh = new MeshBuilder(monitor);
        int count = outline.size();
        for (int at = 0; at <= count; at++) {
            mesh.vertex(outline.get(at % count).with(1, height / 2), (double) at / count, 1);
            mesh.vertex(outline.get(at % count).with(1, -height / 2), (double) at / count, 0);
        }
        mesh.join(0, 2 * count);
        mesh.join(1, 2 * count + 1);
        mesh.quads(count, 1);
        return cap(cap(mesh, outline, height / 2, true), outline, -height / 2, false);
    }

    /** A fan about the middle, since a star is not convex. */
    private static MeshBuilder cap(MeshBuilder mesh, List<Vec3> outline, double y, boolean facesUp) {
        double span = 2 * outline.stream().mapToDouble(Vec3::length).max().orElseThrow();
        int middle = mesh.vertex(new Vec3(0, y, 0), 0.5, 0.5);
        outline.forEach(point ->
                mesh.vertex(point.with(1, y), 0.5 + point.x() / span, 0.5 + (facesUp ? -point.z() : point.z()) / span));
        for (int at = 0; at < outline.size(); at++) {
            int one = middle + 1 + at;
            int next = middle + 1 + (at + 1) % outline.size();
            mesh.polygon(middle, facesUp ? one : next, facesUp ? next : one);
        }
        return mesh;
    }

    private static MeshBuilder tube(ParamValues recipe, Monitor monitor) {
        boolean closed = recipe.get(CLOSED);
        List<Vec3> line = curve(recipe.get(PATH), recipe.get(STEPS), closed);
        List<Quaterniond> frames = frames(line, closed);
        List<Vec3> ring = outline(recipe.get(AROUND), any -> recipe.get(THICKNESS));
        int rows = closed ? line.size() : line.size() - 1;
        MeshBuilder mesh = new MeshBuilder(monitor);
        for (int column = 0; column <= ring.size(); column++) {
            for (int row = 0; row <= rows; row++) {
                int at = row % line.size();
                Vec3 out = Vec3.of(
                        frames.get(at).transform(ring.get(column % ring.size()).toJoml()));
                mesh.normal(
                        mesh.vertex(line.get(at).plus(out), (double) column / ring.size(), 1 - (double) row / rows),
                        out.unit());
            }
        }
        mesh.quads(ring.size(), rows);
        for (int end = 0; end < 2 && !closed; end++) {
            int row = end * rows;
            mesh.polygon(IntStream.range(0, ring.size())
                    .map(at -> row == 0 ? at : ring.size() - at)
                    .map(column -> mesh.vertex(
                            mesh.position(column * (rows + 1) + row), (double) column / ring.size(), row == 0 ? 1 : 0))
                    .toArray());
        }
        return mesh;
    }

    /** A Catmull-Rom spline. */
    private static List<Vec3> curve(List<Vec3> path, int steps, boolean closed) {
        int count = path.size();
        if (path.stream().distinct().count() < (closed ? 3 : 2) || count > MAX_POINTS) {
            throw new FacetException(
                    "this path needs from " + (closed ? 3 : 2) + " to " + MAX_POINTS + " different points");
        }
        IntFunction<Vec3> point =
                at -> path.get(closed ? Math.floorMod(at, count) : Math.max(0, Math.min(count - 1, at)));
        return IntStream.range(0, closed ? count * steps : (count - 1) * steps + 1)
                .mapToObj(step -> {
                    int at = step / steps;
                    double share = (double) (step % steps) / steps;
                    double rest = 1 - share;
                    Vec3 from = point.apply(at);
                    Vec3 to = point.apply(at + 1);
                    return from.plus(to.minus(from).times(share * share * (3 - 2 * share)))
                            .plus(to.minus(point.apply(at - 1)).times(share * rest * rest / 2))
                            .minus(point.apply(at + 2).minus(from).times(share * share * rest / 2));
                })
                .toList();
    }

    /** For each point, the turn that takes −y along the line. Each turns as little as it can from the one before. */
    private static List<Quaterniond> frames(List<Vec3> line, boolean closed) {
        int count = line.size();
        List<Quaterniond> frames = new ArrayList<>();
        Quaterniond frame = new Quaterniond();
        for (int at = 0; at < (closed ? count + 1 : count); at++) {
            Vec3 ahead = line.get(closed ? (at + 1) % count : Math.min(count - 1, at + 1))
                    .minus(line.get(closed ? (at + count - 1) % count : Math.max(0, at - 1)));
            if (ahead.length() > 1e-12) {
                frame = new Quaterniond()
                        .rotationTo(
                                frame.transform(new Vector3d(0, -1, 0)),
                                ahead.unit().toJoml())
                        .normalize()
                        .mul(frame);
            }
            frames.add(frame);
        }
        if (closed) {
            // Going round leaves a twist, which is shared out so that the ends meet.
            Vector3d side =
                    new Quaterniond(frame).conjugate().mul(frames.get(0)).transform(new Vector3d(1, 0, 0));
            double twist = Math.atan2(-side.z, side.x);
            return IntStream.range(0, count)
                    .mapToObj(at -> new Quaterniond(frames.get(at)).rotateY(twist * at / count))
                    .toList();
        }
        return frames;
    }
}
