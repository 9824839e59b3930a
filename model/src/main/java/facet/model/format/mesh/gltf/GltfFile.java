package facet.model.format.mesh.gltf;

import static facet.model.format.mesh.gltf.GltfJson.index;
import static facet.model.format.mesh.gltf.GltfJson.integer;
import static facet.model.format.mesh.gltf.GltfJson.text;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorDatas;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.io.JsonError;
import de.javagl.jgltf.model.io.v2.GltfReaderV2;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.spi.Sidecars;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A glTF file's objects and binary data. JglTF checks the one and decodes the other; its own loader is not used, as that
 * fetches URLs and gives up on a whole file for one missing buffer.
 */
final class GltfFile {
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();
    private static final int JSON_START = 20;

    /** An accessor without data costs a file nothing, so its length is limited. */
    private static final int MAX_BLANK_COUNT = 1 << 22;

    private static final Set<String> UNDERSTOOD = Set.of(
            Gltf.WEBP,
            Gltf.LIGHTS,
            Gltf.EMISSIVE_STRENGTH,
            Gltf.IOR,
            Gltf.GLOSSY,
            Gltf.TRANSMISSION,
            Gltf.UNLIT,
            "KHR_mesh_quantization",
            GltfCompression.DRACO,
            Gltf.TRANSFORM);

    /** Data that lies in a file which cannot be read. What does not need it still loads. */
    static final class Missing extends FacetException {
        private static final long serialVersionUID = 1;

        Missing(FacetException cause) {
            super("the buffer " + cause.getMessage(), cause);
        }
    }

    /** The fields that are valid glTF, with their numbers in single precision. */
    final GltfJson json;

    /** The same as the file spells it, with all that was passed over. */
    final JsonObject spelled;

    private final Path file;
    private final Limits.Tally memory = new Limits.Tally();
    private final GltfCompression compression;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private final Map<Integer, Missing> missing = new HashMap<>();

    GltfFile(byte[] data, Path file, Monitor monitor) {
        this.file = file;
        boolean binary = GltfFormat.BINARY.recognizes(data);
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        if (binary && (data.length < JSON_START || Integer.toUnsignedLong(bytes.getInt(8)) > data.length)) {
            throw new FacetException("the file is cut off");
        }
        if (binary && bytes.getInt(4) != 2) {
            throw new FacetException("it is glTF " + bytes.getInt(4) + ", and Facet reads glTF 2");
        }
        int length = binary ? chunk(bytes, JSON_START - 8).limit() : data.length;
        String text = Texts.decode(binary ? Arrays.copyOfRange(data, JSON_START, JSON_START + length) : data);
        json = new GltfJson(GSON.toJsonTree(parse(text, monitor)).getAsJsonObject());
        spelled = Json.parse(text.trim());
        if (binary
                && JSON_START + length + 8 <= data.length
                && json.root.has("buffers")
                && !json.item("buffers", 0).has("uri")) {
            buffers.put(0, chunk(bytes, JSON_START + length));
        }
        compression = new GltfCompression(this, memory, monitor.within(share -> 0.1));
        for (JsonElement used : Json.items(json.root, "extensionsUsed")) {
            String extension = used.getAsString();
            if (!UNDERSTOOD.contains(extension) && !GltfCompression.MESHOPT.contains(extension)) {
                monitor.warn("what the extension " + extension + " adds "
                        + (isKept(extension) ? "is not drawn, but is kept for glTF" : "was left out"));
            }
        }
    }

    /** Those of materials name only textures. Any other may hold the numbers of objects, which change on writing. */
    static boolean isKept(String extension) {
        return extension.matches("KHR_texture_transform|(KHR|EXT)_materials_(?!variants).*");
    }

    boolean isFacets() {
        return hasFacetsView() || generator().equals(Gltf.GENERATOR_WITHOUT_VIEW);
    }

    /** Whether its last objects stand for Facet's sun and view. */
    boolean hasFacetsView() {
        return generator().equals(Gltf.GENERATOR);
    }

    private String generator() {
        return text(Json.child(json.root, "asset"), "generator");
    }

    byte[] beside(String uri) {
        return Sidecars.read(file, uri);
    }

    /** @throws Missing if its buffer cannot be read */
    ByteBuffer view(@Nullable Integer index) {
        return compression.view(index).orElseGet(() -> slice(json.item("bufferViews", index)));
    }

