package facet.model.animation.playback;

import static java.util.Objects.requireNonNull;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.AnimationController;
import facet.model.document.BoneOffsets;
import facet.model.document.ClipEdits;
import facet.model.document.ClipKeys;
import facet.model.document.ClipList;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.Morphs;
import facet.model.document.NodeTree;
import facet.model.document.Playback;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.AnimatedModel;
import facet.model.mesh.rig.ClipNames;
import facet.model.mesh.rig.ModelPose;
import facet.model.mesh.rig.SkeletonPose;
import facet.model.param.Param;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Plays the clips of a document's rigs. */
public final class RigAnimation {

    private RigAnimation() {}

    /** The models that have skeletons or clips. */
    public static List<RigInstance> instances(Document document) {
        return RigInstances.of(document);
    }

    /** The model that a node is a part of, or else the first within it. */
    public static Optional<RigInstance> instanceOf(Document document, int node) {
        NodeTree tree = NodeTree.of(document);
        List<SceneNode> above = tree.pathTo(node);
        List<RigInstance> all = instances(document);
        return all.stream()
                .filter(each ->
                        above.stream().anyMatch(step -> step.id() == each.root().id()))
                .max(Comparator.comparingInt(each -> tree.placeOf(each.root().id())))
                .or(() -> all.stream()
                        .filter(each ->
                                tree.ancestorsOf(List.of(each.root().id())).contains(node))
                        .findFirst());
    }

    /** The document with each rig in its pose at the document's time. */
    public static Document posed(Document document) {
        Map<Integer, UnaryOperator<SceneNode>> changes = new HashMap<>();
        for (RigInstance instance : instances(document)) {
            if (moves(instance)) {
                ModelPose modelPose = instance.poseAt(document.time());
                boolean overrides = !instance.followsTimelineAt(document.time());
                IntStream.range(0, instance.members().size())
                        .forEach(member -> changes.put(
                                instance.members().get(member).id(),
                                node -> posed(node, instance.model(), modelPose, member, overrides)));
            }
        }
        return document.changingNodes(
                changes.keySet(), node -> requireNonNull(changes.get(node.id())).apply(node));
    }

    /** Whether {@link #posed} changes anything. */
    public static boolean any(Document document) {
        return instances(document).stream().anyMatch(RigAnimation::moves);
    }

    /** When the last clip that plays has gone round once, in seconds. */
    public static double end(Document document) {
        return instances(document).stream().mapToDouble(RigInstance::end).max().orElse(0);
    }

    /**
     * The document with each model that has a clip playing it from time 0, whatever keys chose for it. One of its own clips
     * is chosen on the timeline.
     *
     * @throws FacetException if none has, listing the clips that there are
     */
    public static Document withClip(Document document, String name) {
        boolean unnamed = !document.timeline().hasNamedClips() && Keyframes.any(document);
        List<String> known =
                unnamed ? Lists.append(Summary.clipsOf(document), ClipList.UNNAMED) : Summary.clipsOf(document);
        String clip = known.contains(name)
                ? name
                : known.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> ClipNames.unknown("clip", name, known));
        Document chosen = document.timeline().stored().list().find(clip).isPresent()
                ? ClipEdits.choose(document, clip)
                : document;
        Map<Integer, String> heads = new HashMap<>();
        for (RigInstance each : instances(chosen)) {
            if (each.model().find(clip).isPresent()) {
                boolean imported = Playback.rigsIn(each.root()).stream()
                        .flatMap(node -> node.rig().stream())
                        .flatMap(rig -> rig.clips().stream())
                        .anyMatch(own -> own.name().equals(clip));
                heads.put(each.root().id(), imported ? Playback.CLIP + clip : Playback.FIRST_CLIPS);
            }
        }
        return chosen.changingNodes(
                heads.keySet(),
                head -> Playback.of(head)
                        .playing(requireNonNull(heads.get(head.id())))
                        .on(Keys.of(head).without(PlaybackInputs.PLAYS).on(head)));
    }

    /** Makes a node that has clips in it the head of one model, so that it keeps its own time wherever it is put. */
    public static SceneNode asModel(SceneNode top) {
        return Playback.isHead(top) || Playback.partOf(top).isEmpty() ? top : top.plus(AnimationController.NONE);
    }

    private static boolean moves(RigInstance instance) {
        String plays = instance.playback().plays();
        boolean still = plays.equals(Playback.FIRST_CLIPS)
                ? instance.model().defaults().isEmpty()
                : plays.equals(Playback.REST)
                        && instance.members().stream()
                                .allMatch(member -> ClipKeys.keyedParts(member).isEmpty());
        boolean rests = instance.model().clips().isEmpty()
                || (still && PlaybackInputs.tracksOf(instance.root()).isEmpty());
        return !rests
                || instance.members().stream()
                        .anyMatch(member -> !BoneOffsets.of(member).bones().isEmpty());
    }

    /** @param overrides whether the model's own choice stands in place of the timeline's keys */
    private static SceneNode posed(
            SceneNode node, AnimatedModel model, ModelPose modelPose, int member, boolean overrides) {
        SceneNode placed = node;
        if (Rig.movesItself(node)) {
            placed = model.objectIn(modelPose, member)
                    .map(matrix -> node.withTransform(Transform.nearest(matrix), Monitor.NONE))
                    .orElse(node);
        } else if (overrides) {
            for (Param<Vec3> part : ClipKeys.keyedParts(node)) {
                Transform local = node.pivotTransform().nearestLike(model.localIn(modelPose, member));
                placed = placed.with(
                        part, node.withPivotTransform(local, Monitor.NONE).get(part));
            }
        }
        Morphs morphs = node.component(Morphs.class).orElse(null);
        if (morphs != null) {
            List<Double> own = morphs.weights();
            placed = placed.withComponent(
                    morphs.with(at -> model.weightIn(modelPose, member, morphs.pathOf(at), own.get(at))));
        }
        Rig rig = node.rig().orElse(null);
        return rig != null && rig.hasJoints()
                ? placed.withComponent(rig.in(SkeletonPose.of(
                        rig.skeleton(),
                        BoneOffsets.of(node).applyTo(rig.skeleton(), model.jointsIn(modelPose, member)))))
                : placed;
    }
}
