package facet.model.format.mesh.gltf;

import static facet.model.base.Json.nest;
import static facet.model.format.mesh.gltf.GltfFile.item;
import static facet.model.format.mesh.gltf.GltfFile.list;
import static facet.model.format.mesh.gltf.GltfFile.number;
import static facet.model.format.mesh.gltf.GltfFile.numbers;
import static facet.model.format.mesh.gltf.GltfFile.text;
import static facet.model.format.mesh.gltf.GltfFile.vector;
import static facet.model.format.mesh.source.JsonValues.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import de.javagl.jgltf.impl.v2.Animation;
import de.javagl.jgltf.impl.v2.AnimationChannel;
import de.javagl.jgltf.impl.v2.AnimationSampler;
import de.javagl.jgltf.impl.v2.Camera;
import de.javagl.jgltf.impl.v2.CameraOrthographic;
import de.javagl.jgltf.impl.v2.CameraPerspective;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Skin;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.mesh.source.JsonValues;
import facet.model.format.mesh.source.SceneBuilder;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.mesh.source.SourceLight;
import facet.model.format.mesh.source.SourceScene;
import facet.model.mesh.rig.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;

/** Reads a glTF file's nodes with their lights, cameras and skins, and its animations. */
final class GltfNodes {
    private static final String LIGHTS = "KHR_lights_punctual";

    /** How far a camera that sees without end is given to see, as a multiple of its near distance. */
    private static final double ENDLESS = 1e6;

    private final GltfFile file;
    private final GltfLabels labels;
    private final GltfMeshes meshes;
    private final Monitor monitor;
    private final List<JsonObject> lights;
    private final Map<Integer, SourceScene.Skin> skins = new HashMap<>();
    private final Map<List<Object>, Channel> channels = new HashMap<>();

    /** By node: what is kept of its keys, by clip and then by path. */
    private final Map<Integer, JsonObject> keys = new HashMap<>();

    GltfNodes(GltfFile file, GltfLabels labels, int uvSet, Monitor monitor) {
        this.file = file;
        this.labels = labels;
        this.meshes = new GltfMeshes(file, labels, uvSet, monitor);
        this.monitor = monitor;
        this.lights = Json.objects(Json.child(Json.child(file.json, "extensions"), LIGHTS), "lights");
    }

    SourceScene scene() {
        Limits.checkObjects(list(file.root.getNodes()).stream()
                .mapToLong(node -> node.getMesh() == null
                        ? 1
                        : list(item(file.root.getMeshes(), node.getMesh(), "mesh")
                                        .getPrimitives())
                                .size())
                .sum());
        List<String> clips = SceneBuilder.clipNames(
                list(file.root.getAnimations()).stream()
                        .map(each -> text(each.getName()))
                        .toList(),
                monitor);
        List<SourceScene.Animation> animations = IntStream.range(0, clips.size())
                .mapToObj(index -> animationOf(index, clips.get(index)))
                .toList();
        List<SourceScene.Node> nodes = new ArrayList<>();
        for (Node node : list(file.root.getNodes())) {
            monitor.progress((double) nodes.size() / file.root.getNodes().size());
            nodes.add(new SourceScene.Node(
                    nameOf(node),
                    localOf(node),
                    list(node.getChildren()),
                    piecesOf(node),
                    lightOf(node),
                    lensOf(node),
                    SourceData.GLTF.put(ForeignData.NONE, labelsOf(nodes.size(), node))));
        }
        return new SourceScene(nodes, roots(nodes), animations);
    }

    /** Its name is the object's. */
    private JsonObject labelsOf(int index, Node node) {
        JsonObject own = labels.of(labels.item("nodes", index), "weights");
        own.remove("name");
        Optional.ofNullable(node.getCamera())
                .ifPresent(camera -> own.add("camera", labels.whole(labels.item("cameras", camera))));
        GltfFile.extension(node, LIGHTS)
                .ifPresent(use -> own.add("light", labels.whole(item(lights, Json.integer(use, "light"), "light"))));
        return nest(own, "keys", keys.getOrDefault(index, object()));
    }

