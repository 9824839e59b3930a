package facet.model.command.animation;

import facet.model.animation.playback.RigAnimation;
import facet.model.animation.playback.RigInstance;
import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Suggestions;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.NodeCommands;
import facet.model.document.AnimationController;
import facet.model.document.BoneOffsets;
import facet.model.document.ComponentParams;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.Playback;
import facet.model.document.SceneNode;
import facet.model.mesh.rig.AnimationGraph;
import facet.model.mesh.rig.ClipPlayer;
import facet.model.mesh.rig.ModelClip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Commands that play clips and pose bones. Each works on the model that its object is a part of. */
public final class RigCommands {
    public static final Param<String> PLAYS = Param.required(Playback.PLAYS, new TextType(false))
            .help("default, rest, machine, clip:NAME, pattern:ID or action:ID");
    public static final Param<String> CLIP =
            Param.of("clip", new TextType(true), "").help("The clip's name; empty for the model's first");
    public static final Param<Integer> KEY =
            Param.required("key", new IntType(0, 1_000_000)).help("The key's index, from 0");
    public static final Param<String> BONE = Param.optional("bone", new TextType(false))
            .help("One bone; if it is left out, all of them, and what plays stops too");
    public static final Param<String> STATE = Param.optional("state", new TextType(false))
            .help("The state's id; if it is left out, the one after the current");
    public static final Param<Boolean> FORCE = Param.bool("force", false).help("Enter the current state anew");

    public static final Command PLAY = onModel(
            Schema.of("rig.play", "Play on a model", PLAYS, Playback.FROM_KEY, Playback.TO_KEY, NodeCommands.NODE),
            "Chooses what a model plays, and for a clip which of its keys",
            RigCommands::play);
    public static final Command SHOW_KEY = onModel(
            Schema.of("rig.showKey", "Show a clip's key", KEY, CLIP, NodeCommands.NODE),
            "Holds a model in the pose of one key",
            (model, call) -> {
                ModelClip modelClip = model.model().clip(model.clipOrFirst(call.get(CLIP)));
                int key = modelClip.checkKey(KEY.key(), call.get(KEY));
                return model.playback()
                        .playing(Playback.CLIP + modelClip.name(), key, key)
                        .on(model.root());
            });
    public static final Command RESET = Command.edit(
            Schema.of("rig.reset", "Reset to rest", BONE, NodeCommands.NODE),
            "Takes back the posing of a bone, or puts a whole model in its rest pose",
            RigCommands::reset);
    public static final Command CHOOSE = Command.edit(
            Schema.of("machine.choose", "Choose state", STATE, FORCE, NodeCommands.NODE),
            "Has the state machine enter a state at the current time. After time 0 that is a key",
            (document, call) -> document.withNode(choose(modelOf(document, call), call, document.time())));

    public static final List<Command> ALL =
            Lists.concat(List.of(PLAY, SHOW_KEY, RESET, CHOOSE), AnimationGraphCommands.all());

    private RigCommands() {}

    static RigInstance modelOf(Document document, Call call) {
        SceneNode node = NodeCommands.target(document, call);
        return RigAnimation.instanceOf(document, node.id())
                .orElseThrow(() -> new FacetException("'" + node.name() + "' has no skeleton and no clips"));
    }

    private static Command onModel(Schema schema, String help, BiFunction<RigInstance, Call, SceneNode> headOf) {
        return Command.edit(
                schema, help, (document, call) -> document.withNode(headOf.apply(modelOf(document, call), call)));
    }

    private static SceneNode play(RigInstance model, Call call) {
        Playback wanted =
                model.playback().playing(call.get(PLAYS), call.get(Playback.FROM_KEY), call.get(Playback.TO_KEY));
        AnimationGraph graph = model.controller().graph();
        wanted.named(Playback.PATTERN).ifPresent(graph::pattern);
        wanted.named(Playback.ACTION).ifPresent(graph::action);
        wanted.named(Playback.CLIP)
                .ifPresent(clip -> new ClipPlayer(model.model())
                        .playKeys(
                                clip,
                                wanted.fromKey(),
                                wanted.toKey() < 0 ? model.model().clip(clip).keyCount() - 1 : wanted.toKey(),
                                false));
        if (wanted.named(Playback.CLIP).isEmpty() && !wanted.equals(wanted.playing(wanted.plays()))) {
            throw new FacetException("fromKey, toKey: only a clip has keys to choose from");
        }
        ComponentParams choices = Playback.partOf(model.root())
                .orElseThrow(() -> new FacetException("'" + model.root().name() + "' has no clips"));
        String spelt = choices.values()
                .withText(Playback.PLAYS, wanted.plays())
                .text(choices.values().schema().param(Playback.PLAYS));
        return wanted.playing(spelt, wanted.fromKey(), wanted.toKey()).on(model.root());
    }

    private static Document reset(Document document, Call call) {
        RigInstance model = modelOf(document, call);
        Optional<String> bone = call.find(BONE);
        List<String> bones = model.members().stream()
                .flatMap(node -> node.rig().orElseThrow().skeleton().joints().stream())
                .map(Skeleton.Joint::name)
                .toList();
        if (bone.isPresent() && !bones.contains(bone.get())) {
            throw Suggestions.unknown("bone", bone.get(), bones);
        }
        Document stopped = bone.isPresent() || model.model().clips().isEmpty()
                ? document
                : document.withNode(model.playback().playing(Playback.REST).on(model.root()));
        return stopped.changingNodes(
                model.members().stream().map(SceneNode::id).collect(Collectors.toSet()),
                node -> bone.map(name -> BoneOffsets.of(node).with(name, BoneOffsets.SCHEMA.defaults()))
                        .orElse(BoneOffsets.NONE)
                        .on(node));
    }

    private static SceneNode choose(RigInstance model, Call call, double seconds) {
        AnimationController controller = model.controller();
        String first = controller
                .graph()
                .firstState()
                .orElseThrow(() -> new FacetException("'" + model.root().name() + "' has no states"));
        String current = model.machineAt(seconds).state();
        String state = controller
                .graph()
                .state(call.find(STATE)
                        .orElseGet(() ->
                                current.isEmpty() ? first : controller.graph().stateAfter(current)))
                .id();
        if (state.equals(current) && !call.get(FORCE)) {
            return model.root();
        }
        SceneNode head =
                current.isEmpty() ? model.playback().playing(Playback.MACHINE).on(model.root()) : model.root();
        String path = AnimationController.FIELD + "." + AnimationController.STATE;
        Track track = Keys.of(head).tracks().get(path);
        if (track == null && seconds < Key.INSTANT) {
            return head.plus(controller.asking(state));
        }
        Track from = track != null
                ? track
                : Track.of(new Key(
                        0, controller.state().isEmpty() ? AnimationController.AUTO : controller.state(), Ease.STEP));
        return Keys.of(head).with(path, from.withValue(seconds, state)).on(head);
    }
}
