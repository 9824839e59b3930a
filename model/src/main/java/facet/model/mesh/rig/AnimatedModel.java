package facet.model.mesh.rig;

import facet.model.math.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** All that moves as one model: one or more objects, each with its joints and clips. Immutable. */
public final class AnimatedModel {
    /**
     * @param rest the object's own transform, where its clips do not set it
     * @param playsFirst whether its first clip plays by default
     */
    public record Member(Skeleton skeleton, List<Clip> clips, Transform rest, boolean playsFirst) {
        public Member(Skeleton skeleton, List<Clip> clips, Transform rest) {
            this(skeleton, clips, rest, true);
        }

        /** Hashing every key would cost more than playing them. */
        @Override
        public int hashCode() {
            return Objects.hash(
                    skeleton.joints().size(), clips.isEmpty() ? 0 : clips.get(0).name(), rest);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Member that
                    && rest.equals(that.rest)
                    && playsFirst == that.playsFirst
                    && Objects.equals(clips, that.clips)
                    && Objects.equals(skeleton, that.skeleton);
        }
    }

    private final List<Member> members;
    /** Where each member begins in a pose. */
    private final int[] starts;

    /** For each member, the places of its keyed morph targets in a pose. */
    private final List<Map<String, Integer>> targets = new ArrayList<>();

    private final ModelPose rest;
    private final List<ModelClip> defaults;
    private final Map<String, ModelClip> clips = new LinkedHashMap<>();

    /** @param alongside clips of other objects, with whose keys those of the same name keep time */
    public AnimatedModel(List<Member> members, List<Clip> alongside) {
        this.members = List.copyOf(members);
        this.starts = new int[members.size()];
        List<Matrix4dc> locals = new ArrayList<>();
        Map<String, List<JointChannels>> jointChannels = new LinkedHashMap<>();
        for (int at = 0; at < starts.length; at++) {
            starts[at] = locals.size();
            locals.add(members.get(at).rest().toMatrix());
            locals.addAll(members.get(at).skeleton().restPose());
            Map<String, Integer> slots = new HashMap<>();
            members.get(at).clips().stream()
                    .flatMap(clip -> clip.channels().stream())
                    .filter(channel -> channel.part() == Channel.Part.WEIGHT)
                    .map(Channel::joint)
                    .distinct()
                    .forEach(target -> {
                        slots.put(target, locals.size());
                        locals.add(new Matrix4d());
                    });
            targets.add(slots);
            for (Clip clip : members.get(at).clips()) {
                jointChannels
                        .computeIfAbsent(clip.name(), absent -> new ArrayList<>())
                        .addAll(limbsOf(at, clip));
            }
        }
        this.rest = new ModelPose(List.copyOf(locals));
        Map<String, List<Channel>> channels = new HashMap<>();
        Stream.concat(members.stream().flatMap(member -> member.clips().stream()), alongside.stream())
                .forEach(clip -> channels.computeIfAbsent(clip.name(), absent -> new ArrayList<>())
                        .addAll(clip.channels()));
        jointChannels.forEach((name, own) -> clips.put(
                name, new ModelClip(name, new Clip(name, channels.getOrDefault(name, List.of())).keyTimes(), own)));
        this.defaults = members.stream()
                .filter(Member::playsFirst)
                .flatMap(member -> member.clips().stream().limit(1))
                .map(Clip::name)
                .distinct()
                .map(clips::get)
                .toList();
    }

    public ModelPose rest() {
        return rest;
    }

    public List<ModelClip> clips() {
        return List.copyOf(clips.values());
    }

    public Optional<ModelClip> find(String clip) {
        return Optional.ofNullable(clips.get(clip));
    }

    /** @throws FacetException listing the clips that there are */
    public ModelClip clip(String clip) {
        return find(clip).orElseThrow(() -> ClipNames.unknown("clip", clip, clips.keySet()));
    }

    /** The first clip of each member. */
    public List<ModelClip> defaults() {
        return defaults;
    }

    /** With each member at a time of its own first clip. */
    public ModelPose byDefault(double seconds, boolean loops) {
        ModelPose modelPose = rest;
        for (ModelClip modelClip : defaults()) {
            double length = modelClip.seconds();
            modelPose = modelClip.over(
                    modelPose,
                    0,
                    loops && length > 0 ? seconds % length : seconds,
                    member -> members.get(member).playsFirst()
                            && members.get(member).clips().get(0).name().equals(modelClip.name()));
        }
        return modelPose;
    }

    /** A member's own transform; empty if the pose leaves it alone. */
    public Optional<Matrix4dc> objectIn(ModelPose modelPose, int member) {
        return Optional.of(modelPose.locals().get(starts[member]))
                .filter(moved -> !moved.equals(rest.locals().get(starts[member])));
    }

    /** The same, also where it rests. */
    public Matrix4dc localIn(ModelPose modelPose, int member) {
        return modelPose.locals().get(starts[member]);
    }

    public List<Matrix4dc> jointsIn(ModelPose modelPose, int member) {
        return modelPose
                .locals()
                .subList(
                        starts[member] + 1,
                        starts[member]
                                + 1
                                + members.get(member).skeleton().joints().size());
    }

    /** @param own the target's weight where no clip sets it */
    public double weightIn(ModelPose modelPose, int member, String target, double own) {
        Integer slot = targets.get(member).get(target);
        return slot == null
                ? own
                : modelPose.locals().get(slot).m30()
                        + (1 - modelPose.locals().get(slot).m31()) * own;
    }

    private List<JointChannels> limbsOf(int member, Clip clip) {
        Map<String, List<Channel>> byJoint = clip.channels().stream().collect(Collectors.groupingBy(Channel::joint));
        List<JointChannels> jointChannels = new ArrayList<>();
        if (byJoint.containsKey(Channel.OBJECT)) {
            jointChannels.add(new JointChannels(
                    member, starts[member], members.get(member).rest(), byJoint.get(Channel.OBJECT)));
        }
        targets.get(member)
                .forEach((target, place) -> jointChannels.add(
                        new JointChannels(member, place, Transform.IDENTITY, byJoint.getOrDefault(target, List.of()))));
        int slot = starts[member];
        for (Skeleton.Joint joint : members.get(member).skeleton().joints()) {
            slot++;
            if (byJoint.containsKey(joint.name())) {
                jointChannels.add(
                        new JointChannels(member, slot, Transform.nearest(joint.rest()), byJoint.get(joint.name())));
            }
        }
        return jointChannels;
    }
}
