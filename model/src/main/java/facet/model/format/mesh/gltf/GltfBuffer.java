package facet.model.format.mesh.gltf;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonObject;
import de.javagl.jgltf.model.GltfConstants;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.TriangleMesh;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.JsonValues;
import facet.model.math.Bounds;
import facet.model.math.Srgb;
import facet.model.mesh.Geometry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The one buffer of a glTF file, with the views and accessors that describe it. */
final class GltfBuffer {
    /** Leaves room for the JSON within the signed 32-bit length that most readers use. */
    private static final long MAX_BYTES = 2_000_000_000L;

    /** For each sRGB level, the amount of light in 16 bits; 8 would band the dark colours. */
    private static final int[] LINEAR = IntStream.range(0, 256)
            .map(level -> (int) Math.round(65_535 * Srgb.decode(level / 255.0)))
            .toArray();

    private final GltfJson json;
    private final List<byte[]> views = new ArrayList<>();
    private final Map<List<Object>, JsonObject> primitives = new HashMap<>();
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

    /** Returns the index of an accessor for keys or matrices. */
    int addNumbers(String type, int width, double[] numbers, JsonObject labels) {
        JsonObject view = view(
                4L * numbers.length, out -> Arrays.stream(numbers).forEach(number -> out.putFloat((float) number)));
        JsonObject accessor = accessor(type, GltfConstants.GL_FLOAT, numbers.length / width, view);

        if (width == 1) {
            accessor.add(
                    "min",
                    JsonValues.element(List.of(Arrays.stream(numbers).min().orElse(0))));
            accessor.add(
                    "max",
                    JsonValues.element(List.of(Arrays.stream(numbers).max().orElse(0))));
        }
        json.labelWithView(accessor, labels);
        return json.add("accessors", accessor);
    }

    /** Returns a primitive with no material. Triangles that it is given again share their data. */
    JsonObject addTriangles(MeshScene.Part part) {
        TriangleMesh mesh = part.triangles();
        boolean normals = !part.material().omitsNormals();
        boolean secondUvs = part.material().maps().keySet().stream()
                .anyMatch(map -> part.material().settings().usesSecondUvs(map)
                        && part.material()
                                .source()
                                .filter(source -> source.unedited().settings().usesSecondUvs(map)
                                        && source.unedited().maps().containsKey(map))
                                .isEmpty());
        return primitives
                .computeIfAbsent(
                        List.of(mesh, normals, secondUvs),
                        absent -> describe(mesh, normals, secondUvs, Json.child(part.labels(), "accessors")))
                .deepCopy();
    }

    /** @param secondUvs whether a map that the file did not have may name the second set */
    private JsonObject describe(TriangleMesh mesh, boolean normals, boolean secondUvs, JsonObject labels) {
        int count = mesh.vertexCount();
        Map<String, JsonObject> accessors = new LinkedHashMap<>();
        accessors.put("POSITION", bounded(floats("VEC3", count, mesh.positions()), mesh.positions()));
        if (normals) {
            accessors.put("NORMAL", floats("VEC3", count, mesh.normals()));
        }
        if (mesh.hasUvs()) {
            accessors.put("TEXCOORD_0", floats("VEC2", count, mesh.uvs()));
        }
        if (mesh.hasColors()) {
            JsonObject colors = shorts(
                    "VEC4",
                    count,
                    4 * count,
                    at -> (at & 3) < 3 ? LINEAR[mesh.color(at >> 2).channel(at & 3)] : 257 * mesh.alpha(at >> 2));
            colors.addProperty("normalized", true);
            accessors.put("COLOR_0", colors);
        }
        if (mesh.isSkinned()) {
            addWeights(mesh, accessors);
        }
        mesh.attributes().forEach((key, numbers) -> {
            if (key.startsWith(SourceData.GLTF_ATTRIBUTE)) {
                int width = numbers.length / count;
                JsonObject accessor = floats(
                        width == 1 ? "SCALAR" : width <= 4 ? "VEC" + width : width == 9 ? "MAT3" : "MAT4",
                        count,
                        numbers);
                accessors.put(
                        key.substring(SourceData.GLTF_ATTRIBUTE.length()),
                        key.endsWith("/POSITION") ? bounded(accessor, numbers) : accessor);
            }
        });
        if (secondUvs) {
            accessors.computeIfAbsent("TEXCOORD_1", absent -> floats("VEC2", count, mesh.secondUvs()));
        }
        // The index 65,535 is reserved, so the last vertex that 16 bits can name is 65,534.
        int[] corners = mesh.indices();
        JsonObject indices = count <= 65_535
                ? shorts("SCALAR", corners.length, corners.length, at -> corners[at])
                : accessor(
                        "SCALAR",
                        GltfConstants.GL_UNSIGNED_INT,
                        corners.length,
                        view(4L * corners.length, out -> out.asIntBuffer().put(corners)));
        json.item("bufferViews", Json.integer(indices, "bufferView"))
                .addProperty("target", GltfConstants.GL_ELEMENT_ARRAY_BUFFER);
        json.labelWithView(indices, Json.child(labels, "indices"));
        return primitiveOf(accessors, labels, json.add("accessors", indices));
    }

