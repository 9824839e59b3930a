package facet.model.format.archive;

import facet.model.base.FacetException;
import facet.model.mesh.Geometry;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.Stream;

/** A geometry as eight arrays, each a count and then its four-byte numbers, little-endian. */
final class GeometryBlob {
    private GeometryBlob() {}

    static byte[] write(Geometry geometry) {
        List<FloatBuffer> reals = List.of(geometry.positions(), geometry.normals(), geometry.uvs(), geometry.weights());
        List<IntBuffer> wholes = List.of(geometry.indices(), geometry.colors(), geometry.loops(), geometry.joints());
        int numbers = Stream.<Buffer>concat(reals.stream(), wholes.stream())
                .mapToInt(array -> array.remaining() + 1)
                .sum();
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(4, numbers)).order(ByteOrder.LITTLE_ENDIAN);
        reals.forEach(array -> part(bytes.putInt(array.remaining()), array.remaining())
                .asFloatBuffer()
                .put(array));
        wholes.forEach(array -> part(bytes.putInt(array.remaining()), array.remaining())
                .asIntBuffer()
                .put(array));
        return bytes.array();
    }

    static Geometry read(byte[] data) {
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        float[] positions = reals(bytes);
        float[] normals = reals(bytes);
        float[] uvs = reals(bytes);
        float[] weights = reals(bytes);
        return Geometry.of(positions, wholes(bytes))
                .normals(normals)
                .uvs(uvs)
                .colors(wholes(bytes))
                .loops(wholes(bytes))
                .skin(wholes(bytes), weights)
                .build();
    }

    private static float[] reals(ByteBuffer bytes) {
        float[] numbers = new float[count(bytes)];
        part(bytes, numbers.length).asFloatBuffer().get(numbers);
        return numbers;
    }

    private static int[] wholes(ByteBuffer bytes) {
        int[] numbers = new int[count(bytes)];
        part(bytes, numbers.length).asIntBuffer().get(numbers);
        return numbers;
    }

    private static int count(ByteBuffer bytes) {
        int count = bytes.remaining() < 4 ? -1 : bytes.getInt();
        if (count < 0 || count > bytes.remaining() / 4) {
            throw new FacetException("a mesh is cut off");
        }
        return count;
    }

    /** The next numbers, which it passes over. */
    private static ByteBuffer part(ByteBuffer bytes, int count) {
        ByteBuffer part = bytes.slice(bytes.position(), 4 * count).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + 4 * count);
        return part;
    }
}
