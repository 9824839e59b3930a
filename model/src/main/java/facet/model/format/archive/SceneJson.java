package facet.model.format.archive;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.Layer;
import facet.model.document.Selection;
import facet.model.document.Timeline;
import facet.model.document.aid.Aids;
import facet.model.look.Look;
import facet.model.look.LookAssets;
import facet.model.math.Side;
import facet.model.param.ParamGroups;
import facet.model.play.section.GameJson;
import facet.model.shader.Clock;
import facet.model.shader.Shaders;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

    private static final Set<String> FIELDS = Set.of(
            "version",
            "nodes",
            "geometries",
            "materials",
            "pictures",
            "rigs",
            "extras",
            "timeline",
            "keys",
            "game",
            "models",
            "layers",
            "look",
            "assets",
            "aids",
            "view",
            "time",
            "shaders",
            "focus",
            "palette",
            "paletteOrder");

    private SceneJson() {}

    static Archive write(Document document) {
        Archive archive = new Archive();
        archive.put(Archive.SCENE, Json.print(toJson(document, archive)).getBytes(StandardCharsets.UTF_8));
        return archive;
    }

    private static JsonObject toJson(Document document, Archive archive) {
        BiConsumer<String, byte[]> files = archive::put;
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        MeshWriter meshes = new MeshWriter(files);
        json.add("nodes", Json.array(document.nodes(), node -> NodeJson.write(node, meshes)));
        meshes.addTablesTo(json);
        json.add(Timeline.SCHEMA.id(), document.timeline().settings().toJson());
        json.add(Keys.FIELD, document.timeline().keys().toJson());
        json.add(GameJson.FIELD, GameJson.write(document.game(), files));
        json.add("models", Json.array(new TreeSet<>(document.models().keySet()), id -> {
            JsonObject model = NodeJson.withId(id);
            model.add("voxels", archive.add(document.model(id)));
            return model;
        }));
        json.add("layers", Json.array(document.layers(), layer -> {
            JsonObject item = NodeJson.withId(layer.id());
            item.add("values", layer.values().toJson());
            return item;
        }));
        json.add("look", document.look().toJson());
        JsonObject assets = new JsonObject();
        new TreeMap<>(document.assets()).forEach((name, content) -> {
            String path = "assets/" + (assets.size() + 1);
            assets.addProperty(name, path);
            files.accept(path, content.toArray());
        });
        json.add("assets", assets);
        json.add("aids", document.aids().toJson());
        json.add("view", document.view().values().toJson());
        json.addProperty("time", document.time());
        json.add("shaders", ShaderJson.write(document.shaders(), files));
        json.add("focus", writeFocus(document.selection(), archive));
        json.add(
                "palette",
                Json.array(document.palette().entries(), entry -> entry.values().toJson()));
        json.add("paletteOrder", Json.array(document.palette().order(), JsonPrimitive::new));
        ForeignDataJson.addTo(json, document.foreignData());
        return json;
    }

    static Document read(Archive archive, Monitor monitor) {
        Function<String, byte[]> files = archive::file;
        JsonObject json = Json.parse(Texts.decode(archive.file(Archive.SCENE)));
        Json.version(json, VERSION);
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
        ParamGroups look = Look.DEFAULT.withJson(Json.child(json, "look"), monitor);
        Document document = new Document(
                new NodeJson(models.keySet(), new MeshReader(json, files, monitor), monitor)
                        .readAll(Json.objects(json, "nodes"), 1),
                models,
                palette,
                layers,
                look,
                LookAssets.collect(
                        look,
                        name -> files.apply(Json.text(Json.child(json, "assets").get(name), "assets." + name))),
                Aids.DEFAULT.withJson(Json.child(json, "aids"), monitor),
                new Viewpoint(Viewpoint.SCHEMA.defaults().withJson(Json.child(json, "view"), monitor)),
                readFocus(Json.child(json, "focus"), archive, palette.size())
                        .withObjects(Json.items(Json.child(json, "focus"), "objects").stream()
                                .map(id -> Json.integer(id, "objects"))
                                .collect(Collectors.toSet())),
                new Shaders(Json.objects(json, "shaders").stream()
                        .map(shader -> ShaderJson.read(shader, files, monitor))
                        .toList()),
                json.has("time") ? Clock.SECONDS.type().fromJson(json.get("time")) : 0,
                ForeignDataJson.read(json, unknownFields(json)),
                new Timeline(
                        Timeline.SCHEMA.defaults().withJson(Json.child(json, Timeline.SCHEMA.id()), monitor),
                        Keys.read(Json.child(json, Keys.FIELD))),
                GameJson.read(Json.child(json, GameJson.FIELD), files, monitor));
        return Keyframes.at(document, document.time()).withSelection(document.selection());
    }

    private static JsonObject unknownFields(JsonObject json) {
        JsonObject unknown = ForeignDataJson.without(json, FIELDS);
        BiConsumer<String, Set<String>> within =
                (field, known) -> Json.nest(unknown, field, ForeignDataJson.without(Json.child(json, field), known));
        within.accept("look", Look.DEFAULT.ids());
        within.accept("aids", Aids.DEFAULT.ids());
        within.accept(GameJson.FIELD, GameJson.FIELDS);
        return unknown;
    }

    private static JsonObject writeFocus(Selection selection, Archive archive) {
        JsonObject json = new JsonObject();
        json.addProperty("node", selection.node());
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

    private static Selection readFocus(JsonObject json, Archive archive, int paletteSize) {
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
