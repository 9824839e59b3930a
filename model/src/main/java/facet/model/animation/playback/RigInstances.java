package facet.model.animation.playback;

import static java.util.Objects.requireNonNull;

import facet.model.base.Lists;
import facet.model.base.RecentCache;
import facet.model.document.AnimationController;
import facet.model.document.ClipKeys;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.Playback;
import facet.model.document.Rig;
import facet.model.document.SceneCache;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.AnimatedModel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.Param;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sorts a document's rigs into the models that they are parts of. A rig belongs to the nearest head above it. Without
 * one, a model is the largest branch that has at most one skeleton and no head.
 */
final class RigInstances {
    private static final SceneCache.Slot<RecentCache<List<SceneNode>, List<RigInstance>>> RECENT = SceneCache.recent(4);

    /** Those of the last document, since an edit seldom touches a rig. Copies of a model share one. */
    private static final SceneCache.Slot<AtomicReference<Map<Plan, AnimatedModel>>> LAST_MODELS =
            new SceneCache.Slot<>(() -> new AtomicReference<>(Map.of()));

    /** Likewise for baked keys, by all that they depend on, since each frame of a keyed document has other nodes. */
    private static final SceneCache.Slot<AtomicReference<Map<List<Object>, List<Clip>>>> LAST_BAKED =
            new SceneCache.Slot<>(() -> new AtomicReference<>(Map.of()));

    private static final SceneCache.Slot<PlaybackCache> PLAYBACKS = new SceneCache.Slot<>(PlaybackCache::new);

    private final AtomicReference<Map<Plan, AnimatedModel>> lastModels;
    private final AtomicReference<Map<List<Object>, List<Clip>>> lastBaked;
    private final Map<List<Object>, List<Clip>> baked = new HashMap<>();
    private final PlaybackCache playbacks;
    private final List<SceneNode> heads = new ArrayList<>();
    private final Map<Plan, AnimatedModel> models = new HashMap<>();

    private record Plan(List<AnimatedModel.Member> members, List<AnimatedModel.Member> alongside) {}

    /** What a branch holds that belongs to no head yet: the tops of its parts, and how many skeletons are in them. */
    private record Unassigned(List<SceneNode> tops, int skeletons, boolean divided) {
        static final Unassigned NONE = new Unassigned(List.of(), 0, false);
    }

    private RigInstances(Document document) {
        lastModels = document.cached(LAST_MODELS);
        lastBaked = document.cached(LAST_BAKED);
        playbacks = document.cached(PLAYBACKS);
    }

    static List<RigInstance> of(Document document) {
        return document.cached(RECENT).get(document.nodes(), roots -> new RigInstances(document).gather(roots));
    }

    private List<RigInstance> gather(List<SceneNode> roots) {
        roots.forEach(root -> heads.addAll(looseIn(root).tops()));
        if (heads.isEmpty()) {
            return List.of();
        }
        // A file may have several roots that one clip moves. They have no node in common, but still keep time.
        Set<Integer> rootIds = roots.stream()
                .filter(root -> root.component(AnimationController.class).isEmpty())
                .map(SceneNode::id)
                .collect(Collectors.toSet());
        List<SceneNode> ofRoots = heads.stream()
                .filter(head -> rootIds.contains(head.id()))
                .flatMap(head -> Playback.rigsIn(head).stream())
                .filter(node -> node.rig().isPresent())
                .toList();
        List<AnimatedModel.Member> together =
                ofRoots.stream().filter(RigInstances::hasJoints).count() > 1
                        ? List.of()
                        : ofRoots.stream()
                                .map(node -> new AnimatedModel.Member(
                                        Skeleton.NONE, node.rig().orElseThrow().clips(), Transform.IDENTITY))
                                .distinct()
                                .toList();
        List<RigInstance> instances = new ArrayList<>();
        for (SceneNode head : heads) {
            List<SceneNode> rigged = Playback.rigsIn(head);
            Set<String> named = rigged.stream().flatMap(ClipKeys::moving).collect(Collectors.toSet());
            List<SceneNode> members =
                    rigged.stream().map(node -> withOwnClips(node, named)).toList();
            Plan plan = new Plan(
                    IntStream.range(0, members.size())
                            .mapToObj(at -> memberOf(
                                    rigged.get(at), members.get(at).rig().orElseThrow()))
                            .toList(),
                    rootIds.contains(head.id()) ? together : List.of());
            instances.add(new RigInstance(head, members, models.computeIfAbsent(plan, this::modelOf), playbacks));
        }
        lastModels.set(models);
        lastBaked.set(baked);
        playbacks.makeRoomFor(instances.size());
        return List.copyOf(instances);
    }

