package facet.model.format.mesh.gltf;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.GlTFProperty;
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
import facet.model.math.Vec3;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A glTF file's objects and binary data. JglTF parses both; its own loader is not used, as that fetches URLs and gives
 * up on a whole file for one missing buffer.
 */
final class GltfFile {
    static final String MAGIC = "glTF";

    private static final Gson GSON = new Gson();
    private static final int JSON_START = 20;

    /** An accessor without data costs a file nothing, so its length is limited. */
    private static final int MAX_BLANK_COUNT = 1 << 22;

    private static final Set<String> UNDERSTOOD = Set.of(
            "EXT_texture_webp",
            "KHR_lights_punctual",
            "KHR_materials_emissive_strength",
            "KHR_materials_ior",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_transmission",
            "KHR_materials_unlit",
            "KHR_mesh_quantization",
            "KHR_texture_transform");
    private static final Set<String> COMPRESSIONS =
            Set.of("KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression");

    /** Data that lies in a file which cannot be read. What does not need it still loads. */
    static final class Missing extends FacetException {
        private static final long serialVersionUID = 1;

        Missing(FacetException cause) {
            super("the buffer " + cause.getMessage(), cause);
        }
    }

    final GlTF root;

    /** The same as the file spells it, with all that the library has no field for. */
    final JsonObject json;

