package facet.model.format.mesh;

import static facet.model.format.mesh.GltfJson.object;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.geometry.Vec3;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The one buffer of a glTF file, with the views and accessors that describe it. */
final class GltfBuffer {
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int VERTICES = 34_962;
    private static final int INDICES = 34_963;

    /** Leaves room for the JSON within the signed 32-bit length that most readers use. */
    private static final long MAX_BYTES = 2_000_000_000L;

    /** For each sRGB level, the amount of light in 16 bits; 8 would band the dark colours. */
    private static final int[] LINEAR = IntStream.range(0, 256)
            .map(level -> (int) Math.round(65_535 * Rgb.decode(level / 255.0)))
            .toArray();

    private final GltfJson json;
    private final List<byte[]> views = new ArrayList<>();
    private final Map<TriangleMesh, JsonObject> primitives = new HashMap<>();
    private int length;

    GltfBuffer(GltfJson json) {
        this.json = json;
    }

    /** In bytes; a multiple of four. */
    int length() {
        return length;
    }

    void writeTo(OutputStream out) throws IOException {
        for (byte[] view : views) {
            out.write(view);
        }
    }

    /** Returns the index of the view. */
    int addFile(Blob file) {
        byte[] bytes = file.toArray();
        return json.add("bufferViews", view(bytes.length, 1, (out, at) -> out.put(bytes[at])));
    }

    /** Returns the index of an accessor for keys or matrices. Single numbers are times, and must be in order. */
    int addNumbers(String type, int width, double[] numbers) {
        JsonObject view = view(numbers.length, 4, (out, at) -> out.putFloat((float) numbers[at]));
        JsonObject accessor = object(
                "bufferView",
                json.add("bufferViews", view),
                "type",
                type,
                "componentType",
                FLOAT,
                "count",
                numbers.length / width);
        if (width == 1) {
            accessor.add("min", GltfJson.element(List.of(numbers[0])));
            accessor.add("max", GltfJson.element(List.of(numbers[numbers.length - 1])));
        }
        return json.add("accessors", accessor);
    }

    /** Returns a primitive with no material. Triangles that it is given again share their data. */
    JsonObject addTriangles(TriangleMesh mesh) {
        return primitives.computeIfAbsent(mesh, this::describe).deepCopy();
    }

    private JsonObject describe(TriangleMesh mesh) {
        int count = mesh.vertexCount();
        JsonObject positions = accessor(
                "VEC3",
                FLOAT,
                count,
                12,
                (out, i) -> out.putFloat(mesh.position(i, 0))
                        .putFloat(mesh.position(i, 1))
                        .putFloat(mesh.position(i, 2)));
        positions.add(
                "min",
                GltfJson.element(
                        Vec3.ofAxes(axis -> coordinates(mesh, axis).min().orElseThrow())));
        positions.add(
                "max",
                GltfJson.element(
                        Vec3.ofAxes(axis -> coordinates(mesh, axis).max().orElseThrow())));
        JsonObject normals = accessor(
                "VEC3",
                FLOAT,
                count,
                12,
                (out, i) -> out.putFloat(mesh.normal(i, 0))
                        .putFloat(mesh.normal(i, 1))
                        .putFloat(mesh.normal(i, 2)));
        JsonObject attributes =
                object("POSITION", json.add("accessors", positions), "NORMAL", json.add("accessors", normals));
        if (mesh.hasUvs()) {
            JsonObject uvs = accessor(
                    "VEC2", FLOAT, count, 8, (out, i) -> out.putFloat(mesh.u(i)).putFloat(mesh.v(i)));
            attributes.addProperty("TEXCOORD_0", json.add("accessors", uvs));
        }
        if (mesh.hasColors()) {
            JsonObject colors = accessor("VEC4", UNSIGNED_SHORT, count, 8, (out, i) -> {
                for (int channel = 0; channel < 4; channel++) {
                    out.putShort((short) (channel < 3 ? LINEAR[mesh.color(i).channel(channel)] : 257 * mesh.alpha(i)));
                }
            });
            colors.addProperty("normalized", true);
            attributes.addProperty("COLOR_0", json.add("accessors", colors));
        }
        if (mesh.isSkinned()) {
            addWeights(mesh, attributes);
        }
        // The index 65,535 is reserved, so the last vertex that 16 bits can name is 65,534.
        int corners = 3 * mesh.triangleCount();
        JsonObject indices = count <= 65_535
                ? accessor(
                        "SCALAR",
                        UNSIGNED_SHORT,
                        corners,
                        2,
                        (out, i) -> out.putShort((short) mesh.vertex(i / 3, i % 3)))
                : accessor("SCALAR", UNSIGNED_INT, corners, 4, (out, i) -> out.putInt(mesh.vertex(i / 3, i % 3)));
        return object("attributes", attributes, "indices", json.add("accessors", indices));
    }

    private void addWeights(TriangleMesh mesh, JsonObject attributes) {
        JsonObject joints = accessor(
                "VEC4",
                UNSIGNED_SHORT,
                mesh.vertexCount(),
                8,
                (out, i) -> IntStream.range(4 * i, 4 * i + 4).forEach(slot -> out.putShort((short) mesh.joint(slot))));
        JsonObject weights = accessor(
                "VEC4",
                FLOAT,
                mesh.vertexCount(),
                16,
                (out, i) -> IntStream.range(4 * i, 4 * i + 4).forEach(slot -> out.putFloat(mesh.weight(slot))));
        attributes.addProperty("JOINTS_0", json.add("accessors", joints));
        attributes.addProperty("WEIGHTS_0", json.add("accessors", weights));
    }

    private static DoubleStream coordinates(TriangleMesh mesh, int axis) {
        return IntStream.range(0, mesh.vertexCount()).mapToDouble(vertex -> mesh.position(vertex, axis));
    }

    private JsonObject accessor(
            String type, int componentType, int count, int itemBytes, ObjIntConsumer<ByteBuffer> item) {
        JsonObject view = view(count, itemBytes, item);
        view.addProperty("target", type.equals("SCALAR") ? INDICES : VERTICES);
        return object(
                "bufferView",
                json.add("bufferViews", view),
                "type",
                type,
                "componentType",
                componentType,
                "count",
                count);
    }

    private JsonObject view(int count, int itemBytes, ObjIntConsumer<ByteBuffer> item) {
        long size = (long) count * itemBytes;
        if (length + size > MAX_BYTES) {
            throw new FacetException("the meshes are larger than the limit of 2 GB");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) (size + 3) & ~3).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            item.accept(bytes, i);
        }
        JsonObject view = object("buffer", 0, "byteOffset", length, "byteLength", size);
        views.add(bytes.array());
        length += bytes.capacity();
        return view;
    }
}
