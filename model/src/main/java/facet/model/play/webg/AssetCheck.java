package facet.model.play.webg;

import facet.model.base.JsonField;
import facet.model.base.Labels;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Skeleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds every fault of a ModelAsset, without building anything. */
final class AssetCheck {
    static final String TYPE = "webg-model-asset";

    private final Map<String, JsonField> materials;
    private final Map<String, JsonField> meshes;
    private final Map<String, JsonField> skeletons;
    private final Map<String, JsonField> animations;
    private final Map<String, JsonField> nodes;

    /** The meshes and skeletons that were checked against each other, by their paths. */
    private final Set<List<String>> paired = new HashSet<>();

    private AssetCheck(JsonField root) {
        materials = root.get("materials").by("id");
        meshes = root.get("meshes").required().by("id");
        skeletons = root.get("skeletons").by("id");
        animations = root.get("animations").by("id");
        nodes = root.get("nodes").required().by("id");
    }

    static void check(JsonField root, Validation report) {
        if (!root.required().isObject()) {
            return;
        }
        root.get("type").required().oneOf(List.of(TYPE));
        root.get("version").name();
        root.get("meta").isObject();
        AssetCheck check = new AssetCheck(root);
        root.get("materials").objects().forEach(material -> MaterialJson.apply(material, Material.DEFAULT));
        root.get("meshes").objects().forEach(check::mesh);
        root.get("skeletons").objects().forEach(AssetCheck::skeleton);
        root.get("animations").objects().forEach(animation -> check.animation(animation, report));
        root.get("nodes").objects().forEach(check::node);
    }

    private void mesh(JsonField mesh) {
        mesh.get("name").text();
        mesh.get("material").in(materials, "material");
        mesh.get("skeleton").in(skeletons, "skeleton");
        JsonField geometry = mesh.get("geometry");
        if (!geometry.required().isObject()) {
            return;
        }
        JsonField positions = geometry.get("positions").required();
        Optional<Integer> vertices = positions
                .numbers()
                .map(values -> values.length)
                .filter(length -> inThrees(positions, length))
                .map(length -> length / 3);
        int last = vertices.map(count -> count - 1).orElse(Integer.MAX_VALUE);
        JsonField indices = geometry.get("indices").required();
        stated(geometry.get("vertexCount"), vertices);
        stated(
                geometry.get("polygonCount"),
                indices.integers(0, last)
                        .map(values -> values.length)
                        .filter(length -> inThrees(indices, length))
                        .map(length -> length / 3));
        perVertex(geometry.get("normals"), vertices, 3);
        perVertex(geometry.get("uvs"), vertices, 2);
        for (JsonField loop : geometry.get("polygonLoops").items()) {
            loop.required()
                    .integers(0, last)
                    .ifPresent(corners -> loop.expect(corners.length >= 3, "must hold at least 3 vertices"));
        }
        JsonField twins = geometry.get("altVertices");
        twins.integers(0, last).ifPresent(pairs -> twins.expect(pairs.length % 2 == 0, "must hold pairs"));
        JsonField skin = mesh.get("skin");
        if (skin.isObject()) {
            JsonField influences = skin.get("influencesPerVertex");
            Optional<Long> each = influences.isPresent() ? influences.integer(1, Integer.MAX_VALUE) : Optional.of(4L);
            skin.get("jointIndices").required().integers(Integer.MIN_VALUE, Integer.MAX_VALUE);
            skin.get("jointWeights").required().numbers();
            each.ifPresent(count -> Stream.of("jointIndices", "jointWeights")
                    .forEach(key -> perVertex(skin.get(key), vertices, count)));
        }
    }

    private static boolean inThrees(JsonField array, int length) {
        return array.expect(length % 3 == 0, "must hold a multiple of 3 numbers, not " + length);
    }

    private static void stated(JsonField count, Optional<Integer> actual) {
        if (!count.isPresent()) {
            count.warn("is absent");
        }
        count.number()
                .ifPresent(given -> actual.ifPresent(real -> count.expect(
                        given.intValue() == real && given == given.intValue(),
                        "says " + count.json() + ", but there are " + real)));
    }

    private static void perVertex(JsonField array, Optional<Integer> vertices, long each) {
        vertices.ifPresentOrElse(count -> array.numbers(count * each), array::numbers);
    }

    private static void skeleton(JsonField skeleton) {
        JsonField joints = skeleton.get("joints").required();
        Map<String, JsonField> named = joints.by("name");
        int count = joints.items().size();
        joints.expect(
                count <= Skeleton.MAX_JOINTS, "holds " + count + " joints, and the limit is " + Skeleton.MAX_JOINTS);
        skeleton.get("jointOrder").items().forEach(name -> name.required().in(named, "joint"));
        skeleton.get("bindShapeMatrix").matrix();
        for (JsonField joint : joints.objects()) {
            joint.get("localMatrix").required().matrix();
            joint.get("inverseBindMatrix").matrix();
            ancestry(
                    joint,
                    each -> each.get("parent").integer(0, count - 1).map(parent -> joints.at(parent.intValue())),
                    Skeleton.MAX_JOINTS);
        }
    }

