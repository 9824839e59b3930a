package facet.app.rig;

import facet.model.base.Spelling;
import facet.model.command.Command;
import facet.model.command.RigCommands;
import facet.model.command.RoutineCommands;
import facet.model.document.Playback;
import facet.model.history.Invocation;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.perform.Performer;
import facet.model.rig.Condition;
import facet.model.rig.Movement;
import facet.model.rig.Routines;
import facet.model.rig.StateTransition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One kind of a model's routines, as rows of text and the script lines that edit them.
 *
 * @param fresh the line that a form for a new one starts from; empty while there is nothing to make one of
 * @param hint what to say while there are none
 */
record RoutineList(
        String title,
        String hint,
        Function<Performer, List<Entry>> entries,
        Function<Performer, Optional<Invocation>> fresh) {
    /** @param set the line that makes it as it is */
    record Entry(String name, String detail, Invocation set, Invocation delete, Optional<Invocation> preview) {}

    static final RoutineList PATTERNS = new RoutineList(
            "Patterns",
            "A pattern is a range of a clip's keys.",
            model -> of(model).patterns().values().stream()
                    .map(each -> new Entry(
                            each.id(),
                            "keys " + each.fromKey() + " to " + each.toKey() + ", " + Math.round(each.entryDurationMs())
                                    + " ms",
                            named(RoutineCommands.SET_PATTERN, each.id())
                                    .with(RoutineCommands.CLIP, each.clip())
                                    .with(RoutineCommands.FROM_KEY, each.fromKey())
                                    .with(RoutineCommands.TO_KEY, each.toKey())
                                    .with(RoutineCommands.ENTRY, each.entryDurationMs()),
                            named(RoutineCommands.DELETE_PATTERN, each.id()),
                            playing(Playback.PATTERN + each.id())))
                    .toList(),
            model -> model.figure().movements().stream()
                    .findFirst()
                    .map(clip -> fresh(
                                    RoutineCommands.SET_PATTERN,
                                    "Pattern",
                                    of(model).patterns())
                            .with(RoutineCommands.CLIP, clip.name())
                            .with(RoutineCommands.FROM_KEY, 0)
                            .with(RoutineCommands.TO_KEY, clip.keyCount() - 1)
                            .with(RoutineCommands.ENTRY, 250.0)));

    static final RoutineList ACTIONS = new RoutineList(
            "Actions",
            "An action plays patterns in order.",
            model -> of(model).actions().values().stream()
                    .map(each -> new Entry(
                            each.id(),
                            String.join(", ", each.patterns()) + (each.loop() ? "; loops" : ""),
                            named(RoutineCommands.SET_ACTION, each.id())
                                    .with(RoutineCommands.PATTERNS, each.patterns())
                                    .with(RoutineCommands.LOOP, each.loop()),
                            named(RoutineCommands.DELETE_ACTION, each.id()),
                            playing(Playback.ACTION + each.id())))
                    .toList(),
            model -> Optional.of(List.copyOf(of(model).patterns().keySet()))
                    .filter(all -> !all.isEmpty())
                    .map(all -> fresh(
                                    RoutineCommands.SET_ACTION,
                                    "Action",
                                    of(model).actions())
                            .with(RoutineCommands.PATTERNS, all)));

    static final RoutineList STATES = new RoutineList(
            "States",
            "A state plays an action or a clip.",
            model -> of(model).states().values().stream()
                    .map(each -> new Entry(
                            each.id(),
                            each.action().isEmpty() ? each.clip() : each.action(),
                            named(RoutineCommands.SET_STATE, each.id())
                                    .with(RoutineCommands.ACTION, each.action())
                                    .with(RoutineCommands.CLIP, each.clip())
                                    .with(RoutineCommands.LOOP, each.loop())
                                    .with(
                                            RoutineCommands.INITIAL,
                                            of(model).initial().equals(each.id()))
                                    .with(RoutineCommands.ON_ENTER, each.onEnter())
                                    .with(RoutineCommands.ON_EXIT, each.onExit()),
                            named(RoutineCommands.DELETE_STATE, each.id()),
                            Optional.of(RigCommands.CHOOSE.line().with(RigCommands.STATE, each.id()))))
                    .toList(),
            model -> model.figure().movements().stream()
                    .findFirst()
                    .map(clip -> fresh(
                                    RoutineCommands.SET_STATE,
                                    "State",
                                    of(model).states())
                            .with(
                                    RoutineCommands.ACTION,
                                    of(model).actions().keySet().stream()
                                            .findFirst()
                                            .orElse(""))
                            .with(RoutineCommands.CLIP, of(model).actions().isEmpty() ? clip.name() : "")));

    static final RoutineList TRANSITIONS = new RoutineList(
            "Transitions",
            "A transition changes state when its condition holds.",
            model -> IntStream.range(0, of(model).transitions().size())
                    .mapToObj(at -> entryOf(of(model).transitions().get(at), at + 1))
                    .toList(),
            model -> of(model)
                    .firstState()
                    .map(first -> RoutineCommands.SET_TRANSITION
                            .line()
                            .with(RoutineCommands.FROM, first)
                            .with(RoutineCommands.TO, of(model).stateAfter(first))
                            .with(RoutineCommands.CONDITION, Condition.FINISHED)));

    static final RoutineList VARIABLES = new RoutineList(
            "Variables",
            "Conditions read variables, which can take keys.",
            model -> model.repertoire().variables().entrySet().stream()
                    .map(each -> new Entry(
                            each.getKey(),
                            NumberType.spell(each.getValue()),
                            named(RoutineCommands.SET_VARIABLE, each.getKey())
                                    .with(RoutineCommands.VALUE, each.getValue()),
                            named(RoutineCommands.DELETE_VARIABLE, each.getKey()),
                            Optional.empty()))
                    .toList(),
            model -> of(model)
                    .firstState()
                    .map(any -> named(
                            RoutineCommands.SET_VARIABLE,
                            "value" + (model.repertoire().variables().size() + 1))));

    /** A form's field for an argument: a list where it names something that the model has. */
    static Param<?> field(Performer model, Invocation line, Param<?> param) {
        String text = line.arguments().getOrDefault(param.key(), param.defaultText());
        Stream<String> none = line.id().equals(RoutineCommands.SET_STATE.id()) ? Stream.of("") : Stream.empty();
        List<String> names = switch (param.key()) {
            case "clip" ->
                Stream.concat(none, model.figure().movements().stream().map(Movement::name))
                        .toList();
            case "action" ->
                Stream.concat(none, of(model).actions().keySet().stream()).toList();
            case "from", "to" -> List.copyOf(of(model).states().keySet());
            default -> List.of();
        };
        ParamType<?> type = names.contains(text) ? new ChoiceType<>(names) : param.type();
        return startingAt(param.key(), type, text)
                .label(param.label())
                .unit(param.unit())
                .help(param.help());
    }

    private static <T> Param<T> startingAt(String key, ParamType<T> type, String text) {
        return Param.of(key, type, type.parse(text));
    }

    private static Entry entryOf(StateTransition each, int number) {
        return new Entry(
                each.label(),
                each.condition().text(),
                RoutineCommands.SET_TRANSITION
                        .line()
                        .with(RoutineCommands.NUMBER, number)
                        .with(RoutineCommands.FROM, each.from())
                        .with(RoutineCommands.TO, each.to())
                        .with(RoutineCommands.CONDITION, each.condition().text())
                        .with(RoutineCommands.PRIORITY, each.priority())
                        .with(RoutineCommands.COOLDOWN, each.cooldownMs())
                        .with(
                                RoutineCommands.LABEL,
                                each.label().equals(each.from() + "->" + each.to()) ? "" : each.label()),
                RoutineCommands.DELETE_TRANSITION.line().with(RoutineCommands.NUMBER, number),
                Optional.empty());
    }

    private static Routines of(Performer model) {
        return model.repertoire().routines();
    }

    private static Invocation named(Command command, String id) {
        return command.line().with(RoutineCommands.ID, id);
    }

    private static Invocation fresh(Command command, String name, Map<String, ?> taken) {
        return named(command, Spelling.unused(name, taken::containsKey));
    }

    private static Optional<Invocation> playing(String what) {
        return Optional.of(RigCommands.PLAY.line().with(RigCommands.PLAYS, what));
    }
}
