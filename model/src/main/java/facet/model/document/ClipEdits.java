package facet.model.document;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Maps;
import facet.model.mesh.rig.ClipNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Adds, chooses, renames and removes a document's own clips. */
public final class ClipEdits {
    private static final int MOST = 1000;

    /** A holder of keys, after another clip was chosen. */
    private record Switched<T>(T holder, Keys keys, ClipKeys stored) {}

    private ClipEdits() {}

    /** Adds an empty clip and chooses it. A timeline that has no name and no keys becomes that clip. */
    public static Document add(Document document, String name) {
        Timeline timeline = document.timeline();
        if (!timeline.hasNamedClips() && Keyframes.tracks(document).findAny().isEmpty()) {
            return rename(document, name);
        }
        return choose(withNew(document, new NamedClip(name, 0, true), false), name);
    }

    /** Adds a copy of the chosen clip, and chooses it. */
    public static Document copy(Document document, String name) {
        Timeline timeline = document.timeline();
        return choose(
                withNew(
                        document,
                        new NamedClip(name, timeline.get(Timeline.LENGTH), timeline.get(Timeline.LOOP)),
                        true),
                name);
    }

    /** Renames the chosen clip. */
    public static Document rename(Document document, String name) {
        Document named = named(document);
        ClipList list = named.timeline().stored().list();
        checkFree(
                list.names().stream()
                        .filter(other -> !other.equals(list.chosen()))
                        .toList(),
                name);
        return listing(
                named,
                new ClipList(
                        list.all().stream()
                                .map(clip -> clip.name().equals(list.chosen())
                                        ? new NamedClip(name, clip.length(), clip.loop())
                                        : clip)
                                .toList(),
                        name));
    }

    /** Removes the chosen clip with its keys, and chooses the one before it. What it moved goes back to rest. */
    public static Document remove(Document document) {
        Document named = named(document);
        ClipList list = named.timeline().stored().list();
        int place = list.names().indexOf(list.chosen());
        boolean last = list.all().size() == 1;
        Document left = last
                ? add(named, Labels.unused(ClipList.UNNAMED, list.chosen()::equals))
                : choose(named, list.names().get(place == 0 ? 1 : place - 1));
        ClipList now = left.timeline().stored().list();
        return listing(
                left,
                last
                        ? ClipList.NONE
                        : new ClipList(
                                now.all().stream()
                                        .filter(clip -> !clip.name().equals(list.chosen()))
                                        .toList(),
                                now.chosen()));
    }

    /** @throws FacetException if there is no such clip, listing those that there are */
    public static Document choose(Document document, String name) {
        Timeline timeline = document.timeline();
        if (name.equals(timeline.chosen())) {
            return document;
        }
        NamedClip clip = timeline.stored()
                .list()
                .find(name)
                .orElseThrow(() -> ClipNames.unknown(
                        "clip",
                        name,
                        timeline.clips().stream().map(NamedClip::name).toList()));
        ClipList list = new ClipList(timeline.clips(), name);
        Switched<Document> scene = switched(document, timeline.keys(), timeline.stored(), list, ParamSlot::in);
        Document result = scene.holder()
                .withTimeline(new Timeline(
                        timeline.settings().with(Timeline.LENGTH, clip.length()).with(Timeline.LOOP, clip.loop()),
                        scene.keys(),
                        scene.stored()));
        return Keyframes.at(changing(result, node -> switched(node, list)), document.time());
    }

    /** With each value that the chosen clip moves as it is outside that clip. It is for reading, and keeps its keys. */
    public static Document atRest(Document document) {
        return changing(document, ClipKeys::atRest);
    }

    /** The document with a list of clips, of which its nodes are told too. Keys in any other clip are dropped. */
    public static Document listing(Document document, ClipList list) {
        UnaryOperator<ClipKeys> listed = stored -> {
            Map<String, Keys> kept = new HashMap<>(stored.others());
            kept.keySet()
                    .removeIf(name ->
                            name.equals(list.chosen()) || list.find(name).isEmpty());
            return list.all().isEmpty()
                    ? ClipKeys.NONE
                    : stored.withOthers(kept).in(list);
        };
        Timeline timeline =
                document.timeline().withStored(listed.apply(document.timeline().stored()));
        return changing(
                document.withTimeline(timeline),
                node -> listed.apply(ClipKeys.of(node))
                        .in(timeline.stored().list())
                        .on(node));
    }