    private void animation(JsonField animation, Validation report) {
        Optional<JsonField> skeleton =
                animation.get("targetSkeleton").required().in(skeletons, "skeleton");
        Optional<Map<String, JsonField>> joints =
                skeleton.map(target -> target.get("joints").by("name"));
        JsonField times = animation.get("times").required();
        Optional<double[]> seconds = times.numbers();
        seconds.ifPresent(keys -> IntStream.range(1, keys.length)
                .filter(key -> keys[key] < keys[key - 1])
                .forEach(key -> times.at(key).expect(false, "is less than the time before it")));
        List<JsonField> tracks = animation.get("tracks").required().objects();
        seconds.ifPresent(keys -> report.list(new Validation.ClipFacts(
                animation.get("id").text().orElse(""),
                animation.get("targetSkeleton").text().orElse(""),
                keys.length,
                tracks.size(),
                keys.length == 0 ? 0 : Math.round(1000 * (keys[keys.length - 1] - keys[0])))));
        for (JsonField track : tracks) {
            track.get("joint")
                    .name()
                    .flatMap(name -> joints)
                    .ifPresent(known -> track.get("joint").in(known, "joint"));
            JsonField poses = track.get("poses").required();
            List<JsonField> keys = poses.items();
            keys.forEach(pose -> pose.required().matrix());
            seconds.filter(any -> poses.json().isJsonArray())
                    .ifPresent(all -> poses.expect(
                            keys.size() == all.length,
                            "holds " + Labels.count(keys.size(), "pose") + " for " + Labels.count(all.length, "time")));
        }
    }

    private void node(JsonField node) {
        node.get("name").text();
        node.get("matrix").matrix();
        Vec3 scale = TransformJson.read(node).scale();
        if (scale.minus(Vec3.ONE.times(scale.x())).length() > 1e-4 * scale.length()) {
            node.get(TransformJson.KEY).get("scale").warn("is not uniform");
        }
        node.get("parent")
                .text()
                .filter(id -> !nodes.containsKey(id))
                .ifPresent(id -> node.get("parent").warn("there is no node '" + id + "', so this one is a root"));
        // The meshes of a voxel model lie one level below it.
        ancestry(node, each -> each.get("parent").text().map(nodes::get), SceneNode.MAX_DEPTH + 1);
        node.get("animationBindings").items().forEach(clip -> clip.required().in(animations, "animation"));
        Optional<JsonField> skeleton = node.get("skeleton").in(skeletons, "skeleton");
        node.get("mesh")
                .in(meshes, "mesh")
                .map(mesh -> mesh.get("skin"))
                .filter(JsonField::isObject)
                .ifPresent(skin -> {
                    if (!node.get("skeleton").isPresent()) {
                        node.get("skeleton").warn("is absent, so the node's skinned mesh is drawn static");
                    }
                    skeleton.filter(joints -> paired.add(List.of(skin.path(), joints.path())))
                            .ifPresent(joints -> weightedJoints(skin, joints));
                });
    }

    private static void weightedJoints(JsonField skin, JsonField skeleton) {
        int count = skeleton.get(skeleton.get("jointOrder").isPresent() ? "jointOrder" : "joints")
                .items()
                .size();
        double[] joints = skin.get("jointIndices").numbers().orElse(new double[0]);
        double[] weights = skin.get("jointWeights").numbers().orElse(new double[0]);
        IntStream.range(0, Math.min(joints.length, weights.length))
                .filter(at -> weights[at] > 0 && (joints[at] < 0 || joints[at] >= count))
                .forEach(at -> skin.get("jointIndices")
                        .at(at)
                        .expect(false, "has weight, but " + skeleton.path() + " has " + Labels.count(count, "joint")));
    }

    private static void ancestry(JsonField start, Function<JsonField, Optional<JsonField>> parentOf, int deepest) {
        Set<String> seen = new HashSet<>(Set.of(start.path()));
        for (Optional<JsonField> at = parentOf.apply(start); at.isPresent(); at = parentOf.apply(at.get())) {
            if (!seen.add(at.get().path())) {
                start.get("parent").expect(!at.get().path().equals(start.path()), "makes it its own ancestor");
                return;
            }
            if (!start.get("parent").expect(seen.size() <= deepest, "nests it more than " + deepest + " deep")) {
                return;
            }
        }
    }
}