    private Unassigned looseIn(SceneNode node) {
        if (node.children().isEmpty() && !Playback.isRigged(node)) {
            return Unassigned.NONE;
        }
        List<SceneNode> tops = new ArrayList<>();
        int skeletons = hasJoints(node) ? 1 : 0;
        boolean divided = false;
        for (SceneNode child : node.children()) {
            Unassigned below = looseIn(child);
            tops.addAll(below.tops());
            skeletons += below.skeletons();
            divided |= below.divided();
        }
        if (tops.isEmpty() && !Playback.isRigged(node)) {
            return new Unassigned(tops, 0, divided);
        }
        if (Playback.isHead(node)) {
            heads.add(node);
            return new Unassigned(List.of(), 0, true);
        }
        return new Unassigned(
                !Playback.isRigged(node) && (divided || skeletons > 1) ? tops : List.of(node), skeletons, divided);
    }

    private static boolean hasJoints(SceneNode node) {
        return node.rig().filter(Rig::hasJoints).isPresent();
    }

    /** The node with a rig that also holds those of the document's own clips which move its model. */
    private SceneNode withOwnClips(SceneNode node, Set<String> named) {
        List<Param<Vec3>> parts = ClipKeys.keyedParts(node);
        if (parts.isEmpty()) {
            return node;
        }
        SceneNode resting = ClipKeys.atRest(node);
        List<Clip> own = baked.computeIfAbsent(
                List.of(
                        Keys.of(node),
                        ClipKeys.of(node),
                        named,
                        parts.stream().map(resting::get).toList()),
                key -> Objects.requireNonNullElseGet(
                        requireNonNull(lastBaked.get()).get(key),
                        () -> ClipKeys.of(node).list().all().stream()
                                .filter(clip -> named.contains(clip.name()))
                                .map(clip -> new BakedKeys(clip.length(), loss -> {})
                                        .clipOf(clip.name(), ClipKeys.keysIn(node, clip.name()), resting, parts))
                                .toList()));
        Rig imported = node.rig().orElse(new Rig(Skeleton.NONE, List.of()));
        return node.plus(new Rig(imported.skeleton(), Lists.concat(imported.clips(), own)));
    }

    private static AnimatedModel.Member memberOf(SceneNode node, Rig rig) {
        boolean imported = node.rig().filter(own -> !own.clips().isEmpty()).isPresent();
        Transform rest = Transform.IDENTITY;
        if (Rig.movesItself(node)) {
            rest = node.transform();
        } else if (ClipKeys.moving(node).findAny().isPresent()) {
            // Without what has no keys, so that a model stays the same while physics or a rule moves it.
            SceneNode resting = ClipKeys.atRest(node);
            List<Param<Vec3>> parts = ClipKeys.keyedParts(node);
            rest = new Transform(
                    parts.contains(SceneNode.POSITION) ? resting.get(SceneNode.POSITION) : Vec3.ZERO,
                    parts.contains(SceneNode.ROTATION) ? resting.get(SceneNode.ROTATION) : Vec3.ZERO,
                    resting.get(SceneNode.SCALE));
        }
        return new AnimatedModel.Member(rig.skeleton(), rig.clips(), rest, imported);
    }

    private AnimatedModel modelOf(Plan plan) {
        AnimatedModel known = requireNonNull(lastModels.get()).get(plan);
        return known != null
                ? known
                : new AnimatedModel(
                        plan.members(),
                        plan.alongside().stream()
                                .flatMap(member -> member.clips().stream())
                                .toList());
    }
}
