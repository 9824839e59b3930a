package facet.model.format.mesh.assimp;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.mesh.child.ChildProcess;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Decodes Draco with the copy of its library that comes with Assimp. That is reached only through glTF, so the streams go
 * into a glTF of their own. Their attributes are called colours there, which Assimp passes on unchanged. It reorders the
 * vertices, so each one's position says which it is.
 */
public final class DracoDecoder {
    /** A 32-bit number counts exactly up to here. */
    private static final int MAX_VERTICES = 1 << 24;
    /** How many sets of colours a mesh can have in Assimp. */
    private static final int SETS = 8;

    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final String EXTENSION = "KHR_draco_mesh_compression";

    /**
     * @param id as the stream numbers it
     * @param width from 1 to 4 numbers for each vertex
     */
    public record Attribute(int id, int width) {}

    /** One compressed mesh, with the counts that its file declares. */
    public record Packed(ByteBuffer data, int vertices, int corners, List<Attribute> attributes) {}

    /** @param attributes in the order in which they were asked for */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Unpacked(double[] corners, List<double[]> attributes) {}

    private final Map<String, byte[]> files = new LinkedHashMap<>(Map.of("model.gltf", new byte[0]));
    private final JsonArray buffers = new JsonArray();
    private final JsonArray views = new JsonArray();
    private final JsonArray accessors = new JsonArray();
    private final JsonArray primitives = new JsonArray();

    private DracoDecoder() {}

    public static List<Unpacked> decode(List<Packed> meshes, Monitor monitor) {
        DracoDecoder decoder = new DracoDecoder();
        meshes.forEach(decoder::add);
        Iterator<AssimpData.Mesh> decoded = decoder.run(monitor).meshes.iterator();
        return meshes.stream().map(mesh -> unpacked(mesh, decoded)).toList();
    }

    private void add(Packed mesh) {
        Limits.check(mesh.vertices(), MAX_VERTICES, "point");
        byte[] stream = new byte[mesh.data().remaining()];
        mesh.data().duplicate().get(stream);
        int view = view(stream);
        ByteBuffer numbers = ByteBuffer.allocate(12 * mesh.vertices()).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, mesh.vertices()).forEach(vertex -> numbers.putFloat(12 * vertex, vertex));
        int places = accessor("VEC3", FLOAT, mesh.vertices());
        accessors.get(places).getAsJsonObject().addProperty("bufferView", view(numbers.array()));
        for (int first = 0; first < mesh.attributes().size(); first += SETS) {
            JsonObject attributes = object("POSITION", places);
            JsonObject ids = new JsonObject();
            for (int set = 0; set < SETS && first + set < mesh.attributes().size(); set++) {
                Attribute attribute = mesh.attributes().get(first + set);
                String type = attribute.width() == 1 ? "SCALAR" : "VEC" + attribute.width();
                attributes.addProperty("COLOR_" + set, accessor(type, FLOAT, mesh.vertices()));
                ids.addProperty("COLOR_" + set, attribute.id());
            }
            primitives.add(object(
                    "attributes",
                    attributes,
                    "indices",
                    accessor("SCALAR", UNSIGNED_INT, mesh.corners()),
                    "extensions",
                    object(EXTENSION, object("bufferView", view, "attributes", ids))));
        }
    }

    private int view(byte[] bytes) {
        String name = views.size() + ".bin";
        files.put(name, bytes);
        buffers.add(object("uri", name, "byteLength", bytes.length));
        views.add(object("buffer", views.size(), "byteLength", bytes.length));
        return views.size() - 1;
    }

    private int accessor(String type, int component, int count) {
        accessors.add(object("type", type, "componentType", component, "count", count));
        return accessors.size() - 1;
    }

    private AssimpData run(Monitor monitor) {
        JsonObject gltf = object(
                "asset",
                object("version", "2.0"),
                "extensionsUsed",
                List.of(EXTENSION),
                "buffers",
                buffers,
                "bufferViews",
                views,
                "accessors",
                accessors,
                "meshes",
                List.of(object("primitives", primitives)),
                "nodes",
                List.of(object("mesh", 0)),
                "scenes",
                List.of(object("nodes", List.of(0))),
                "scene",
                0);
        files.put("model.gltf", gltf.toString().getBytes(StandardCharsets.UTF_8));
        return ChildProcess.run(new AssimpJob(files), monitor);
    }

    private static Unpacked unpacked(Packed mesh, Iterator<AssimpData.Mesh> decoded) {
        double[] corners = new double[mesh.corners()];
        List<double[]> attributes = new ArrayList<>();
        while (attributes.size() < mesh.attributes().size()) {
            AssimpData.Mesh part = decoded.hasNext() ? decoded.next() : new AssimpData.Mesh();
            if (part.triangles.length != corners.length || part.colorSets.isEmpty()) {
                throw new FacetException("the file is damaged: a Draco mesh is not of the size that it declares");
            }
            Arrays.setAll(corners, at -> part.positions[3 * part.triangles[at]]);
            for (float[] colors : part.colorSets) {
                int width = mesh.attributes().get(attributes.size()).width();
                double[] values = new double[width * mesh.vertices()];
                for (int at = 0; at < width * (colors.length / 4); at++) {
                    values[width * (int) part.positions[3 * (at / width)] + at % width] =
                            colors[4 * (at / width) + at % width];
                }
                attributes.add(values);
            }
        }
        return new Unpacked(corners, attributes);
    }
}
