package facet.model.format.mesh.polygon;

import facet.model.format.mesh.export.MeshOutput;
import facet.model.format.mesh.export.TriangleMesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The binary rows that make up nearly all of a voxel model's PLY file. */
final class PlyRows {
    /** A position, a normal and a colour. */
    static final int VERTEX_BYTES = 27;

    /** The count 3, and as many vertices. */
    static final int FACE_BYTES = 13;

    private static final int VECTOR_BYTES = 3 * Float.BYTES;

    private PlyRows() {}

    static MeshOutput.Rows colouredVertices(TriangleMesh mesh) {
        int[] colors = mesh.colors();
        return (first, end, into) -> {
            byte[] positions = bytesOf(mesh.positions(), first, end);
            byte[] normals = bytesOf(mesh.normals(), first, end);
            for (int vertex = first, from = 0, at = 0;
                    vertex < end;
                    vertex++, from += VECTOR_BYTES, at += VERTEX_BYTES) {
                System.arraycopy(positions, from, into, at, VECTOR_BYTES);
                System.arraycopy(normals, from, into, at + VECTOR_BYTES, VECTOR_BYTES);
                int color = colors[vertex];
                into[at + 2 * VECTOR_BYTES] = (byte) (color >> 16);
                into[at + 2 * VECTOR_BYTES + 1] = (byte) (color >> 8);
                into[at + 2 * VECTOR_BYTES + 2] = (byte) color;
            }
        };
    }

    /** @param base the number of the mesh's first vertex in the file */
    static MeshOutput.Rows faces(TriangleMesh mesh, int base, boolean mirrored) {
        int[] indices = mesh.indices();
        int start = mirrored ? 2 : 0;
        return (first, end, into) -> {
            for (int corner = 3 * first, at = 0; corner < 3 * end; corner += 3, at += FACE_BYTES) {
                into[at] = 3;
                MeshOutput.store(base + indices[corner + start], into, at + 1);
                MeshOutput.store(base + indices[corner + 1], into, at + 5);
                MeshOutput.store(base + indices[corner + 2 - start], into, at + 9);
            }
        };
    }

    private static byte[] bytesOf(float[] vectors, int first, int end) {
        ByteBuffer bytes = ByteBuffer.allocate((end - first) * VECTOR_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(vectors, 3 * first, 3 * (end - first));
        return bytes.array();
    }
}
