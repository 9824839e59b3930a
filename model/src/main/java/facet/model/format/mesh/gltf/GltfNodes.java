package facet.model.format.mesh.gltf;

import static facet.model.base.Json.nest;
import static facet.model.format.mesh.gltf.GltfJson.extension;
import static facet.model.format.mesh.gltf.GltfJson.index;
import static facet.model.format.mesh.gltf.GltfJson.integer;
import static facet.model.format.mesh.gltf.GltfJson.number;
import static facet.model.format.mesh.gltf.GltfJson.numbers;
import static facet.model.format.mesh.gltf.GltfJson.text;
import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.mesh.source.SceneBuilder;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.mesh.source.SourceLight;
import facet.model.format.mesh.source.SourceScene;
import facet.model.format.spi.JsonValues;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.jspecify.annotations.Nullable;

/** Reads a glTF file's nodes with their lights, cameras and skins, and its animations. */
final class GltfNodes {
    /** How far a camera that sees without end is given to see, as a multiple of its near distance. */
    private static final double ENDLESS = 1e6;

    private final GltfFile file;
    private final GltfJson json;
    private final GltfLabels labels;
    private final GltfMeshes meshes;
    private final Monitor monitor;
    private final Map<Integer, SourceScene.Skin> skins = new HashMap<>();
    private final Map<List<Object>, Channel> channels = new HashMap<>();

    /** By node: what is kept of its keys, by clip and then by path. */
    private final Map<Integer, JsonObject> keys = new HashMap<>();

    GltfNodes(GltfFile file, GltfLabels labels, int uvSet, Monitor monitor) {
        this.file = file;
        this.json = file.json;
        this.labels = labels;
        this.meshes = new GltfMeshes(file, labels, uvSet, monitor);
        this.monitor = monitor;
    }

    SourceScene scene() {
        List<JsonObject> given = Json.objects(json.root, "nodes");
        Limits.checkObjects(given.stream()
                .mapToLong(node -> node.has("mesh")
                        ? Json.items(meshOf(node), "primitives").size()
                        : 1)
                .sum());
        List<String> clips = SceneBuilder.clipNames(
                Json.objects(json.root, "animations").stream()
                        .map(each -> text(each, "name"))
                        .toList(),
                monitor);
        List<SourceScene.Animation> animations = IntStream.range(0, clips.size())
                .mapToObj(index -> animationOf(index, clips.get(index)))
                .toList();
        List<SourceScene.Node> nodes = new ArrayList<>();
        for (JsonObject node : given) {
            monitor.progress((double) nodes.size() / given.size());
            nodes.add(new SourceScene.Node(
                    text(node.has("name") || !node.has("mesh") ? node : meshOf(node), "name"),
                    localOf(node),
                    indices(node, "children"),
                    piecesOf(node),
                    lampOf(node).map(GltfNodes::lightOf),
                    cameraOf(node).map(GltfNodes::lensOf),
                    SourceData.GLTF.put(ForeignData.NONE, labelsOf(nodes.size(), node))));
        }
        return new SourceScene(nodes, roots(nodes), animations);
    }

    /** Its name is the object's. */
    private JsonObject labelsOf(int index, JsonObject node) {
        JsonObject own = labels.of(node, "weights");
        own.remove("name");
        cameraOf(node).ifPresent(camera -> own.add("camera", labels.whole(camera)));
        lampOf(node).ifPresent(light -> own.add("light", labels.whole(light)));
        return nest(own, "keys", keys.getOrDefault(index, object()));
    }

    private List<Integer> roots(List<SourceScene.Node> nodes) {
        int scenes = Json.items(json.root, "scenes").size();
        if (scenes == 0) {
            Set<Integer> children =
                    nodes.stream().flatMap(node -> node.children().stream()).collect(Collectors.toSet());
            return IntStream.range(0, nodes.size())
                    .boxed()
                    .filter(node -> !children.contains(node))
                    .toList();
        }
        if (scenes > 1) {
            monitor.warn("only the main one of its " + scenes + " scenes was read");
        }
        return indices(json.item("scenes", integer(json.root, "scene", 0)), "nodes");
    }

