package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.document.MeshInstance;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes nodes as a ModelAsset. Equal meshes, materials and rigs are written once. */
final class AssetWriter {
    private final JsonPrinter printer;
    private final Monitor losses;
    private final Table materials = new Table();
    private final Table meshes = new Table();
    private final Table skeletons = new Table();
    private final Table animations = new Table();
    private final Table nodes = new Table();

    /** One of the file's arrays. */
    private static final class Table {
        final JsonArray items = new JsonArray();
        final Ids ids = new Ids();
        private final Map<List<Object>, String> known = new HashMap<>();

        /** The id of the item for some content, which is written when it is new. */
        String idOf(List<Object> content, JsonField kept, String name, UnaryOperator<JsonObject> writer) {
            return known.computeIfAbsent(content, any -> {
                JsonObject item = writer.apply(ids.start(kept, name));
                items.add(item);
                return item.get("id").getAsString();
            });
        }

        /** Removes a field whose text is the id of none of these items. */
        void dropIfUnknown(JsonElement owner, String key) {
            if (JsonField.of(owner).get(key).text().filter(id -> !ids.has(id)).isPresent()) {
                owner.getAsJsonObject().remove(key);
            }
        }
    }

    /** @param clips the id of each, by its name */
    private record WrittenRig(String skeleton, Map<String, String> clips) {}

    private AssetWriter(JsonPrinter printer, Monitor losses) {
        this.printer = printer;
        this.losses = losses;
    }

    /** @param kept what the asset that the nodes came from held besides them */
    static JsonObject write(List<SceneNode> roots, JsonField kept, JsonPrinter printer, Monitor losses) {
        AssetWriter writer = new AssetWriter(printer, losses);
        roots.forEach(node -> writer.node(node, null, Optional.empty()));
        JsonObject root = header(AssetCheck.TYPE, kept);
        List<Table> tables = List.of(writer.materials, writer.meshes, writer.skeletons, writer.animations);
        for (int at = 0; at < tables.size(); at++) {
            Table table = tables.get(at);
            String array = AssetReader.ARRAYS.get(at);
            kept.get(array).by("id").forEach((id, unused) -> {
                if (!table.ids.has(id)) {
                    table.items.add(PreservedPart.fill(table.ids.start(unused, id), unused.without()));
                }
            });
            root.add(array, table.items);
        }
        root.add("nodes", writer.nodes.items);
        writer.dropLooseEnds();
        FileOrder.restore(root, kept);
        return PreservedPart.fill(root, kept.without(FileOrder.KEY));
    }

    static JsonObject header(String type, JsonField kept) {
        JsonObject root = new JsonObject();
        root.addProperty("type", type);
        root.addProperty("version", kept.get("version").text().orElse("1.0"));
        JsonObject meta = new JsonObject();
        meta.addProperty("generator", "Facet");
        root.add("meta", kept.get("meta").isPresent() ? kept.get("meta").json() : meta);
        return root;
    }

    private void node(SceneNode node, @Nullable String parent, Optional<WrittenRig> inherited) {
        losses.progress(0);
        JsonField kept = PreservedPart.NODE.of(node);
        Optional<WrittenRig> own = node.rig().flatMap(rig -> rig(node, rig));
        Optional<WrittenRig> rig = own.or(() -> inherited.filter(any -> node.mesh()
                .filter(mesh -> mesh.geometry().isSkinned() && mesh.material().get(Material.SKINNED))
                .isPresent()));
        JsonObject json = nodes.ids.start(kept, node.name());
        json.addProperty("name", node.name());
        json.addProperty("parent", parent);
        json.addProperty(
                "mesh",
                node.mesh()
                        .map(mesh -> mesh(node, mesh))
                        .or(kept.get("mesh")::text)
                        .orElse(null));
        json.addProperty("skeleton", rig.map(WrittenRig::skeleton).orElse(null));
        Map<String, String> clips = rig.map(WrittenRig::clips).orElse(Map.of());
        Stream<String> bound = kept.isPresent()
                ? kept.get("animationBindings").items().stream().flatMap(name -> name.text().stream())
                : clips.keySet().stream();
        json.add(
                "animationBindings",
                Json.array(bound.map(name -> clips.getOrDefault(name, name)).toList(), JsonPrimitive::new));
        TransformJson.write(node, json, kept);
        nodes.items.add(PreservedPart.fill(json, kept.without(TransformJson.MATRIX)));
        node.children().forEach(child -> node(child, json.get("id").getAsString(), own.or(() -> inherited)));
    }

