package facet.model.format.mesh.gltf;

import static facet.model.format.mesh.gltf.GltfJson.numbers;
import static facet.model.format.spi.JsonValues.object;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.document.Rig;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Transform;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;

/** Writes a glTF file's joints, skins and animations. Clips of one name become one animation. */
final class GltfRigs {
    /**
     * Where the joints of a rig go. glTF ignores a skinned mesh's own transform, so a mesh that is moved within its rig
     * gets a copy of the joints below itself.
     *
     * @param node the index of the node that they are children of
     * @param joints see {@link SourceData#GLTF_JOINTS}
     */
    record Host(int node, Rig rig, JsonObject joints) {}

    private final GltfJson json;
    private final GltfBuffer buffer;
    private final Consumer<String> losses;
    private final Map<Integer, List<Integer>> jointsOfHost = new HashMap<>();
    private final Map<List<Object>, Integer> skins = new HashMap<>();
    private final Map<List<Object>, Integer> accessors = new HashMap<>();
    private final Map<String, JsonObject> animations = new HashMap<>();
    private final Set<Skeleton> written = new HashSet<>();
    private final Set<List<Object>> targets = new HashSet<>();

    GltfRigs(GltfJson json, GltfBuffer buffer, Consumer<String> losses) {
        this.json = json;
        this.buffer = buffer;
        this.losses = losses;
    }

    /**
     * Whether any of the rig's keys move the node itself.
     *
     * @param labels here and below, what was kept of a glTF file's object
     */
    boolean addOwnKeys(int node, Rig rig, JsonObject labels) {
        return addKeys(rig, Map.of(Channel.OBJECT, node), object(Channel.OBJECT, labels));
    }

    /** The keys of a node's morph targets, which go out as they came in. */
    void addWeightKeys(int node, JsonObject labels) {
        JsonObject clips = Json.child(labels, "keys");
        for (String clip : clips.keySet()) {
            JsonObject keys = Json.child(Json.child(clips, clip), "weights");
            if (!keys.isEmpty()) {
                JsonObject sampler = sampler(
                        buffer.addNumbers("SCALAR", 1, numbers(keys, "times"), Json.child(keys, "input")),
                        buffer.addNumbers("SCALAR", 1, numbers(keys, "values"), Json.child(keys, "output")),
                        Json.text(keys.get("interpolation"), "interpolation"));
                addChannel(clip, object("node", node, "path", "weights"), sampler, keys);
            }
        }
    }

    /** @param count how many joints the mesh names. One more than the skeleton has is a joint that stands still */
    int skinOf(Host host, int count, JsonObject labels) {
        List<Skeleton.Joint> joints = host.rig().skeleton().joints();
        boolean still = count > joints.size();
        return skins.computeIfAbsent(List.of(host.node(), still, labels), key -> {
            List<Integer> nodes = jointsOfHost.computeIfAbsent(host.node(), absent -> addJoints(host));
            Stream<Matrix4dc> binds = Stream.concat(
                    joints.stream().map(Skeleton.Joint::inverseBind),
                    Stream.<Matrix4dc>of(new Matrix4d()).filter(any -> still));
            int matrices = accessors.computeIfAbsent(
                    List.of(joints, still),
                    absent -> buffer.addNumbers(
                            "MAT4",
                            16,
                            binds.flatMapToDouble(bind -> Arrays.stream(
                                            new Matrix4d().set4x3(bind).get(new double[16])))
                                    .toArray(),
                            Json.child(labels, "inverseBindMatrices")));
            return json.add(
                    "skins",
                    GltfJson.labelled(
                            object(
                                    "inverseBindMatrices",
                                    matrices,
                                    "joints",
                                    still
                                            ? Lists.append(nodes, json.addChild(host.node(), object("name", "Still")))
                                            : nodes),
                            labels));
        });
    }

    /** Whether a mesh has asked for the joints of a rig. */
    boolean hasWritten(Rig rig) {
        return written.contains(rig.skeleton());
    }

    private List<Integer> addJoints(Host host) {
        List<Integer> nodes = new ArrayList<>();
        Map<String, Integer> byName = new HashMap<>();
        for (Skeleton.Joint joint : host.rig().skeleton().joints()) {
            int node = json.addChild(
                    joint.parent() < 0 ? host.node() : nodes.get(joint.parent()),
                    GltfJson.labelled(
                            GltfJson.placed(joint.name(), square(joint.rest())),
                            Json.child(host.joints(), joint.name())));
            nodes.add(node);
            byName.put(joint.name(), node);
        }
        addKeys(host.rig(), byName, host.joints());
        written.add(host.rig().skeleton());
        return nodes;
    }

