package facet.model.command.animation;

import facet.model.base.FacetException;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.KeySelection;
import facet.model.document.NodeTree;
import facet.model.document.ParamSlot;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.history.Invocation;
import facet.model.param.ChoiceType;
import facet.model.param.NamesType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.key.Bezier;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.KeyChannel;
import facet.model.param.key.Track;
import facet.model.shader.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Commands that set, move and remove keys. */
public final class KeyCommands {
    private static final NumberType TIMES = Clock.SECONDS.type().range().orElseThrow();

    public static final Param<List<String>> PATH =
            Param.required("path", new NamesType()).help("The parameters, by the paths that set takes");
    public static final Param<Double> TIME =
            Param.optional("time", Clock.SECONDS.type()).unit("s").help("When; the document's time if left out");
    public static final Param<String> VALUE =
            Param.optional("value", new TextType(false)).help("As set takes it; the present value if left out");
    public static final Param<Ease> EASE = Param.optional("ease", new ChoiceType<>(List.of(Ease.values())))
            .help("How it runs to the next key; as the key before it does if left out");
    public static final Param<Ease> NEW_EASE =
            Param.required("ease", EASE.type()).help("How each runs to the next key");
    public static final Param<Boolean> ON = Param.bool("on", true).help("Whether it repeats");
    public static final Param<List<String>> KEYS = Param.required("keys", new NamesType())
            .help("PATH for all its keys, or PATH@0;1.5;2..4 for those at times and within ranges");
    public static final Param<Double> BY = Param.required("by", new NumberType(-TIMES.max(), TIMES.max(), TIMES.step()))
            .unit("s")
            .help("How much later; negative for earlier");

    public static final Param<Double> ADD = Param.number("add", 0, -NumberType.OPEN, NumberType.OPEN)
            .help("What is added to their values, which stay within their ranges");
    public static final Param<String> CHANNEL = Param.of("channel", new TextType(false), KeyChannel.ONLY)
            .help("The number that it is added to, where a value has several: x, y, z, yaw, pitch or roll");
    public static final Param<Bezier> HANDLES = Param.required("handles", Bezier.TYPE)
            .help("As in CSS's cubic-bezier: x is a share of the time, and y of the change; a y above 1 overshoots");

    public static final Command SET = Command.edit(
            Schema.of("key.set", "Set key", PATH, TIME, VALUE, EASE),
            "Gives parameters a key, in place of any at that time",
            (document, call) -> set(document, places(document, call), call));
    public static final Command TRANSFORM = Command.edit(
            Schema.of("key.transform", "Key transform", TIME, EASE),
            "Gives the position, rotation and scale of the selected objects a key",
            (document, call) -> set(document, transforms(document), call));
    public static final Command REPEAT = Command.edit(
            Schema.of("key.repeat", "Repeat keys", PATH, ON),
            "Makes the time from a parameter's first key to its last go round for ever",
            call -> call.get(ON) ? "Repeat keys" : "Stop repeating keys",
            (document, call) ->
                    changeTracks(document, call, track -> Optional.of(new Track(track.keys(), call.get(ON)))));
    public static final Command CLEAR = Command.edit(
            Schema.of("key.clear", "Clear keys", PATH),
            "Removes all the keys of parameters, which keep their present values",
            (document, call) -> changeTracks(document, call, track -> Optional.empty()));
    public static final Command DELETE =
            onKeys(Schema.of("key.delete", "Delete keys", KEYS), "Removes keys", (key, call) -> Stream.empty());
    public static final Command MOVE = Command.edit(
            Schema.of("key.move", "Move keys", KEYS, BY, ADD, CHANNEL),
            "Moves keys in time and value. They replace those that they land on",
            (document, call) -> move(document, call, false));
    public static final Command COPY = Command.edit(
            Schema.of("key.copy", "Copy keys", KEYS, BY, ADD, CHANNEL),
            "Sets copies of keys at another time",
            (document, call) -> move(document, call, true));
    public static final Command SET_EASE = onKeys(
            Schema.of("key.ease", "Ease keys", KEYS, NEW_EASE),
            "Says how values run from these keys to the next",
            (key, call) -> Stream.of(new Key(key.time(), key.value(), call.get(NEW_EASE))));

    public static final Command CURVE = onKeys(
            Schema.of("key.curve", "Shape curve", KEYS, HANDLES),
            "Makes values run from these keys to the next along a Bézier curve",
            (key, call) -> Stream.of(key.withHandles(call.get(HANDLES))));

    public static final List<Command> ALL = List.of(SET, TRANSFORM, DELETE, MOVE, COPY, SET_EASE, CURVE, REPEAT, CLEAR);

    private KeyCommands() {}

    /** Whether a line sets keys, which may be a document's first, at the document's time. */
    public static boolean setsKeys(Invocation line) {
        return Stream.of(
                        SET,
                        TRANSFORM,
                        PoseCommands.KEY,
                        PoseCommands.COPY,
                        PoseCommands.MIRROR,
                        PoseCommands.RESET,
                        PoseCommands.REACH)
                .anyMatch(command -> command.id().equals(line.id()));
    }

