package facet.model.format.mesh.export;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.Normals;
import facet.model.param.Rgb;
import facet.model.voxel.surface.Shell;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Triangles that run counter-clockwise when seen from outside. Immutable. Every vertex has a position and a unit
 * normal; either all or none have a colour, and the same goes for a place in a texture.
 */
public final class TriangleMesh {
    private final float[] positions;
    private final float[] normals;
    private final float[] uvs;
    private final int[] colors;
    private final int[] indices;
    private final int[] joints;
    private final float[] weights;

    /** As a {@link Geometry} has them. */
    private final int[] loops;

    private final Map<String, float[]> attributes;

    /**
     * Takes over the arrays; the caller must not change them afterwards.
     *
     * @param uvs two for each vertex, from the texture's top left; or empty
     * @param colors sRGB as 0xTTRRGGBB, where T is 0 for opaque; or empty
     * @param indices three vertices for each triangle
     */
    static TriangleMesh of(float[] positions, float[] normals, float[] uvs, int[] colors, int[] indices) {
        return new TriangleMesh(
                positions, normals, uvs, colors, indices, new int[0], new float[0], new int[0], Map.of());
    }

    static TriangleMesh of(Shell shell, float[] uvs, int[] colors) {
        return of(shell.positions(), shell.normals(), uvs, colors, shell.indices());
    }

    private TriangleMesh(
            float[] positions,
            float[] normals,
            float[] uvs,
            int[] colors,
            int[] indices,
            int[] joints,
            float[] weights,
            int[] loops,
            Map<String, float[]> attributes) {
        this.loops = loops;
        this.attributes = attributes;
        this.joints = joints;
        this.weights = weights;
        this.positions = positions;
        this.normals = normals;
        this.uvs = uvs;
        this.colors = colors;
        this.indices = indices;
    }

    /**
     * @param jointCount how many joints the skeleton has, or 0 to leave the weights out. What follows none of them follows
     *     the next number
     * @param flat whether each triangle gets corners of its own, with the normal of its plane
     * @param polygons whether to keep those that the triangles were cut from
     * @param placing for the UVs, as {@link MeshSurfaces#placingOf} gives it
     */
    static TriangleMesh of(Geometry geometry, int jointCount, boolean flat, boolean polygons, List<Double> placing) {
        int[] indices = new int[3 * geometry.triangleCount()];
        IntBuffer corners = geometry.indices();
        Arrays.setAll(indices, at -> flat ? at : corners.get(at));
        int count = flat ? indices.length : geometry.vertexCount();
        float[] positions = new float[3 * count];
        float[] normals = new float[3 * count];
        float[] uvs = new float[geometry.hasUvs() ? 2 * count : 0];
        int[] colors = new int[geometry.hasColors() ? count : 0];
        int[] joints = new int[jointCount > 0 ? Geometry.INFLUENCES * count : 0];
        float[] weights = new float[joints.length];
        for (int vertex = 0; vertex < count; vertex++) {
            int source = flat ? corners.get(vertex) : vertex;
            store(geometry.position(source).toJoml(), positions, 3 * vertex);
            Normals.store(geometry.normal(source).toJoml(), normals, vertex);
            if (geometry.hasUvs()) {
                uvs[2 * vertex] = (float) (placing.get(0) * geometry.uvs().get(2 * source) + placing.get(2));
                uvs[2 * vertex + 1] =
                        (float) (placing.get(1) * (1 - geometry.uvs().get(2 * source + 1)) + placing.get(3));
            }
            if (geometry.hasColors()) {
                colors[vertex] = geometry.colors().get(source) ^ 0xff000000;
            }
            if (jointCount > 0) {
                weigh(geometry, source, jointCount, joints, weights, Geometry.INFLUENCES * vertex);
            }
        }
        Map<String, float[]> attributes = geometry.attributes();
        if (flat) {
            attributes.replaceAll((name, shared) -> {
                int width = shared.length / geometry.vertexCount();
                float[] own = new float[width * count];
                IntStream.range(0, count)
                        .forEach(at -> System.arraycopy(shared, width * corners.get(at), own, width * at, width));
                return own;
            });
        }
        int[] loops = new int[flat || !polygons ? 0 : geometry.loops().limit()];
        geometry.loops().get(loops);
        return new TriangleMesh(
                positions,
                flat ? Normals.smooth(positions, indices, vertex -> vertex) : normals,
                uvs,
                colors,
                indices,
                joints,
                weights,
                loops,
                attributes);
    }

