package facet.model.format.mesh.polygon;

import static java.util.Objects.requireNonNull;

import facet.model.document.ForeignData;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.Normals;
import facet.model.mesh.material.ImportedMaterial;
import facet.model.mesh.material.Material;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The faces of one material in one object. Equal corners become one vertex, and vertices keep the file's order. */
final class Polygons {
    static final int NONE = -1;

    /**
     * Places in the {@link VertexPools}, or {@link #NONE}.
     *
     * @param smoothing where there is no normal, corners of one position and one group above 0 share theirs
     */
    record Corner(int position, int uv, int normal, int color, int smoothing) {
        /** Corners that are near in the file stay near in the table. */
        @Override
        public int hashCode() {
            return position + 2 * uv + 4 * normal + 10 * color + smoothing;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Corner that
                    && position == that.position
                    && uv == that.uv
                    && normal == that.normal
                    && color == that.color
                    && smoothing == that.smoothing;
        }
    }

    private final Map<Corner, Integer> numbers = new LinkedHashMap<>();

    /** For each face, its number of corners and then their numbers. */
    private final IntStream.Builder faces = IntStream.builder();

    /** @param corners three or more */
    void add(List<Corner> corners) {
        faces.add(corners.size());
        corners.forEach(corner -> faces.add(numbers.computeIfAbsent(corner, absent -> numbers.size())));
    }

    boolean isEmpty() {
        return numbers.isEmpty();
    }

    /** Places in the pool, which may repeat. */
    IntStream positions() {
        return numbers.keySet().stream().mapToInt(Corner::position);
    }

    /**
     * It can be asked only once.
     *
     * @param shift subtracted from each position
     * @param material is given whether the vertices have colours
     */
    SourceScene.Piece toPiece(VertexPools pools, Vec3 shift, Function<Boolean, Material> material) {
        List<Corner> vertices = new ArrayList<>(numbers.keySet());
        vertices.sort(Comparator.comparingInt(Corner::position));
        int[] places = new int[vertices.size()];
        IntStream.range(0, places.length).forEach(at -> places[requireNonNull(numbers.get(vertices.get(at)))] = at);
        numbers.clear();
        float[] positions = new float[3 * places.length];
        for (int at = 0; at < positions.length; at++) {
            positions[at] = (float) (pools.positions[3 * vertices.get(at / 3).position() + at % 3] - shift.get(at % 3));
        }
        int[] loops = faces.build().toArray();
        IntStream.Builder cut = IntStream.builder();
        boolean polygons = false;
        for (int at = 0; at < loops.length; at += loops[at] + 1) {
            for (int corner = at + 1; corner <= at + loops[at]; corner++) {
                loops[corner] = places[loops[corner]];
            }
            Triangulation.add(positions, Arrays.copyOfRange(loops, at + 1, at + 1 + loops[at]), cut);
            polygons |= loops[at] > 3;
        }
        int[] triangles = cut.build().toArray();
        float[] normals = gathered(pools.normals, 3, vertices, Corner::normal);
        boolean flat = IntStream.range(0, places.length)
                .noneMatch(at -> vertices.get(at).smoothing() > 0 || isUsable(normals, at));
        int[] colors = vertices.stream()
                .limit(pools.colors.length == 0 ? 0 : places.length)
                .mapToInt(corner -> corner.color() < pools.colors.length ? pools.colors[corner.color()] : 0xffffffff)
                .toArray();
        Geometry.Parts parts = Geometry.of(positions, triangles)
                .loops(polygons ? loops : new int[0])
                .normals(completed(normals, positions, triangles, vertices))
                .uvs(gathered(pools.uvs, 2, vertices, Corner::uv))
                .colors(colors);
        pools.scalars.forEach((name, values) -> parts.attribute(name, gathered(values, 1, vertices, Corner::position)));
        Material surface = material.apply(colors.length > 0).with(Material.FLAT, flat);
        return new SourceScene.Piece(
                surface.imported().map(ImportedMaterial::name).orElse(""),
                parts.build(),
                Arrays.stream(colors).allMatch(argb -> argb >>> 24 == 0xff)
                        ? surface
                        : surface.with(Material.ALPHA, Material.Alpha.BLEND),
                Optional.empty(),
                ForeignData.NONE);
    }

    /** Zero where a vertex has no item or a number is not finite, and empty if no vertex has one. */
    private static float[] gathered(double[] pool, int width, List<Corner> vertices, ToIntFunction<Corner> index) {
        IntPredicate held = item -> item >= 0 && item < pool.length / width;
        float[] values = new float[vertices.stream().mapToInt(index).anyMatch(held) ? width * vertices.size() : 0];
        for (int at = 0; at < values.length; at++) {
            int item = index.applyAsInt(vertices.get(at / width));
            float value = held.test(item) ? (float) pool[width * item + at % width] : 0;
            // A measurement that is missing stays so.
            values[at] = Float.isFinite(value) || width == 1 ? value : 0;
        }
        return values;
    }

    /** The file's normals, and those of the faces around a vertex where it has none. */
    private static float[] completed(float[] given, float[] positions, int[] triangles, List<Corner> vertices) {
        int[] pool = IntStream.range(0, vertices.size()).toArray();
        Map<List<Integer>, Integer> firsts = new HashMap<>();
        for (int at : pool) {
            Corner corner = vertices.get(at);
            if (corner.smoothing() > 0) {
                pool[at] = firsts.computeIfAbsent(List.of(corner.position(), corner.smoothing()), absent -> at);
            }
        }
        float[] normals = Normals.smooth(positions, triangles, vertex -> pool[vertex]);
        IntStream.range(0, pool.length)
                .filter(at -> isUsable(given, at))
                .forEach(at -> System.arraycopy(given, 3 * at, normals, 3 * at, 3));
        return normals;
    }

    private static boolean isUsable(float[] normals, int vertex) {
        return normals.length > 0
                && Vec3.ofAxes(axis -> normals[3 * vertex + axis]).length() > 0;
    }
}