    private String mesh(SceneNode node, MeshInstance mesh) {
        JsonField keptMaterial = PreservedPart.MATERIAL.of(node);
        Optional<String> material = Optional.of(mesh.material())
                .filter(surface -> keptMaterial.isPresent() || !surface.equals(Material.DEFAULT))
                .map(surface -> materials.idOf(
                        List.of(surface, keptMaterial.json()),
                        keptMaterial,
                        node.name(),
                        json -> PreservedPart.fill(json, MaterialJson.write(surface, keptMaterial, losses))));
        if (mesh.geometry().hasColors()) {
            losses.warn("the format has no colours of vertices, so they were left out");
        }
        if (mesh.recipe().isPresent()) {
            losses.warn("shapes were written as triangles, without their parameters");
        }
        JsonField kept = PreservedPart.MESH.of(node);
        return meshes.idOf(List.of(mesh.geometry(), material, kept.json()), kept, node.name(), json -> {
            material.ifPresent(id -> json.addProperty("material", id));
            GeometryJson.write(mesh.geometry(), json, kept, printer);
            return PreservedPart.fill(json, kept.without());
        });
    }

    private Optional<WrittenRig> rig(SceneNode node, Rig rig) {
        for (Channel channel :
                rig.clips().stream().flatMap(clip -> clip.channels().stream()).toList()) {
            if (channel.joint().equals(Channel.OBJECT)) {
                losses.warn("the format animates only joints, so the movement of whole objects was left out");
            } else if (channel.blend() != Channel.Blend.LINEAR) {
                losses.warn("stepped and curved keys were written as linear ones");
            }
        }
        JsonField kept = PreservedPart.SKELETON.of(node);
        if (rig.skeleton().joints().isEmpty() && !kept.isPresent()) {
            return Optional.empty();
        }
        String skeleton = skeletons.idOf(
                List.of(rig.skeleton(), Set.copyOf(rig.clips()), kept.json()),
                kept,
                node.name(),
                json -> WebgRigJson.write(rig.skeleton(), json, kept));
        Map<String, String> clips = new LinkedHashMap<>();
        JsonField keptClips = PreservedPart.CLIPS.of(node);
        for (Clip clip : rig.clips()) {
            JsonField keptClip = keptClips.get(clip.name());
            if (clip.channels().isEmpty()
                    || !clip.channels().stream()
                            .allMatch(channel -> channel.joint().equals(Channel.OBJECT))) {
                clips.put(
                        clip.name(),
                        animations.idOf(
                                List.of(clip, skeleton),
                                keptClip,
                                clip.name().isEmpty() ? "clip" : clip.name(),
                                json -> {
                                    json.addProperty("targetSkeleton", skeleton);
                                    return WebgRigJson.write(clip, rig.skeleton(), json, keptClip);
                                }));
            }
        }
        return Optional.of(new WrittenRig(skeleton, clips));
    }

    /** What was kept may name something that has since been deleted. */
    private void dropLooseEnds() {
        for (JsonElement node : nodes.items) {
            meshes.dropIfUnknown(node, "mesh");
            node.getAsJsonObject()
                    .getAsJsonArray("animationBindings")
                    .asList()
                    .removeIf(id -> !animations.ids.has(id.getAsString()));
        }
        meshes.items.forEach(mesh -> skeletons.dropIfUnknown(mesh, "skeleton"));
    }
}
