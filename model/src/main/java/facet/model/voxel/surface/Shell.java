package facet.model.voxel.surface;

import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The triangles of some {@link FaceRectangle}s, in their model's cells. Each rectangle has a run of vertices of its own, so
 * that it can be coloured by itself. The arrays must not be changed.
 */
public final class Shell {
    private final List<FaceRectangle> patches;
    private final int[] starts;
    private final float[] positions;
    private final float[] normals;
    private final int[] indices;

    /** Two to a vertex for a smooth surface, whose runs begin with a vertex for each corner of each face, row by row. Else empty. */
    private final float[] places;

    Shell(
            List<FaceRectangle> patches,
            int[] starts,
            float[] positions,
            float[] normals,
            int[] indices,
            float[] places) {
        this.patches = patches;
        this.starts = starts;
        this.positions = positions;
        this.normals = normals;
        this.indices = indices;
        this.places = places;
    }

    public List<FaceRectangle> patches() {
        return patches;
    }

    /** The first vertex of a rectangle. Its last is the one before the start of {@code patch + 1}. */
    public int start(int patch) {
        return starts[patch];
    }

    public int vertexCount() {
        return starts[patches.size()];
    }

    public float[] positions() {
        return positions;
    }

    public float[] normals() {
        return normals;
    }

    /** Three to a triangle, counter-clockwise when seen from outside. */
    public int[] indices() {
        return indices;
    }

    /** How many faces along U, from the lowest corner of its rectangle, a vertex belongs. */
    public float u(FaceRectangle patch, int vertex) {
        return places.length > 0 ? places[2 * vertex] : positions[3 * vertex + patch.uAxis()] - patch.u();
    }

    public float v(FaceRectangle patch, int vertex) {
        return places.length > 0 ? places[2 * vertex + 1] : positions[3 * vertex + patch.vAxis()] - patch.v();
    }

    /** For each vertex, the value of its rectangle's entry. */
    public int[] byVertex(IntUnaryOperator ofEntry) {
        int[] values = new int[vertexCount()];
        for (int patch = 0; patch < patches.size(); patch++) {
            Arrays.fill(
                    values,
                    starts[patch],
                    starts[patch + 1],
                    ofEntry.applyAsInt(patches.get(patch).entry()));
        }
        return values;
    }

    /** The point that belongs {@code u} and {@code v} faces inside a rectangle. */
    public Vec3 pointAt(int patch, double u, double v) {
        FaceRectangle face = patches.get(patch);
        return places.length > 0
                ? blended(positions, patch, u, v)
                : Vec3.ofAxes(axis ->
                        axis == face.uAxis() ? face.u() + u : axis == face.vAxis() ? face.v() + v : face.depth());
    }

    public Vec3 normalAt(int patch, double u, double v) {
        Vec3 blend = places.length > 0 ? blended(normals, patch, u, v) : Vec3.ZERO;
        return blend.length() > 0
                ? blend.unit()
                : patches.get(patch).side().step().corner();
    }

    private Vec3 blended(float[] vectors, int patch, double u, double v) {
        int row = 3 * (patches.get(patch).width() + 1);
        int low = 3 * (starts[patch] + (int) u) + row * (int) v;
        return Vec3.ofAxes(axis -> org.joml.Math.biLerp(
                vectors[low + axis],
                vectors[low + 3 + axis],
                vectors[low + row + axis],
                vectors[low + row + 3 + axis],
                u % 1,
                v % 1));
    }
}
