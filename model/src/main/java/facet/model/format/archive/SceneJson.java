package facet.model.format.archive;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.aid.Aids;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Focus;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.Layer;
import facet.model.document.Timeline;
import facet.model.edit.Mask;
import facet.model.geometry.Side;
import facet.model.lab.Clock;
import facet.model.lab.Shaders;
import facet.model.look.Look;
import facet.model.look.LookAssets;
import facet.model.palette.Palette;
import facet.model.palette.PaletteEntry;
import facet.model.param.ParamGroups;
import facet.model.voxel.VoxelModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A document as {@code scene.json}. The fields of each part come from its parameter declarations. */
final class SceneJson {
    /** Each version only adds. 2: shaders, lights, assets and the time. 3: meshes, rigs, cameras, animation, extras and selected objects. 4: all that Play uses. */
    static final int VERSION = 4;

    private static final String SELECTION = "selection.bin";
    private static final String COVERED = "covered.bin";

    private SceneJson() {}

    /**
     * @param blobs receives each voxel model and the path under which the JSON names it
     * @param files receives the other entries of the archive
     */
    static JsonObject write(Document document, BiConsumer<String, VoxelModel> blobs, BiConsumer<String, byte[]> files) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        MeshWriter meshes = new MeshWriter(files);
        json.add("nodes", Json.array(document.nodes(), node -> NodeJson.write(node, meshes)));
        meshes.addTablesTo(json);
        NodeJson.addExtras(json, document.extras());
        json.add(Timeline.SCHEMA.id(), document.timeline().settings().toJson());
        json.add(Keys.FIELD, document.timeline().keys().toJson());
        json.add(GameJson.FIELD, GameJson.write(document.game(), files));
        json.add("models", Json.array(new TreeSet<>(document.models().keySet()), id -> {
            JsonObject model = NodeJson.withId(id);
            model.addProperty("file", "models/" + id + ".bin");
            blobs.accept("models/" + id + ".bin", document.model(id));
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
        json.add("focus", writeFocus(document.focus(), blobs));
        json.add(
                "palette",
                Json.array(document.palette().entries(), entry -> entry.values().toJson()));
        json.add("paletteOrder", Json.array(document.palette().order(), JsonPrimitive::new));
        return json;
    }

    /** @param blobs reads the model under a path, given the highest entry that it may hold */
    static Document read(
            JsonObject json,
            BiFunction<String, Integer, VoxelModel> blobs,
            Function<String, byte[]> files,
            Monitor monitor) {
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
            models.put(Json.integer(model, "id"), blobs.apply(Json.text(model.get("file"), "file"), palette.size()));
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
                readFocus(Json.child(json, "focus"), blobs, palette.size())
                        .withObjects(Json.items(Json.child(json, "focus"), "objects").stream()
                                .map(id -> Json.integer(id, "objects"))
                                .collect(Collectors.toSet())),
                new Shaders(Json.objects(json, "shaders").stream()
                        .map(shader -> ShaderJson.read(shader, files, monitor))
                        .toList()),
                json.has("time") ? Clock.SECONDS.type().fromJson(json.get("time")) : 0,
                NodeJson.extrasOf(json),
                new Timeline(
                        Timeline.SCHEMA.defaults().withJson(Json.child(json, Timeline.SCHEMA.id()), monitor),
                        Keys.read(Json.child(json, Keys.FIELD))),
                GameJson.read(Json.child(json, GameJson.FIELD), files, monitor));
        return Keyframes.at(document, document.time()).withFocus(document.focus());
    }

    private static JsonObject writeFocus(Focus focus, BiConsumer<String, VoxelModel> blobs) {
        JsonObject json = new JsonObject();
        json.addProperty("node", focus.node());
        json.add("objects", Json.array(new TreeSet<>(focus.objects()), JsonPrimitive::new));
        if (!focus.selection().isEmpty()) {
            json.addProperty(focus.ofFaces() ? "faces" : "voxels", SELECTION);
            blobs.accept(SELECTION, focus.selection().cells());
        }
        if (!focus.covered().isEmpty()) {
            json.addProperty("covered", COVERED);
            blobs.accept(COVERED, focus.covered());
        }
        return json;
    }

    private static Focus readFocus(JsonObject json, BiFunction<String, Integer, VoxelModel> blobs, int paletteSize) {
        int node = json.has("node") ? Json.integer(json, "node") : 0;
        String field = json.has("faces") ? "faces" : "voxels";
        if (!json.has(field)) {
            return Focus.on(node);
        }
        Mask selection = new Mask(blobs.apply(Json.text(json.get(field), field), Side.ALL_BITS));
        VoxelModel covered = json.has("covered")
                ? blobs.apply(Json.text(json.get("covered"), "covered"), paletteSize)
                : VoxelModel.EMPTY;
        return new Focus(node, selection, json.has("faces"), covered);
    }
}
