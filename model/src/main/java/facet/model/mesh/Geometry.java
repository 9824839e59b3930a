package facet.model.mesh;

import facet.model.base.FacetException;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Triangles that run counter-clockwise when seen from the front. Immutable, and compared by content, so that equal ones
 * are uploaded and saved once. Either all vertices or none have a place in a texture, a colour, or weights.
 */
public final class Geometry {
    /** How many joints may move one vertex. */
    public static final int INFLUENCES = 4;

    /** The attribute that holds the second UV set, laid out as the first is. */
    public static final String SECOND_UVS = "uv2";

    /** How the names of attributes end that hold vectors in the mesh's space. */
    private static final Pattern SPATIAL = Pattern.compile("(POSITION|NORMAL|TANGENT)$");

    private final float[] positions;
    private final float[] normals;
    private final float[] uvs;
    private final int[] colors;
    private final int[] indices;
    private final int[] loops;
    private final int[] joints;
    private final float[] weights;
    private final Map<String, FloatBuffer> attributes;
    private final Bounds bounds;
    private final int hash;

    /** Collects the arrays of a geometry. It takes them over: the caller must not change them afterwards. */
    public static final class Parts {
        private final float[] positions;
        private final int[] indices;
        private float[] normals = {};
        private float[] uvs = {};
        private int[] colors = {};
        private int[] loops = {};
        private int[] joints = {};
        private float[] weights = {};
        private final Map<String, FloatBuffer> attributes = new TreeMap<>();

        private Parts(float[] positions, int[] indices) {
            this.positions = positions;
            this.indices = indices;
        }

        /** Three numbers to a vertex. Without them, shared vertices shade smoothly. */
        public Parts normals(float[] xyz) {
            normals = xyz;
            return this;
        }

        /** Two numbers to a vertex, from the texture's bottom left. */
        public Parts uvs(float[] uv) {
            uvs = uv;
            return this;
        }

        /** sRGB with straight alpha, as 0xAARRGGBB. */
        public Parts colors(int[] argb) {
            colors = argb;
            return this;
        }

        /** The polygons that the triangles were cut from: for each, its number of corners and then their vertices. */
        public Parts loops(int[] counted) {
            loops = counted;
            return this;
        }

        /** {@link #INFLUENCES} of each to a vertex. A vertex's weights add up to 1, or are all 0 if nothing moves it. */
        public Parts skin(int[] jointIndices, float[] jointWeights) {
            joints = jointIndices;
            weights = jointWeights;
            return this;
        }

        /** Any further numbers, equally many to each vertex, such as a file's tangents or measurements. */
        public Parts attribute(String name, float[] numbers) {
            attributes.put(name, FloatBuffer.wrap(numbers));
            return this;
        }

        /** @throws FacetException if the arrays do not fit each other, or there is no triangle */
        public Geometry build() {
            return new Geometry(this);
        }
    }

    private Geometry(Parts parts) {
        positions = parts.positions;
        uvs = parts.uvs;
        colors = parts.colors;
        indices = parts.indices;
        loops = parts.loops;
        joints = parts.joints;
        weights = parts.weights;
        attributes = new TreeMap<>(parts.attributes);
        check(parts.normals);
        normals = parts.normals.length == 0 ? Normals.smooth(positions, indices, vertex -> vertex) : parts.normals;
        bounds = boundsOf(positions);
        hash = 31 * Arrays.hashCode(positions) + Arrays.hashCode(indices);
    }

    /** @param indices three vertices for each triangle */
    public static Parts of(float[] positions, int[] indices) {
        return new Parts(positions, indices);
    }

    /** The same arrays, of which some can then be replaced. */
    public Parts toParts() {
        Parts parts = withPositions(positions).normals(normals);
        parts.attributes.putAll(attributes);
        return parts;
    }

    /** The same triangles and attributes on other points, with no normals yet and no other vectors. */
    public Parts withPositions(float[] moved) {
        Parts parts = of(moved, indices).uvs(uvs).colors(colors).loops(loops).skin(joints, weights);
        parts.attributes.putAll(attributes);
        parts.attributes.keySet().removeIf(SPATIAL.asPredicate());
        return parts;
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return indices.length / 3;
    }

    public Bounds bounds() {
        return bounds;
    }

    public boolean hasUvs() {
        return uvs.length > 0;
    }

    public boolean hasColors() {
        return colors.length > 0;
    }

    public boolean isSkinned() {
        return joints.length > 0;
    }

