package facet.model.perform;

import static java.util.Objects.requireNonNull;

import facet.model.base.Monitor;
import facet.model.document.BoneOffsets;
import facet.model.document.Document;
import facet.model.document.Feature;
import facet.model.document.Keys;
import facet.model.document.NodeTree;
import facet.model.document.Playback;
import facet.model.document.Repertoire;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.geometry.Transform;
import facet.model.rig.Figure;
import facet.model.rig.Movement;
import facet.model.rig.Names;
import facet.model.rig.Posture;
import facet.model.rig.Stance;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plays the clips of a document's rigs. */
public final class Performances {
    /** By the fields in which they are saved. */
    public static final Map<String, Feature.Reader> READERS = Map.of(
            Playback.FIELD, (json, pictures, monitor) -> Playback.read(json, monitor),
            Repertoire.FIELD, (json, pictures, monitor) -> Repertoire.read(json),
            BoneOffsets.FIELD, (json, pictures, monitor) -> BoneOffsets.read(json, monitor));

    private Performances() {}

    /** The models that have skeletons or clips. */
    public static List<Performer> performers(Document document) {
        return Cast.of(document);
    }

    /** The model that a node is a part of, or else the first within it. */
    public static Optional<Performer> performerOf(Document document, int node) {
        NodeTree tree = NodeTree.of(document);
        List<SceneNode> above = tree.pathTo(node);
        List<Performer> all = performers(document);
        return all.stream()
                .filter(each ->
                        above.stream().anyMatch(step -> step.id() == each.head().id()))
                .max(Comparator.comparingInt(each -> tree.placeOf(each.head().id())))
                .or(() -> all.stream()
                        .filter(each ->
                                tree.ancestorsOf(List.of(each.head().id())).contains(node))
                        .findFirst());
    }

    /** The document with each rig in its pose at the document's time. */
    public static Document posed(Document document) {
        Map<Integer, UnaryOperator<SceneNode>> changes = new HashMap<>();
        for (Performer performer : performers(document)) {
            if (moves(performer)) {
                Stance stance = performer.stanceAt(document.time());
                IntStream.range(0, performer.members().size())
                        .forEach(member -> changes.put(
                                performer.members().get(member).id(),
                                node -> posed(node, performer.figure(), stance, member)));
            }
        }
        return document.changingNodes(
                changes.keySet(), node -> requireNonNull(changes.get(node.id())).apply(node));
    }

    /** Whether {@link #posed} changes anything. */
    public static boolean any(Document document) {
        return performers(document).stream().anyMatch(Performances::moves);
    }

    /** When the last clip that plays has gone round once, in seconds. */
    public static double end(Document document) {
        return performers(document).stream().mapToDouble(Performer::end).max().orElse(0);
    }

    /**
     * The document with each model that has a clip playing it from time 0, whatever keys chose for it.
     *
     * @throws FacetException if none has, listing the clips that there are
     */
    public static Document withClip(Document document, String name) {
        List<String> known = performers(document).stream()
                .flatMap(each -> each.figure().movements().stream())
                .map(Movement::name)
                .distinct()
                .toList();
        String clip = known.contains(name)
                ? name
                : known.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> Names.unknown("clip", name, known));
        Set<Integer> heads = performers(document).stream()
                .filter(each -> each.figure().find(clip).isPresent())
                .map(each -> each.head().id())
                .collect(Collectors.toSet());
        return document.changingNodes(
                heads,
                head -> Playback.of(head)
                        .playing(Playback.CLIP + clip)
                        .on(Keys.of(head).without(Score.PLAYS).on(head)));
    }

    /** Makes a node that has clips in it the head of one model, so that it keeps its own time wherever it is put. */
    public static SceneNode asModel(SceneNode top) {
        return Playback.isHead(top) || Playback.partOf(top).isEmpty() ? top : top.plus(Repertoire.NONE);
    }

    private static boolean moves(Performer performer) {
        boolean rests = performer.figure().movements().isEmpty()
                || (performer.playback().plays().equals(Playback.REST)
                        && Score.tracksOf(performer.head()).isEmpty());
        return !rests
                || performer.members().stream()
                        .anyMatch(member -> !BoneOffsets.of(member).bones().isEmpty());
    }

    private static SceneNode posed(SceneNode node, Figure figure, Stance stance, int member) {
        Rig rig = node.rig().orElseThrow();
        SceneNode placed = figure.objectIn(stance, member)
                .map(matrix -> node.withTransform(Transform.nearest(matrix), Monitor.NONE))
                .orElse(node);
        return rig.hasJoints()
                ? placed.withComponent(rig.in(Posture.of(
                        rig.skeleton(), BoneOffsets.of(node).applyTo(rig.skeleton(), figure.jointsIn(stance, member)))))
                : placed;
    }
}