    private List<Integer> roots(List<SourceScene.Node> nodes) {
        if (list(file.root.getScenes()).isEmpty()) {
            Set<Integer> children =
                    nodes.stream().flatMap(node -> node.children().stream()).collect(Collectors.toSet());
            return IntStream.range(0, nodes.size())
                    .boxed()
                    .filter(node -> !children.contains(node))
                    .toList();
        }
        if (file.root.getScenes().size() > 1) {
            monitor.warn("only the main one of its " + file.root.getScenes().size() + " scenes was read");
        }
        return list(item(file.root.getScenes(), Objects.requireNonNullElse(file.root.getScene(), 0), "scene")
                .getNodes());
    }

    private String nameOf(Node node) {
        return text(
                node.getName() == null && node.getMesh() != null
                        ? item(file.root.getMeshes(), node.getMesh(), "mesh").getName()
                        : node.getName());
    }

    private static Matrix4d localOf(Node node) {
        if (node.getMatrix() != null) {
            return new Matrix4d().set(numbers(node.getMatrix(), new double[16]));
        }
        double[] turn = numbers(node.getRotation(), 0, 0, 0, 1);
        Quaterniond rotation = new Quaterniond(turn[0], turn[1], turn[2], turn[3]);
        return new Matrix4d()
                .translationRotateScale(
                        vector(numbers(node.getTranslation(), 0, 0, 0)).toJoml(),
                        rotation.lengthSquared() > 0 ? rotation.normalize() : rotation.identity(),
                        vector(numbers(node.getScale(), 1, 1, 1)).toJoml());
    }

    private List<SourceScene.Piece> piecesOf(Node node) {
        if (node.getMesh() == null) {
            return List.of();
        }
        Optional<SourceScene.Skin> skin;
        try {
            skin = Optional.ofNullable(node.getSkin()).map(index -> skins.computeIfAbsent(index, this::skinOf));
        } catch (GltfFile.Missing e) {
            monitor.warn("skins were left out: " + e.getMessage());
            skin = Optional.empty();
        }
        JsonObject ofSkin = node.getSkin() == null
                ? object()
                : nest(
                        labels.of(labels.item("skins", node.getSkin())),
                        "inverseBindMatrices",
                        labels.ofAccessor(
                                file.root.getSkins().get(node.getSkin()).getInverseBindMatrices()));
        return meshes.piecesOf(node.getMesh(), skin, ofSkin);
    }

    private SourceScene.Skin skinOf(int index) {
        Skin skin = item(file.root.getSkins(), index, "skin");
        double[] matrices =
                skin.getInverseBindMatrices() == null ? new double[0] : file.read(skin.getInverseBindMatrices(), 16);
        return new SourceScene.Skin(
                List.copyOf(skin.getJoints()),
                IntStream.range(0, skin.getJoints().size())
                        .<Matrix4dc>mapToObj(joint ->
                                matrices.length == 0 ? new Matrix4d() : new Matrix4d().set(matrices, 16 * joint))
                        .toList());
    }

    private Optional<SourceLight> lightOf(Node node) {
        return GltfFile.extension(node, LIGHTS)
                .map(use -> item(lights, Json.integer(use, "light"), "light"))
                .map(light -> {
                    Light.Kind kind = switch (Json.text(light.get("type"), "type")) {
                        case "directional" -> Light.Kind.DIRECTIONAL;
                        case "spot" -> Light.Kind.SPOT;
                        default -> Light.Kind.POINT;
                    };
                    JsonObject spot = Json.child(light, "spot");
                    return new SourceLight(
                            kind,
                            vector(numbers(light, "color", 1, 1, 1)),
                            number(light, "intensity", 1),
                            number(light, "range", 0),
                            number(spot, "innerConeAngle", 0),
                            number(spot, "outerConeAngle", Math.PI / 4));
                });
    }

