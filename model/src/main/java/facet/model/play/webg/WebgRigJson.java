package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.math.Transform;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Skeletons and animations. */
final class WebgRigJson {
    private WebgRigJson() {}

    /** Of one that has been checked. Parents are put before their children. */
    static Skeleton skeleton(JsonField json) {
        List<JsonField> given = json.get("joints").objects();
        List<Integer> order = new ArrayList<>();
        IntStream.range(0, given.size()).forEach(at -> place(at, given, order));
        List<Skeleton.Joint> joints = new ArrayList<>();
        List<Matrix4d> globals = new ArrayList<>();
        for (int at : order) {
            JsonField joint = given.get(at);
            int parent = order.indexOf(parentOf(joint));
            Matrix4d rest = joint.get("localMatrix").matrix().orElseThrow();
            Matrix4d global = parent < 0 ? rest : globals.get(parent).mul(rest, new Matrix4d());
            globals.add(global);
            Matrix4d inverse = joint.get("inverseBindMatrix").matrix().orElseGet(() -> inverseOf(global));
            if (!inverse.isFinite()) {
                throw new FacetException(
                        joint.get("localMatrix").path() + ": has no inverse, so 'inverseBindMatrix' is required");
            }
            joints.add(new Skeleton.Joint(joint.get("name").name().orElseThrow(), parent, rest, inverse));
        }
        return new Skeleton(joints);
    }

    /** For each joint index of a skin, the joint's place in the skeleton that was read. */
    static int[] places(JsonField json, Skeleton skeleton) {
        List<String> names =
                skeleton.joints().stream().map(Skeleton.Joint::name).toList();
        Stream<JsonField> order = json.get("jointOrder").isPresent()
                ? json.get("jointOrder").items().stream()
                : json.get("joints").objects().stream().map(joint -> joint.get("name"));
        return order.mapToInt(name -> names.indexOf(name.name().orElseThrow())).toArray();
    }

    /** The skeleton's bind-shape matrix is multiplied into the poses of its roots. */
    static Clip clip(JsonField animation, JsonField skeleton) {
        double[] times = animation.get("times").numbers().orElseThrow();
        Map<String, JsonField> joints = skeleton.get("joints").by("name");
        List<Channel> channels = new ArrayList<>();
        for (JsonField track : times.length == 0
                ? List.<JsonField>of()
                : animation.get("tracks").objects()) {
            Optional<Matrix4d> bindShape = skeleton.get("bindShapeMatrix")
                    .matrix()
                    .filter(any ->
                            parentOf(track.get("joint").in(joints, "joint").orElseThrow()) < 0);
            double[] poses = track.get("poses").items().stream()
                    .map(pose -> pose.matrix().orElseThrow())
                    .flatMapToDouble(pose -> Arrays.stream(
                            bindShape.map(pose::mulLocal).orElse(pose).get(new double[16])))
                    .toArray();
            channels.add(new Channel(
                    track.get("joint").name().orElseThrow(), Channel.Part.MATRIX, Channel.Blend.LINEAR, times, poses));
        }
        return new Clip(animation.get("id").name().orElseThrow(), channels);
    }

    static JsonObject restOfSkeleton(JsonField skeleton) {
        JsonObject rest = skeleton.without("joints", "jointOrder", "bindShapeMatrix");
        Json.nest(
                rest,
                "joints",
                restOfEach(skeleton.get("joints"), "name", "parent", "localMatrix", "inverseBindMatrix"));
        return rest;
    }

    static JsonObject restOfClip(JsonField animation) {
        JsonObject rest = animation.without("id", "targetSkeleton", "times", "tracks");
        Json.nest(rest, "tracks", restOfEach(animation.get("tracks"), "joint", "poses"));
        return rest;
    }

