package facet.model.format.mesh;

import facet.model.param.Rgb;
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

    /**
     * Takes over the arrays; the caller must not change them afterwards.
     *
     * @param uvs two for each vertex, from the texture's top left; or empty
     * @param colors sRGB as 0xRRGGBB; or empty
     * @param indices three vertices for each triangle
     */
    public TriangleMesh(float[] positions, float[] normals, float[] uvs, int[] colors, int[] indices) {
        this.positions = positions;
        this.normals = normals;
        this.uvs = uvs;
        this.colors = colors;
        this.indices = indices;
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
        if (transform.determinant3x3() < 0) {
            wound = indices.clone();
            for (int at = 0; at < wound.length; at += 3) {
                wound[at + 1] = indices[at + 2];
                wound[at + 2] = indices[at + 1];
            }
        }
        return new TriangleMesh(moved, turned, uvs, colors, wound);
    }

    /** Adding zero turns -0 into 0, so that equal points have equal bytes. */
    private static void store(Vector3d vector, float[] into, int at) {
        into[at] = (float) vector.x + 0f;
        into[at + 1] = (float) vector.y + 0f;
        into[at + 2] = (float) vector.z + 0f;
    }
}