    /** Names each joint once, and makes the weights add up to 1. */
    private static void weigh(Geometry geometry, int vertex, int jointCount, int[] joints, float[] weights, int first) {
        Map<Integer, Float> shares = new LinkedHashMap<>();
        for (int at = Geometry.INFLUENCES * vertex; at < Geometry.INFLUENCES * (vertex + 1); at++) {
            if (geometry.weights().get(at) > 0) {
                shares.merge(
                        Math.min(geometry.joints().get(at), jointCount),
                        geometry.weights().get(at),
                        Float::sum);
            }
        }
        if (shares.isEmpty()) {
            shares.put(jointCount, 1f);
        }
        double sum = shares.values().stream().mapToDouble(Float::doubleValue).sum();
        int at = first;
        for (Map.Entry<Integer, Float> share : shares.entrySet()) {
            joints[at] = share.getKey();
            weights[at++] = (float) (share.getValue() / sum);
        }
    }

    /** One mesh of several, which all have colours or none, and likewise UVs and joints. Polygons and attributes are let go. */
    static TriangleMesh joined(List<TriangleMesh> meshes) {
        if (meshes.size() == 1) {
            return meshes.get(0);
        }
        int[] indices = ints(meshes, mesh -> mesh.indices);
        int at = 0;
        int first = 0;
        for (TriangleMesh mesh : meshes) {
            for (int end = at + mesh.indices.length; at < end; at++) {
                indices[at] += first;
            }
            first += mesh.vertexCount();
        }
        return new TriangleMesh(
                floats(meshes, mesh -> mesh.positions),
                floats(meshes, mesh -> mesh.normals),
                floats(meshes, mesh -> mesh.uvs),
                ints(meshes, mesh -> mesh.colors),
                indices,
                ints(meshes, mesh -> mesh.joints),
                floats(meshes, mesh -> mesh.weights),
                new int[0],
                Map.of());
    }

    private static int[] ints(List<TriangleMesh> meshes, Function<TriangleMesh, int[]> array) {
        return meshes.stream().map(array).flatMapToInt(Arrays::stream).toArray();
    }

    private static float[] floats(List<TriangleMesh> meshes, Function<TriangleMesh, float[]> array) {
        FloatBuffer all = FloatBuffer.allocate(
                meshes.stream().mapToInt(mesh -> array.apply(mesh).length).sum());
        meshes.stream().map(array).forEach(all::put);
        return all.array();
    }

    /** With every vertex following one joint alone. */
    TriangleMesh boundTo(int joint) {
        int[] followed = new int[Geometry.INFLUENCES * vertexCount()];
        float[] shares = new float[followed.length];
        for (int at = 0; at < followed.length; at += Geometry.INFLUENCES) {
            followed[at] = joint;
            shares[at] = 1;
        }
        return new TriangleMesh(positions, normals, uvs, colors, indices, followed, shares, loops, attributes);
    }

    /** With these colours, in linear light, and no UVs. */
    TriangleMesh painted(IntFunction<Vec3> colorOfVertex) {
        int[] painted = IntStream.range(0, vertexCount())
                .map(vertex -> (255 - alpha(vertex)) << 24
                        | Rgb.ofLinear(colorOfVertex.apply(vertex)).packed())
                .toArray();
        return new TriangleMesh(positions, normals, new float[0], painted, indices, joints, weights, loops, attributes);
    }

    /** From 0 to 255, which is opaque. */
    public int alpha(int vertex) {
        return hasColors() ? ~colors[vertex] >>> 24 : 255;
    }

    public boolean hasAlpha() {
        int all = 0;
        for (int color : colors) {
            all |= color;
        }
        return all >>> 24 != 0;
    }

    /** For each polygon, or else each triangle, its number of corners and then their vertices. */
    public int[] faces() {
        if (hasPolygons()) {
            return loops;
        }
        int[] faces = new int[4 * triangleCount()];
        Arrays.setAll(faces, at -> at % 4 == 0 ? 3 : indices[at - at / 4 - 1]);
        return faces;
    }

    public boolean hasPolygons() {
        return loops.length > 0;
    }

    /** The number of corners of each of its {@link #faces}. */
    public IntStream faceSizes() {
        return hasPolygons()
                ? IntStream.iterate(0, at -> at < loops.length, at -> at + loops[at] + 1)
                        .map(at -> loops[at])
                : IntStream.range(0, triangleCount()).map(triangle -> 3);
    }

    /** See {@link Geometry#attributes}. They must not be changed. */
    public Map<String, float[]> attributes() {
        return attributes;
    }

    public boolean isSkinned() {
        return joints.length > 0;
    }

    /** One more than the highest joint that it names. */
    public int jointCount() {
        return Arrays.stream(joints).max().orElse(-1) + 1;
    }

