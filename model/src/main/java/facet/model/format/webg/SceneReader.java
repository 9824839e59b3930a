package facet.model.format.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.Extras;
import facet.model.document.MeshInstance;
import facet.model.document.SceneNode;
import facet.model.geometry.Vec3;
import facet.model.param.Rgb;
import facet.model.surface.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the document of a Scene that has been checked. Each entry is one root. */
final class SceneReader {
    private static final Rgb WIRE_COLOR = Rgb.ofEncoded(new Vec3(0.2, 0.95, 0.2));

    private SceneReader() {}

    static Document read(Field scene, Sources sources, Monitor monitor) {
        List<SceneNode> roots = new ArrayList<>();
        List<Field> primitives = scene.get("primitives").objects();
        List<Field> models = scene.get("models").objects();
        // Any number of entries may name one file.
        long objects = (long) primitives.size() + models.size();
        for (Field entry : models) {
            Limits.checkObjects(objects);
            monitor.progress(0);
            objects += entry.get("asset").isPresent() ? 0 : sources.objectsIn(entry.get("source"));
        }
        Limits.checkObjects(objects);
        for (Field entry : primitives) {
            monitor.progress(0);
            roots.add(primitive(entry, sources));
        }
        models.forEach(entry -> roots.add(model(entry, sources, monitor)));
        Field camera = scene.get("camera");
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
                .withExtras(Kept.SCENE.put(Extras.NONE, rest));
    }

    /** One whose file cannot be loaded is reported, and stays as an empty object. */
    static SceneNode model(Field entry, Sources sources, Monitor monitor) {
        monitor.progress(0);
        SceneNode node = placement(entry, List.of());
        try {
            AssetReader.Asset asset = entry.get("asset").isPresent()
                    ? AssetReader.read(entry.get("asset"), sources::picture, monitor)
                    : sources.model(entry.get("source"));
            return restyled(Kept.ASSET.put(node, asset.rest()).withChildren(asset.roots()), entry, sources);
        } catch (FacetException e) {
            entry.get(entry.get("asset").isPresent() ? "asset" : "source")
                    .warn("the model '" + entry.get("id").name().orElseThrow() + "' was not loaded: "
                            + FacetException.describe(e));
            return node;
        }
    }

    private static SceneNode primitive(Field entry, Sources sources) {
        return restyled(
                placement(entry, List.of(MeshInstance.of(ShapeJson.read(entry).orElseThrow(), Material.DEFAULT))),
                entry,
                sources);
    }

    private static SceneNode placement(Field entry, List<Component> components) {
        return Kept.ENTRY.put(AssetReader.start(entry, TransformJson.read(entry), components), entry.without("asset"));
    }

    /** Lays an entry's material over that of each mesh in it. */
    private static SceneNode restyled(SceneNode node, Field entry, Sources sources) {
        SceneNode parent = node.withChildren(node.children().stream()
                .map(child -> restyled(child, entry, sources))
                .toList());
        if (node.mesh().isEmpty()) {
            return parent;
        }
        MeshInstance mesh = node.mesh().get();
        Field over = entry.get("material");
        Field under = Kept.MATERIAL.of(node);
        JsonObject params = Kept.fill(
                over.get(MaterialJson.PARAMS).without(),
                under.get(MaterialJson.PARAMS).without());
        Material material = MaterialJson.apply(over, mesh.material(), sources::picture);
        if (over.isPresent()) {
            JsonObject merged = (under.isPresent() ? under : over).without();
            merged.add(MaterialJson.PARAMS, params);
            parent = Kept.MATERIAL.put(parent, merged);
            // Specular and power make one value, and may come one from each.
            if (Stream.of("specular", "power")
                    .anyMatch(key -> under.get(MaterialJson.PARAMS).get(key).isPresent())) {
                material = material.with(
                        Material.ROUGHNESS,
                        MaterialJson.apply(Field.of(merged), material).get(Material.ROUGHNESS));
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
    private static JsonArray inFull(Field lines) {
        JsonArray full = new JsonArray();
        double row = -1;
        for (Field line : lines.items()) {
            row = line.get("y").number().orElse(row + 1);
            JsonObject json = new JsonObject();
            json.add("x", Printer.number(line.get("x").number().orElse(0.0)));
            json.add("y", Printer.number(row));
            json.add("text", line.json().isJsonObject() ? line.get("text").json() : line.json());
            json.add("color", Printer.numbers(line.get("color").vector().orElse(Vec3.ONE)));
            full.add(Kept.fill(json, line.without()));
        }
        return full;
    }
}
