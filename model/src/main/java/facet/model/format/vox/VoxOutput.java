package facet.model.format.vox;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** Builds the bytes of chunks. */
final class VoxOutput {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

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
        return raw(tag.getBytes(StandardCharsets.US_ASCII));
    }

    VoxOutput attributes(Map<String, String> attributes) {
        integers(attributes.size());
        new TreeMap<>(attributes).forEach((key, value) -> text(key).text(value));
        return this;
    }

    VoxOutput chunk(String tag, VoxOutput content) {
        return tag(tag).integers(content.size(), 0).append(content);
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
