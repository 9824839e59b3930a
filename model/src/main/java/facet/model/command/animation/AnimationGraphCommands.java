package facet.model.command.animation;

import facet.model.animation.playback.RigAnimation;
import facet.model.animation.playback.RigInstance;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Maps;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.NodeCommands;
import facet.model.document.AnimationController;
import facet.model.document.Playback;
import facet.model.mesh.rig.AnimationGraph;
import facet.model.mesh.rig.AnimationState;
import facet.model.mesh.rig.ClipAction;
import facet.model.mesh.rig.ClipNames;
import facet.model.mesh.rig.ClipPattern;
import facet.model.mesh.rig.StateTransition;
import facet.model.mesh.rig.TransitionCondition;
import facet.model.param.IntType;
import facet.model.param.NamesType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Commands that edit a model's patterns, actions, states, transitions and variables. Setting an id that exists replaces it. */
public final class AnimationGraphCommands {
    private static final TextType NAME = new TextType(false);
    private static final TextType OPTIONAL = new TextType(true);
    private static final NumberType MILLISECONDS = new NumberType(0, 3_600_000, 10);
    private static final IntType INDEX = new IntType(0, 1_000_000);

    public static final Param<String> ID =
            Param.required("id", NAME).label("Name").help("What it is called");
    public static final Param<String> CLIP =
            Param.of("clip", OPTIONAL, "").help("The clip's name. A pattern without one takes the model's first");
    public static final Param<Integer> FROM_KEY =
            Param.required("fromKey", INDEX).help("The index of its first key, from 0");
    public static final Param<Integer> TO_KEY = Param.required("toKey", INDEX).help("The index of its last key");
    public static final Param<Double> ENTRY = Param.of("entryDurationMs", MILLISECONDS, 0.0)
            .label("Entry")
            .unit("ms")
            .help("How long the blend into its first key takes; 0 snaps");
    public static final Param<List<String>> PATTERNS = Param.required("patterns", new NamesType())
            .help("Patterns of one clip, in order, with commas between them");
    public static final Param<Boolean> LOOP =
            Param.bool("loop", false).help("Start again at the end. For a state, this repeats its clip");
    public static final Param<String> ACTION =
            Param.of("action", OPTIONAL, "").help("What the state plays; it wins over a clip");
    public static final Param<Boolean> INITIAL =
            Param.bool("initial", false).help("The machine starts here, rather than in the first state");
    public static final Param<String> ON_ENTER =
            Param.of("onEnter", OPTIONAL, "").label("Enter event").help("The name of the event that entering sends");
    public static final Param<String> ON_EXIT =
            Param.of("onExit", OPTIONAL, "").label("Exit event").help("The name of the event that leaving sends");
    public static final Param<String> FROM = Param.required("from", NAME).help("The state that it leaves");
    public static final Param<String> TO = Param.required("to", NAME).help("The state that it enters");
    public static final Param<String> CONDITION = Param.required("condition", NAME)
            .help("Such as speed > 0.1 && !tired, or finished. New variables start at 0");
    public static final Param<Integer> PRIORITY =
            Param.integer("priority", 0, -10_000, 10_000).help("The highest is tested first");
    public static final Param<Double> COOLDOWN = Param.of("cooldownMs", MILLISECONDS, 0.0)
            .label("Cooldown")
            .unit("ms")
            .help("How long after firing it is skipped");
    public static final Param<String> LABEL = Param.of("label", OPTIONAL, "").help("Empty for from->to");
    public static final Param<Integer> NUMBER = Param.optional("number", new IntType(1, 1_000_000))
            .help("Its place among the transitions, from 1. Without one, setting adds a transition");
    public static final Param<Double> VALUE =
            Param.of("value", AnimationController.VALUE, 0.0).help("0 is false");

    public static final Command SET_PATTERN = onRoutines(
            Schema.of("pattern.set", "Set pattern", ID, CLIP, FROM_KEY, TO_KEY, ENTRY, NodeCommands.NODE),
            "Names a range of a clip's keys",
            (model, call) -> {
                ClipPattern pattern = new ClipPattern(
                        call.get(ID),
                        model.clipOrFirst(call.get(CLIP)),
                        call.get(FROM_KEY),
                        call.get(TO_KEY),
                        call.get(ENTRY));
                pattern.movementIn(model.model());
                return graph(model).with(pattern);
            });
    public static final Command SET_ACTION = onRoutines(
            Schema.of("action.set", "Set action", ID, PATTERNS, LOOP, NodeCommands.NODE),
            "Names a sequence of patterns",
            (model, call) -> graph(model)
                    .with(new ClipAction(
                            call.get(ID),
                            call.get(PATTERNS).stream()
                                    .map(id -> graph(model).patterns().containsKey(id) ? id : id.strip())
                                    .toList(),
                            call.get(LOOP))));
    public static final Command SET_STATE = onRoutines(
            Schema.of("state.set", "Set state", ID, ACTION, CLIP, LOOP, INITIAL, ON_ENTER, ON_EXIT, NodeCommands.NODE),
            "Gives the state machine a state that plays an action or a clip",
            AnimationGraphCommands::setState);
    public static final Command SET_TRANSITION = onRoutines(
            Schema.of(
                    "transition.set",
                    "Set transition",
                    FROM,
                    TO,
                    CONDITION,
                    PRIORITY,
                    COOLDOWN,
                    LABEL,
                    NUMBER,
                    NodeCommands.NODE),
            "Leads from one state to another when a condition holds",
            (model, call) -> {
                StateTransition made = new StateTransition(
                        call.get(FROM),
                        call.get(TO),
                        TransitionCondition.parse(call.get(CONDITION)),
                        call.get(PRIORITY),
                        call.get(COOLDOWN),
                        call.get(LABEL));
                List<StateTransition> all = graph(model).transitions();
                return graph(model)
                        .withTransitions(
                                call.find(NUMBER).isEmpty()
                                        ? Lists.append(all, made)
                                        : Lists.replace(all, placeIn(all, call), made));
            });
    public static final Command SET_VARIABLE = onController(
            Schema.of("variable.set", "Set variable", ID, VALUE, NodeCommands.NODE),
            "Gives the state machine a number for its conditions to read",
            (model, call) -> model.controller()
                    .withVariables(Maps.with(model.controller().variables(), call.get(ID), call.get(VALUE))));

