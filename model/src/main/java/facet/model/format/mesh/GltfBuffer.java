package facet.model.format.mesh;

import static facet.model.format.source.JsonValues.object;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.format.source.JsonValues;
import facet.model.geometry.Bounds;
import facet.model.param.Rgb;
import facet.model.polygon.Geometry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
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
        return json.add("bufferViews", view(bytes.length, out -> out.put(bytes)));
    }

    /** Returns the index of an accessor for keys or matrices. Single numbers are times, and must be in order. */
    int addNumbers(String type, int width, double[] numbers) {
        JsonObject view = view(
                4L * numbers.length, out -> Arrays.stream(numbers).forEach(number -> out.putFloat((float) number)));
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
            accessor.add("min", JsonValues.element(List.of(numbers[0])));
            accessor.add("max", JsonValues.element(List.of(numbers[numbers.length - 1])));
        }
        return json.add("accessors", accessor);
    }

    /** Returns a primitive with no material. Triangles that it is given again share their data. */
    JsonObject addTriangles(TriangleMesh mesh) {
        return primitives.computeIfAbsent(mesh, this::describe).deepCopy();
    }

    private JsonObject describe(TriangleMesh mesh) {
        int count = mesh.vertexCount();
        JsonObject positions = floats("VEC3", count, mesh.positions());
        Bounds bounds = mesh.bounds();
        positions.add("min", JsonValues.element(bounds.min()));
        positions.add("max", JsonValues.element(bounds.max()));
        JsonObject normals = floats("VEC3", count, mesh.normals());
        JsonObject attributes =
                object("POSITION", json.add("accessors", positions), "NORMAL", json.add("accessors", normals));
        if (mesh.hasUvs()) {
            attributes.addProperty("TEXCOORD_0", json.add("accessors", floats("VEC2", count, mesh.uvs())));
        }
        if (mesh.hasColors()) {
            JsonObject colors = shorts(
                    "VEC4",
                    count,
                    4 * count,
                    at -> (at & 3) < 3 ? LINEAR[mesh.color(at >> 2).channel(at & 3)] : 257 * mesh.alpha(at >> 2));
            colors.addProperty("normalized", true);
            attributes.addProperty("COLOR_0", json.add("accessors", colors));
        }
        if (mesh.isSkinned()) {
            addWeights(mesh, attributes);
        }
        // The index 65,535 is reserved, so the last vertex that 16 bits can name is 65,534.
        int[] corners = mesh.indices();
        JsonObject indices = count <= 65_535
                ? shorts("SCALAR", corners.length, corners.length, at -> corners[at])
                : accessor(
                        "SCALAR",
                        UNSIGNED_INT,
                        corners.length,
                        view(4L * corners.length, out -> out.asIntBuffer().put(corners)));
        return object("attributes", attributes, "indices", json.add("accessors", indices));
    }

    private void addWeights(TriangleMesh mesh, JsonObject attributes) {
        int slots = Geometry.INFLUENCES * mesh.vertexCount();
        JsonObject joints = shorts("VEC4", mesh.vertexCount(), slots, mesh::joint);
        JsonObject weights = accessor(
                "VEC4",
                FLOAT,
                mesh.vertexCount(),
                view(4L * slots, out -> IntStream.range(0, slots).forEach(slot -> out.putFloat(mesh.weight(slot)))));
        attributes.addProperty("JOINTS_0", json.add("accessors", joints));
        attributes.addProperty("WEIGHTS_0", json.add("accessors", weights));
    }

    private JsonObject floats(String type, int count, float[] numbers) {
        return accessor(
                type,
                FLOAT,
                count,
                view(4L * numbers.length, out -> out.asFloatBuffer().put(numbers)));
    }

    private JsonObject shorts(String type, int count, int numbers, IntUnaryOperator number) {
        return accessor(type, UNSIGNED_SHORT, count, view(2L * numbers, out -> {
            short[] values = new short[numbers];
            for (int at = 0; at < numbers; at++) {
                values[at] = (short) number.applyAsInt(at);
            }
            out.asShortBuffer().put(values);
        }));
    }

    private JsonObject accessor(String type, int componentType, int count, JsonObject view) {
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

    private JsonObject view(long size, Consumer<ByteBuffer> fill) {
        if (length + size > MAX_BYTES) {
            throw new FacetException("the meshes are larger than the limit of 2 GB");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) (size + 3) & ~3).order(ByteOrder.LITTLE_ENDIAN);
        fill.accept(bytes);
        JsonObject view = object("buffer", 0, "byteOffset", length, "byteLength", size);
        views.add(bytes.array());
        length += bytes.capacity();
        return view;
    }
}
