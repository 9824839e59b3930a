package facet.model.format.voxel.boxel;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one file leniently, a voxel at a time, because the whole as a tree would be many times its size. */
final class BoxelReader {
    private static final int NO_COLOR = -1;

    private final Monitor monitor;
    private final List<Voxel> voxels = new ArrayList<>();
    private final Map<String, Integer> faceColors = new HashMap<>();
    private final List<Integer> swatches = new ArrayList<>();
    private final JsonObject rest = new JsonObject();
    private final JsonObject restOfMain = new JsonObject();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> parsedColors = new HashMap<>();

    /** {@code faceIds} and {@code faces}, which are colours, are in the order of {@link BoxelFormat#FACES}. */
    private record Voxel(String id, Cell cell, int color, List<String> faceIds, List<Integer> faces, String rest) {}

    BoxelReader(String text, Monitor monitor) {
        this.monitor = monitor;
        boolean found = false;
        try (JsonReader json = new JsonReader(new java.io.StringReader(text))) {
            json.setStrictness(Strictness.LENIENT);
            expect(json, JsonToken.BEGIN_OBJECT, "not a Boxel Editor file, which holds a JSON object");
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                found |= key.equals("mainObject");
                switch (key) {
                    case "mainObject" -> readMainObject(json);
                    // It would undo to the voxels as they were before Facet changed them.
                    case "undoRedoHistory" -> json.skipValue();
                    default -> rest.add(key, JsonParser.parseReader(json));
                }
            }
        } catch (IOException | JsonParseException e) {
            throw Json.failure(e);
        }
        if (!found) {
            throw new FacetException("not a Boxel Editor file: it has no 'mainObject'");
        }
        BoxelSource.objects(rest, "colorPalette").forEach(this::readSwatch);
        BoxelSource.objects(rest, "adjacentObjects")
                .forEach(object -> warnings.add(
                        "the reference to " + object.get("filePath") + " is not shown; a .glw file keeps it"));
    }

    void readInto(GridImport result) {
        warnings.forEach(result::warn);
        IntUnaryOperator entries = result.colors();
        swatches.forEach(color -> result.number(PaletteEntry.of(new Rgb(color))));
        VoxelBuilder model = new VoxelBuilder();
        Set<String> usedKeys = new HashSet<>();
        for (Voxel voxel : voxels) {
            List<Integer> faces = new ArrayList<>();
            for (int face = 0; face < voxel.faces().size(); face++) {
                String key = voxel.id() + "_" + voxel.faceIds().get(face);
                int color = faceColors.getOrDefault(key, voxel.faces().get(face));
                if (faceColors.containsKey(key)) {
                    usedKeys.add(key);
                }
                faces.add(
                        color != NO_COLOR
                                ? color
                                : voxel.color() != NO_COLOR
                                        ? voxel.color()
                                        : GridImport.PLAIN.color().packed());
            }
            int own = voxel.color() != NO_COLOR
                    ? voxel.color()
                    : Collections.max(faces, Comparator.comparingInt(color -> Collections.frequency(faces, color)));
            Cell cell = voxel.cell();
            if (model.get(cell.x(), cell.y(), cell.z()) != 0) {
                result.warn("where voxels share a cell, only the last was kept");
            }
            model.set(cell, entries.applyAsInt(own));
            for (int face = 0; face < faces.size(); face++) {
                if (faces.get(face) != own) {
                    model.setFace(cell, BoxelFormat.FACES.get(face), entries.applyAsInt(faces.get(face)));
                }
            }
        }
        if (usedKeys.size() < faceColors.size()) {
            result.warn("left out " + Labels.count(faceColors.size() - usedKeys.size(), "colour")
                    + " of faces that are not in the file");
        }
        Map<String, String> byCell = new LinkedHashMap<>();
        voxels.forEach(voxel -> byCell.put(voxel.cell().toString(), voxel.rest()));
        result.add(
                model.build(monitor),
                Cell.ORIGIN,
                BoxelSource.KEPT.holding(new BoxelSource(rest.toString(), restOfMain.toString(), byCell)));
    }

    private static void expect(JsonReader json, JsonToken token, String problem) throws IOException {
        if (json.peek() != token) {
            throw new FacetException(problem);
        }
    }

    /** Reads the objects of an array. A null, for the array or an item, counts as nothing. */
    private void each(JsonReader json, String key, Consumer<JsonObject> action) throws IOException {
        if (json.peek() == JsonToken.NULL) {
            json.nextNull();
            return;
        }
        expect(json, JsonToken.BEGIN_ARRAY, "'" + key + "' must be an array");
        json.beginArray();
        for (int index = 0; json.hasNext(); index++) {
            monitor.progress(0);
            JsonElement item = JsonParser.parseReader(json);
            try {
                if (!item.isJsonNull()) {
                    action.accept(Json.object(item, "it"));
                }
            } catch (FacetException e) {
                throw e.at(key + "[" + index + "]");
            }
        }
        json.endArray();
    }

    private void readMainObject(JsonReader json) throws IOException {
        expect(json, JsonToken.BEGIN_OBJECT, "'mainObject' must hold a JSON object");
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (key.equals("voxels")) {
                each(json, key, this::readVoxel);
            } else if (key.equals("colors") && json.peek() != JsonToken.NULL) {
                expect(json, JsonToken.BEGIN_OBJECT, "'colors' must hold a JSON object");
                json.beginObject();
                while (json.hasNext()) {
                    String face = json.nextName();
                    int color = color(JsonParser.parseReader(json));
                    if (color != NO_COLOR) {
                        faceColors.put(face, color);
                    }
                }
                json.endObject();
            } else {
                restOfMain.add(key, JsonParser.parseReader(json));
            }
        }
        json.endObject();
    }

    private void readSwatch(JsonObject swatch) {
        int color = color(swatch.get("hex"));
        if (color != NO_COLOR) {
            swatches.add(color);
        }
    }

    private void readVoxel(JsonObject voxel) {
        JsonObject position = Json.child(voxel, "position");
        Cell cell = Cell.ofAxes(axis -> coordinate(position, "xyz".substring(axis, axis + 1)));
        VoxelLimits.checkReach(CellBox.around(cell, 0));
        List<String> ids = new ArrayList<>(List.of("face_0", "face_1", "face_2", "face_3", "face_4", "face_5"));
        List<Integer> colors = new ArrayList<>(Collections.nCopies(ids.size(), NO_COLOR));
        List<JsonObject> faces =
                voxel.get("faces") instanceof com.google.gson.JsonNull ? List.of() : Json.objects(voxel, "faces");
        for (int i = 0; i < faces.size(); i++) {
            JsonObject face = faces.get(i);
            int index = indexOf(face, i);
            ids.set(index, text(face.get("id"), "face_" + index).intern());
            colors.set(index, color(face.get("color")));
        }
        String id = text(voxel.get("id"), "voxel_" + voxels.size());
        int color = color(voxel.get("color"));
        voxel.keySet().removeAll(Set.of("color", "position", "vertices", "faces"));
        voxels.add(new Voxel(id, cell, color, ids, colors, voxel.toString()));
    }

    /** Which face it is: by its normal, or else its id, or else its place in the list. */
    private static int indexOf(JsonObject face, int place) {
        String normal = text(face.get("normal"), "").strip();
        String id = text(face.get("id"), "face_" + place);
        return IntStream.concat(
                        IntStream.range(0, 6)
                                .filter(i -> BoxelFormat.normalOf(BoxelFormat.FACES.get(i))
                                        .equalsIgnoreCase(normal)),
                        IntStream.range(0, 6).filter(i -> id.equalsIgnoreCase("face_" + i)))
                .findFirst()
                .orElseThrow(() -> new FacetException("face " + place + " needs a normal from \"x+\" to \"z-\""));
    }

    private int coordinate(JsonObject position, String axis) {
        String text = text(position.get(axis), "").strip();
        if (!text.matches("[+-]?\\d+(\\.\\d*)?([eE][+-]?\\d+)?")) {
            throw new FacetException("'position." + axis + "' must be a number");
        }
        double value = Double.parseDouble(text);
        if (value != Math.floor(value)) {
            warnings.add("voxels between cells were put in the cell that holds their position");
        }
        return (int) Math.floor(value);
    }

    private int color(@Nullable JsonElement json) {
        if (json == null || json.isJsonNull()) {
            return NO_COLOR;
        }
        return parsedColors.computeIfAbsent(
                text(json, "a list or an object"),
                text -> text.isBlank() ? NO_COLOR : Rgb.parse(text).packed());
    }

    private static String text(@Nullable JsonElement json, String otherwise) {
        return json instanceof JsonPrimitive value ? value.getAsString() : otherwise;
    }
}