    private final Path file;
    private final Limits.Tally memory = new Limits.Tally();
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
        root = parse(text, monitor);
        json = Json.parse(text.trim());
        if (binary
                && JSON_START + length + 8 <= data.length
                && !list(root.getBuffers()).isEmpty()
                && root.getBuffers().get(0).getUri() == null) {
            buffers.put(0, chunk(bytes, JSON_START + length));
        }
        for (String extension : list(root.getExtensionsUsed())) {
            if (COMPRESSIONS.contains(extension)
                    && list(root.getExtensionsRequired()).contains(extension)) {
                throw new FacetException(
                        "its meshes are compressed (" + extension + "); export it again without compression");
            }
            if (!UNDERSTOOD.contains(extension)) {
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
        return "Facet".equals(root.getAsset().getGenerator());
    }

    static <T> List<T> list(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }

    /** @param kind what the list holds, for the error */
    static <T> T item(@Nullable List<T> items, @Nullable Integer index, String kind) {
        if (index == null || index < 0 || index >= list(items).size()) {
            throw new FacetException("it names " + kind + " " + index + ", which it does not hold");
        }
        return list(items).get(index);
    }

    static String text(@Nullable String name) {
        return name == null ? "" : name;
    }

    static double number(@Nullable Float value, double absent) {
        // The shortest decimal is what the file said.
        return value == null ? absent : Double.parseDouble(value.toString());
    }

    static double number(JsonObject json, String field, double absent) {
        return json.has(field) ? Json.number(json.get(field), field) : absent;
    }

    static double[] numbers(float @Nullable [] values, double... absent) {
        return values == null
                ? absent
                : IntStream.range(0, absent.length)
                        .mapToDouble(at -> number(values[at], 0))
                        .toArray();
    }

    static double[] numbers(JsonObject json, String field, double... absent) {
        return json.has(field)
                ? Json.items(json, field).stream()
                        .mapToDouble(each -> Json.number(each, field))
                        .toArray()
                : absent;
    }

    static Vec3 vector(double[] numbers) {
        return Vec3.ofAxes(axis -> numbers[axis]);
    }

    static Optional<JsonObject> extension(GlTFProperty owner, String name) {
        return Optional.ofNullable(owner.getExtensions())
                .map(all -> all.get(name))
                .map(value -> Json.object(tree(value), name));
    }

    /** Extensions come as plain maps, and this gives the library's objects the same shape. */
    static JsonElement tree(Object value) {
        return GSON.toJsonTree(value);
    }

    byte[] beside(String uri) {
        return Sidecars.read(file, uri);
    }

    /** @throws Missing if its buffer cannot be read */
    ByteBuffer view(@Nullable Integer index) {
        BufferView view = item(root.getBufferViews(), index, "buffer view");
        ByteBuffer buffer = buffer(view.getBuffer());
        int offset = Objects.requireNonNullElse(view.getByteOffset(), 0);
        if ((long) offset + view.getByteLength() > buffer.limit()) {
            throw new FacetException("buffer " + view.getBuffer() + " is cut off");
        }
        return buffer.slice(offset, view.getByteLength()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** How many numbers an accessor has for each element. */
    int width(@Nullable Integer accessor) {
        return ElementType.forString(
                        item(root.getAccessors(), accessor, "accessor").getType())
                .getNumComponents();
    }

    /** All of an accessor's numbers, normalised if it says so. */
    double[] read(@Nullable Integer index, int width) {
        Accessor accessor = item(root.getAccessors(), index, "accessor");
        ElementType type = ElementType.forString(accessor.getType());
        if (type.getNumComponents() != width
                || (accessor.getBufferView() == null && accessor.getCount() > MAX_BLANK_COUNT)) {
            throw new FacetException("accessor " + index + " has the wrong type or length");
        }
        // Any number of accessors may read one view. The count is believed only as far as that could hold it.
        long count = accessor.getBufferView() == null
                ? accessor.getCount()
                : Math.min(accessor.getCount(), view(accessor.getBufferView()).limit() / width);
        memory.add(count * width * Double.BYTES);
        double[] values = accessor.getBufferView() == null
                ? new double[accessor.getCount() * width]
                : read(
                        accessor.getBufferView(),
                        accessor.getByteOffset(),
                        accessor.getCount(),
                        type,
                        accessor.getComponentType());
        AccessorSparse sparse = accessor.getSparse();
        if (sparse != null) {
            double[] places = read(
                    sparse.getIndices().getBufferView(),
                    sparse.getIndices().getByteOffset(),
                    sparse.getCount(),
                    ElementType.SCALAR,
                    sparse.getIndices().getComponentType());
            double[] changed = read(
                    sparse.getValues().getBufferView(),
                    sparse.getValues().getByteOffset(),
                    sparse.getCount(),
                    type,
                    accessor.getComponentType());
            IntStream.range(0, places.length)
                    .forEach(at -> System.arraycopy(changed, at * width, values, width * (int) places[at], width));
        }
        if (Boolean.TRUE.equals(accessor.isNormalized()) && accessor.getComponentType() != GltfConstants.GL_FLOAT) {
            double most = switch (accessor.getComponentType()) {
                case GltfConstants.GL_BYTE -> 127;
                case GltfConstants.GL_UNSIGNED_BYTE -> 255;
                case GltfConstants.GL_SHORT -> 32_767;
                default -> 65_535;
            };
            Arrays.setAll(values, at -> Math.max(-1, values[at] / most));
        }
        return values;
    }

    private double[] read(Integer view, @Nullable Integer byteOffset, int count, ElementType type, int componentType) {
        ByteBuffer bytes = view(view);
        int offset = Objects.requireNonNullElse(byteOffset, 0);
        int size = type.getByteStride(componentType);
        int stride = Objects.requireNonNullElse(root.getBufferViews().get(view).getByteStride(), size);
        if (stride < size || offset + (count - 1L) * stride + size > bytes.limit()) {
            throw new FacetException("an accessor runs past the end of buffer view " + view);
        }
        AccessorData data = AccessorDatas.create(componentType, bytes, offset, count, type, stride);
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

    private ByteBuffer buffer(Integer index) {
        String uri = item(root.getBuffers(), index, "buffer").getUri();
        if (!buffers.containsKey(index) && !missing.containsKey(index)) {
            try {
                if (uri == null) {
                    throw new FacetException(index + " has no data");
                }
                buffers.put(index, ByteBuffer.wrap(beside(uri)));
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
                || !text(root.getAsset().getVersion()).startsWith("2.")) {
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
