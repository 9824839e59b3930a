package facet.testing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds {@code .vox} files chunk by chunk, without the product's writer. */
public final class VoxBytes {
    private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();

    /** Each part is an Integer, a Float, a byte array, or a map of attributes. */
    public VoxBytes chunk(String tag, Object... parts) {
        byte[] content = bytesOf(parts);
        chunks.writeBytes(bytesOf(tag.getBytes(StandardCharsets.US_ASCII), content.length, 0, content));
        return this;
    }

    /** The voxels are x, y, z and a colour index, again and again. */
    public VoxBytes model(int x, int y, int z, int... voxels) {
        byte[] packed = new byte[voxels.length];
        IntStream.range(0, voxels.length).forEach(i -> packed[i] = (byte) voxels[i]);
        return chunk("SIZE", x, y, z).chunk("XYZI", voxels.length / 4, packed);
    }

    /** The first is colour index 1. */
    public VoxBytes colors(int... rgb) {
        ByteBuffer palette = ByteBuffer.allocate(1024);
        Arrays.stream(rgb).forEach(color -> palette.putInt(color << 8 | 0xff));
        return chunk("RGBA", (Object) palette.array());
    }

    public VoxBytes transform(int id, Map<String, String> attributes, int child, int layer, Map<String, String> frame) {
        return chunk("nTRN", id, attributes, child, -1, layer, 1, frame);
    }

    public VoxBytes group(int id, Integer... children) {
        return chunk("nGRP", id, Map.of(), children.length, bytesOf((Object[]) children));
    }

    public VoxBytes shape(int id, int model) {
        return chunk("nSHP", id, Map.of(), 1, model, Map.of());
    }

    /** The root transform 0 and its group 1. */
    public VoxBytes root(Integer... children) {
        return transform(0, Map.of(), 1, -1, Map.of()).group(1, children);
    }

    public byte[] file(int version) {
        return bytesOf(
                "VOX ".getBytes(StandardCharsets.US_ASCII),
                version,
                "MAIN".getBytes(StandardCharsets.US_ASCII),
                0,
                chunks.size(),
                chunks.toByteArray());
    }

    private static byte[] bytesOf(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            if (part instanceof byte[] bytes) {
                out.writeBytes(bytes);
            } else if (part instanceof String text) {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                out.writeBytes(bytesOf(bytes.length, bytes));
            } else if (part instanceof Map<?, ?> attributes) {
                out.writeBytes(bytesOf(attributes.size()));
                attributes.forEach((key, value) -> out.writeBytes(bytesOf(key, value)));
            } else {
                out.writeBytes(ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(part instanceof Float real ? Float.floatToIntBits(real) : (Integer) part)
                        .array());
            }
        }
        return out.toByteArray();
    }
}
