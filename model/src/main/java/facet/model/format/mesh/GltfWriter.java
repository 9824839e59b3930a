package facet.model.format.mesh;

import static facet.model.format.mesh.GltfJson.object;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Light;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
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
import java.util.Set;
import org.joml.Quaterniond;

/** Writes glTF 2.0 as one file, binary or text. No extension that it uses is required of a reader. */
final class GltfWriter {
    private static final String LIGHTS = "KHR_lights_punctual";
    private static final int NEAREST = 9728;

    /** The share of a lamp's reach at which glTF's inverse square law gives the same light as Facet's falloff. */
    private static final double MATCHED_AT = 1 / 3.0;

    private final MeshScene scene;
    private final MeshOptions.Glass glass;
    private final Monitor monitor;
    private final GltfJson json = new GltfJson();
    private final GltfBuffer buffer = new GltfBuffer(json);
    private final JsonArray lights = new JsonArray();
    private final Set<String> losses = new LinkedHashSet<>();

    GltfWriter(MeshScene scene, MeshOptions.Glass glass, Monitor monitor) {
        this.scene = scene;
        this.glass = glass;
        this.monitor = monitor;
    }

    void writeBinary(OutputStream out) throws IOException {
        describe();
        json.add("buffers", object("byteLength", buffer.length()));
        byte[] text = json.root.toString().getBytes(StandardCharsets.UTF_8);
        int padding = -text.length & 3;
        out.write(header("glTF", 2, 28 + text.length + padding + buffer.length()));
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
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(json.root);
        out.write((text.substring(0, text.lastIndexOf('\n')) + ",\n  \"buffers\": [{\"byteLength\": " + buffer.length()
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

    private void describe() throws IOException {
        List<MeshMaterial.Texture> textures = scene.textures();
        for (MeshMaterial.Texture texture : textures) {
            int image = json.add(
                    "images",
                    object(
                            "name",
                            texture.name(),
                            "mimeType",
                            "image/png",
                            "bufferView",
                            buffer.addPng(texture.picture())));
            json.add(
                    "textures",
                    object(
                            "source",
                            image,
                            "sampler",
                            json.add("samplers", object("magFilter", NEAREST, "minFilter", NEAREST))));
        }
        Map<MeshMaterial, Integer> materials = new HashMap<>();
        for (int i = 0; i < scene.meshes().size(); i++) {
            JsonArray primitives = new JsonArray();
            for (MeshScene.Part part : scene.meshes().get(i).parts()) {
                monitor.progress((double) i / scene.meshes().size());
                JsonObject primitive = buffer.addTriangles(part.triangles());
                primitive.addProperty(
                        "material",
                        materials.computeIfAbsent(
                                part.material(), each -> json.add("materials", material(each, textures))));
                primitives.add(primitive);
            }
            json.add("meshes", object("name", scene.meshes().get(i).name(), "primitives", primitives));
        }
        JsonArray roots = new JsonArray();
        scene.roots().forEach(node -> roots.add(addNode(node)));
        scene.camera().ifPresent(camera -> roots.add(addCamera(camera)));
        json.root.addProperty("scene", json.add("scenes", object("nodes", roots)));
        if (!lights.isEmpty()) {
            json.extend(json.root, LIGHTS, object("lights", lights));
        }
        losses.forEach(monitor::warn);
    }

    private JsonObject material(MeshMaterial material, List<MeshMaterial.Texture> textures) {
        JsonObject surface = object("metallicFactor", material.metallic(), "roughnessFactor", material.roughness());
        material.texture()
                .ifPresent(texture -> surface.add("baseColorTexture", object("index", textures.indexOf(texture))));
        JsonObject result = object("name", material.name(), "pbrMetallicRoughness", surface);
        Vec3 emission = material.emission();
        double strength = Math.max(Math.max(1, emission.x()), Math.max(emission.y(), emission.z()));
        if (!emission.equals(Vec3.ZERO)) {
            result.add("emissiveFactor", GltfJson.element(Vec3.ofAxes(channel -> emission.get(channel) / strength)));
        }
        if (strength > 1) {
            json.extend(result, "KHR_materials_emissive_strength", object("emissiveStrength", strength));
        }
        if (material.isGlass()) {
            json.extend(result, "KHR_materials_ior", object("ior", material.ior()));
            if (glass == MeshOptions.Glass.TRANSMISSION) {
                json.extend(
                        result, "KHR_materials_transmission", object("transmissionFactor", material.transparency()));
            } else {
                result.addProperty("alphaMode", "BLEND");
                surface.add("baseColorFactor", GltfJson.element(List.of(1, 1, 1, material.opacity())));
                losses.add(
                        "glass was written as a partly opaque surface; as transmission it would refract, but fewer programs show that");
            }
        }
        return result;
    }

    private int addNode(MeshScene.Node node) {
        JsonObject result = placed(node.name(), node.transform());
        int index = json.add("nodes", result);
        node.mesh().ifPresent(mesh -> result.addProperty("mesh", mesh));
        JsonArray children = new JsonArray();
        node.children().forEach(child -> children.add(addNode(child)));
        node.light().ifPresent(light -> {
            // In most programs a node is either a mesh or a light.
            JsonObject lamp = node.mesh().isPresent() ? object("name", node.name() + " light") : result;
            json.extend(lamp, LIGHTS, object("light", lights.size()));
            lights.add(light(node.name(), light));
            if (node.mesh().isPresent()) {
                children.add(json.add("nodes", lamp));
            }
        });
        if (!children.isEmpty()) {
            result.add("children", children);
        }
        return index;
    }

    private static JsonObject placed(String name, Transform transform) {
        JsonObject node = object("name", name);
        if (!transform.position().equals(Vec3.ZERO)) {
            node.add("translation", GltfJson.element(transform.position()));
        }
        if (!transform.rotation().equals(Vec3.ZERO)) {
            Vec3 radians = transform.rotation().times(Math.PI / 180);
            Quaterniond turn = new Quaterniond()
                    .rotationYXZ(radians.x(), radians.y(), radians.z())
                    .normalize();
            node.add("rotation", GltfJson.element(List.of((float) turn.x, (float) turn.y, (float) turn.z, (float)
                    turn.w)));
        }
        if (!transform.scale().equals(Vec3.ONE)) {
            node.add("scale", GltfJson.element(transform.scale()));
        }
        return node;
    }

    /** A matte face shows its own colour under π lux, which is Facet's intensity of 1. */
    private JsonObject light(String name, Light light) {
        Light.Kind kind = light.get(Light.KIND);
        double intensity = Math.PI * light.get(Light.INTENSITY);
        JsonObject result = object(
                "name",
                name,
                "type",
                kind.name().toLowerCase(Locale.ROOT),
                "color",
                light.get(Light.COLOR).linear());
        if (kind != Light.Kind.DIRECTIONAL) {
            double reach = light.get(Light.RADIUS);
            intensity *= Math.pow((1 - MATCHED_AT) * MATCHED_AT * reach, 2);
            result.addProperty("range", reach);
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
        String type = camera.isOrthographic() ? "orthographic" : "perspective";
        JsonObject node = placed(
                "View",
                new Transform(
                        camera.eye().minus(camera.forward().times(back)),
                        new Vec3(view.get(Viewpoint.YAW), view.get(Viewpoint.PITCH), 0),
                        Vec3.ONE));
        node.addProperty("camera", json.add("cameras", object("name", "View", "type", type, type, lens)));
        return json.add("nodes", node);
    }
}
