package facet.model.format.mesh.polygon;

import earcut4j.Earcut;
import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Cuts polygons into triangles that face the same way. */
final class Triangulation {
    private Triangulation() {}

    /** A fan if the polygon is convex or has no area, and else what Earcut makes of it. */
    static void add(float[] positions, int[] loop, IntConsumer triangles) {
        double[] flat = loop.length == 3 ? new double[0] : projected(positions, loop);
        boolean convex = IntStream.range(0, flat.length / 2)
                .allMatch(at -> turn(flat, at, (at + 1) % loop.length, (at + 2) % loop.length) >= 0);
        List<Integer> cut = convex ? List.of() : Earcut.earcut(flat);
        for (int at = 0; at < cut.size(); at += 3) {
            int swap = turn(flat, cut.get(at), cut.get(at + 1), cut.get(at + 2)) < 0 ? 1 : 0;
            IntStream.of(at, at + 1 + swap, at + 2 - swap).forEach(corner -> triangles.accept(loop[cut.get(corner)]));
        }
        for (int at = 2; cut.isEmpty() && at < loop.length; at++) {
            triangles.accept(loop[0]);
            triangles.accept(loop[at - 1]);
            triangles.accept(loop[at]);
        }
    }

    /** Two numbers for each corner, seen along the axis nearest to the normal, so that they run counter-clockwise. */
    private static double[] projected(float[] positions, int[] loop) {
        List<Vec3> points = Arrays.stream(loop)
                .mapToObj(vertex -> Vec3.ofAxes(axis -> positions[3 * vertex + axis]))
                .toList();
        Vec3 area = IntStream.range(0, loop.length)
                .mapToObj(at -> points.get(at).cross(points.get((at + 1) % loop.length)))
                .reduce(Vec3.ZERO, Vec3::plus);
        int axis = area.toJoml().maxComponent();
        double[] flat = new double[2 * loop.length];
        Arrays.setAll(
                flat,
                at -> points.get(at / 2).get((axis + 1 + at % 2) % 3)
                        * (at % 2 == 0 ? Math.signum(area.get(axis)) : 1));
        return Arrays.stream(flat).allMatch(Double::isFinite) ? flat : new double[0];
    }

    /** Above 0 for a turn to the left. */
    private static double turn(double[] flat, int a, int b, int c) {
        return (flat[2 * b] - flat[2 * a]) * (flat[2 * c + 1] - flat[2 * a + 1])
                - (flat[2 * b + 1] - flat[2 * a + 1]) * (flat[2 * c] - flat[2 * a]);
    }
}
