package facet.model.format.goxel;

import facet.model.format.grid.BinaryInput;
import facet.model.format.grid.BinaryOutput;
import facet.model.format.grid.ShortNames;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** The named values that end a chunk. Each is raw bytes, whose type only its key tells. */
record GoxelFields(Map<String, ByteBuffer> values) {
    static GoxelFields read(BinaryInput in) {
        Map<String, ByteBuffer> values = new HashMap<>();
        while (in.hasMore()) {
            int length = in.integer();
            if (length == 0) {
                break;
            }
            values.put(ShortNames.read(in.take(length)), in.take(in.integer()));
        }
        return new GoxelFields(values);
    }

    static void put(BinaryOutput chunk, String key, BinaryOutput value) {
        chunk.sized(new BinaryOutput().text(key)).sized(value);
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    String name() {
        return ShortNames.read(values.getOrDefault("name", ByteBuffer.allocate(0)));
    }

    boolean flag(String key, boolean otherwise) {
        return sized(key, 1).map(bytes -> bytes.get(0) != 0).orElse(otherwise);
    }

    int integer(String key, int otherwise) {
        return sized(key, 4).map(bytes -> bytes.getInt(0)).orElse(otherwise);
    }

    /** As many finite numbers as there are defaults, or else the defaults. */
    double[] reals(String key, double... defaults) {
        return sized(key, 4 * defaults.length)
                .map(bytes -> IntStream.range(0, defaults.length)
                        .mapToDouble(i -> bytes.getFloat(4 * i))
                        .toArray())
                .filter(numbers -> Arrays.stream(numbers).allMatch(Double::isFinite))
                .orElse(defaults);
    }

    /** In Goxel's axes. */
    Matrix4d matrix() {
        return new Matrix4d().set(reals("mat", new Matrix4d().get(new double[16])));
    }

    private Optional<ByteBuffer> sized(String key, int length) {
        return Optional.ofNullable(values.get(key)).filter(bytes -> bytes.remaining() >= length);
    }
}
