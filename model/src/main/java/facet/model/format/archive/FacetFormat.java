package facet.model.format.archive;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.base.Unpacker;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The {@code .facet} file: a ZIP of {@code scene.json}, voxels and shaders. One document always gives the same bytes. */
public final class FacetFormat implements FileFormat {
    private static final String SCENE = "scene.json";
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int MAX_UNPACKED_MEGABYTES = 1024;

    /** The signature of the record that ends a ZIP, and how far from the end it may lie. */
    private static final byte[] END_RECORD = {'P', 'K', 5, 6};

    private static final int END_RECORD_BYTES = 22;

    @Override
    public String extension() {
        return "facet";
    }

    @Override
    public String description() {
        return "Facet document";
    }

    @Override
    public boolean holdsMeshes() {
        return true;
    }

    @Override
    public boolean recognizes(byte[] data) {
        return new String(data, 0, Math.min(data.length, 30 + SCENE.length()), StandardCharsets.ISO_8859_1)
                .matches("(?s)PK\3\4.{26}scene\\.json");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        Map<String, byte[]> entries = unzip(data);
        Function<String, byte[]> entry = path -> {
            byte[] content = entries.get(path);
            if (content == null) {
                throw new FacetException("the archive has no " + path);
            }
            return content;
        };
        Limits.Tally memory = new Limits.Tally();
        return SceneJson.read(
                Json.parse(Texts.decode(entry.apply(SCENE))),
                (path, highest) -> VoxelBlob.read(entry.apply(path), highest, memory, monitor),
                path -> {
                    // Each use makes a copy, and any number of them may name one entry.
                    byte[] content = entry.apply(path);
                    memory.add(content.length);
                    return content;
                },
                monitor);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        Map<String, VoxelModel> blobs = new LinkedHashMap<>();
        Map<String, byte[]> files = new LinkedHashMap<>();
        JsonObject scene = SceneJson.write(document, blobs::put, files::put);
        // Closing the ZIP frees its deflater, but must leave the caller's stream open.
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.setLevel(3);
            zip.putNextEntry(entry(SCENE));
            zip.write(Json.print(scene).getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, VoxelModel> blob : blobs.entrySet()) {
                zip.putNextEntry(entry(blob.getKey()));
                VoxelBlob.write(blob.getValue(), zip, monitor);
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(entry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        packed.writeTo(out);
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        return entry;
    }

    private static Map<String, byte[]> unzip(byte[] data) {
        if (data.length < 2 || data[0] != 'P' || data[1] != 'K') {
            throw new FacetException("not a Facet document");
        }
        if (!hasEndRecord(data)) {
            throw new FacetException("the file is cut off");
        }
        Map<String, byte[]> entries = new HashMap<>();
        Unpacker unpacker =
                new Unpacker(() -> new ZipInputStream(new ByteArrayInputStream(data)), MAX_UNPACKED_MEGABYTES);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(data))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), unpacker.read(zip));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new FacetException("the archive is damaged", e);
        }
        return entries;
    }

    private static boolean hasEndRecord(byte[] data) {
        int last = data.length - END_RECORD_BYTES;
        return IntStream.rangeClosed(Math.max(0, last - 0xffff), last)
                .anyMatch(at -> Arrays.equals(data, at, at + 4, END_RECORD, 0, 4));
    }
}
