package facet.model.format.mesh.gltf;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.document.Light;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.TriangleMesh;
import facet.model.format.mesh.export.VoxelScene;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.mesh.source.SourceLight;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes glTF 2.0 as one file, binary or text. No extension that it uses is required of a reader. */
final class GltfWriter {
    private final MeshScene scene;

    private final Monitor monitor;
    private final GltfJson json = new GltfJson(object("asset", object("version", "2.0")));
    private final GltfBuffer buffer = new GltfBuffer(json);
    private final JsonArray lights = new JsonArray();
    private final Set<String> losses = new LinkedHashSet<>();
    private final GltfRigs rigs = new GltfRigs(json, buffer, losses::add);
    private final GltfSurfaces surfaces;
    private final Map<TriangleMesh, Integer> jointCounts = new HashMap<>();

    GltfWriter(MeshScene scene, MeshOptions.Glass glass, Monitor monitor) {
        this.scene = scene;
        json.root
                .getAsJsonObject("asset")
                .addProperty("generator", scene.camera().isPresent() ? Gltf.GENERATOR : Gltf.GENERATOR_WITHOUT_VIEW);
        this.surfaces = new GltfSurfaces(json, buffer, glass, losses::add);
        this.monitor = monitor;
    }

    void writeBinary(OutputStream out) throws IOException {
        describe();
        json.add("buffers", bufferOf(object("byteLength", buffer.length())));
        byte[] text = json.root.toString().getBytes(StandardCharsets.UTF_8);
        int padding = -text.length & 3;
        out.write(header(Gltf.MAGIC, 2, 28 + text.length + padding + buffer.length()));
        out.write(header("", text.length + padding));
        out.write(header("JSON"));
        out.write(text);
        out.write(header(" ".repeat(padding)));
        out.write(header("", buffer.length()));
        out.write(header("BIN\0"));
        buffer.writeTo(out);
    }

    /** The buffer is a data URI, streamed as the last field because it may be too long for a string. */
    void writeText(OutputStream out) throws IOException {
        describe();
        String described = bufferOf(object("byteLength", buffer.length())).toString();
        String text = Json.print(json.root).stripTrailing();
        out.write((text.substring(0, text.lastIndexOf('\n')) + ",\n  \"buffers\": ["
                        + described.substring(0, described.length() - 1)
                        + ", \"uri\": \"data:application/octet-stream;base64,")
                .getBytes(StandardCharsets.UTF_8));
        try (OutputStream encoder = Base64.getEncoder().wrap(new KeptOpen(out))) {
            buffer.writeTo(encoder);
        }
        out.write(header("\"}]\n}\n"));
    }

