package facet.model.format.voxel.vox;

import facet.model.param.NumberType;
import facet.model.param.Rgb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Builds the bytes of chunks. */
final class VoxOutput {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** A file's attributes, with those put in whose values differ between what was read of them and what is wanted. */
    static Map<String, String> edited(Map<String, String> kept, Map<String, String> read, Map<String, String> wanted) {
        Map<String, String> result = new LinkedHashMap<>(kept);
        new TreeMap<>(wanted).forEach((key, value) -> {
            if (!value.equals(read.get(key))) {
                result.put(key, value);
            }
        });
        return result;
    }

    static String spell(double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> NumberType.spell(Math.rint(number * 1e6) / 1e6))
                .collect(Collectors.joining(" "));
    }

    static String spell(Rgb color) {
        return spell(color.channel(0), color.channel(1), color.channel(2));
    }

    VoxOutput integers(int... values) {
        ByteBuffer packed = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        packed.asIntBuffer().put(values);
        return raw(packed.array());
    }

    VoxOutput raw(byte[] data) {
        bytes.writeBytes(data);
        return this;
    }

    VoxOutput tag(String tag) {
        return raw(tag.getBytes(StandardCharsets.ISO_8859_1));
    }

    VoxOutput attributes(Map<String, String> attributes) {
        integers(attributes.size());
        new TreeMap<>(attributes).forEach((key, value) -> text(key).text(value));
        return this;
    }

    VoxOutput chunk(String tag, VoxOutput content) {
        return tag(tag).integers(content.size(), 0).append(content);
    }

    VoxOutput chunk(VoxChunk chunk) {
        byte[] content = chunk.content().toArray();
        byte[] children = chunk.children().toArray();
        return tag(chunk.tag())
                .integers(content.length, children.length)
                .raw(content)
                .raw(children);
    }

    byte[] toArray() {
        return bytes.toByteArray();
    }

    VoxOutput append(VoxOutput other) {
        return raw(other.bytes.toByteArray());
    }

    int size() {
        return bytes.size();
    }

    void writeTo(OutputStream out) throws IOException {
        bytes.writeTo(out);
    }

    private VoxOutput text(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return integers(encoded.length).raw(encoded);
    }
}