    /** @param labels by joint, as the nodes are */
    private boolean addKeys(Rig rig, Map<String, Integer> nodes, JsonObject labels) {
        boolean any = false;
        for (Clip clip : rig.clips()) {
            for (Channel channel : clip.channels()) {
                Integer node = nodes.get(channel.joint());
                if (node != null) {
                    any = true;
                    JsonObject byPath =
                            Json.child(Json.child(Json.child(labels, channel.joint()), "keys"), clip.name());
                    Stream.of(Channel.Part.TRANSLATION, Channel.Part.ROTATION, Channel.Part.SCALE)
                            .filter(part -> (part == channel.part() || channel.part() == Channel.Part.MATRIX)
                                    && targets.add(List.of(clip.name(), node, part)))
                            .forEach(part -> addChannel(clip.name(), node, channel, part, byPath));
                }
            }
        }
        return any;
    }

    private void addChannel(String clip, int node, Channel channel, Channel.Part part, JsonObject byPath) {
        String path = part.name().toLowerCase(Locale.ROOT);
        JsonObject labels = Json.child(byPath, path);
        List<Double> times = channel.times().boxed().toList();
        // A curve needs two keys.
        boolean curved = channel.blend() == Channel.Blend.CUBIC && times.size() > 1;
        int input = accessors.computeIfAbsent(
                List.of(times, Json.child(labels, "input")),
                absent -> buffer.addNumbers("SCALAR", 1, rising(times), Json.child(labels, "input")));
        int output = accessors.computeIfAbsent(
                List.of(channel, part, Json.child(labels, "output")),
                absent -> buffer.addNumbers(
                        "VEC" + part.size,
                        part.size,
                        curved ? channel.values().toArray() : valuesOf(channel, part),
                        Json.child(labels, "output")));
        Channel.Blend blend = curved || channel.blend() == Channel.Blend.STEP ? channel.blend() : Channel.Blend.LINEAR;
        JsonObject sampler = sampler(input, output, requireNonNull(Gltf.INTERPOLATIONS.get(blend)));
        addChannel(clip, object("node", node, "path", path), sampler, labels);
    }

    private static JsonObject sampler(int input, int output, String interpolation) {
        return object("input", input, "output", output, "interpolation", interpolation);
    }

    private void addChannel(String clip, JsonObject target, JsonObject sampler, JsonObject labels) {
        JsonObject animation = animations.computeIfAbsent(clip, name -> {
            JsonObject made = object("name", name, "channels", new JsonArray(), "samplers", new JsonArray());
            json.add("animations", made);
            return made;
        });
        JsonArray samplers =
                GltfJson.labelled(animation, Json.child(labels, "animation")).getAsJsonArray("samplers");
        JsonObject channel =
                object("sampler", samplers.size(), "target", GltfJson.labelled(target, Json.child(labels, "target")));
        animation.getAsJsonArray("channels").add(GltfJson.labelled(channel, Json.child(labels, "channel")));
        samplers.add(GltfJson.labelled(sampler, Json.child(labels, "sampler")));
    }

    /** glTF allows no time below 0, and no two that are equal. */
    private double[] rising(List<Double> times) {
        double[] rising = new double[times.size()];
        float least = 0;
        for (int key = 0; key < rising.length; key++) {
            rising[key] = Math.max(least, times.get(key).floatValue());
            least = Math.max(Math.nextUp((float) rising[key]), Float.MIN_NORMAL);
        }
        if (times.get(0) < 0) {
            losses.accept("keys before time 0 were moved to it");
        }
        return rising;
    }

    /** Without slopes, and with turns at length 1. */
    private double[] valuesOf(Channel channel, Channel.Part part) {
        double[] values = channel.blend() == Channel.Blend.CUBIC
                ? channel.at(0)
                : channel.values().toArray();
        int size = channel.part().size;
        return IntStream.range(0, values.length / size)
                .mapToObj(key -> Arrays.copyOfRange(values, size * key, size * (key + 1)))
                .flatMapToDouble(value -> {
                    if (channel.part() != Channel.Part.MATRIX) {
                        return part == Channel.Part.ROTATION
                                ? unit(new Quaterniond(value[0], value[1], value[2], value[3]))
                                : Arrays.stream(value);
                    }
                    Transform pose = square(new Matrix4d().set(value));
                    return part == Channel.Part.ROTATION
                            ? unit(pose.quaternion())
                            : IntStream.range(0, 3)
                                    .mapToDouble((part == Channel.Part.SCALE ? pose.scale() : pose.position())::get);
                })
                .toArray();
    }

    private static DoubleStream unit(Quaterniond turn) {
        Quaterniond unit = turn.lengthSquared() == 0
                ? turn.identity()
                : Math.abs(turn.lengthSquared() - 1) < 1e-6 ? turn : turn.normalize();
        return DoubleStream.of(unit.x, unit.y, unit.z, unit.w);
    }

    private Transform square(Matrix4dc matrix) {
        Transform transform = Transform.nearest(matrix);
        if (!transform.matches(matrix)) {
            losses.accept("joints and keys that are slanted were set square");
        }
        return transform;
    }
}
