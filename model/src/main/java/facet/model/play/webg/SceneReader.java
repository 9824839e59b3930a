package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.JsonField;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.MeshInstance;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the document of a Scene that has been checked. Each entry is one root. */
final class SceneReader {
    private static final Rgb WIRE_COLOR = Rgb.ofEncoded(new Vec3(0.2, 0.95, 0.2));

    private SceneReader() {}

    static Document read(JsonField scene, ReferencedFiles sources, Monitor monitor) {
        List<SceneNode> roots = new ArrayList<>();
        List<JsonField> primitives = scene.get("primitives").objects();
        List<JsonField> models = scene.get("models").objects();
        // Any number of entries may name one file.
        long objects = (long) primitives.size() + models.size();
        for (JsonField entry : models) {
            Limits.checkObjects(objects);
            monitor.progress(0);
            objects += entry.get("asset").isPresent() ? 0 : sources.objectsIn(entry.get("source"));
        }
        Limits.checkObjects(objects);
        for (JsonField entry : primitives) {
            monitor.progress(0);
            roots.add(primitive(entry, sources));
        }
        models.forEach(entry -> roots.add(model(entry, sources, monitor)));
        JsonField camera = scene.get("camera");
        if (camera.isPresent()) {
            roots.add(CameraJson.node(camera));
        }
        JsonObject rest = scene.without("camera", "primitives", "models");
        rest.addProperty("type", SceneCheck.TYPE);
        SceneCheck.HUD_LINES.stream()
                .filter(key -> scene.get("hud").get(key).isPresent())
                .forEach(key -> rest.getAsJsonObject("hud")
                        .add(key, inFull(scene.get("hud").get(key))));
        return Document.EMPTY
                .withNodes(roots)
                .withView(camera.isPresent() ? CameraJson.view(camera) : Viewpoint.DEFAULT)
                .withForeignData(PreservedPart.SCENE.put(ForeignData.NONE, rest));
    }

    /** One whose file cannot be loaded is reported, and stays as an empty object. */
    static SceneNode model(JsonField entry, ReferencedFiles sources, Monitor monitor) {
        monitor.progress(0);
        SceneNode node = placement(entry, List.of());
        try {
            AssetReader.Asset asset = entry.get("asset").isPresent()
                    ? AssetReader.read(entry.get("asset"), sources::picture, monitor)
                    : sources.model(entry.get("source"));
            return restyled(PreservedPart.ASSET.put(node, asset.rest()).withChildren(asset.roots()), entry, sources);
        } catch (FacetException e) {
            entry.get(entry.get("asset").isPresent() ? "asset" : "source")
                    .warn("the model '" + entry.get("id").name().orElseThrow() + "' was not loaded: "
                            + FacetException.describe(e));
            return node;
        }
    }

    private static SceneNode primitive(JsonField entry, ReferencedFiles sources) {
        return restyled(
                placement(entry, List.of(MeshInstance.of(ShapeJson.read(entry).orElseThrow(), Material.DEFAULT))),
                entry,
                sources);
    }

    private static SceneNode placement(JsonField entry, List<Component> components) {
        return PreservedPart.ENTRY.put(
                AssetReader.start(entry, TransformJson.read(entry), components), entry.without("asset"));
    }

    /** Lays an entry's material over that of each mesh in it. */
    private static SceneNode restyled(SceneNode node, JsonField entry, ReferencedFiles sources) {
        SceneNode parent = node.withChildren(node.children().stream()
                .map(child -> restyled(child, entry, sources))
                .toList());
        if (node.mesh().isEmpty()) {
            return parent;
        }
        MeshInstance mesh = node.mesh().get();
        JsonField over = entry.get("material");
        JsonField under = PreservedPart.MATERIAL.of(node);
        JsonObject params = PreservedPart.fill(
                over.get(MaterialJson.PARAMS).without(),
                under.get(MaterialJson.PARAMS).without());
        Material material = MaterialJson.apply(over, mesh.material(), sources::picture);
        if (over.isPresent()) {
            JsonObject merged = (under.isPresent() ? under : over).without();
            merged.add(MaterialJson.PARAMS, params);
            parent = PreservedPart.MATERIAL.put(parent, MaterialJson.noting(material, merged));
            // Specular and power make one value, and may come one from each.
            if (Stream.of("specular", "power")
                    .anyMatch(key -> under.get(MaterialJson.PARAMS).get(key).isPresent())) {
                material = material.with(
                        Material.ROUGHNESS,
                        MaterialJson.apply(JsonField.of(merged), material).get(Material.ROUGHNESS));
            }
        }
        if (entry.get("wireframe").bool().orElse(false)) {
            boolean plain =
                    !params.has("color") && material.get(Material.COLOR).equals(Material.DEFAULT.get(Material.COLOR));
            material = (plain ? material.with(Material.COLOR, WIRE_COLOR) : material).with(Material.WIREFRAME, true);
        }
        return parent.withComponent(mesh.withMaterial(material));
    }

    /** A line is white, and stands at the left in the row after the one before, unless it says otherwise. */
    private static JsonArray inFull(JsonField lines) {
        JsonArray full = new JsonArray();
        double row = -1;
        for (JsonField line : lines.items()) {
            row = line.get("y").number().orElse(row + 1);
            JsonObject json = new JsonObject();
            json.add("x", JsonPrinter.number(line.get("x").number().orElse(0.0)));
            json.add("y", JsonPrinter.number(row));
            json.add("text", line.json().isJsonObject() ? line.get("text").json() : line.json());
            json.add(
                    "color",
                    JsonPrinter.numbers(
                            line.get("color").numbers(3).map(Vec3::of).orElse(Vec3.ONE)));
            full.add(PreservedPart.fill(json, line.without()));
        }
        return full;
    }
}
