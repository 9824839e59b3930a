package facet.model.format.voxel.goxel;

import facet.model.base.Blob;
import facet.model.base.Maps;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.format.voxel.grid.ShortNames;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** The named values that end a chunk. Each is raw bytes, whose type only its key tells. */
record GoxelFields(Map<String, Blob> values) {
    static final GoxelFields NONE = new GoxelFields(Map.of());

    static GoxelFields read(BinaryInput in) {
        Map<String, Blob> values = new LinkedHashMap<>();
        while (in.hasMore()) {
            int length = in.integer();
            if (length == 0) {
                break;
            }
            values.put(ShortNames.read(in.take(length)), BinaryInput.copy(in.take(in.integer())));
        }
        return new GoxelFields(values);
    }

    GoxelFields with(String key, BinaryOutput value) {
        return new GoxelFields(Maps.with(values, key, value.toBlob()));
    }

    GoxelFields withInteger(String key, int value) {
        return with(key, new BinaryOutput().integers(value));
    }

    GoxelFields withFlag(String key, boolean on) {
        return with(key, new BinaryOutput().raw((byte) (on ? 1 : 0)));
    }

    GoxelFields withReals(String key, double... numbers) {
        return with(key, new BinaryOutput().reals(numbers));
    }

    /** Adds them to the end of a chunk. */
    BinaryOutput appendTo(BinaryOutput chunk) {
        values.forEach((key, value) ->
                chunk.sized(new BinaryOutput().text(key)).sized(new BinaryOutput().raw(value.toArray())));
        return chunk;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    String name() {
        return ShortNames.read(sized("name", 0).orElse(ByteBuffer.allocate(0)));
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
        return Optional.ofNullable(values.get(key))
                .map(blob -> ByteBuffer.wrap(blob.toArray()).order(ByteOrder.LITTLE_ENDIAN))
                .filter(bytes -> bytes.remaining() >= length);
    }
}
