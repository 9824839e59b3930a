package facet.model.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.VectorType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** What a report says of a scene and its camera without being told. */
public final class SceneStatistics {
    private SceneStatistics() {}

    /** By name, in order. Triangles and vertices are those of mesh objects, hidden ones too. */
    public static Map<String, String> stats(Document document, Camera camera) {
        PosedScene scene = PosedScene.of(document).keeping(placed -> !placed.reference());
        Viewpoint view = camera.viewpoint();
        Map<String, String> stats = new LinkedHashMap<>();
        BiConsumer<String, Long> count = (name, number) -> stats.put(name, Long.toString(number));
        count.accept("nodes", document.allNodes().count());
        count.accept("shapes", scene.all().count());
        count.accept(
                "voxels",
                scene.placements().stream()
                        .mapToLong(placement -> placement.model().count())
                        .sum());
        List<Geometry> meshes =
                scene.meshes().stream().map(mesh -> mesh.skinned().bound()).toList();
        count.accept("meshes", meshes.stream().distinct().count());
        count.accept(
                "vertices", meshes.stream().mapToLong(Geometry::vertexCount).sum());
        count.accept(
                "triangles", meshes.stream().mapToLong(Geometry::triangleCount).sum());
        count.accept(
                "bones",
                document.allNodes()
                        .flatMap(node -> node.rig().stream())
                        .mapToLong(rig -> rig.skeleton().joints().size())
                        .sum());
        stats.put("eye", spell(camera.eye()));
        stats.put("yaw, pitch, roll", spell(view.angles()));
        stats.put("target", spell(view.get(Viewpoint.TARGET)));
        stats.put("distance", spell(view.get(Viewpoint.DISTANCE)));
        stats.put("horizontal fov", spell(fieldOfView(view, Math.max(1, camera.aspect()))));
        stats.put("vertical fov", spell(fieldOfView(view, Math.max(1, 1 / camera.aspect()))));
        stats.put("shader", String.join(", ", shaderUses(scene).keySet()));
        return stats;
    }

    /** The exact pose of the eye, and how many objects use each shader and each material. */
    public static JsonObject more(Document document, Camera camera) {
        PosedScene scene = PosedScene.of(document).keeping(placed -> !placed.reference());
        JsonObject eye = new JsonObject();
        eye.add("position", VectorType.POSITION.toJson(camera.eye()));
        eye.add("yawPitchRoll", VectorType.POSITION.toJson(camera.viewpoint().angles()));
        JsonObject shaders = new JsonObject();
        shaderUses(scene).forEach(shaders::addProperty);
        JsonArray materials = new JsonArray();
        scene.meshes().stream()
                .collect(Collectors.groupingBy(MeshPlacement::surface, LinkedHashMap::new, Collectors.toList()))
                .forEach((material, users) -> {
                    JsonObject row = new JsonObject();
                    row.addProperty(
                            "firstUser", NodeNames.nameOf(document, users.get(0).node()));
                    row.addProperty("color", material.values().text(Material.COLOR));
                    row.addProperty("uses", users.size());
                    materials.add(row);
                });
        JsonObject json = new JsonObject();
        json.add("eye", eye);
        json.add("shaders", shaders);
        json.add("materials", materials);
        return json;
    }

    /** What is wrong with the document's own make-up, if anything is. */
    public static Optional<String> inconsistency(Document document) {
        if (document.allNodes().map(SceneNode::id).distinct().count()
                != document.allNodes().count()) {
            return Optional.of("two objects have one id");
        }
        return document.allNodes()
                .filter(node -> node.voxels().stream()
                        .flatMap(voxels -> voxels.frames().stream())
                        .anyMatch(frame -> !document.models().containsKey(frame.model())))
                .findFirst()
                .map(node -> "'" + node.name() + "' names a missing model");
    }

    private static Map<String, Long> shaderUses(PosedScene scene) {
        return scene.all()
                .collect(Collectors.groupingBy(
                        placed -> placed.material().isEmpty() ? "stock" : placed.material(),
                        TreeMap::new,
                        Collectors.counting()));
    }

    /** @param times how much longer the side is than the picture's shorter one */
    private static double fieldOfView(Viewpoint view, double times) {
        return Math.toDegrees(2 * Math.atan(view.halfSpan() * times));
    }

    private static String spell(Vec3 numbers) {
        return spell(numbers.x()) + ", " + spell(numbers.y()) + ", " + spell(numbers.z());
    }

    private static String spell(double number) {
        return String.format(Locale.ROOT, "%.2f", number);
    }
}
