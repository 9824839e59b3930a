package facet.model.format.archive;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.ForeignData;
import facet.model.document.Keyframes;
import facet.model.document.Layer;
import facet.model.document.Selection;
import facet.model.document.aid.Aids;
import facet.model.math.Side;
import facet.model.plugin.Plugins;
import facet.model.shader.Clock;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A document as {@code scene.json}. The fields of each part come from its parameter declarations. */
final class SceneJson {
    /**
     * 2 adds shaders, lights, assets and the time; 3 meshes, rigs, cameras, animation, extras and selected objects; 4 all
     * that Play uses. 5 keeps all voxels in one entry.
     */
    static final int VERSION = 5;

    /** Those that belong to no {@link DocumentSection}. */
    private static final Set<String> FIELDS = Set.of(
            "version",
            "nodes",
            "geometries",
            "materials",
            "pictures",
            "rigs",
            "extras",
            "models",
            "layers",
            "aids",
            "view",
            "time",
            "focus",
            "palette",
            "paletteOrder",
            PluginNames.FIELD);

    private SceneJson() {}

    static Archive write(Document document) {
        Archive archive = new Archive();
        archive.put(Archive.SCENE, Json.print(toJson(document, archive)).getBytes(StandardCharsets.UTF_8));
        return archive;
    }

    private static JsonObject toJson(Document document, Archive archive) {
        BiConsumer<String, byte[]> files = archive::put;
        JsonObject json = object("version", VERSION);
        TableWriter tables = new TableWriter(files);
        json.add("nodes", Json.array(document.nodes(), node -> NodeJson.write(node, tables)));
        tables.addTablesTo(json);
        DocumentSection.all().forEach(section -> section.write(document, json, files));
        Set<Integer> models = new TreeSet<>(document.models().keySet());
        json.add("models", Json.array(models, id -> object("id", id, "voxels", archive.add(document.model(id)))));
        json.add("layers", Json.array(document.layers(), SceneJson::writeLayer));
        json.add("aids", document.aids().toJson());
        json.add("view", document.view().values().toJson());
        json.addProperty("time", document.time());
        json.add("focus", writeSelection(document.selection(), archive));
        json.add("palette", Json.array(document.palette().entries(), SceneJson::writeEntry));
        json.add("paletteOrder", Json.array(document.palette().order(), JsonPrimitive::new));
        json.add(ForeignData.TYPE.id(), document.foreignData().toJson(tables));
        PluginNames.write(document, json);
        UnknownFields.restore(json);
        return json;
    }

    static Document read(Archive archive, Monitor monitor) {
        Function<String, byte[]> files = archive::file;
        JsonObject json = Json.parse(Texts.decode(archive.file(Archive.SCENE)));
        int version = Json.version(json, VERSION);
        Palette palette = Palette.of(Json.objects(json, "palette").stream()
                        .map(entry ->
                                new PaletteEntry(PaletteEntry.SCHEMA.defaults().withJson(entry, monitor)))
                        .toList())
                .inOrder(Json.items(json, "paletteOrder").stream()
                        .map(number -> Json.integer(number, "paletteOrder"))
                        .toList());
        Map<Integer, VoxelModel> models = new HashMap<>();
        for (JsonObject model : Json.objects(json, "models")) {
            String field = model.has("file") ? "file" : "voxels";
            models.put(Json.integer(model, "id"), archive.model(model.get(field), field, palette.size()));
        }
        List<Layer> layers = Json.objects(json, "layers").stream()
                .map(layer -> new Layer(
                        Json.integer(layer, "id"),
                        Layer.SCHEMA.defaults().withJson(Json.child(layer, "values"), monitor)))
                .toList();
        NodeJson nodes = new NodeJson(models.keySet(), new TableReader(json, files, monitor), monitor);
        Selection selection = readSelection(Json.child(json, "focus"), archive, palette.size())
                .withObjects(Json.items(Json.child(json, "focus"), "objects").stream()
                        .map(id -> Json.integer(id, "objects"))
                        .collect(Collectors.toSet()));
        Document document = Document.EMPTY
                .withNodes(nodes.readAll(Json.objects(json, "nodes"), 1))
                .withModels(models)
                .withPalette(palette)
                .withLayers(layers)
                .withAids(Aids.DEFAULT.withJson(Json.child(json, "aids"), monitor))
                .withView(new Viewpoint(Viewpoint.SCHEMA.defaults().withJson(Json.child(json, "view"), monitor)))
                .withTime(json.has("time") ? Clock.SECONDS.type().fromJson(json.get("time")) : 0)
                .withForeignData(UnknownFields.keep(
                        ForeignData.read(json), takeUnknownFields(json, nodes.unknownFields, monitor)));
        for (DocumentSection section : DocumentSection.all()) {
            document = section.read(document, json, files, monitor);
        }
        for (Migration migration : version < VERSION ? Plugins.registry().all(Migration.class) : List.<Migration>of()) {
            document = version < migration.before() ? migration.change().apply(document, monitor) : document;
        }
        return Keyframes.at(document, document.time()).withSelection(selection);
    }

