package facet.model.document;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Suggestions;
import facet.model.param.key.Track;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a parameter's keys are kept. It stays the same when its node is renamed.
 *
 * @param node the id of the node that holds them, or {@link #SCENE}
 * @param path as {@link Keys} has it
 */
public record TrackPlace(int node, String path) {
    public static final int SCENE = 0;

    private static final String NODES = SceneNode.SCHEMA.id() + ".";

    /** That of a whole path, if its parameter has keys or can take them. */
    public static Optional<TrackPlace> find(Document document, String whole) {
        return readings(document, whole)
                .filter(place -> place.track(document).isPresent()
                        || place.slot(document).isPresent())
                .findFirst();
    }

    /** The track of a whole path. Quick enough to ask at every frame. */
    public static Optional<Track> trackOf(Document document, String whole) {
        return Keyframes.any(document)
                ? readings(document, whole)
                        .flatMap(place -> place.track(document).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** @throws FacetException if there is no such parameter, suggesting the nearest, or if it takes no keys */
    public static TrackPlace of(Document document, String whole) {
        return find(document, whole).orElseThrow(() -> {
            List<String> known = ParamPaths.all(document);
            return known.contains(whole)
                    ? new FacetException("'" + whole + "' cannot take keys")
                    : Suggestions.unknown("parameter", whole, known);
        });
    }

    /** Every track: those of the nodes in the order of the tree, then the scene's. */
    public static Map<TrackPlace, Track> all(Document document) {
        Map<TrackPlace, Track> found = new LinkedHashMap<>();
        for (SceneNode each : NodeTree.of(document).inOrder(Keyframes.movingNodes(document))) {
            Keys.of(each).tracks().forEach((own, track) -> found.put(new TrackPlace(each.id(), own), track));
        }
        document.timeline().keys().tracks().forEach((own, track) -> found.put(new TrackPlace(SCENE, own), track));
        return found;
    }

    /** The document with tracks put in or, where one is empty, taken out, in one pass over the tree. */
    public static Document write(Document document, Map<TrackPlace, Optional<Track>> changes) {
        Map<Integer, Keys> byHolder = new HashMap<>();
        changes.forEach((place, track) -> {
            Keys keys = byHolder.getOrDefault(place.node, place.keys(document));
            byHolder.put(
                    place.node,
                    track.map(kept -> keys.with(place.path, kept)).orElseGet(() -> keys.without(place.path)));
        });
        Timeline timeline = Optional.ofNullable(byHolder.remove(SCENE))
                .map(document.timeline()::withKeys)
                .orElse(document.timeline());
        return document.withTimeline(timeline)
                .changingNodes(
                        byHolder.keySet(),
                        each -> requireNonNull(byHolder.get(each.id())).on(each));
    }

    /** Its path for scripts. */
    public String whole(Document document) {
        return node == SCENE ? path : NODES + NodeNames.nameOf(document, node) + "." + path;
    }

    public Optional<Track> track(Document document) {
        return Optional.ofNullable(keys(document).tracks().get(path));
    }

    /** Empty if the parameter is gone. */
    public Optional<ParamSlot<?>> slot(Document document) {
        return node == SCENE
                ? ParamSlot.in(document, path).map(found -> found)
                : document.node(node).flatMap(owner -> ParamSlot.in(owner, path));
    }

    /** The places that a whole path may mean, the longest name first: a name may hold dots, so any dot may end it. */
    public static Stream<TrackPlace> readings(Document document, String whole) {
        if (!whole.startsWith(NODES)) {
            return Stream.of(new TrackPlace(SCENE, whole));
        }
        Map<String, SceneNode> named = NodeNames.of(document);
        return IntStream.iterate(
                        whole.lastIndexOf('.'), dot -> dot >= NODES.length(), dot -> whole.lastIndexOf('.', dot - 1))
                .boxed()
                .flatMap(dot -> Stream.ofNullable(named.get(whole.substring(NODES.length(), dot)))
                        .map(owner -> new TrackPlace(owner.id(), whole.substring(dot + 1))));
    }

    private Keys keys(Document document) {
        return node == SCENE
                ? document.timeline().keys()
                : document.node(node).map(Keys::of).orElse(Keys.NONE);
    }
}
