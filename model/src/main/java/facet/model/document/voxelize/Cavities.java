package facet.model.document.voxelize;

import facet.model.base.Monitor;
import facet.model.document.MeshPlacement;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Tells a cavity from the inside of a solid, by six rays along the axes. From a cavity, a ray leaves as many solids as it
 * enters, and the nearest faces all round turn the same side to it. So overlapping solids are filled, a mesh that is wholly
 * inside out keeps its cavities, and where faces disagree, the space is filled.
 */
final class Cavities {
    /** Within a cell and off its middle, so that rays miss the edges and diagonals of regular meshes. */
    private static final Vec3 START = new Vec3(0.5137, 0.4719, 0.5371);

    /** In cells. Faces this close lie on one another, as the two sides of a sheet do. */
    private static final double SAME_PLACE = 1e-4;

    /** Of the six rays, so that a stray or missing face further out does not fill a cavity. */
    private static final int LEAST_BALANCED = 4;

    private Cavities() {}

    /** The faces that one ray crosses: each counts 1 from behind and -1 from the front. */
    private static final class Ray {
        int winding;
        int nearest;
        double distance = Double.POSITIVE_INFINITY;

        void cross(double away, int sign) {
            winding += sign;
            if (away < distance - SAME_PLACE) {
                distance = away;
                nearest = sign;
            } else if (away < distance + SAME_PLACE) {
                nearest += sign;
            }
        }
    }

    /** @param rays for each axis, the one that goes down it and the one that goes up */
    private record Probe(Vec3 start, List<Ray> rays) {
        boolean isInCavity() {
            return Math.abs(rays.stream()
                                    .mapToInt(ray -> Integer.signum(ray.nearest))
                                    .sum())
                            == rays.size()
                    && rays.stream().filter(ray -> ray.winding == 0).count() >= LEAST_BALANCED;
        }
    }

    /**
     * @param cells that no surface passes through
     * @return the places in that list of those that lie in cavities
     */
    static BitSet among(List<Cell> cells, List<MeshPlacement> meshes, Matrix4dc toCells, Monitor monitor) {
        List<Probe> probes = cells.stream()
                .map(cell -> new Probe(
                        cell.corner().plus(START),
                        Stream.generate(Ray::new).limit(6).toList()))
                .toList();
        for (int axis = 0; axis < 3 && !probes.isEmpty(); axis++) {
            NavigableMap<Double, List<Probe>> sorted = new TreeMap<>();
            for (Probe probe : probes) {
                sorted.computeIfAbsent(probe.start().get((axis + 1) % 3), any -> new ArrayList<>())
                        .add(probe);
            }
            for (MeshPlacement mesh : meshes) {
                Matrix4d matrix = toCells.mul(mesh.world(), new Matrix4d());
                Vec3[] corners = new Vec3[3];
                for (int at = 0; at < mesh.geometry().triangleCount(); at++) {
                    monitor.progress(axis / 3.0);
                    int triangle = at;
                    Arrays.setAll(
                            corners,
                            corner -> mesh.geometry()
                                    .position(mesh.geometry().vertex(triangle, corner))
                                    .asPointIn(matrix));
                    cross(corners, matrix.determinant3x3() < 0 ? -1 : 1, axis, sorted);
                }
            }
        }
        BitSet found = new BitSet();
        for (int place = 0; place < probes.size(); place++) {
            found.set(place, probes.get(place).isInCavity());
        }
        return found;
    }

    /** @param turn -1 if the triangle is mirrored, so that its corners run clockwise */
    private static void cross(Vec3[] corners, int turn, int axis, NavigableMap<Double, List<Probe>> sorted) {
        int across = (axis + 1) % 3;
        double low = Math.min(corners[0].get(across), Math.min(corners[1].get(across), corners[2].get(across)));
        double high = Math.max(corners[0].get(across), Math.max(corners[1].get(across), corners[2].get(across)));
        for (List<Probe> line : sorted.subMap(low, high).values()) {
            for (Probe probe : line) {
                double first = area(probe.start(), corners[1], corners[2], axis);
                double second = area(probe.start(), corners[2], corners[0], axis);
                double third = area(probe.start(), corners[0], corners[1], axis);
                if (first * second > 0 && first * third > 0) {
                    double away = (first * corners[0].get(axis)
                                            + second * corners[1].get(axis)
                                            + third * corners[2].get(axis))
                                    / (first + second + third)
                            - probe.start().get(axis);
                    probe.rays()
                            .get(2 * axis + (away > 0 ? 1 : 0))
                            .cross(Math.abs(away), first * away > 0 ? turn : -turn);
                }
            }
        }
    }

    /** Twice the signed area of a triangle, as seen along an axis. */
    private static double area(Vec3 point, Vec3 from, Vec3 to, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return (from.get(u) - point.get(u)) * (to.get(v) - point.get(v))
                - (from.get(v) - point.get(v)) * (to.get(u) - point.get(u));
    }
}
