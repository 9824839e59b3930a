package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.mesh.rig.AnimationGraph;
import facet.model.mesh.rig.Clip;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the rigs in a node and below it play. One that has none of these has the defaults.
 *
 * @param plays {@link #FIRST_CLIPS}, {@link #REST}, {@link #MACHINE}, or one of the prefixes and a name
 */
public record Playback(String plays, double speed, double offset, boolean loop, int fromKey, int toKey)
        implements Component {
    public static final String FIELD = "playback";
    public static final String PLAYS = "plays";
    public static final String FIRST_CLIPS = "default";
    public static final String REST = "rest";
    public static final String MACHINE = "machine";
    public static final String CLIP = "clip:";
    public static final String PATTERN = "pattern:";
    public static final String ACTION = "action:";
    public static final int LAST_KEY = -1;

    public static final Param<Double> SPEED =
            Param.of("speed", new NumberType(0, 10, 0.05), 1.0).help("1 is as it was made, and 0 pauses it");
    public static final Param<Double> OFFSET = Param.of("offset", new NumberType(0, 3600, 0.05), 0.0)
            .label("Start offset")
            .unit("s")
            .help("How far it has played at time 0, so that copies are out of step");
    public static final Param<Boolean> LOOP = Param.bool("loop", true).help("Repeat the clip, or hold its last pose");
    public static final Param<Integer> FROM_KEY =
            Param.integer("fromKey", 0, 0, 1_000_000).help("The index of the first key that plays");
    public static final Param<Integer> TO_KEY = Param.integer("toKey", LAST_KEY, LAST_KEY, 1_000_000)
            .help("The index of the last key that plays, or -1 for the clip's last");
    public static final Playback DEFAULT = new Playback(FIRST_CLIPS, 1, 0, true, 0, LAST_KEY);

    private static final SchemaCache SCHEMAS = new SchemaCache(Playback::schemaOf);

    public static final ComponentType TYPE =
            ComponentType.of(FIELD, (node, shared, monitor) -> read(Json.child(node, FIELD), monitor));

    public static Playback of(SceneNode node) {
        return node.component(Playback.class).orElse(DEFAULT);
    }

    private static Playback read(JsonObject json, Monitor monitor) {
        String plays = json.has(PLAYS) ? Json.text(json.get(PLAYS), PLAYS) : FIRST_CLIPS;
        return from(SCHEMAS.of(List.of(plays)).defaults().withJson(json, monitor));
    }

    /** Whether a node says for itself what the rigs in it play, whatever lies above it. */
    public static boolean isHead(SceneNode node) {
        return node.component(Playback.class).isPresent()
                || node.component(AnimationController.class).isPresent()
                || Keys.of(node).tracks().keySet().stream().anyMatch(path -> path.startsWith(FIELD + "."));
    }

    /** Whether a node has a skeleton, imported clips, or keys in the document's own named clips. */
    public static boolean isRigged(SceneNode node) {
        return node.rig().isPresent() || ClipKeys.moving(node).findAny().isPresent();
    }

    /** A node and those below it that are {@link #isRigged rigged}, down to the next head. */
    public static List<SceneNode> rigsIn(SceneNode node) {
        List<SceneNode> found = new ArrayList<>();
        collect(node, found);
        return found;
    }

    /** Its parameters, for a node with clips in it. */
    public static Optional<ComponentParams> partOf(SceneNode node) {
        List<String> clips = rigsIn(node).stream()
                .flatMap(each -> Stream.concat(
                        each.rig().stream().flatMap(rig -> rig.clips().stream()).map(Clip::name),
                        ClipKeys.moving(each)))
                .map(CLIP::concat)
                .distinct()
                .toList();
        if (clips.isEmpty()) {
            return Optional.empty();
        }
        AnimationGraph graph = AnimationController.of(node).graph();
        Playback own = of(node);
        List<String> choices = Stream.of(
                        Stream.of(FIRST_CLIPS, REST),
                        clips.stream(),
                        graph.patterns().keySet().stream().map(PATTERN::concat),
                        graph.actions().keySet().stream().map(ACTION::concat),
                        graph.firstState().stream().map(any -> MACHINE),
                        Stream.of(own.plays))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        return Optional.of(ComponentParams.of(
                FIELD, own.values(choices), values -> from(values).on(node)));
    }

    /** The node with this in place of its own. */
    public SceneNode on(SceneNode node) {
        return equals(DEFAULT) ? node.without(Playback.class) : node.plus(this);
    }

    /** With all of its keys. */
    public Playback playing(String what) {
        return playing(what, 0, LAST_KEY);
    }

    public Playback playing(String what, int first, int last) {
        return new Playback(what, speed, offset, loop, first, last);
    }

    /** The name of what plays, if it is of the kind that a prefix stands for. */
    public Optional<String> named(String prefix) {
        return plays.startsWith(prefix) ? Optional.of(plays.substring(prefix.length())) : Optional.empty();
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return values(List.of(plays)).toJson();
    }

    private ParamValues values(List<String> choices) {
        return SCHEMAS.of(choices)
                .defaults()
                .withText(PLAYS, plays)
                .with(SPEED, speed)
                .with(OFFSET, offset)
                .with(LOOP, loop)
                .with(FROM_KEY, fromKey)
                .with(TO_KEY, toKey);
    }

    private static Playback from(ParamValues values) {
        return new Playback(
                values.text(values.schema().param(PLAYS)),
                values.get(SPEED),
                values.get(OFFSET),
                values.get(LOOP),
                values.get(FROM_KEY),
                values.get(TO_KEY));
    }

    private static Schema schemaOf(List<String> choices) {
        Param<String> plays = Param.of(PLAYS, new ChoiceType<>(choices), choices.get(0))
                .help(
                        "By default an imported rig plays its first clip, and your own keys follow the timeline. Each key starts its choice at its time");
        return Schema.of(FIELD, "Playback", plays, SPEED, OFFSET, LOOP, FROM_KEY, TO_KEY)
                .using(values -> !values.get(plays).equals(REST), SPEED, OFFSET)
                .using(
                        values -> values.get(plays).equals(FIRST_CLIPS)
                                || values.get(plays).startsWith(CLIP),
                        LOOP)
                .using(values -> values.get(plays).startsWith(CLIP), FROM_KEY, TO_KEY);
    }

    private static void collect(SceneNode node, List<SceneNode> found) {
        if (isRigged(node)) {
            found.add(node);
        }
        for (SceneNode child : node.children()) {
            if (!isHead(child)) {
                collect(child, found);
            }
        }
    }
}