    private Optional<CameraLens> lensOf(Node node) {
        if (node.getCamera() == null) {
            return Optional.empty();
        }
        Camera camera = item(file.root.getCameras(), node.getCamera(), "camera");
        CameraOrthographic flat = camera.getOrthographic();
        if (flat != null) {
            return Optional.of(ImportSanitiser.orthographic(
                    Math.min(Math.abs(number(flat.getXmag(), 1)), Math.abs(number(flat.getYmag(), 1))),
                    number(flat.getZnear(), 0),
                    number(flat.getZfar(), ENDLESS)));
        }
        CameraPerspective lens = camera.getPerspective();
        double near = number(lens.getZnear(), 0.1);
        return Optional.of(ImportSanitiser.perspective(
                number(lens.getYfov(), 1),
                number(lens.getAspectRatio(), 1),
                near,
                number(lens.getZfar(), ENDLESS * near)));
    }

    private SourceScene.Animation animationOf(int index, String clip) {
        Animation animation = file.root.getAnimations().get(index);
        Map<Integer, List<Channel>> byNode = new HashMap<>();
        List<JsonObject> spelled = Json.objects(labels.item("animations", index), "channels");
        for (int at = 0; at < list(animation.getChannels()).size(); at++) {
            monitor.progress(0);
            AnimationChannel channel = animation.getChannels().get(at);
            String path = text(channel.getTarget().getPath());
            Integer node = channel.getTarget().getNode();
            if (node == null || !path.matches("translation|rotation|scale|weights")) {
                monitor.warn("keys for anything but position, rotation, scale and morph targets were left out");
                continue;
            }
            try {
                AnimationSampler sampler = item(animation.getSamplers(), channel.getSampler(), "sampler");
                JsonObject kept = labelsOf(index, spelled.get(at), sampler);
                if (path.equals("weights")) {
                    kept.add("times", numbersOf(sampler.getInput()));
                    kept.add("values", numbersOf(sampler.getOutput()));
                    kept.addProperty("interpolation", Objects.requireNonNullElse(sampler.getInterpolation(), "LINEAR"));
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
    private JsonObject labelsOf(int index, JsonObject channel, AnimationSampler sampler) {
        JsonObject animation = labels.item("animations", index);
        JsonObject own = labels.of(animation);
        own.remove("name");
        JsonObject all = nest(object(), "animation", own);
        nest(all, "channel", labels.of(channel));
        nest(all, "target", labels.of(Json.child(channel, "target")));
        nest(
                all,
                "sampler",
                labels.of(Json.items(animation, "samplers")
                        .get(Json.integer(channel, "sampler"))
                        .getAsJsonObject()));
        nest(all, "input", labels.ofAccessor(sampler.getInput()));
        return nest(all, "output", labels.ofAccessor(sampler.getOutput()));
    }

    private JsonElement numbersOf(Integer accessor) {
        double[] numbers = file.read(accessor, 1);
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new FacetException("accessor " + accessor + " holds a number that is not finite");
        }
        return JsonValues.element(
                Arrays.stream(numbers).mapToObj(number -> (float) number).toList());
    }

    private Channel channelOf(AnimationSampler sampler, Channel.Part part) {
        Channel.Blend blend = switch (text(sampler.getInterpolation())) {
            case "STEP" -> Channel.Blend.STEP;
            case "CUBICSPLINE" -> Channel.Blend.CUBIC;
            default -> Channel.Blend.LINEAR;
        };
        return channels.computeIfAbsent(
                List.of(sampler.getInput(), sampler.getOutput(), part, blend),
                key -> new Channel(
                        Channel.OBJECT,
                        part,
                        blend,
                        file.read(sampler.getInput(), 1),
                        file.read(sampler.getOutput(), part.size)));
    }
}