    /** @param slot counts through the vertices, {@link Geometry#INFLUENCES} to each */
    public int joint(int slot) {
        return joints[slot];
    }

    public float[] weights() {
        return weights;
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return indices.length / 3;
    }

    public boolean hasUvs() {
        return uvs.length > 0;
    }

    public boolean hasColors() {
        return colors.length > 0;
    }

    public float position(int vertex, int axis) {
        return positions[3 * vertex + axis];
    }

    public float normal(int vertex, int axis) {
        return normals[3 * vertex + axis];
    }

    public float u(int vertex) {
        return uvs[2 * vertex];
    }

    /** 0 is the top of the texture. */
    public float v(int vertex) {
        return uvs[2 * vertex + 1];
    }

    /** White if the mesh has no colours. */
    public Rgb color(int vertex) {
        return new Rgb(hasColors() ? colors[vertex] : 0xffffff);
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int vertex(int triangle, int corner) {
        return indices[3 * triangle + corner];
    }

    /** The mesh in another space, still wound outwards if the transform mirrors. It must not flatten. */
    public TriangleMesh transformed(Matrix4dc transform) {
        if (transform.get3x3(new Matrix3d()).equals(new Matrix3d(), 0)) {
            return shifted(transform.m30(), transform.m31(), transform.m32());
        }
        Matrix3d forNormals = transform.normal(new Matrix3d());
        float[] moved = new float[positions.length];
        float[] turned = new float[normals.length];
        Vector3d vector = new Vector3d();
        for (int at = 0; at < positions.length; at += 3) {
            store(
                    transform.transformPosition(vector.set(positions[at], positions[at + 1], positions[at + 2])),
                    moved,
                    at);
            store(
                    forNormals
                            .transform(vector.set(normals[at], normals[at + 1], normals[at + 2]))
                            .normalize(),
                    turned,
                    at);
        }
        int[] wound = indices;
        int[] outlines = loops;
        if (transform.determinant3x3() < 0) {
            wound = indices.clone();
            for (int at = 0; at < wound.length; at += 3) {
                wound[at + 1] = indices[at + 2];
                wound[at + 2] = indices[at + 1];
            }
            outlines = loops.clone();
            for (int at = 0; at < loops.length; at += loops[at] + 1) {
                for (int corner = 1; corner <= loops[at]; corner++) {
                    outlines[at + corner] = loops[at + loops[at] + 1 - corner];
                }
            }
        }
        return new TriangleMesh(moved, turned, uvs, colors, wound, joints, weights, outlines, attributes);
    }

    private TriangleMesh shifted(double x, double y, double z) {
        float[] moved = new float[positions.length];
        for (int at = 0; at < positions.length; at += 3) {
            moved[at] = (float) (positions[at] + x) + 0f;
            moved[at + 1] = (float) (positions[at + 1] + y) + 0f;
            moved[at + 2] = (float) (positions[at + 2] + z) + 0f;
        }
        return new TriangleMesh(moved, normals, uvs, colors, indices, joints, weights, loops, attributes);
    }

    /** The box around some points, of which there must be one. */
    public static Bounds boundsOf(float[] positions) {
        float[] low = Arrays.copyOf(positions, 3);
        float[] high = low.clone();
        for (int axis = 0; axis < 3; axis++) {
            float least = low[axis];
            float most = least;
            for (int at = axis; at < positions.length; at += 3) {
                least = positions[at] < least ? positions[at] : least;
                most = positions[at] > most ? positions[at] : most;
            }
            low[axis] = least;
            high[axis] = most;
        }
        return new Bounds(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
    }

    /** Whole arrays, for writers that copy them in bulk. They must not be changed. */
    public float[] positions() {
        return positions;
    }

    public float[] normals() {
        return normals;
    }

    public float[] uvs() {
        return uvs;
    }

    /** Laid out as the first set is, which stands in if there is no second. */
    public float[] secondUvs() {
        float[] second = attributes.get(Geometry.SECOND_UVS);
        if (second == null) {
            return uvs;
        }
        float[] flipped = new float[second.length];
        IntStream.range(0, flipped.length).forEach(at -> flipped[at] = at % 2 == 0 ? second[at] : 1 - second[at]);
        return flipped;
    }

    public int[] colors() {
        return colors;
    }

    public int[] indices() {
        return indices;
    }

    /** Adding zero turns -0 into 0, so that equal points have equal bytes. */
    private static void store(Vector3d vector, float[] into, int at) {
        into[at] = (float) vector.x + 0f;
        into[at + 1] = (float) vector.y + 0f;
        into[at + 2] = (float) vector.z + 0f;
    }
}
