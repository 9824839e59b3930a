package facet.model.perform;

import facet.model.base.Recent;
import facet.model.document.Document;
import facet.model.document.Playback;
import facet.model.document.Repertoire;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import facet.model.rig.Clip;
import facet.model.rig.Figure;
import facet.model.rig.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Sorts a document's rigs into the models that they are parts of. A rig belongs to the nearest head above it. Without
 * one, a model is the largest branch that has at most one skeleton and no head.
 */
final class Cast {
    private static final Recent<List<SceneNode>, List<Performer>> RECENT = new Recent<>(4);
    private static final Transform UNMOVED = new Transform(Vec3.ZERO, Vec3.ZERO, Vec3.ONE);
    /** Those of the last cast, since an edit seldom touches a rig. Copies of a model share one. */
    private static volatile Map<Plan, Figure> lastFigures = Map.of();

    private final List<SceneNode> heads = new ArrayList<>();
    private final Map<Plan, Figure> figures = new HashMap<>();

    private record Plan(List<Figure.Member> members, List<Figure.Member> alongside) {}

    /** What a branch holds that belongs to no head yet: the tops of its parts, and how many skeletons are in them. */
    private record Loose(List<SceneNode> tops, int skeletons, boolean divided) {
        static final Loose NONE = new Loose(List.of(), 0, false);
    }

    private Cast() {}

    static List<Performer> of(Document document) {
        return RECENT.get(document.nodes(), roots -> new Cast().gather(roots));
    }

    private List<Performer> gather(List<SceneNode> roots) {
        roots.forEach(root -> heads.addAll(looseIn(root).tops()));
        if (heads.isEmpty()) {
            return List.of();
        }
        // A file may have several roots that one clip moves. They have no node in common, but still keep time.
        Set<Integer> rootIds = roots.stream()
                .filter(root -> root.component(Repertoire.class).isEmpty())
                .map(SceneNode::id)
                .collect(Collectors.toSet());
        List<SceneNode> ofRoots = heads.stream()
                .filter(head -> rootIds.contains(head.id()))
                .flatMap(head -> Playback.rigsIn(head).stream())
                .toList();
        List<Figure.Member> together = ofRoots.stream().filter(Cast::hasJoints).count() > 1
                ? List.of()
                : ofRoots.stream()
                        .map(node -> new Figure.Member(
                                Skeleton.NONE, node.rig().orElseThrow().clips(), UNMOVED))
                        .distinct()
                        .toList();
        List<Performer> performers = new ArrayList<>();
        for (SceneNode head : heads) {
            List<SceneNode> members = Playback.rigsIn(head);
            Plan plan = new Plan(
                    members.stream().map(Cast::memberOf).toList(), rootIds.contains(head.id()) ? together : List.of());
            performers.add(new Performer(head, members, figures.computeIfAbsent(plan, Cast::figureOf)));
        }
        lastFigures = figures;
        return List.copyOf(performers);
    }

    private Loose looseIn(SceneNode node) {
        if (node.children().isEmpty() && node.rig().isEmpty()) {
            return Loose.NONE;
        }
        List<SceneNode> tops = new ArrayList<>();
        int skeletons = hasJoints(node) ? 1 : 0;
        boolean divided = false;
        for (SceneNode child : node.children()) {
            Loose below = looseIn(child);
            tops.addAll(below.tops());
            skeletons += below.skeletons();
            divided |= below.divided();
        }
        if (tops.isEmpty() && node.rig().isEmpty()) {
            return new Loose(tops, 0, divided);
        }
        if (Playback.isHead(node)) {
            heads.add(node);
            return new Loose(List.of(), 0, true);
        }
        return new Loose(node.rig().isEmpty() && (divided || skeletons > 1) ? tops : List.of(node), skeletons, divided);
    }

    private static boolean hasJoints(SceneNode node) {
        return node.rig().filter(Rig::hasJoints).isPresent();
    }

    private static Figure.Member memberOf(SceneNode node) {
        Rig rig = node.rig().orElseThrow();
        boolean movesItself = false;
        for (Clip clip : rig.clips()) {
            movesItself |= clip.movesObject();
        }
        return new Figure.Member(rig.skeleton(), rig.clips(), movesItself ? node.transform() : UNMOVED);
    }

    private static Figure figureOf(Plan plan) {
        Figure known = lastFigures.get(plan);
        return known != null
                ? known
                : new Figure(
                        plan.members(),
                        plan.alongside().stream()
                                .flatMap(member -> member.clips().stream())
                                .toList());
    }
}
