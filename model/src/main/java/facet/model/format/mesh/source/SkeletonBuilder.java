package facet.model.format.mesh.source;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.ForeignData;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.mesh.rig.Skinning;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;

/** Makes the skeleton of an {@link Armature}, and fits its meshes and keys to it. */
final class SkeletonBuilder {
    /** Rigify's helper bones, and the pivots of FBX. */
    private static final Pattern HELPER = Pattern.compile("^(ORG|MCH)-|" + Pattern.quote(SourceScene.FBX_PIVOT));

    /** @param chain the helpers that were folded into it, from the top, and then its own node */
    private record Bone(List<Integer> chain, Skeleton.Joint joint) {}

    private final SourceTree tree;
    private final Armature armature;
    private final Monitor monitor;
    private final Set<Integer> wanted;
    private final List<Bone> bones = new ArrayList<>();
    private final Map<Integer, Integer> places = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    /** @param tops the children of the armature's host */
    SkeletonBuilder(SourceTree tree, Armature armature, List<Integer> tops, Monitor monitor) {
        this.tree = tree;
        this.armature = armature;
        this.monitor = monitor;
        this.wanted = armature.joints();
        add(tops, -1, List.of(), new Matrix4d());
        long unused = armature.listed().stream()
                .filter(joint -> !places.containsKey(joint))
                .count();
        if (unused > 0) {
            monitor.warn("left out " + Labels.count(unused, "joint") + " that no vertex follows");
        }
        if (!fits()) {
            monitor.warn("a skeleton has " + bones.size() + " joints and the limit is " + Skeleton.MAX_JOINTS
                    + ", so its meshes keep their rest pose");
        }
    }

    Skeleton skeleton() {
        return fits() ? new Skeleton(bones.stream().map(Bone::joint).toList()) : Skeleton.NONE;
    }

    /** What was kept of its joints' nodes. */
    ForeignData foreign() {
        JsonObject joints = new JsonObject();
        for (Bone bone : bones) {
            ForeignData own =
                    tree.node(bone.chain().get(bone.chain().size() - 1)).foreign();
            if (SourceData.GLTF.isIn(own)) {
                joints.add(bone.joint().name(), SourceData.GLTF.in(own));
            }
        }
        return SourceData.GLTF_JOINTS.put(ForeignData.NONE, joints);
    }

    /** @param known what this gave before, so that copies of a character share their geometry */
    Geometry geometryOf(Armature.Member member, Map<List<Object>, Geometry> known) {
        Geometry bound = member.piece().geometry();
        List<Integer> joints = member.skin().joints();
        if (!fits()) {
            Matrix4d toHost = tree.world(armature.host()).invertAffine();
            return Skinning.skin(
                            bound,
                            IntStream.range(0, joints.size())
                                    .mapToObj(at -> tree.world(joints.get(at))
                                            .mulLocal(toHost)
                                            .mul(member.skin().inverseBinds().get(at)))
                                    .toList())
                    .toParts()
                    .skin(new int[0], new float[0])
                    .build();
        }
        List<Integer> renumbered =
                joints.stream().map(joint -> places.getOrDefault(joint, 0)).toList();
        return known.computeIfAbsent(List.of(bound, renumbered), key -> {
            IntBuffer before = bound.joints();
            float[] weights = new float[before.limit()];
            bound.weights().get(weights);
            int[] after = new int[weights.length];
            Arrays.setAll(after, at -> weights[at] > 0 ? renumbered.get(before.get(at)) : 0);
            return bound.toParts().skin(after, weights).build();
        });
    }

    List<Channel> channelsOf(SourceScene.Animation animation) {
        List<Channel> channels = new ArrayList<>();
        for (Bone bone : fits() ? bones : List.<Bone>of()) {
            List<Channel> keyed = bone.chain().stream()
                    .flatMap(node -> animation.channels().getOrDefault(node, List.of()).stream())
                    .toList();
            if (bone.chain().size() == 1) {
                keyed.forEach(each -> channels.add(new Channel(
                        bone.joint().name(),
                        each.part(),
                        each.blend(),
                        each.times().toArray(),
                        each.values().toArray())));
            } else if (!keyed.isEmpty()) {
                channels.add(folded(bone, keyed, animation));
            }
        }
        return channels;
    }

    private boolean fits() {
        return bones.size() <= Skeleton.MAX_JOINTS;
    }

    /** @param above takes the parent joint's space to the host's */
    private void add(List<Integer> nodes, int parent, List<Integer> helpers, Matrix4dc above) {
        for (int node : nodes) {
            if (!wanted.contains(node)) {
                continue;
            }
            SourceScene.Node source = tree.node(node);
            List<Integer> chain = Lists.append(helpers, node);
            if (!armature.isWeighted(node) && HELPER.matcher(source.name()).find()) {
                add(source.children(), parent, chain, above);
                continue;
            }
            Matrix4d rest = new Matrix4d();
            chain.forEach(each -> rest.mul(tree.node(each).local()));
            if (!rest.isFinite()) {
                throw new FacetException("a joint's transform holds a number that is not finite");
            }
            Matrix4d global = above.mul(rest, new Matrix4d());
            String name = Labels.unused(SceneBuilder.named(source.name(), "joint_" + node, monitor), names::contains);
            names.add(name);
            places.put(node, bones.size());
            Matrix4d unbound = global.invertAffine(new Matrix4d());
            bones.add(new Bone(
                    chain,
                    new Skeleton.Joint(
                            name,
                            parent,
                            rest,
                            armature.inverseBind(node).orElse(unbound.isFinite() ? unbound : new Matrix4d()))));
            add(source.children(), bones.size() - 1, List.of(), global);
        }
    }

    /** One matrix for each time at which the joint or one of its helpers has a key. */
    private Channel folded(Bone bone, List<Channel> keyed, SourceScene.Animation animation) {
        boolean steps = keyed.stream().allMatch(each -> each.blend() == Channel.Blend.STEP);
        if (!steps && keyed.stream().anyMatch(each -> each.blend() != Channel.Blend.LINEAR)) {
            monitor.warn("joints below Rigify's helper bones move evenly between their keys");
        }
        double[] times = new Clip("", keyed).keyTimes();
        double[] values = new double[16 * times.length];
        for (int key = 0; key < times.length; key++) {
            Matrix4d pose = new Matrix4d();
            for (int node : bone.chain()) {
                pose.mul(
                        posed(tree.node(node).local(), animation.channels().getOrDefault(node, List.of()), times[key]));
            }
            pose.get(values, 16 * key);
        }
        return new Channel(
                bone.joint().name(),
                Channel.Part.MATRIX,
                steps ? Channel.Blend.STEP : Channel.Blend.LINEAR,
                times,
                values);
    }

    private static Matrix4dc posed(Matrix4dc rest, List<Channel> channels, double seconds) {
        Transform pose = Transform.nearest(rest);
        for (Channel channel : channels) {
            double[] value = channel.at(seconds);
            Vec3 triple = new Vec3(value[0], value[1], value[2]);
            pose = switch (channel.part()) {
                case TRANSLATION -> new Transform(triple, pose.rotation(), pose.scale());
                case ROTATION ->
                    Transform.of(
                            pose.position(), new Quaterniond(value[0], value[1], value[2], value[3]), pose.scale());
                case SCALE -> new Transform(pose.position(), pose.rotation(), triple);
                case MATRIX -> Transform.nearest(new Matrix4d().set(value));
                case WEIGHT -> pose;
            };
        }
        return channels.isEmpty() ? rest : pose.toMatrix();
    }
}