    public Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    public Vec3 normal(int vertex) {
        return new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int vertex(int triangle, int corner) {
        return indices[3 * triangle + corner];
    }

    /** This and the other buffers are read-only views, laid out as {@link Parts} says; an absent attribute is empty. */
    public FloatBuffer positions() {
        return FloatBuffer.wrap(positions).asReadOnlyBuffer();
    }

    public FloatBuffer normals() {
        return FloatBuffer.wrap(normals).asReadOnlyBuffer();
    }

    public FloatBuffer uvs() {
        return FloatBuffer.wrap(uvs).asReadOnlyBuffer();
    }

    public IntBuffer colors() {
        return IntBuffer.wrap(colors).asReadOnlyBuffer();
    }

    public IntBuffer indices() {
        return IntBuffer.wrap(indices).asReadOnlyBuffer();
    }

    public IntBuffer loops() {
        return IntBuffer.wrap(loops).asReadOnlyBuffer();
    }

    public IntBuffer joints() {
        return IntBuffer.wrap(joints).asReadOnlyBuffer();
    }

    public FloatBuffer weights() {
        return FloatBuffer.wrap(weights).asReadOnlyBuffer();
    }

    /** Copies of the further numbers, in the order of their names. */
    public Map<String, float[]> attributes() {
        Map<String, float[]> copies = new TreeMap<>();
        attributes.forEach((name, numbers) -> copies.put(name, numbers.array().clone()));
        return copies;
    }

    public FloatBuffer attribute(String name) {
        return attributes.getOrDefault(name, FloatBuffer.allocate(0)).asReadOnlyBuffer();
    }

    public FloatBuffer secondUvs() {
        return attribute(SECOND_UVS);
    }

    /** The vertices of each polygon; empty if only triangles are known. */
    public List<int[]> polygons() {
        List<int[]> polygons = new ArrayList<>();
        for (int at = 0; at < loops.length; at += loops[at] + 1) {
            polygons.add(Arrays.copyOfRange(loops, at + 1, at + 1 + loops[at]));
        }
        return polygons;
    }

    /** Two vertices for each edge, listed once: those of the polygons, or else of the triangles. */
    public int[] edges() {
        Stream<int[]> outlines = loops.length > 0
                ? polygons().stream()
                : IntStream.range(0, triangleCount())
                        .mapToObj(each -> Arrays.copyOfRange(indices, 3 * each, 3 * each + 3));
        long[] pairs = outlines.flatMapToLong(corners -> IntStream.range(0, corners.length)
                        .mapToLong(at -> {
                            int next = corners[(at + 1) % corners.length];
                            return (long) Math.min(corners[at], next) << 32 | Math.max(corners[at], next);
                        }))
                .sorted()
                .distinct()
                .toArray();
        int[] edges = new int[2 * pairs.length];
        Arrays.setAll(edges, at -> (int) (pairs[at / 2] >> (at % 2 == 0 ? 32 : 0)));
        return edges;
    }

    private void check(float[] givenNormals) {
        int count = vertexCount();
        require(indices.length > 0, "has no triangles");
        require(positions.length % 3 == 0 && indices.length % 3 == 0, "has a point or a triangle that is cut off");
        require(
                (givenNormals.length == 0 || givenNormals.length == 3 * count)
                        && (uvs.length == 0 || uvs.length == 2 * count)
                        && (colors.length == 0 || colors.length == count)
                        && (joints.length == 0 || joints.length == INFLUENCES * count)
                        && weights.length == joints.length
                        && (!attributes.containsKey(SECOND_UVS) || secondUvs().limit() == 2 * count)
                        && attributes.values().stream()
                                .allMatch(each -> count > 0 && each.limit() >= count && each.limit() % count == 0),
                "has more or fewer values than vertices");
        require(
                Arrays.stream(indices).allMatch(vertex -> vertex >= 0 && vertex < count),
                "names a vertex that it lacks");
        require(Arrays.stream(joints).allMatch(joint -> joint >= 0), "names a joint below 0");
        for (float[] numbers : List.of(positions, givenNormals, uvs, weights)) {
            require(
                    IntStream.range(0, numbers.length).allMatch(at -> Float.isFinite(numbers[at])),
                    "holds a number that is not finite");
        }
        for (int at = 0; at < loops.length; at += loops[at] + 1) {
            require(
                    loops[at] >= 3
                            && loops[at] < loops.length - at
                            && Arrays.stream(loops, at + 1, at + 1 + loops[at])
                                    .allMatch(vertex -> vertex >= 0 && vertex < count),
                    "has a damaged polygon");
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new FacetException("a mesh " + fault);
        }
    }

    private static Bounds boundsOf(float[] points) {
        float[] min = Arrays.copyOf(points, 3);
        float[] max = Arrays.copyOf(points, 3);
        for (int at = 3; at < points.length; at++) {
            min[at % 3] = Math.min(min[at % 3], points[at]);
            max[at % 3] = Math.max(max[at % 3], points[at]);
        }
        return new Bounds(Vec3.ofAxes(axis -> min[axis]), Vec3.ofAxes(axis -> max[axis]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Geometry that
                        && hash == that.hash
                        && Arrays.equals(positions, that.positions)
                        && Arrays.equals(indices, that.indices)
                        && Arrays.equals(normals, that.normals)
                        && Arrays.equals(uvs, that.uvs)
                        && Arrays.equals(colors, that.colors)
                        && Arrays.equals(loops, that.loops)
                        && Arrays.equals(joints, that.joints)
                        && Arrays.equals(weights, that.weights)
                        && attributes.equals(that.attributes));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
