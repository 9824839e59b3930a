package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.MeshInstance;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.mesh.material.Material;
import facet.model.play.physics.Body;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a document as a Scene. Each root is one entry. */
final class SceneWriter {
    private static final String STANDARD_MATERIAL = "smooth-shader";

    private final Document document;
    private final JsonPrinter printer;
    private final ReferencedFiles sources;
    private final Monitor losses;
    private final Ids ids = new Ids();

    /** What was kept of the asset that the whole document came from, until a model takes it. */
    private JsonField spare;

    private SceneWriter(Document document, JsonPrinter printer, ReferencedFiles sources, Monitor losses) {
        this.document = document;
        this.printer = printer;
        this.sources = sources;
        this.losses = losses;
        spare = PreservedPart.ASSET.of(document);
    }

    /**
     * @param roots the document's, as {@link WritableTree} gives them
     * @param sources as seen from where the file will be
     */
    static JsonObject write(
            Document document, List<SceneNode> roots, JsonPrinter printer, ReferencedFiles sources, Monitor losses) {
        SceneWriter writer = new SceneWriter(document, printer, sources, losses);
        JsonField kept = PreservedPart.SCENE.of(document);
        JsonObject scene = AssetWriter.header(SceneCheck.TYPE, kept);
        scene.add("camera", CameraJson.write(document, losses));
        PreservedPart.fill(scene, kept.without());
        HudJson.write(document, scene, losses);
        InputJson.write(document, scene, losses);
        PhysicsJson.writeSpace(document, scene);
        scene.add(
                "primitives",
                Json.array(roots.stream().filter(SceneWriter::isPrimitive).toList(), writer::primitive));
        scene.add(
                "models",
                Json.array(roots.stream().filter(node -> !isPrimitive(node)).toList(), writer::model));
        if (roots.stream()
                .flatMap(root -> root.subtree().skip(1))
                .anyMatch(node -> Body.of(node).isPresent())) {
            losses.warn("only an object at the top of the tree is an entry, so the physics of others was left out");
        }
        return scene;
    }

    private static boolean isPrimitive(SceneNode node) {
        return node.children().isEmpty()
                && node.rig().isEmpty()
                && node.mesh()
                        .flatMap(MeshInstance::recipe)
                        .filter(ShapeJson::holds)
                        .isPresent();
    }

    private JsonObject primitive(SceneNode node) {
        losses.progress(0);
        JsonField kept = PreservedPart.ENTRY.of(node);
        MeshInstance mesh = node.mesh().orElseThrow();
        JsonObject entry = start(node, kept);
        ShapeJson.write(mesh.recipe().orElseThrow(), entry, kept);
        if (entry.has(OwnValues.KEY)) {
            losses.warn("only Facet will read the sharp edges and texture mapping of some shapes");
        }
        JsonField keptMaterial = PreservedPart.MATERIAL.of(node);
        entry.add(
                "material",
                withId(
                        keptMaterial,
                        MaterialJson.write(mesh.material().with(Material.WIREFRAME, false), keptMaterial, losses)));
        setWireframe(entry, kept, mesh.material().get(Material.WIREFRAME));
        return PreservedPart.fill(entry, kept.without(OwnValues.KEY));
    }

    private JsonObject model(SceneNode node) {
        JsonField kept = PreservedPart.ENTRY.of(node);
        boolean isGroup = node.mesh().isEmpty()
                && node.rig().isEmpty()
                && !PreservedPart.NODE.of(node).isPresent();
        boolean wasShape = ShapeJson.read(kept).isPresent();
        JsonObject entry = PreservedPart.fill(
                start(node, kept), wasShape ? kept.without("type", "args", OwnValues.KEY) : kept.without());
        List<MeshInstance> meshes =
                node.subtree().flatMap(each -> each.mesh().stream()).toList();
        if (!meshes.isEmpty()) {
            setWireframe(
                    entry,
                    kept,
                    meshes.stream().allMatch(mesh -> mesh.material().get(Material.WIREFRAME)));
        }
        if (entry.has("material")) {
            entry.add(
                    "material",
                    withId(kept.get("material"), kept.get("material").without()));
        }
        if (isGroup
                && entry.has("source")
                && isSame(
                        node.children(),
                        SceneReader.model(JsonField.of(entry), sources, losses).children())) {
            return entry;
        }
        if (entry.has("source")) {
            losses.warn("a model was written into the scene, since its 'source' no longer leads to the same");
        }
        JsonField rest = PreservedPart.ASSET.of(node).isPresent() ? PreservedPart.ASSET.of(node) : spare;
        spare = rest.equals(spare) ? JsonField.of(null) : spare;
        JsonObject asset = AssetWriter.write(
                isGroup ? node.children() : List.of(node.withTransform(Transform.IDENTITY)), rest, printer, losses);
        if (entry.has("material")) {
            // The entry's values would win over any that have been changed since.
            List<JsonField> materials = JsonField.of(asset).get("materials").objects();
            JsonObject params = kept.get("material").get(MaterialJson.PARAMS).without();
            params.entrySet()
                    .removeIf(key ->
                            meshes.stream().anyMatch(mesh -> mesh.material().equals(Material.DEFAULT))
                                    || materials.stream()
                                            .anyMatch(material -> !material.get(MaterialJson.PARAMS)
                                                    .get(key.getKey())
                                                    .json()
                                                    .equals(key.getValue())));
            entry.getAsJsonObject("material").add(MaterialJson.PARAMS, params);
            entry.getAsJsonObject("material").remove(OwnValues.KEY);
        }
        entry.add("asset", asset);
        return entry;
    }

    private JsonObject start(SceneNode node, JsonField kept) {
        JsonObject entry = ids.start(kept, node.name());
        if (kept.get("name").isPresent() || !entry.get("id").getAsString().equals(node.name())) {
            entry.addProperty("name", node.name());
        }
        // A matrix means nothing in an entry.
        JsonField placed = JsonField.of(kept.without(TransformJson.MATRIX));
        TransformJson.write(node, entry, placed);
        document.node(node.id()).ifPresent(root -> PhysicsJson.writeBody(document, root, entry, losses));
        return entry;
    }

    private static void setWireframe(JsonObject entry, JsonField kept, boolean on) {
        if (on || kept.get("wireframe").isPresent()) {
            entry.addProperty("wireframe", on);
        }
    }

    private static JsonObject withId(JsonField kept, JsonObject material) {
        JsonObject json = new JsonObject();
        json.addProperty("id", kept.get("id").text().orElse(STANDARD_MATERIAL));
        return PreservedPart.fill(json, material);
    }

    /** But for their ids, and what was kept of their files. */
    private static boolean isSame(List<SceneNode> ones, List<SceneNode> others) {
        return ones.size() == others.size()
                && IntStream.range(0, ones.size())
                        .allMatch(at ->
                                ones.get(at).values().equals(others.get(at).values())
                                        && editable(ones.get(at)).equals(editable(others.get(at)))
                                        && isSame(
                                                ones.get(at).children(),
                                                others.get(at).children()));
    }

    private static Set<Component> editable(SceneNode node) {
        return node.components().stream()
                .filter(each -> !(each instanceof ForeignData))
                .collect(Collectors.toSet());
    }
}