    private JsonObject meshOf(JsonObject node) {
        return json.item("meshes", index(node, "mesh"));
    }

    private Optional<JsonObject> cameraOf(JsonObject node) {
        return Optional.ofNullable(index(node, "camera")).map(camera -> json.item("cameras", camera));
    }

    private Optional<JsonObject> lampOf(JsonObject node) {
        return Optional.ofNullable(index(extension(node, Gltf.LIGHTS), "light"))
                .map(light -> GltfJson.item(extension(json.root, Gltf.LIGHTS), "lights", light));
    }

    private static List<Integer> indices(JsonObject owner, String field) {
        return Json.items(owner, field).stream().map(JsonElement::getAsInt).toList();
    }

    /** The shortest decimal of a single-precision number is what the file said. */
    private static double single(JsonObject owner, String field, double absent) {
        return owner.has(field) ? Double.parseDouble(owner.get(field).getAsString()) : absent;
    }

    private static double[] singles(JsonObject owner, String field, double... absent) {
        return owner.has(field)
                ? Json.items(owner, field).stream()
                        .mapToDouble(each -> Double.parseDouble(each.getAsString()))
                        .toArray()
                : absent;
    }

    private static Matrix4d localOf(JsonObject node) {
        if (node.has("matrix")) {
            return new Matrix4d().set(singles(node, "matrix"));
        }
        double[] turn = singles(node, "rotation", 0, 0, 0, 1);
        Quaterniond rotation = new Quaterniond(turn[0], turn[1], turn[2], turn[3]);
        return new Matrix4d()
                .translationRotateScale(
                        Vec3.of(singles(node, "translation", 0, 0, 0)).toJoml(),
                        rotation.lengthSquared() > 0 ? rotation.normalize() : rotation.identity(),
                        Vec3.of(singles(node, "scale", 1, 1, 1)).toJoml());
    }

    private List<SourceScene.Piece> piecesOf(JsonObject node) {
        if (!node.has("mesh")) {
            return List.of();
        }
        Optional<Integer> used = Optional.ofNullable(index(node, "skin"));
        Optional<SourceScene.Skin> skin;
        try {
            skin = used.map(index -> skins.computeIfAbsent(index, this::skinOf));
        } catch (GltfFile.Missing e) {
            monitor.warn("skins were left out: " + e.getMessage());
            skin = Optional.empty();
        }
        JsonObject ofSkin = used.map(index -> json.item("skins", index))
                .map(own -> nest(
                        labels.of(own), "inverseBindMatrices", labels.ofAccessor(index(own, "inverseBindMatrices"))))
                .orElseGet(JsonObject::new);
        return meshes.piecesOf(Json.integer(node, "mesh"), skin, ofSkin);
    }

    private SourceScene.Skin skinOf(int index) {
        JsonObject skin = json.item("skins", index);
        Integer binds = index(skin, "inverseBindMatrices");
        double[] matrices = binds == null ? new double[0] : file.read(binds, 16);
        List<Integer> joints = indices(skin, "joints");
        return new SourceScene.Skin(
                joints,
                IntStream.range(0, joints.size())
                        .<Matrix4dc>mapToObj(joint ->
                                matrices.length == 0 ? new Matrix4d() : new Matrix4d().set(matrices, 16 * joint))
                        .toList());
    }

    private static SourceLight lightOf(JsonObject light) {
        Light.Kind kind = switch (Json.text(light.get("type"), "type")) {
            case "directional" -> Light.Kind.DIRECTIONAL;
            case "spot" -> Light.Kind.SPOT;
            default -> Light.Kind.POINT;
        };
        JsonObject spot = Json.child(light, "spot");
        return new SourceLight(
                kind,
                Vec3.of(numbers(light, "color", 1, 1, 1)),
                number(light, "intensity", 1),
                number(light, "range", 0),
                number(spot, "innerConeAngle", 0),
                number(spot, "outerConeAngle", Math.PI / 4));
    }

