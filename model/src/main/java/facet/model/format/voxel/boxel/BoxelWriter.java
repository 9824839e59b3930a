package facet.model.format.voxel.boxel;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.voxel.grid.GridExport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes one document, a voxel at a time, with the other fields of the file that it came from. */
final class BoxelWriter {
    /** A voxel takes about 800 bytes. */
    private static final int MAX_VOXELS = 250_000;

    private final Monitor monitor;
    private final Palette palette;
    private final VoxelModel model;
    private final List<String> colors;
    private final BoxelSource source;

    /** Takes the world's cells to those of the source. */
    private final GridTransform toSource;

    BoxelWriter(Document document, Monitor monitor) {
        GridExport export = new GridExport(document, monitor, GridExport.Holds.FACE_PAINT);
        this.monitor = monitor;
        this.palette = document.palette();
        this.model = export.merged();
        if (model.count() > MAX_VOXELS) {
            throw new FacetException("a .glw file is limited to " + Labels.count(MAX_VOXELS, "voxel")
                    + ", and this has " + Labels.count(model.count(), "voxel"));
        }
        this.colors = palette.entries().stream()
                .map(entry -> entry.color().toString().toUpperCase(Locale.ROOT))
                .toList();
        Optional<Map.Entry<GridExport.Part, BoxelSource>> kept =
                export.keeping(BoxelSource.KEPT).findFirst();
        this.source = kept.map(Map.Entry::getValue).orElse(BoxelSource.NONE);
        this.toSource = kept.map(each -> each.getKey().placement().inverse()).orElse(GridTransform.IDENTITY);
    }

    void writeTo(OutputStream out) throws IOException {
        Map<Cell, JsonObject> voxels = voxels();
        JsonWriter json = new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        // First, so that the format is known by the start of the file.
        json.beginObject().name("mainObject").beginObject().name("voxels").beginArray();
        int done = 0;
        for (Map.Entry<Cell, JsonObject> voxel : voxels.entrySet()) {
            monitor.progress((double) done++ / voxels.size());
            writeVoxel(json, voxel.getKey(), voxel.getValue());
        }
        json.endArray().name("colors").beginObject();
        for (Map.Entry<Cell, JsonObject> voxel : voxels.entrySet()) {
            for (int face = 0; face < BoxelFormat.FACES.size(); face++) {
                json.name(idOf(voxel.getValue()) + "_face_" + face).value(colorOf(voxel.getKey(), face));
            }
        }
        json.endObject();
        JsonObject main = Json.parse(source.mainObject());
        main.remove("colors");
        writeFields(json, main);
        json.endObject();
        writeFields(json, rest());
        json.endObject().flush();
    }

    /** The kept fields of each voxel, and an id that no other has. */
    private Map<Cell, JsonObject> voxels() {
        Map<Cell, JsonObject> voxels = new LinkedHashMap<>();
        model.forEach((x, y, z, entry) -> voxels.put(
                new Cell(x, y, z),
                Json.parse(source.voxels()
                        .getOrDefault(toSource.apply(new Cell(x, y, z)).toString(), "{}"))));
        nameEach(voxels.values(), "voxel_", 0);
        return voxels;
    }

    /** Gives an id to each object that has none or repeats another's. */
    private static void nameEach(Collection<JsonObject> objects, String prefix, int first) {
        Set<String> taken = new HashSet<>();
        List<JsonObject> nameless = objects.stream()
                .filter(object -> idOf(object).isEmpty() || !taken.add(idOf(object)))
                .toList();
        Iterator<String> free = Stream.iterate(first, number -> number + 1)
                .map(number -> prefix + number)
                .filter(id -> !taken.contains(id))
                .iterator();
        nameless.forEach(object -> object.addProperty("id", free.next()));
    }

    private static String idOf(JsonObject object) {
        return object.get("id") instanceof JsonPrimitive id ? id.getAsString() : "";
    }

    private JsonObject rest() {
        JsonObject rest = Json.parse(source.file());
        JsonObject metadata = rest.get("metadata") instanceof JsonObject kept ? kept : new JsonObject();
        CellBox origin = CellBox.around(Cell.ORIGIN, 0);
        Cell size = model.bounds().orElse(origin).union(origin).size();
        for (int axis = 0; axis < 3; axis++) {
            String key = "gridSize" + "XYZ".charAt(axis);
            if (!(metadata.get(key) instanceof JsonPrimitive kept
                    && kept.isNumber()
                    && kept.getAsDouble() >= size.get(axis))) {
                metadata.addProperty(key, size.get(axis));
            }
        }
        rest.add("metadata", metadata);
        rest.asMap().putIfAbsent("adjacentObjects", new JsonArray());
        rest.add("colorPalette", Json.array(swatches(rest), swatch -> swatch));
        return rest;
    }

    /** A colour that the file had keeps its id and its name. */
    private List<JsonObject> swatches(JsonObject file) {
        Map<Rgb, Deque<JsonObject>> kept = new HashMap<>();
        BoxelSource.objects(file, "colorPalette").forEach(swatch -> {
            if (swatch.get("hex") instanceof JsonPrimitive hex
                    && !hex.getAsString().isBlank()) {
                kept.computeIfAbsent(Rgb.parse(hex.getAsString()), absent -> new ArrayDeque<>())
                        .add(swatch);
            }
        });
        List<JsonObject> swatches = new ArrayList<>();
        for (int number : palette.order()) {
            JsonObject fresh = new JsonObject();
            fresh.addProperty("name", "Colour " + number);
            fresh.addProperty("hex", colors.get(number - 1));
            Deque<JsonObject> same = kept.remove(palette.get(number).color());
            swatches.addAll(same == null ? List.of(fresh) : same);
        }
        nameEach(swatches, "color_", 1);
        return swatches;
    }

    private static void writeFields(JsonWriter json, JsonObject fields) throws IOException {
        for (Map.Entry<String, JsonElement> field : fields.entrySet()) {
            json.name(field.getKey()).jsonValue(field.getValue().toString());
        }
    }

    private String colorOf(Cell cell, int face) {
        return colors.get(model.face(cell, BoxelFormat.FACES.get(face)) - 1);
    }

    /** The colour on the voxel itself is Facet's addition: it tells painted faces from the rest. */
    private void writeVoxel(JsonWriter json, Cell cell, JsonObject kept) throws IOException {
        writeFields(json.beginObject(), kept);
        json.name("color").value(colors.get(model.get(cell) - 1));
        writePoint(json.name("position"), cell);
        json.name("vertices").beginArray();
        for (int corner = 0; corner < 8; corner++) {
            writePoint(json, cell.plus(new Cell(corner & 1, corner >> 1 & 1, corner >> 2)));
        }
        json.endArray().name("faces").beginArray();
        for (int face = 0; face < BoxelFormat.FACES.size(); face++) {
            json.beginObject().name("id").value("face_" + face);
            json.name("normal").value(BoxelFormat.normalOf(BoxelFormat.FACES.get(face)));
            json.name("color").value(colorOf(cell, face)).endObject();
        }
        json.endArray().endObject();
    }

    private static void writePoint(JsonWriter json, Cell point) throws IOException {
        json.beginObject()
                .name("x")
                .value(point.x())
                .name("y")
                .value(point.y())
                .name("z")
                .value(point.z())
                .endObject();
    }
}