    private static Command onKeys(Schema schema, String help, BiFunction<Key, Call, Stream<Key>> change) {
        return Command.edit(
                schema,
                help,
                (document, call) -> selection(document, call).replaced(document, key -> change.apply(key, call)));
    }

    private static KeySelection selection(Document document, Call call) {
        return FacetException.reading(KEYS.key(), () -> KeySelection.parse(document, call.get(KEYS)));
    }

    private static Document move(Document document, Call call, boolean copies) {
        KeySelection keys = selection(document, call);
        double add = call.get(ADD);
        Map<TrackPlace, Optional<Track>> changes = new HashMap<>();
        boolean added = add == 0;
        for (TrackPlace place : keys.times().keySet()) {
            Optional<KeyChannel> channel = add == 0 ? Optional.empty() : channelOf(document, place, call.get(CHANNEL));
            added |= channel.isPresent();
            changes.put(
                    place,
                    place.track(document)
                            .flatMap(track -> track.replacing(key -> keys.has(place, key.time()), key -> {
                                Key moved = shifted(key, call)
                                        .withValue(channel.map(
                                                        each -> each.write(key.value(), each.read(key.value()) + add))
                                                .orElse(key.value()));
                                return copies ? Stream.of(key, moved) : Stream.of(moved);
                            })));
        }
        if (!added) {
            throw new FacetException("none of these keys has a number called '" + call.get(CHANNEL) + "'")
                    .at(CHANNEL.key());
        }
        return TrackPlace.write(document, changes);
    }

    private static Optional<KeyChannel> channelOf(Document document, TrackPlace place, String name) {
        return place.slot(document).stream()
                .flatMap(slot -> KeyChannel.of(slot.param().type()).stream())
                .filter(channel -> channel.name().equals(name))
                .findFirst();
    }

    private static Key shifted(Key key, Call call) {
        double time = key.time() + call.get(BY);
        if (Math.abs(TIMES.clamp(time) - time) > Key.INSTANT) {
            throw new FacetException("the key at " + NumberType.spell(key.time()) + " s would leave the times from "
                            + TIMES.allowed())
                    .at(BY.key());
        }
        return key.withTime(TIMES.clamp(Math.rint(time * 1e9) / 1e9));
    }

    private static List<TrackPlace> places(Document document, Call call) {
        return FacetException.reading(
                PATH.key(),
                () -> call.get(PATH).stream()
                        .map(path -> TrackPlace.of(document, path))
                        .toList());
    }

    private static List<TrackPlace> transforms(Document document) {
        List<SceneNode> nodes =
                NodeTree.of(document).inOrder(document.selection().chosen());
        if (nodes.isEmpty()) {
            throw new FacetException("no object is selected");
        }
        return nodes.stream()
                .flatMap(node -> Stream.of(SceneNode.POSITION, SceneNode.ROTATION, SceneNode.SCALE)
                        .map(param -> new TrackPlace(node.id(), param.key())))
                .toList();
    }

    private static Document set(Document document, List<TrackPlace> places, Call call) {
        double time = call.find(TIME).orElse(document.time());
        Map<TrackPlace, Optional<Track>> changes = new HashMap<>();
        for (TrackPlace place : places) {
            ParamSlot<?> slot = place.slot(document)
                    .orElseThrow(() ->
                            new FacetException("the parameter '" + place.whole(document) + "' is gone").at(PATH.key()));
            String value = Optional.ofNullable(call.line().arguments().get(VALUE.key()))
                    .map(text -> FacetException.reading(
                            VALUE.key(),
                            () -> slot.values().withText(slot.param(), text).text(slot.param())))
                    .orElseGet(slot::text);
            Optional<Track> track = place.track(document);
            // Without a time, a key in a later round of a track that repeats goes where an edit would put it.
            double at = track.filter(any -> call.find(TIME).isEmpty())
                    .map(known -> known.within(time))
                    .orElse(time);
            Key key = new Key(at, value, call.find(EASE).orElse(Ease.LINEAR));
            changes.put(
                    place,
                    Optional.of(
                            track.map(known -> call.find(EASE).isPresent() ? known.with(key) : known.withKey(at, value))
                                    .orElseGet(() -> Track.of(key))));
        }
        return TrackPlace.write(document, changes);
    }

    private static Document changeTracks(Document document, Call call, Function<Track, Optional<Track>> change) {
        Map<TrackPlace, Optional<Track>> changes = new HashMap<>();
        for (TrackPlace place : places(document, call)) {
            changes.put(
                    place,
                    change.apply(place.track(document)
                            .orElseThrow(() ->
                                    new FacetException("'" + place.whole(document) + "' has no keys").at(PATH.key()))));
        }
        return TrackPlace.write(document, changes);
    }
}