    private static CameraLens lensOf(JsonObject camera) {
        if (camera.get("orthographic") instanceof JsonObject flat) {
            return ImportSanitiser.orthographic(
                    Math.min(Math.abs(single(flat, "xmag", 1)), Math.abs(single(flat, "ymag", 1))),
                    single(flat, "znear", 0),
                    single(flat, "zfar", ENDLESS));
        }
        JsonObject lens = camera.getAsJsonObject("perspective");
        double near = single(lens, "znear", 0.1);
        return ImportSanitiser.perspective(
                single(lens, "yfov", 1), single(lens, "aspectRatio", 1), near, single(lens, "zfar", ENDLESS * near));
    }

    private SourceScene.Animation animationOf(int index, String clip) {
        JsonObject animation = json.item("animations", index);
        Map<Integer, List<Channel>> byNode = new HashMap<>();
        for (JsonObject channel : Json.objects(animation, "channels")) {
            monitor.progress(0);
            String path = text(channel.getAsJsonObject("target"), "path");
            Integer node = index(Json.child(channel, "target"), "node");
            if (node == null || path.isEmpty()) {
                monitor.warn("keys for anything but position, rotation, scale and morph targets were left out");
                continue;
            }
            try {
                JsonObject sampler = GltfJson.item(animation, "samplers", index(channel, "sampler"));
                JsonObject kept = labelsOf(animation, channel, sampler);
                if (path.equals("weights")) {
                    kept.add("times", numbersOf(index(sampler, "input")));
                    kept.add("values", numbersOf(index(sampler, "output")));
                    kept.addProperty("interpolation", Gltf.INTERPOLATIONS.get(blendOf(sampler)));
                } else {
                    Channel read = channelOf(sampler, Channel.Part.valueOf(path.toUpperCase(Locale.ROOT)));
                    byNode.computeIfAbsent(node, absent -> new ArrayList<>()).add(read);
                }
                JsonObject clips = keys.computeIfAbsent(node, absent -> object());
                nest(clips, clip, nest(Json.child(clips, clip), path, kept));
            } catch (FacetException e) {
                monitor.warn("keys were left out: " + e.getMessage());
            }
        }
        return new SourceScene.Animation(clip, byNode);
    }

    /** Each channel has those of its animation too, so that they stay with any object that it moves. */
    private JsonObject labelsOf(JsonObject animation, JsonObject channel, JsonObject sampler) {
        JsonObject own = labels.of(animation);
        own.remove("name");
        JsonObject all = nest(object(), "animation", own);
        nest(all, "channel", labels.of(channel));
        nest(all, "target", labels.of(Json.child(channel, "target")));
        nest(all, "sampler", labels.of(sampler));
        nest(all, "input", labels.ofAccessor(index(sampler, "input")));
        return nest(all, "output", labels.ofAccessor(index(sampler, "output")));
    }

    private JsonElement numbersOf(@Nullable Integer accessor) {
        double[] numbers = file.read(accessor, 1);
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new FacetException("accessor " + accessor + " holds a number that is not finite");
        }
        return JsonValues.element(
                Arrays.stream(numbers).mapToObj(number -> (float) number).toList());
    }

    private static Channel.Blend blendOf(JsonObject sampler) {
        return Gltf.decode(Gltf.INTERPOLATIONS, text(sampler, "interpolation"), Channel.Blend.LINEAR);
    }

    private Channel channelOf(JsonObject sampler, Channel.Part part) {
        Channel.Blend blend = blendOf(sampler);
        int input = integer(sampler, "input");
        int output = integer(sampler, "output");
        return channels.computeIfAbsent(
                List.of(input, output, part, blend),
                key -> new Channel(Channel.OBJECT, part, blend, file.read(input, 1), file.read(output, part.size)));
    }
}
