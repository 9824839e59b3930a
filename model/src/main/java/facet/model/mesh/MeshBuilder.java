package facet.model.mesh;

import facet.model.base.Monitor;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Geometry} together from vertices and convex polygons. Shared vertices shade smoothly. */
public final class MeshBuilder {
    /**
     * @param normal null to have it found from the faces
     * @param pool the vertex whose normal it shares
     */
    private record Vertex(
            Vec3 position, double u, double v, @Nullable Vec3 normal, int pool) {}

    private final List<Vertex> vertices = new ArrayList<>();
    private final List<int[]> polygons = new ArrayList<>();
    private static final UvMapping SPHERICAL = UvMapping.spherical(Side.POS_Y);

    private final Monitor monitor;
    private int steps;

    /** @param monitor is told now and then that work goes on, so that it can cancel a large mesh */
    public MeshBuilder(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Adds a vertex and returns its number. */
    public int vertex(Vec3 position) {
        return vertex(position, SPHERICAL.u(position), SPHERICAL.v(position));
    }

    public int vertex(Vec3 position, double u, double v) {
        step();
        vertices.add(new Vertex(position, u, v, null, vertices.size()));
        return vertices.size() - 1;
    }

    public Vec3 position(int vertex) {
        return vertices.get(vertex).position();
    }

    /** Gives a vertex a normal of length 1, in place of the one that its faces would. */
    public void normal(int vertex, Vec3 normal) {
        Vertex old = vertices.get(vertex);
        vertices.set(vertex, new Vertex(old.position(), old.u(), old.v(), normal, old.pool()));
    }

    /** Makes two vertices that are apart only for the texture's sake share one normal. */
    public void join(int one, int other) {
        int root = poolOf(other);
        Vertex old = vertices.get(root);
        vertices.set(root, new Vertex(old.position(), old.u(), old.v(), old.normal(), poolOf(one)));
    }

    /** @param corners counter-clockwise, seen from the front */
    public MeshBuilder polygon(int... corners) {
        step();
        polygons.add(corners);
        return this;
    }

    /** Fills a grid of quads between vertices that were added column by column, each from its top down. */
    public void quads(int columns, int rows) {
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                int at = column * (rows + 1) + row;
                polygon(at, at + 1, at + rows + 2, at + rows + 1);
            }
        }
    }

    /** Adds a grid's vertex. Both shares go from 0 to 1. */
    @FunctionalInterface
    public interface GridVertex {
        void add(double across, double down);
    }

    /** Fills an empty builder with the vertices of a grid and the quads between them. */
    public MeshBuilder grid(int columns, int rows, GridVertex vertex) {
        for (int column = 0; column <= columns; column++) {
            for (int row = 0; row <= rows; row++) {
                vertex.add((double) column / columns, (double) row / rows);
            }
        }
        quads(columns, rows);
        return this;
    }

    /** Gives every vertex so far a new place in the texture. */
    public MeshBuilder remap(UvMapping changed) {
        vertices.replaceAll(old -> new Vertex(
                old.position(), changed.u(old.position()), changed.v(old.position()), old.normal(), old.pool()));
        return this;
    }

    /** Where a polygon lies across the line at which u wraps, it gets vertices of its own, with u beyond 1. */
    public MeshBuilder splitSeam() {
        Map<Integer, Integer> twins = new HashMap<>();
        for (int[] corners : polygons) {
            double highest = Arrays.stream(corners)
                    .mapToDouble(corner -> vertices.get(corner).u())
                    .max()
                    .orElseThrow();
            for (int at = 0; at < corners.length; at++) {
                Vertex old = vertices.get(corners[at]);
                if (highest - old.u() > 0.5) {
                    corners[at] = twins.computeIfAbsent(corners[at], any -> copy(old, old.u() + 1, old.normal()));
                }
            }
        }
        return this;
    }

    /** Splits the vertices at which faces meet at more than this many degrees, so that those edges shade sharply. */
    public MeshBuilder crease(double degrees) {
        if (degrees >= 180) {
            return this;
        }
        List<Vec3> areas = polygons.stream().map(this::area).toList();
        Map<Integer, List<Vec3>> around = new HashMap<>();
        for (int face = 0; face < polygons.size(); face++) {
            for (int corner : polygons.get(face)) {
                around.computeIfAbsent(poolOf(corner), any -> new ArrayList<>()).add(areas.get(face));
            }
        }
        double least = Math.cos(Math.toRadians(degrees)) - 1e-9;
        Map<Map.Entry<Integer, Vec3>, Integer> copies = new HashMap<>();
        for (int face = 0; face < polygons.size(); face++) {
            int[] corners = polygons.get(face);
            Vec3 own = areas.get(face);
            for (int at = 0; at < corners.length; at++) {
                Vertex old = vertices.get(corners[at]);
                Vec3 sum = around.getOrDefault(poolOf(corners[at]), List.of()).stream()
                        .filter(other -> other.dot(own) >= least * other.length() * own.length())
                        .reduce(Vec3.ZERO, Vec3::plus);
                if (sum.length() > 0) {
                    corners[at] =
                            copies.computeIfAbsent(Map.entry(corners[at], sum), any -> copy(old, old.u(), sum.unit()));
                }
            }
        }
        return this;
    }

    /** Vertices that no polygon uses are left out; the rest keep their order. */
    public Geometry build() {
        BitSet inUse = new BitSet();
        polygons.forEach(corners -> Arrays.stream(corners).forEach(inUse::set));
        int[] kept = inUse.stream().toArray();
        int[] numbers = new int[vertices.size()];
        int[] pools = new int[vertices.size()];
        float[] positions = new float[3 * kept.length];
        float[] uvs = new float[2 * kept.length];
        for (int at = 0; at < kept.length; at++) {
            Vertex vertex = vertices.get(kept[at]);
            numbers[kept[at]] = at;
            pools[poolOf(kept[at])] = at;
            put(vertex.position(), positions, at);
            uvs[2 * at] = (float) vertex.u();
            uvs[2 * at + 1] = (float) vertex.v();
        }
        IntStream.Builder triangles = IntStream.builder();
        IntStream.Builder loops = IntStream.builder();
        for (int[] corners : polygons) {
            step();
            loops.add(corners.length);
            for (int at = 0; at < corners.length; at++) {
                loops.add(numbers[corners[at]]);
                if (at >= 2) {
                    triangles
                            .add(numbers[corners[0]])
                            .add(numbers[corners[at - 1]])
                            .add(numbers[corners[at]]);
                }
            }
        }
        int[] indices = triangles.build().toArray();
        float[] normals = Normals.smooth(positions, indices, at -> pools[poolOf(kept[at])]);
        for (int at = 0; at < kept.length; at++) {
            Vec3 given = vertices.get(kept[at]).normal();
            if (given != null) {
                put(given, normals, at);
            }
        }
        return Geometry.of(positions, indices)
                .normals(normals)
                .uvs(uvs)
                .loops(loops.build().toArray())
                .build();
    }

    /** How much is to come is not known, so the share only nears the whole. */
    private void step() {
        if (++steps % 4096 == 0) {
            monitor.progress(steps / (steps + 1e6));
        }
    }

    private int copy(Vertex old, double u, @Nullable Vec3 normal) {
        vertices.add(new Vertex(old.position(), u, old.v(), normal, old.pool()));
        return vertices.size() - 1;
    }

    private int poolOf(int vertex) {
        int at = vertex;
        while (vertices.get(at).pool() != at) {
            at = vertices.get(at).pool();
        }
        return at;
    }

    /** Along the polygon's normal, and twice as long as its area. */
    private Vec3 area(int[] corners) {
        Vec3 first = position(corners[0]);
        return IntStream.range(2, corners.length)
                .mapToObj(at -> position(corners[at - 1])
                        .minus(first)
                        .cross(position(corners[at]).minus(first)))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    private static void put(Vec3 triple, float[] numbers, int vertex) {
        for (int axis = 0; axis < 3; axis++) {
            numbers[3 * vertex + axis] = (float) triple.get(axis) + 0f;
        }
    }
}
