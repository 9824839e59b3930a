package facet.model.format.archive;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Unpacker;
import facet.model.base.UserFiles;
import facet.model.base.ZipWriter;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The entries of a {@code .facet} file, unpacked: its voxel models, and the bytes of the rest. */
final class Archive {
    static final String SCENE = "scene.json";

    /** The entries in which versions 1 to 4 keep a voxel model each. */
    private static final Pattern ONE_MODEL = Pattern.compile("(models/[^/]+|selection|covered)\\.bin");

    /** The signature of the record that ends a ZIP. */
    private static final byte[] END_RECORD = {'P', 'K', 5, 6};

    private static final int END_RECORD_BYTES = 22;

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<VoxelModel> models = new ArrayList<>();
    private final Map<String, VoxelModel> modelsByEntry = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Limits.Tally memory = new Limits.Tally();

    static Archive unpack(byte[] data, Monitor monitor) {
        if (data.length < 2 || data[0] != 'P' || data[1] != 'K') {
            throw new FacetException("not a Facet document");
        }
        if (!hasEndRecord(data)) {
            throw new FacetException("the file is cut off");
        }
        Archive archive = new Archive();
        try {
            archive.readMeasured(data, archive.readEntries(data, monitor));
        } catch (IOException | IllegalArgumentException e) {
            throw new FacetException("the archive is damaged", e);
        }
        return archive;
    }

    /** Leaves the stream open. */
    void pack(OutputStream out, Monitor monitor) throws IOException {
        try (ZipWriter zip = new ZipWriter(out)) {
            zip.start(SCENE).write(files.getOrDefault(SCENE, new byte[0]));
            VoxelWriter.write(models, zip.start(VoxelWriter.ENTRY), monitor);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (!file.getKey().equals(SCENE)) {
                    zip.start(file.getKey()).write(file.getValue());
                }
            }
        }
    }

    void put(String path, byte[] content) {
        files.put(path, content);
    }

    /** @return what {@link #model} takes */
    JsonElement add(VoxelModel model) {
        models.add(model);
        return new JsonPrimitive(models.size() - 1);
    }

    byte[] file(String path) {
        byte[] content = files.get(path);
        if (content == null) {
            throw new FacetException("the archive has no " + path);
        }
        // Any number of fields may name one entry, and each makes a copy.
        if (!used.add(path)) {
            memory.add(content.length);
        }
        return content;
    }

    /**
     * @param name a place among the models, or in versions 1 to 4 the path of an entry
     * @param highestEntry cells and faces may hold nothing above it
     */
    VoxelModel model(@Nullable JsonElement name, String field, int highestEntry) {
        VoxelModel model = name instanceof JsonPrimitive path && path.isString()
                ? modelsByEntry.get(path.getAsString())
                : SharedTable.at(models, Json.integer(name, field), field);
        if (model == null) {
            throw new FacetException("the archive has no " + Json.text(name, field));
        }
        if (model.highestEntry() > highestEntry) {
            throw new FacetException("the voxel data is damaged: it uses an entry that the palette lacks");
        }
        return model;
    }

    /** The paths that {@link #file} has not been asked for. */
    List<String> unusedFiles() {
        return files.keySet().stream().filter(path -> !used.contains(path)).toList();
    }

    /** @return the lengths of the entries that were only measured, by their places in the ZIP */
    private Map<Integer, Integer> readEntries(byte[] data, Monitor monitor) throws IOException {
        Map<Integer, Integer> measured = new HashMap<>();
        ByteArrayInputStream packed = new ByteArrayInputStream(data);
        VoxelReader voxels =
                new VoxelReader(memory, monitor.within(any -> 1 - packed.available() / (double) data.length));
        try (ZipInputStream zip = new ZipInputStream(packed)) {
            int place = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry(), place++) {
                monitor.progress(1 - packed.available() / (double) data.length);
                if (entry.getName().equals(VoxelWriter.ENTRY)) {
                    models.addAll(voxels.readAll(zip));
                } else if (ONE_MODEL.matcher(entry.getName()).matches()) {
                    modelsByEntry.put(entry.getName(), voxels.readOne(zip));
                } else if (!entry.isDirectory()) {
                    byte[] start = zip.readNBytes(Unpacker.TRUSTED_BYTES);
                    if (start.length < Unpacker.TRUSTED_BYTES) {
                        memory.add(start.length);
                        files.put(entry.getName(), start);
                    } else {
                        measured.put(place, Unpacker.measure(zip, UserFiles.MAX_BYTES, memory));
                    }
                }
            }
        }
        return measured;
    }

    private void readMeasured(byte[] data, Map<Integer, Integer> lengths) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(data))) {
            for (int place = 0; !lengths.isEmpty(); place++) {
                String path = zip.getNextEntry().getName();
                Integer length = lengths.remove(place);
                if (length != null) {
                    byte[] content = new byte[length];
                    zip.readNBytes(content, 0, length);
                    files.put(path, content);
                }
            }
        }
    }

    private static boolean hasEndRecord(byte[] data) {
        int last = data.length - END_RECORD_BYTES;
        return IntStream.rangeClosed(Math.max(0, last - 0xffff), last)
                .anyMatch(at -> Arrays.equals(data, at, at + 4, END_RECORD, 0, 4));
    }
}
