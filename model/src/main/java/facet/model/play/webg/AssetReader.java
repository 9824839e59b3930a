package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.document.Component;
import facet.model.document.ForeignData;
import facet.model.document.MeshInstance;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Builds the nodes of a ModelAsset that has been checked. They share their geometry, and have no ids yet. */
final class AssetReader {
    static final List<String> ARRAYS = List.of("materials", "meshes", "skeletons", "animations");

    private final JsonField root;
    private final Function<String, Blob> files;
    private final Monitor monitor;
    private final Map<String, JsonField> materials;
    private final Map<String, JsonField> meshes;
    private final Map<String, JsonField> skeletons;
    private final Map<String, List<JsonField>> children = new HashMap<>();
    private final Map<List<String>, Optional<Geometry>> geometries = new HashMap<>();
    private final Map<String, Material> surfaces = new HashMap<>();
    private final Map<String, Rig> rigs = new HashMap<>();

    /** The paths of what the nodes hold. */
    private final Set<String> used = new HashSet<>();

    /** @param rest what belongs to no node */
    record Asset(List<SceneNode> roots, JsonObject rest) {}

    private AssetReader(JsonField root, Function<String, Blob> files, Monitor monitor) {
        this.root = root;
        this.files = files;
        this.monitor = monitor;
        materials = root.get("materials").by("id");
        meshes = root.get("meshes").by("id");
        skeletons = root.get("skeletons").by("id");
        Map<String, JsonField> nodes = root.get("nodes").by("id");
        nodes.values()
                .forEach(node -> children.computeIfAbsent(
                                node.get("parent")
                                        .text()
                                        .filter(nodes::containsKey)
                                        .orElse(""),
                                any -> new ArrayList<>())
                        .add(node));
    }

    /** @param files reads a picture that the asset names */
    static Asset read(JsonField root, Function<String, Blob> files, Monitor monitor) {
        AssetReader reader = new AssetReader(root, files, monitor);
        List<SceneNode> roots = reader.childrenOf("", false);
        return new Asset(roots, reader.rest());
    }

    /** A node called by its name, or else by its id, with the ranges of a transform kept. */
    static SceneNode start(JsonField json, Transform transform, List<Component> components) {
        String name = Stream.of("name", "id")
                .flatMap(key -> json.get(key).text().stream())
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("Object");
        return SceneNode.named(0, name, components.toArray(Component[]::new)).withTransform(transform, json::warn);
    }

    private List<SceneNode> childrenOf(String id, boolean underSkeleton) {
        return children.getOrDefault(id, List.of()).stream()
                .map(node -> node(node, underSkeleton))
                .toList();
    }

    private SceneNode node(JsonField json, boolean underSkeleton) {
        monitor.progress(0);
        Optional<JsonField> skeleton = json.get("skeleton").in(skeletons, "skeleton");
        List<Component> components = new ArrayList<>();
        Optional<JsonField> mesh = json.get("mesh").in(meshes, "mesh");
        Optional<Geometry> geometry = mesh.flatMap(found -> geometry(found, skeleton));
        // A mesh without triangles is kept whole, and so is the node's link to it.
        ForeignData foreign = PreservedPart.NODE.put(
                ForeignData.NONE,
                geometry.isPresent()
                        ? json.without("name", "parent", "mesh", "skeleton")
                        : json.without("name", "parent", "skeleton"));
        if (geometry.isPresent()) {
            Optional<JsonField> material = mesh.orElseThrow().get("material").in(materials, "material");
            Material surface = material.map(found -> surfaces.computeIfAbsent(
                            found.path(), any -> MaterialJson.apply(found, Material.DEFAULT, files)))
                    .orElse(Material.DEFAULT);
            // In a document, an ancestor's skeleton would bend it.
            boolean stiff =
                    underSkeleton && skeleton.isEmpty() && geometry.get().isSkinned();
            components.add(MeshInstance.of(geometry.get(), stiff ? surface.with(Material.SKINNED, false) : surface));
            foreign = PreservedPart.MATERIAL.put(
                    PreservedPart.MESH.put(foreign, GeometryJson.rest(mesh.orElseThrow(), placesIn(skeleton))),
                    material.map(found -> MaterialJson.noting(surface, found.without()))
                            .orElseGet(JsonObject::new));
            Stream.concat(mesh.stream(), material.stream()).forEach(part -> used.add(part.path()));
        }
        if (skeleton.isPresent()) {
            List<String> bound = json.get("animationBindings").items().stream()
                    .flatMap(clip -> clip.text().stream())
                    .toList();
            Rig rig = rig(skeleton.get());
            components.add(new Rig(
                    rig.skeleton(),
                    rig.clips().stream()
                            .sorted(Comparator.comparingInt(
                                    clip -> bound.contains(clip.name()) ? bound.indexOf(clip.name()) : bound.size()))
                            .toList()));
            JsonObject clips = new JsonObject();
            animationsOf(skeleton.get())
                    .forEach(clip ->
                            Json.nest(clips, clip.get("id").name().orElseThrow(), WebgRigJson.restOfClip(clip)));
            foreign = PreservedPart.CLIPS.put(
                    PreservedPart.SKELETON.put(foreign, WebgRigJson.restOfSkeleton(skeleton.get())), clips);
        }
        components.add(foreign);
        return start(json, TransformJson.ofNode(json), components)
                .withChildren(childrenOf(json.get("id").name().orElseThrow(), underSkeleton || skeleton.isPresent()));
    }

    private Optional<Geometry> geometry(JsonField mesh, Optional<JsonField> skeleton) {
        return geometries.computeIfAbsent(
                List.of(mesh.path(), skeleton.map(JsonField::path).orElse("")),
                any -> GeometryJson.read(mesh, placesIn(skeleton)));
    }

    private IntUnaryOperator placesIn(Optional<JsonField> skeleton) {
        Optional<int[]> places =
                skeleton.map(json -> WebgRigJson.places(json, rig(json).skeleton()));
        return joint -> places.isPresent() ? places.get()[joint] : Math.max(0, joint);
    }

    private Rig rig(JsonField skeleton) {
        return rigs.computeIfAbsent(skeleton.path(), path -> {
            used.add(path);
            animationsOf(skeleton).forEach(clip -> used.add(clip.path()));
            return new Rig(
                    WebgRigJson.skeleton(skeleton),
                    animationsOf(skeleton)
                            .map(clip -> WebgRigJson.clip(clip, skeleton))
                            .toList());
        });
    }

    private Stream<JsonField> animationsOf(JsonField skeleton) {
        return root.get("animations").objects().stream()
                .filter(clip -> clip.get("targetSkeleton")
                        .text()
                        .equals(skeleton.get("id").text()));
    }

    /** What no node holds is kept whole, with the materials that it needs. */
    private JsonObject rest() {
        JsonObject rest = root.without("type", "nodes", "materials", "meshes", "skeletons", "animations");
        meshes.values().stream()
                .filter(mesh -> !used.contains(mesh.path()))
                .flatMap(mesh -> mesh.get("material").in(materials, "material").stream())
                .forEach(material -> used.remove(material.path()));
        for (String array : ARRAYS) {
            List<JsonField> unused = root.get(array).objects().stream()
                    .filter(item -> !used.contains(item.path()))
                    .toList();
            if (!unused.isEmpty()) {
                rest.add(array, Json.array(unused, JsonField::json));
            }
        }
        FileOrder.keep(root, rest);
        return rest;
    }
}