    /** @param view names a buffer, and an offset and a length in it */
    ByteBuffer slice(JsonObject view) {
        ByteBuffer buffer = buffer(index(view, "buffer"));
        int offset = integer(view, "byteOffset", 0);
        int length = integer(view, "byteLength");
        if (offset < 0 || length < 0 || (long) offset + length > buffer.limit()) {
            throw new FacetException("buffer " + view.get("buffer") + " is cut off");
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** How many numbers an accessor has for each element. */
    int width(@Nullable Integer accessor) {
        return ElementType.forString(text(json.item("accessors", accessor), "type"))
                .getNumComponents();
    }

    /** All of an accessor's numbers, normalised if it says so. */
    double[] read(@Nullable Integer index, int width) {
        JsonObject accessor = json.item("accessors", index);
        ElementType type = ElementType.forString(text(accessor, "type"));
        int component = integer(accessor, "componentType");
        int count = integer(accessor, "count");
        Integer view = index(accessor, "bufferView");
        Optional<double[]> packed = view == null ? compression.accessor(index) : Optional.empty();
        if (type.getNumComponents() != width || (view == null && packed.isEmpty() && count > MAX_BLANK_COUNT)) {
            throw new FacetException("accessor " + index + " has the wrong type or length");
        }
        // Any number of accessors may read one view. The count is believed only as far as that could hold it.
        long believed = view == null ? count : Math.min(count, view(view).limit() / width);
        memory.add(believed * width * Double.BYTES);
        double[] values = view == null
                ? packed.orElseGet(() -> new double[count * width])
                : read(accessor, count, type, component);
        if (accessor.get("sparse") instanceof JsonObject sparse) {
            JsonObject indices = Json.child(sparse, "indices");
            int changes = integer(sparse, "count");
            double[] places = read(indices, changes, ElementType.SCALAR, integer(indices, "componentType"));
            double[] changed = read(Json.child(sparse, "values"), changes, type, component);
            IntStream.range(0, places.length)
                    .forEach(at -> System.arraycopy(changed, at * width, values, width * (int) places[at], width));
        }
        // Draco has normalised them already, unless its stream lacks the mark that the accessor has.
        boolean whole = packed.isEmpty() || Arrays.stream(values).anyMatch(value -> Math.abs(value) > 1.01);
        if (whole
                && accessor.has("normalized")
                && accessor.get("normalized").getAsBoolean()
                && component != GltfConstants.GL_FLOAT) {
            double most = switch (component) {
                case GltfConstants.GL_BYTE -> 127;
                case GltfConstants.GL_UNSIGNED_BYTE -> 255;
                case GltfConstants.GL_SHORT -> 32_767;
                default -> 65_535;
            };
            Arrays.setAll(values, at -> Math.max(-1, values[at] / most));
        }
        return values;
    }

    /** @param place names a view and an offset in it */
    private double[] read(JsonObject place, int count, ElementType type, int component) {
        Integer view = index(place, "bufferView");
        ByteBuffer bytes = view(view);
        int offset = integer(place, "byteOffset", 0);
        int size = type.getByteStride(component);
        int stride = integer(json.item("bufferViews", view), "byteStride", size);
        if (stride < size || offset + (count - 1L) * stride + size > bytes.limit()) {
            throw new FacetException("an accessor runs past the end of buffer view " + view);
        }
        AccessorData data = AccessorDatas.create(component, bytes, offset, count, type, stride);
        double[] values = new double[data.getTotalNumComponents()];
        if (data instanceof AccessorFloatData floats) {
            Arrays.setAll(values, floats::get);
        } else if (data instanceof AccessorIntData ints) {
            Arrays.setAll(values, ints::getLong);
        } else if (data instanceof AccessorShortData shorts) {
            Arrays.setAll(values, shorts::getInt);
        } else {
            Arrays.setAll(values, ((AccessorByteData) data)::getInt);
        }
        return values;
    }

    private ByteBuffer buffer(@Nullable Integer index) {
        JsonObject buffer = json.item("buffers", index);
        if (!buffers.containsKey(index) && !missing.containsKey(index)) {
            try {
                if (!buffer.has("uri")) {
                    throw new FacetException(index + " has no data");
                }
                buffers.put(index, ByteBuffer.wrap(beside(text(buffer, "uri"))));
            } catch (FacetException e) {
                missing.put(index, new Missing(e));
            }
        }
        return Optional.ofNullable(buffers.get(index)).orElseThrow(() -> requireNonNull(missing.get(index)));
    }

    private static ByteBuffer chunk(ByteBuffer glb, int header) {
        if (header + 8 + Integer.toUnsignedLong(glb.getInt(header)) > glb.limit()) {
            throw new FacetException("the file is cut off");
        }
        return glb.slice(header + 8, glb.getInt(header));
    }

    private static GlTF parse(String json, Monitor monitor) {
        Json.checkMemory(json);
        GltfReaderV2 reader = new GltfReaderV2();
        reader.setJsonErrorConsumer(error -> passOver(error, monitor));
        GlTF root;
        try {
            root = reader.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            Throwable first = e;
            while (first.getCause() != null) {
                first = first.getCause();
            }
            Matcher place = Pattern.compile("line: (\\d+), column: (\\d+)").matcher(String.valueOf(first.getMessage()));
            throw new FacetException(
                    (String.valueOf(first.getMessage()).contains("nesting depth")
                                    ? "the JSON is nested too deeply"
                                    : "not valid glTF 2")
                            + (place.find() ? " at line " + place.group(1) + " column " + place.group(2) : ""),
                    e);
        }
        if (root == null
                || root.getAsset() == null
                || !String.valueOf(root.getAsset().getVersion()).startsWith("2.")) {
            throw new FacetException("not a glTF 2 file");
        }
        return root;
    }

    /** An unknown field, or a value out of range, does no harm. After any other fault the parser has lost its place. */
    private static void passOver(JsonError error, Monitor monitor) {
        Throwable fault = error.getThrowable();
        if (fault != null && !(fault.getCause() instanceof IllegalArgumentException)) {
            throw new FacetException("not valid JSON, or a field of the wrong type", fault);
        }
        monitor.warn("passed over "
                + error.getJsonPathString()
                        .replaceAll("\\[\\d+]|^\\W+|\\.+$", "")
                        .replaceAll("\\.+", ".") + ", which is not valid glTF");
    }
}
