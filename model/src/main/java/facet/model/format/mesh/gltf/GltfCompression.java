package facet.model.format.mesh.gltf;

import static facet.model.format.mesh.gltf.GltfJson.extension;
import static facet.model.format.mesh.gltf.GltfJson.index;
import static facet.model.format.mesh.gltf.GltfJson.integer;
import static facet.model.format.mesh.gltf.GltfJson.text;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.mesh.assimp.DracoDecoder;
import facet.model.format.mesh.child.ChildProcess;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The compressed data of a glTF file. All that is of one kind is decoded when any of it is first needed, as that takes a process. */
final class GltfCompression {
    static final String DRACO = "KHR_draco_mesh_compression";
    static final List<String> MESHOPT = List.of("EXT_meshopt_compression", "KHR_meshopt_compression");

    private final GltfFile file;
    private final Limits.Tally memory;
    private final Monitor monitor;
    /** By the accessors that they fill. */
    private final Map<Integer, JsonObject> dracoPrimitives = new LinkedHashMap<>();

    private final Map<Integer, double[]> accessors = new HashMap<>();
    private final Map<Integer, byte[]> views = new HashMap<>();

    GltfCompression(GltfFile file, Limits.Tally memory, Monitor monitor) {
        this.file = file;
        this.memory = memory;
        this.monitor = monitor;
        Json.objects(file.json.root, "meshes").stream()
                .flatMap(mesh -> Json.objects(mesh, "primitives").stream())
                .filter(primitive ->
                        primitive.has("indices") && !idsOf(primitive).isEmpty())
                .forEach(primitive -> {
                    dracoPrimitives.put(index(primitive, "indices"), primitive);
                    idsOf(primitive).keySet().forEach(accessor -> dracoPrimitives.put(accessor, primitive));
                });
    }

    /** The bytes of a view, if meshopt holds them. */
    Optional<ByteBuffer> view(@Nullable Integer index) {
        if (meshoptOf(file.json.item("bufferViews", index)).isEmpty()) {
            return Optional.empty();
        }
        if (views.isEmpty()) {
            decodeViews();
        }
        return Optional.of(ByteBuffer.wrap(requireNonNull(views.get(index))).order(ByteOrder.LITTLE_ENDIAN));
    }

    /** The numbers of an accessor that has no view, if Draco holds them. They are normalised if the stream says so. */
    Optional<double[]> accessor(@Nullable Integer index) {
        if (!dracoPrimitives.containsKey(index)) {
            return Optional.empty();
        }
        if (accessors.isEmpty()) {
            decodeAccessors();
        }
        return Optional.of(requireNonNull(accessors.get(index)).clone());
    }

    private static Optional<JsonObject> meshoptOf(JsonObject view) {
        return MESHOPT.stream()
                .filter(name -> GltfJson.uses(view, name))
                .findFirst()
                .map(name -> extension(view, name));
    }

    private void decodeViews() {
        Map<Integer, MeshoptJob.View> packed = new LinkedHashMap<>();
        List<JsonObject> all = Json.objects(file.json.root, "bufferViews");
        IntStream.range(0, all.size())
                .forEach(index -> meshoptOf(all.get(index)).ifPresent(json -> {
                    ByteBuffer slice = file.slice(json);
                    memory.add(slice.limit());
                    byte[] bytes = new byte[slice.limit()];
                    slice.get(bytes);
                    MeshoptJob.View view = new MeshoptJob.View(
                            bytes,
                            integer(json, "count"),
                            integer(json, "byteStride"),
                            text(json, "mode"),
                            json.has("filter") ? text(json, "filter") : "NONE");
                    if (!view.isValid()) {
                        throw new FacetException(
                                "buffer view " + index + " has a size, a mode or a filter that meshopt does not allow");
                    }
                    memory.add(2 * view.length());
                    packed.put(index, view);
                }));
        Iterator<byte[]> decoded = Arrays.asList(
                        ChildProcess.run(new MeshoptJob(List.copyOf(packed.values())), monitor))
                .iterator();
        packed.keySet().forEach(index -> views.put(index, decoded.next()));
    }

    /** The stream's number for each accessor of a primitive's that it holds. */
    private static Map<Integer, Integer> idsOf(JsonObject primitive) {
        Map<Integer, Integer> ids = new TreeMap<>();
        JsonObject attributes = Json.child(primitive, "attributes");
        Json.child(extension(primitive, DRACO), "attributes").asMap().forEach((name, id) -> {
            if (attributes.has(name)) {
                ids.put(integer(attributes, name), Json.integer(id, name));
            }
        });
        return ids;
    }

    private void decodeAccessors() {
        List<JsonObject> primitives =
                dracoPrimitives.values().stream().distinct().toList();
        List<DracoDecoder.Unpacked> decoded =
                DracoDecoder.decode(primitives.stream().map(this::packed).toList(), monitor);
        for (int at = 0; at < primitives.size(); at++) {
            accessors.put(index(primitives.get(at), "indices"), decoded.get(at).corners());
            Iterator<double[]> attributes = decoded.get(at).attributes().iterator();
            idsOf(primitives.get(at)).keySet().forEach(accessor -> accessors.put(accessor, attributes.next()));
        }
    }

    private DracoDecoder.Packed packed(JsonObject primitive) {
        Map<Integer, Integer> ids = idsOf(primitive);
        int vertices = countOf(ids.keySet().iterator().next());
        int corners = countOf(index(primitive, "indices"));
        if (ids.keySet().stream().anyMatch(accessor -> countOf(accessor) != vertices || file.width(accessor) > 4)) {
            throw new FacetException("the attributes of a Draco mesh differ in length, or are of the wrong type");
        }
        ByteBuffer stream = file.view(index(extension(primitive, DRACO), "bufferView"));
        memory.add(stream.limit() + 16L * corners + 64L * vertices * ids.size());
        return new DracoDecoder.Packed(
                stream,
                vertices,
                corners,
                ids.entrySet().stream()
                        .map(id -> new DracoDecoder.Attribute(id.getValue(), file.width(id.getKey())))
                        .toList());
    }

    private int countOf(@Nullable Integer accessor) {
        return integer(file.json.item("accessors", accessor), "count");
    }
}
