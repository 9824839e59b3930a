package facet.model.command;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Maps;
import facet.model.base.Spelling;
import facet.model.document.Playback;
import facet.model.document.Repertoire;
import facet.model.param.IntType;
import facet.model.param.NamesType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.perform.Performances;
import facet.model.perform.Performer;
import facet.model.rig.ClipAction;
import facet.model.rig.ClipPattern;
import facet.model.rig.Condition;
import facet.model.rig.MachineState;
import facet.model.rig.Routines;
import facet.model.rig.StateTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Commands that edit a model's patterns, actions, states, transitions and variables. Setting an id that exists replaces it. */
public final class RoutineCommands {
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
            Param.of("value", Repertoire.VALUE, 0.0).help("0 is false");

    public static final Command SET_PATTERN = onRoutines(
            "pattern.set",
            "Set pattern",
            "Names a range of a clip's keys",
            (model, call) -> {
                ClipPattern pattern = new ClipPattern(
                        call.get(ID),
                        model.clipOrFirst(call.get(CLIP)),
                        call.get(FROM_KEY),
                        call.get(TO_KEY),
                        call.get(ENTRY));
                pattern.movementIn(model.figure());
                return routines(model).with(pattern);
            },
            ID,
            CLIP,
            FROM_KEY,
            TO_KEY,
            ENTRY);
    public static final Command SET_ACTION = onRoutines(
            "action.set",
            "Set action",
            "Names a sequence of patterns",
            (model, call) -> routines(model)
                    .with(new ClipAction(
                            call.get(ID),
                            call.get(PATTERNS).stream()
                                    .map(id -> routines(model).patterns().containsKey(id) ? id : id.strip())
                                    .toList(),
                            call.get(LOOP))),
            ID,
            PATTERNS,
            LOOP);
    public static final Command SET_STATE = onRoutines(
            "state.set",
            "Set state",
            "Gives the state machine a state that plays an action or a clip",
            RoutineCommands::setState,
            ID,
            ACTION,
            CLIP,
            LOOP,
            INITIAL,
            ON_ENTER,
            ON_EXIT);
    public static final Command SET_TRANSITION = onRoutines(
            "transition.set",
            "Set transition",
            "Leads from one state to another when a condition holds",
            (model, call) -> {
                StateTransition made = new StateTransition(
                        call.get(FROM),
                        call.get(TO),
                        Condition.parse(call.get(CONDITION)),
                        call.get(PRIORITY),
                        call.get(COOLDOWN),
                        call.get(LABEL));
                List<StateTransition> all = routines(model).transitions();
                return routines(model)
                        .withTransitions(
                                call.find(NUMBER).isEmpty()
                                        ? Lists.append(all, made)
                                        : Lists.replace(all, placeIn(all, call), made));
            },
            FROM,
            TO,
            CONDITION,
            PRIORITY,
            COOLDOWN,
            LABEL,
            NUMBER);
    public static final Command SET_VARIABLE = onRepertoire(
            "variable.set",
            "Set variable",
            "Gives the state machine a number for its conditions to read",
            (model, call) -> model.repertoire()
                    .withVariables(Maps.with(model.repertoire().variables(), call.get(ID), call.get(VALUE))),
            ID,
            VALUE);

    public static final Command DELETE_PATTERN = onRoutines(
            "pattern.delete",
            "Delete pattern",
            "Removes a pattern that no action plays",
            (model, call) -> routines(model).withoutPattern(call.get(ID)),
            ID);
    public static final Command DELETE_ACTION = onRoutines(
            "action.delete",
            "Delete action",
            "Removes an action that no state plays",
            (model, call) -> routines(model).withoutAction(call.get(ID)),
            ID);
    public static final Command DELETE_STATE = onRoutines(
            "state.delete",
            "Delete state",
            "Removes a state and its transitions",
            (model, call) -> routines(model).withoutState(call.get(ID)),
            ID);
    public static final Command DELETE_TRANSITION = onRoutines(
            "transition.delete",
            "Delete transition",
            "Removes a transition",
            (model, call) -> {
                List<StateTransition> all = new ArrayList<>(routines(model).transitions());
                all.remove(placeIn(all, call));
                return routines(model).withTransitions(all);
            },
            NUMBER);
    public static final Command DELETE_VARIABLE = onRepertoire(
            "variable.delete",
            "Delete variable",
            "Removes a variable that no condition reads",
            RoutineCommands::deleteVariable,
            ID);

    private RoutineCommands() {}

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

    private static Routines routines(Performer model) {
        return model.repertoire().routines();
    }

    private static Command onRoutines(
            String id, String label, String help, BiFunction<Performer, Call, Routines> edit, Param<?>... params) {
        return onRepertoire(id, label, help, (model, call) -> model.repertoire().with(edit.apply(model, call)), params);
    }

    private static Command onRepertoire(
            String id, String label, String help, BiFunction<Performer, Call, Repertoire> edit, Param<?>... params) {
        return Command.edit(
                new Schema(id, label, Lists.append(List.of(params), NodeCommands.NODE)), help, (document, call) -> {
                    Performer model = Performances.performerOf(
                                    document,
                                    NodeCommands.target(document, call).id())
                            .filter(found -> !found.figure().movements().isEmpty())
                            .orElseThrow(() -> new FacetException(
                                    "'" + NodeCommands.target(document, call).name() + "' has no clips"));
                    Repertoire changed = edit.apply(model, call);
                    Playback playback = model.playback();
                    boolean gone = playback.named(Playback.PATTERN)
                                    .filter(name ->
                                            !changed.routines().patterns().containsKey(name))
                                    .isPresent()
                            || playback.named(Playback.ACTION)
                                    .filter(name ->
                                            !changed.routines().actions().containsKey(name))
                                    .isPresent()
                            || (playback.plays().equals(Playback.MACHINE)
                                    && changed.routines().states().isEmpty());
                    return document.withNode((gone ? playback.playing(Playback.FIRST_CLIPS) : playback)
                            .on(model.head().plus(changed)));
                });
    }

    private static Routines setState(Performer model, Call call) {
        MachineState state = new MachineState(
                call.get(ID), call.get(ACTION), call.get(CLIP), call.get(LOOP), call.get(ON_ENTER), call.get(ON_EXIT));
        if (!state.clip().isEmpty()) {
            model.figure().movement(state.clip());
        }
        Routines changed = routines(model).with(state);
        return changed.startingIn(
                call.get(INITIAL) ? state.id() : changed.initial().equals(state.id()) ? "" : changed.initial());
    }

    private static Repertoire deleteVariable(Performer model, Call call) {
        Map<String, Double> variables = model.repertoire().variables();
        String id = call.get(ID);
        if (!variables.containsKey(id)) {
            throw facet.model.rig.Names.unknown("variable", id, variables.keySet());
        }
        for (StateTransition each : routines(model).transitions()) {
            if (each.condition().variables().contains(id)) {
                throw new FacetException("the transition '" + each.label() + "' reads '" + id + "'");
            }
        }
        return model.repertoire().withVariables(Maps.without(variables, id));
    }

    private static int placeIn(List<StateTransition> all, Call call) {
        if (call.get(NUMBER) > all.size()) {
            throw new FacetException("number: the machine has " + Spelling.count(all.size(), "transition"));
        }
        return call.get(NUMBER) - 1;
    }
}
