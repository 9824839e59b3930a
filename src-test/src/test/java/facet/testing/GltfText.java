package facet.testing;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.UserFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes small glTF files by hand, with the triangle (0,0,0), (1,0,0), (0,1,0) as accessor 0. */
public final class GltfText {
    /** A scene of that triangle alone. */
    public static final String TRIANGLE = "nodes:[{mesh:0}],meshes:[{primitives:[{attributes:{POSITION:0}}]}]";

    private final JsonArray accessors = new JsonArray();
    private final JsonArray views = new JsonArray();
    private final JsonArray buffers = new JsonArray();

    public GltfText() {
        floats("VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0);
    }

    /** Adds the next accessor, with a view and a buffer of the same number. */
    public GltfText floats(String type, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(value -> bytes.putFloat((float) value));
        return add(type, "componentType:5126", values.length, bytes);
    }

    public GltfText shorts(String type, boolean normalized, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return add(type, "componentType:5123,normalized:" + normalized, values.length, bytes);
    }

    /** Points a buffer at a file or an address instead. */
    public GltfText buffer(int index, String uri) {
        buffers.get(index).getAsJsonObject().addProperty("uri", uri);
        return this;
    }

    /** @param fields the rest of the file, as JSON that needs no quotes around its keys */
    public Path write(Path file, String fields) {
        JsonObject json = Json.parse("{asset:{version:'2.0'}," + fields + "}");
        json.add("accessors", accessors);
        json.add("bufferViews", views);
        json.add("buffers", buffers);
        UserFiles.writeText(file, json.toString());
        return file;
    }

    private GltfText add(String type, String format, int numbers, ByteBuffer bytes) {
        int width = type.equals("SCALAR") ? 1 : type.equals("MAT4") ? 16 : type.charAt(3) - '0';
        accessors.add(Json.parse(
                "{bufferView:" + views.size() + ",type:" + type + "," + format + ",count:" + numbers / width + "}"));
        views.add(Json.parse("{buffer:" + buffers.size() + ",byteLength:" + bytes.capacity() + "}"));
        buffers.add(Json.parse("{byteLength:" + bytes.capacity() + ",uri:'data:application/octet-stream;base64,"
                + java.util.Base64.getEncoder().encodeToString(bytes.array()) + "'}"));
        return this;
    }
}