    /** Takes on the clips of objects that came from another document, and has those objects show this one's chosen clip. */
    static Document adopting(Document document, List<SceneNode> arrivals) {
        Set<Integer> ids = arrivals.stream().map(SceneNode::id).collect(Collectors.toSet());
        ClipList first = ClipKeys.of(arrivals.get(0)).list();
        Document own =
                document.changingNodes(ids, node -> node.without(Keys.class).without(ClipKeys.class));
        if (!own.timeline().hasNamedClips() && Keyframes.tracks(own).findAny().isEmpty()) {
            NamedClip shown = first.find(first.chosen()).orElseThrow();
            own = own.withTimeline(new Timeline(
                    own.timeline()
                            .settings()
                            .with(Timeline.LENGTH, shown.length())
                            .with(Timeline.LOOP, shown.loop()),
                    Keys.NONE,
                    ClipKeys.NONE.in(first)));
        }
        own = named(own);
        ClipList all = own.timeline().stored().list();
        for (SceneNode node : arrivals) {
            for (NamedClip clip : ClipKeys.of(node).list().all()) {
                all = all.find(clip.name()).isPresent()
                                || ClipKeys.keysIn(node, clip.name()).equals(Keys.NONE)
                        ? all
                        : all.with(clip);
            }
        }
        ClipList list = all;
        Document joined = own.changingNodes(
                ids, node -> switched(document.node(node.id()).orElseThrow().withChildren(node.children()), list));
        return Keyframes.at(listing(joined, list), document.time());
    }

    /** The document with its timeline as a named clip, whose first keys are the rest pose. */
    private static Document named(Document document) {
        Timeline timeline = document.timeline();
        if (timeline.hasNamedClips()) {
            return document;
        }
        ClipList list = new ClipList(timeline.clips(), timeline.chosen());
        Function<Keys, ClipKeys> stored = keys -> new ClipKeys(
                list,
                Map.of(),
                keys.tracks().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                track -> track.getValue().keys().get(0).value())));
        return changing(
                document.withTimeline(timeline.withStored(stored.apply(timeline.keys()))),
                node -> stored.apply(Keys.of(node)).on(node));
    }

    /** @param copies whether it has the keys of the chosen clip */
    private static Document withNew(Document document, NamedClip clip, boolean copies) {
        Document named = named(document);
        Timeline timeline = named.timeline();
        checkFree(timeline.stored().list().names(), clip.name());
        if (timeline.clips().size() >= MOST) {
            throw new FacetException("a document holds at most " + Labels.count(MOST, "clip"));
        }
        ClipList list = timeline.stored().list().with(clip);
        BiFunction<ClipKeys, Keys, ClipKeys> added = (stored, keys) ->
                new ClipKeys(list, Maps.with(stored.others(), clip.name(), copies ? keys : Keys.NONE), stored.rest());
        return changing(
                named.withTimeline(timeline.withStored(added.apply(timeline.stored(), timeline.keys()))),
                node -> added.apply(ClipKeys.of(node), Keys.of(node)).on(node));
    }

    /** Engines and file systems take no account of letter case. */
    private static void checkFree(List<String> taken, String name) {
        if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new FacetException("name: there is a clip called '" + name + "' already");
        }
    }

    /** Changes each node that has keys in any clip. */
    private static Document changing(Document document, UnaryOperator<SceneNode> change) {
        return document.changingNodes(
                document.allNodes()
                        .filter(node -> node.component(Keys.class).isPresent()
                                || node.component(ClipKeys.class).isPresent())
                        .map(SceneNode::id)
                        .collect(Collectors.toSet()),
                change);
    }

    private static SceneNode switched(SceneNode node, ClipList list) {
        Switched<SceneNode> result = switched(node, Keys.of(node), ClipKeys.of(node), list, ParamSlot::in);
        return result.stored().on(result.keys().on(result.holder()));
    }

    private static <T> Switched<T> switched(
            T holder, Keys keys, ClipKeys stored, ClipList list, ParamSlot.Finder<T> slots) {
        T resting = stored.resting(holder, keys, slots);
        Map<String, Keys> all = Maps.with(stored.others(), stored.list().chosen(), keys);
        Keys next = all.getOrDefault(list.chosen(), Keys.NONE);
        Map<String, String> rest = new HashMap<>();
        next.tracks()
                .forEach((path, track) -> rest.put(
                        path,
                        slots.in(resting, path)
                                .map(ParamSlot::text)
                                .orElse(track.keys().get(0).value())));
        return new Switched<>(resting, next, new ClipKeys(list, Maps.without(all, list.chosen()), rest));
    }
}