    public static final Command DELETE_PATTERN = onRoutines(
            Schema.of("pattern.delete", "Delete pattern", ID, NodeCommands.NODE),
            "Removes a pattern that no action plays",
            (model, call) -> graph(model).withoutPattern(call.get(ID)));
    public static final Command DELETE_ACTION = onRoutines(
            Schema.of("action.delete", "Delete action", ID, NodeCommands.NODE),
            "Removes an action that no state plays",
            (model, call) -> graph(model).withoutAction(call.get(ID)));
    public static final Command DELETE_STATE = onRoutines(
            Schema.of("state.delete", "Delete state", ID, NodeCommands.NODE),
            "Removes a state and its transitions",
            (model, call) -> graph(model).withoutState(call.get(ID)));
    public static final Command DELETE_TRANSITION = onRoutines(
            Schema.of("transition.delete", "Delete transition", NUMBER, NodeCommands.NODE),
            "Removes a transition",
            (model, call) -> {
                List<StateTransition> all = new ArrayList<>(graph(model).transitions());
                all.remove(placeIn(all, call));
                return graph(model).withTransitions(all);
            });
    public static final Command DELETE_VARIABLE = onController(
            Schema.of("variable.delete", "Delete variable", ID, NodeCommands.NODE),
            "Removes a variable that no condition reads",
            AnimationGraphCommands::deleteVariable);

    private AnimationGraphCommands() {}

    static List<Command> all() {
        return List.of(
                SET_PATTERN,
                DELETE_PATTERN,
                SET_ACTION,
                DELETE_ACTION,
                SET_STATE,
                DELETE_STATE,
                SET_TRANSITION,
                DELETE_TRANSITION,
                SET_VARIABLE,
                DELETE_VARIABLE);
    }

    private static AnimationGraph graph(RigInstance model) {
        return model.controller().graph();
    }

    private static Command onRoutines(Schema schema, String help, BiFunction<RigInstance, Call, AnimationGraph> edit) {
        return onController(schema, help, (model, call) -> model.controller().with(edit.apply(model, call)));
    }

    private static Command onController(
            Schema schema, String help, BiFunction<RigInstance, Call, AnimationController> edit) {
        return Command.edit(schema, help, (document, call) -> {
            RigInstance model = RigAnimation.instanceOf(
                            document, NodeCommands.target(document, call).id())
                    .filter(found -> !found.model().clips().isEmpty())
                    .orElseThrow(() -> new FacetException(
                            "'" + NodeCommands.target(document, call).name() + "' has no clips"));
            AnimationController changed = edit.apply(model, call);
            Playback playback = model.playback();
            boolean gone = playback.named(Playback.PATTERN)
                            .filter(name -> !changed.graph().patterns().containsKey(name))
                            .isPresent()
                    || playback.named(Playback.ACTION)
                            .filter(name -> !changed.graph().actions().containsKey(name))
                            .isPresent()
                    || (playback.plays().equals(Playback.MACHINE)
                            && changed.graph().states().isEmpty());
            return document.withNode((gone ? playback.playing(Playback.FIRST_CLIPS) : playback)
                    .on(model.root().plus(changed)));
        });
    }

    private static AnimationGraph setState(RigInstance model, Call call) {
        AnimationState state = new AnimationState(
                call.get(ID), call.get(ACTION), call.get(CLIP), call.get(LOOP), call.get(ON_ENTER), call.get(ON_EXIT));
        if (!state.clip().isEmpty()) {
            model.model().clip(state.clip());
        }
        AnimationGraph changed = graph(model).with(state);
        return changed.startingIn(
                call.get(INITIAL) ? state.id() : changed.initial().equals(state.id()) ? "" : changed.initial());
    }

    private static AnimationController deleteVariable(RigInstance model, Call call) {
        Map<String, Double> variables = model.controller().variables();
        String id = call.get(ID);
        if (!variables.containsKey(id)) {
            throw ClipNames.unknown("variable", id, variables.keySet());
        }
        for (StateTransition each : graph(model).transitions()) {
            if (each.condition().variables().contains(id)) {
                throw new FacetException("the transition '" + each.label() + "' reads '" + id + "'");
            }
        }
        return model.controller().withVariables(Maps.without(variables, id));
    }

    private static int placeIn(List<StateTransition> all, Call call) {
        if (call.get(NUMBER) > all.size()) {
            throw new FacetException("number: the machine has " + Labels.count(all.size(), "transition"));
        }
        return call.get(NUMBER) - 1;
    }
}