    static JsonObject write(Skeleton skeleton, JsonObject json, JsonField kept) {
        json.add("joints", Json.array(skeleton.joints(), joint -> {
            JsonObject item = new JsonObject();
            item.addProperty("name", joint.name());
            item.addProperty("parent", joint.parent() < 0 ? null : joint.parent());
            item.add("localMatrix", JsonPrinter.numbers(joint.rest()));
            item.add("inverseBindMatrix", JsonPrinter.numbers(joint.inverseBind()));
            return PreservedPart.fill(item, kept.get("joints").get(joint.name()).without());
        }));
        return PreservedPart.fill(json, kept.without());
    }

    /** Every joint that moves gets a whole pose at every key of the clip. */
    static JsonObject write(Clip clip, Skeleton skeleton, JsonObject json, JsonField kept) {
        // Two keys at one time make a jump, so poses that share their times are written as they are.
        boolean asTheyAre = clip.channels().stream().allMatch(channel -> channel.part() == Channel.Part.MATRIX)
                && clip.channels().stream()
                                .map(channel -> channel.times().boxed().toList())
                                .distinct()
                                .count()
                        == 1;
        double[] times = asTheyAre ? clip.channels().get(0).times().toArray() : clip.keyTimes();
        Map<String, List<Channel>> byJoint = clip.channels().stream()
                .collect(Collectors.groupingBy(Channel::joint, LinkedHashMap::new, Collectors.toList()));
        JsonArray tracks = new JsonArray();
        byJoint.forEach((name, channels) -> skeleton.joints().stream()
                .filter(joint -> joint.name().equals(name))
                .forEach(joint -> {
                    JsonObject track = new JsonObject();
                    track.addProperty("joint", name);
                    track.add(
                            "poses",
                            asTheyAre
                                    ? posesOf(channels.get(0))
                                    : Json.array(
                                            Arrays.stream(times).boxed().toList(),
                                            time -> JsonPrinter.numbers(pose(joint.rest(), channels, time))));
                    tracks.add(PreservedPart.fill(
                            track, kept.get("tracks").get(name).without()));
                }));
        json.add("times", JsonPrinter.numbers(times));
        json.add("tracks", tracks);
        return PreservedPart.fill(json, kept.without());
    }

    private static JsonArray posesOf(Channel matrices) {
        double[] values = matrices.values().toArray();
        return Json.array(
                IntStream.range(0, values.length / 16).boxed().toList(),
                key -> JsonPrinter.numbers(Arrays.copyOfRange(values, 16 * key, 16 * key + 16)));
    }

    private static Matrix4d pose(Matrix4dc rest, List<Channel> channels, double seconds) {
        Transform resting = Transform.nearest(rest);
        Vector3d position = resting.position().toJoml();
        Quaterniond turn = resting.quaternion();
        Vector3d scale = resting.scale().toJoml();
        for (Channel channel : channels) {
            double[] value = channel.at(seconds);
            switch (channel.part()) {
                case MATRIX -> {
                    return new Matrix4d().set(value);
                }
                case TRANSLATION -> position.set(value);
                case ROTATION ->
                    turn.set(value[0], value[1], value[2], value[3]).normalize();
                case SCALE -> scale.set(value);
                case WEIGHT -> {}
            }
        }
        return new Matrix4d().translationRotateScale(position, turn.isFinite() ? turn : new Quaterniond(), scale);
    }

    /** The unknown keys of an array's objects, by the value of the first known one. */
    private static JsonObject restOfEach(JsonField array, String... known) {
        JsonObject rests = new JsonObject();
        array.objects()
                .forEach(item -> Json.nest(rests, item.get(known[0]).name().orElseThrow(), item.without(known)));
        return rests;
    }

    private static void place(int joint, List<JsonField> joints, List<Integer> order) {
        if (joint >= 0 && !order.contains(joint)) {
            place(parentOf(joints.get(joint)), joints, order);
            order.add(joint);
        }
    }

    /** Without -0, which would not come back from a file. */
    private static Matrix4d inverseOf(Matrix4dc matrix) {
        return matrix.invert(new Matrix4d()).add(new Matrix4d().zero());
    }

    private static int parentOf(JsonField joint) {
        return joint.get("parent").number().orElse(-1.0).intValue();
    }
}