    /** An encoder writes its last bytes only when it is closed, and would close the file with itself. */
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            out.write(bytes, from, count);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    private static byte[] header(String ascii, int... numbers) {
        ByteBuffer bytes =
                ByteBuffer.allocate(ascii.length() + 4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(ascii.getBytes(StandardCharsets.US_ASCII));
        for (int number : numbers) {
            bytes.putInt(number);
        }
        return bytes.array();
    }

    private JsonObject bufferOf(JsonObject described) {
        return GltfJson.labelled(described, Json.child(SourceData.GLTF.in(scene.foreign()), "buffer"));
    }

    private void describe() {
        for (int i = 0; i < scene.meshes().size(); i++) {
            monitor.progress((double) i / scene.meshes().size());
            json.add("meshes", describe(scene.meshes().get(i)));
        }
        JsonArray roots = new JsonArray();
        for (MeshScene.Node node : scene.roots()) {
            JsonObject root = GltfJson.placed(node.name(), node.transform());
            int index = json.add("nodes", root);
            roots.add(index);
            fill(node, root, index, Optional.empty());
        }
        scene.camera().ifPresent(camera -> roots.add(addCamera(camera)));
        JsonObject labels = SourceData.GLTF.in(scene.foreign());
        GltfJson.labelled(json.root, labels);
        Json.child(labels, "asset").asMap().forEach(json.root.getAsJsonObject("asset")::add);
        json.root.addProperty(
                "scene", json.add("scenes", GltfJson.labelled(object("nodes", roots), Json.child(labels, "scene"))));
        if (!lights.isEmpty()) {
            GltfJson.extend(json.root, Gltf.LIGHTS, object("lights", lights));
            json.declare(Gltf.LIGHTS);
        }
        if (!scene.shift().equals(Vec3.ZERO)) {
            losses.add("the format's numbers are too short for survey coordinates, so the model stays at the origin");
        }
        checkObjects();
        losses.forEach(monitor::warn);
    }

    /** A reader makes an object of each node, and of each primitive where a mesh has several. */
    private void checkObjects() {
        Limits.checkObjects(json.root.getAsJsonArray("nodes").size()
                + scene.instances().stream()
                        .mapToLong(each -> each.mesh().parts().size())
                        .filter(parts -> parts > 1)
                        .sum());
    }

    private JsonObject describe(MeshScene.Mesh mesh) {
        JsonArray primitives = new JsonArray();
        for (MeshScene.Part part : mesh.parts()) {
            JsonObject primitive = GltfJson.labelled(buffer.addTriangles(part), Json.child(part.labels(), "primitive"));
            surfaces.indexOf(part.material()).ifPresent(material -> primitive.addProperty("material", material));
            primitives.add(primitive);
        }
        JsonObject labels = Json.child(mesh.parts().get(0).labels(), "mesh");
        JsonObject result = GltfJson.labelled(object("name", mesh.name(), "primitives", primitives), labels);
        if (morphs(result) && labels.has("weights")) {
            result.add("weights", labels.get("weights"));
        }
        return result;
    }

    private static boolean morphs(JsonObject mesh) {
        return Json.objects(mesh, "primitives").get(0).has("targets");
    }

    /** @param above where the joints go that bend the meshes of the node's parent */
    private void fill(MeshScene.Node node, JsonObject result, int index, Optional<GltfRigs.Host> above) {
        JsonObject labels = SourceData.GLTF.in(node.foreign());
        GltfJson.labelled(result, labels);
        boolean keyed =
                node.rig().map(rig -> rigs.addOwnKeys(index, rig, labels)).orElse(false);
        boolean moved = keyed || !node.transform().equals(Transform.IDENTITY);
        Optional<GltfRigs.Host> host = node.rig()
                .filter(rig -> !rig.skeleton().joints().isEmpty())
                .map(rig -> new GltfRigs.Host(index, rig, SourceData.GLTF_JOINTS.in(node.foreign())))
                .or(() -> above.map(outer -> moved ? new GltfRigs.Host(index, outer.rig(), outer.joints()) : outer));
        node.mesh().ifPresent(mesh -> {
            result.addProperty("mesh", mesh);
            List<MeshScene.Part> parts = scene.meshes().get(mesh).parts();
            if (parts.get(0).triangles().isSkinned()) {
                int joints = parts.stream()
                        .mapToInt(part -> jointCounts.computeIfAbsent(part.triangles(), TriangleMesh::jointCount))
                        .max()
                        .orElseThrow();
                result.addProperty(
                        "skin",
                        rigs.skinOf(
                                host.orElseThrow(),
                                joints,
                                Json.child(parts.get(0).labels(), "skin")));
            }
            if (morphs(json.item("meshes", mesh))) {
                Optional.ofNullable(labels.get("weights")).ifPresent(weights -> result.add("weights", weights));
                rigs.addWeightKeys(index, labels);
            }
        });
        for (MeshScene.Node child : node.children()) {
            JsonObject described = GltfJson.placed(child.name(), child.transform());
            fill(child, described, json.addChild(index, described), host);
        }
        if (node.rig()
                .filter(rig -> !rig.skeleton().joints().isEmpty() && !rigs.hasWritten(rig))
                .isPresent()) {
            losses.add("skeletons that bend no mesh were left out");
        }
        addLightAndCamera(node, result, index);
    }

    /** In most programs a node is either a mesh, a light or a camera. */
    private void addLightAndCamera(MeshScene.Node node, JsonObject result, int index) {
        node.light().ifPresent(light -> {
            GltfJson.extend(
                    node.mesh().isPresent() ? below(index, node.name() + " light") : result,
                    Gltf.LIGHTS,
                    object("light", lights.size()));
            lights.add(merged(node, "light", light.values(), values -> light(node.name(), new Light(values))));
        });
        node.lens()
                .ifPresent(lens -> (node.mesh().isPresent() || node.light().isPresent()
                                ? below(index, node.name() + " camera")
                                : result)
                        .addProperty(
                                "camera",
                                json.add(
                                        "cameras",
                                        merged(
                                                node,
                                                "camera",
                                                lens.values(),
                                                values -> camera(node.name(), new CameraLens(values))))));
    }

    /** A light or a camera as its file had it, but for what has been edited. */
    private static JsonObject merged(
            MeshScene.Node node, String kind, ParamValues values, Function<ParamValues, JsonObject> describe) {
        JsonObject original = Json.child(SourceData.GLTF.in(node.foreign()), kind);
        JsonObject unedited = Json.child(SourceData.VALUES.in(node.foreign()), kind);
        return original.isEmpty()
                ? describe.apply(values)
                : SourceData.merged(
                        original, describe.apply(values.withJson(unedited, Monitor.NONE)), describe.apply(values));
    }

    private JsonObject below(int parent, String name) {
        JsonObject node = object("name", name);
        json.addChild(parent, node);
        return node;
    }

    /** The picture's shape is left open. In any that is wider than it is high, the lens is the same as in Facet. */
    private static JsonObject camera(String name, CameraLens lens) {
        double angle = Math.toRadians(lens.get(CameraLens.VIEW_ANGLE));
        double halfSpan = lens.get(CameraLens.DISTANCE) * Math.tan(angle / 2);
        double near = lens.get(CameraLens.NEAR);
        double far = lens.get(CameraLens.FAR);
        boolean orthographic = lens.get(CameraLens.ORTHOGRAPHIC);
        JsonObject projection = orthographic
                ? object("xmag", halfSpan * VoxelScene.ASPECT, "ymag", halfSpan, "znear", near, "zfar", far)
                : object("yfov", angle, "znear", near, "zfar", far);
        return camera(name, orthographic, projection);
    }

    private static JsonObject camera(String name, boolean orthographic, JsonObject projection) {
        String type = orthographic ? "orthographic" : "perspective";
        return object("name", name, "type", type, type, projection);
    }

    /** A matte face shows its own colour under π lux, which is Facet's intensity of 1. */
    private JsonObject light(String name, Light light) {
        Light.Kind kind = light.get(Light.KIND);
        double intensity = SourceLight.unit(kind, light.get(Light.RADIUS)) * light.get(Light.INTENSITY);
        JsonObject result = object(
                "name",
                name,
                "type",
                kind.name().toLowerCase(Locale.ROOT),
                "color",
                light.get(Light.COLOR).linear());
        if (kind != Light.Kind.DIRECTIONAL) {
            result.addProperty("range", light.get(Light.RADIUS));
            losses.add(
                    "lamps fade differently in this format, and are as bright as in Facet at a third of their reach");
        }
        if (kind == Light.Kind.SPOT) {
            double outer = Math.toRadians(light.get(Light.OUTER_ANGLE));
            double inner = Math.min(Math.toRadians(light.get(Light.INNER_ANGLE)), 0.999 * outer);
            result.add("spot", object("innerConeAngle", inner, "outerConeAngle", outer));
        }
        if (light.get(Light.SHADOWS)) {
            losses.add("the format does not say which lights cast shadows");
        }
        result.addProperty("intensity", intensity);
        return result;
    }

    /** An orthographic view may reach behind its eye, which glTF cannot say, so that eye steps back. */
    private int addCamera(Camera camera) {
        Viewpoint view = camera.viewpoint();
        double back = camera.isOrthographic() ? Math.max(0, 0.1 - camera.near()) : 0;
        double halfHeight = view.halfSpan() / Math.min(camera.aspect(), 1);
        JsonObject lens = object("znear", camera.near() + back, "zfar", camera.far() + back);
        if (camera.isOrthographic()) {
            lens.addProperty("xmag", halfHeight * view.get(Viewpoint.DISTANCE) * camera.aspect());
            lens.addProperty("ymag", halfHeight * view.get(Viewpoint.DISTANCE));
        } else {
            lens.addProperty("aspectRatio", camera.aspect());
            lens.addProperty("yfov", 2 * Math.atan(halfHeight));
        }
        JsonObject node = GltfJson.placed(
                "View", new Transform(camera.eye().minus(camera.forward().times(back)), view.angles(), Vec3.ONE));
        node.addProperty("camera", json.add("cameras", camera("View", camera.isOrthographic(), lens)));
        return json.add("nodes", node);
    }
}