    /** @param accessors by attribute; those of a morph target have its number and a slash before their names */
    private JsonObject primitiveOf(Map<String, JsonObject> accessors, JsonObject labels, int indices) {
        JsonObject attributes = new JsonObject();
        Map<Integer, JsonObject> targets = new TreeMap<>();
        accessors.forEach((name, accessor) -> {
            json.item("bufferViews", Json.integer(accessor, "bufferView"))
                    .addProperty("target", GltfConstants.GL_ARRAY_BUFFER);
            json.labelWithView(accessor, Json.child(labels, name));
            String[] parts = name.matches("\\d{1,9}/.+") ? name.split("/", 2) : new String[] {name};
            (parts.length == 1
                            ? attributes
                            : targets.computeIfAbsent(Integer.valueOf(parts[0]), absent -> new JsonObject()))
                    .addProperty(parts[parts.length - 1], json.add("accessors", accessor));
        });
        JsonObject primitive = object("attributes", attributes, "indices", indices);
        if (!targets.isEmpty()) {
            primitive.add("targets", JsonValues.element(List.copyOf(targets.values())));
        }
        return primitive;
    }

    /** Gives an accessor of points the box around them. */
    private static JsonObject bounded(JsonObject accessor, float[] points) {
        Bounds bounds = TriangleMesh.boundsOf(points);
        accessor.add("min", JsonValues.element(bounds.min()));
        accessor.add("max", JsonValues.element(bounds.max()));
        return accessor;
    }

    private void addWeights(TriangleMesh mesh, Map<String, JsonObject> accessors) {
        int slots = Geometry.INFLUENCES * mesh.vertexCount();
        accessors.put("JOINTS_0", shorts("VEC4", mesh.vertexCount(), slots, mesh::joint));
        accessors.put("WEIGHTS_0", floats("VEC4", mesh.vertexCount(), mesh.weights()));
    }

    private JsonObject floats(String type, int count, float[] numbers) {
        return accessor(
                type,
                GltfConstants.GL_FLOAT,
                count,
                view(4L * numbers.length, out -> out.asFloatBuffer().put(numbers)));
    }

    private JsonObject shorts(String type, int count, int numbers, IntUnaryOperator number) {
        return accessor(type, GltfConstants.GL_UNSIGNED_SHORT, count, view(2L * numbers, out -> {
            short[] values = new short[numbers];
            for (int at = 0; at < numbers; at++) {
                values[at] = (short) number.applyAsInt(at);
            }
            out.asShortBuffer().put(values);
        }));
    }

    private JsonObject accessor(String type, int componentType, int count, JsonObject view) {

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