    /** Those of a missing plug-in are also taken out of the scene, so that no section warns of them a second time. */
    private static JsonObject takeUnknownFields(JsonObject json, Set<String> ofNodes, Monitor monitor) {
        Set<String> known = new HashSet<>(FIELDS);
        Map<String, Set<String>> keys = new LinkedHashMap<>(Map.of("aids", Aids.DEFAULT.ids()));
        for (DocumentSection section : DocumentSection.all()) {
            known.addAll(section.fields());
            section.keys().ifPresent(within -> keys.put(section.id(), within));
        }
        JsonObject unknown = UnknownFields.in(json, known);
        Set<String> names = new HashSet<>(ofNodes);
        keys.forEach((field, within) -> {
            Json.nest(unknown, field, UnknownFields.in(Json.child(json, field), within));
            names.addAll(Json.child(unknown, field).keySet());
        });
        names.addAll(UnknownFields.in(json, known).keySet());
        JsonObject missing = PluginNames.missing(json, names, monitor);
        keys.keySet().forEach(field -> Json.child(json, field).keySet().removeAll(missing.keySet()));
        return Json.nest(unknown, PluginNames.FIELD, missing);
    }

    private static JsonObject writeSelection(Selection selection, Archive archive) {
        JsonObject json = object("node", selection.node());
        json.add("objects", Json.array(new TreeSet<>(selection.objects()), JsonPrimitive::new));
        if (!selection.cells().isEmpty()) {
            json.add(
                    selection.ofFaces() ? "faces" : "voxels",
                    archive.add(selection.cells().cells()));
        }
        if (!selection.covered().isEmpty()) {
            json.add("covered", archive.add(selection.covered()));
        }
        return json;
    }

    /** Few entries have traced values. Older files lack them too, so their defaults can never change. */
    private static JsonObject writeEntry(PaletteEntry entry) {
        JsonObject json = entry.values().toJson();
        PaletteEntry.TRACED_ONLY.stream()
                .filter(param -> entry.values().get(param).equals(param.defaultValue()))
                .forEach(param -> json.remove(param.key()));
        return json;
    }

    private static JsonObject writeLayer(Layer layer) {
        return object("id", layer.id(), "values", layer.values().toJson());
    }

    private static Selection readSelection(JsonObject json, Archive archive, int paletteSize) {
        int node = json.has("node") ? Json.integer(json, "node") : 0;
        String field = json.has("faces") ? "faces" : "voxels";
        if (!json.has(field)) {
            return Selection.on(node);
        }
        Mask selection = new Mask(archive.model(json.get(field), field, Side.ALL_BITS));
        VoxelModel covered =
                json.has("covered") ? archive.model(json.get("covered"), "covered", paletteSize) : VoxelModel.EMPTY;
        return Selection.of(node, selection, json.has("faces")).covering(covered);
    }
}
