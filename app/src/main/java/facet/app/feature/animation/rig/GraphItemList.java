package facet.app.feature.animation.rig;

import facet.model.animation.playback.RigInstance;
import facet.model.base.Labels;
import facet.model.command.Command;
import facet.model.command.animation.AnimationGraphCommands;
import facet.model.command.animation.RigCommands;
import facet.model.document.Playback;
import facet.model.history.Invocation;
import facet.model.mesh.rig.AnimationGraph;
import facet.model.mesh.rig.ModelClip;
import facet.model.mesh.rig.StateTransition;
import facet.model.mesh.rig.TransitionCondition;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamType;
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
record GraphItemList(
        String title,
        String hint,
        Function<RigInstance, List<Entry>> entries,
        Function<RigInstance, Optional<Invocation>> fresh) {
    /** @param set the line that makes it as it is */
    record Entry(String name, String detail, Invocation set, Invocation delete, Optional<Invocation> preview) {}

    static final GraphItemList PATTERNS = new GraphItemList(
            "Patterns",
            "A pattern is a range of a clip's keys.",
            model -> of(model).patterns().values().stream()
                    .map(each -> new Entry(
                            each.id(),
                            "keys " + each.fromKey() + " to " + each.toKey() + ", " + Math.round(each.entryDurationMs())
                                    + " ms",
                            named(AnimationGraphCommands.SET_PATTERN, each.id())
                                    .with(AnimationGraphCommands.CLIP, each.clip())
                                    .with(AnimationGraphCommands.FROM_KEY, each.fromKey())
                                    .with(AnimationGraphCommands.TO_KEY, each.toKey())
                                    .with(AnimationGraphCommands.ENTRY, each.entryDurationMs()),
                            named(AnimationGraphCommands.DELETE_PATTERN, each.id()),
                            playing(Playback.PATTERN + each.id())))
                    .toList(),
            model -> model.model().clips().stream()
                    .findFirst()
                    .map(clip -> fresh(
                                    AnimationGraphCommands.SET_PATTERN,
                                    "Pattern",
                                    of(model).patterns())
                            .with(AnimationGraphCommands.CLIP, clip.name())
                            .with(AnimationGraphCommands.FROM_KEY, 0)
                            .with(AnimationGraphCommands.TO_KEY, clip.keyCount() - 1)
                            .with(AnimationGraphCommands.ENTRY, 250.0)));

    static final GraphItemList ACTIONS = new GraphItemList(
            "Actions",
            "An action plays patterns in order.",
            model -> of(model).actions().values().stream()
                    .map(each -> new Entry(
                            each.id(),
                            String.join(", ", each.patterns()) + (each.loop() ? "; loops" : ""),
                            named(AnimationGraphCommands.SET_ACTION, each.id())
                                    .with(AnimationGraphCommands.PATTERNS, each.patterns())
                                    .with(AnimationGraphCommands.LOOP, each.loop()),
                            named(AnimationGraphCommands.DELETE_ACTION, each.id()),
                            playing(Playback.ACTION + each.id())))
                    .toList(),
            model -> Optional.of(List.copyOf(of(model).patterns().keySet()))
                    .filter(all -> !all.isEmpty())
                    .map(all -> fresh(
                                    AnimationGraphCommands.SET_ACTION,
                                    "Action",
                                    of(model).actions())
                            .with(AnimationGraphCommands.PATTERNS, all)));

    static final GraphItemList STATES = new GraphItemList(
            "States",
            "A state plays an action or a clip.",
            model -> of(model).states().values().stream()
                    .map(each -> new Entry(
                            each.id(),
                            each.action().isEmpty() ? each.clip() : each.action(),
                            named(AnimationGraphCommands.SET_STATE, each.id())
                                    .with(AnimationGraphCommands.ACTION, each.action())
                                    .with(AnimationGraphCommands.CLIP, each.clip())
                                    .with(AnimationGraphCommands.LOOP, each.loop())
                                    .with(
                                            AnimationGraphCommands.INITIAL,
                                            of(model).initial().equals(each.id()))
                                    .with(AnimationGraphCommands.ON_ENTER, each.onEnter())
                                    .with(AnimationGraphCommands.ON_EXIT, each.onExit()),
                            named(AnimationGraphCommands.DELETE_STATE, each.id()),
                            Optional.of(RigCommands.CHOOSE.line().with(RigCommands.STATE, each.id()))))
                    .toList(),
            model -> model.model().clips().stream()
                    .findFirst()
                    .map(clip -> fresh(
                                    AnimationGraphCommands.SET_STATE,
                                    "State",
                                    of(model).states())
                            .with(
                                    AnimationGraphCommands.ACTION,
                                    of(model).actions().keySet().stream()
                                            .findFirst()
                                            .orElse(""))
                            .with(
                                    AnimationGraphCommands.CLIP,
                                    of(model).actions().isEmpty() ? clip.name() : "")));

    static final GraphItemList TRANSITIONS = new GraphItemList(
            "Transitions",
            "A transition changes state when its condition holds.",
            model -> IntStream.range(0, of(model).transitions().size())
                    .mapToObj(at -> entryOf(of(model).transitions().get(at), at + 1))
                    .toList(),
            model -> of(model)
                    .firstState()
                    .map(first -> AnimationGraphCommands.SET_TRANSITION
                            .line()
                            .with(AnimationGraphCommands.FROM, first)
                            .with(AnimationGraphCommands.TO, of(model).stateAfter(first))
                            .with(AnimationGraphCommands.CONDITION, TransitionCondition.FINISHED)));

    static final GraphItemList VARIABLES = new GraphItemList(
            "Variables",
            "Conditions read variables, which can take keys.",
            model -> model.controller().variables().entrySet().stream()
                    .map(each -> new Entry(
                            each.getKey(),
                            NumberType.spell(each.getValue()),
                            named(AnimationGraphCommands.SET_VARIABLE, each.getKey())
                                    .with(AnimationGraphCommands.VALUE, each.getValue()),
                            named(AnimationGraphCommands.DELETE_VARIABLE, each.getKey()),
                            Optional.empty()))
                    .toList(),
            model -> of(model)
                    .firstState()
                    .map(any -> named(
                            AnimationGraphCommands.SET_VARIABLE,
                            "value" + (model.controller().variables().size() + 1))));

    /** A form's field for an argument: a list where it names something that the model has. */
    static Param<?> field(RigInstance model, Invocation line, Param<?> param) {
        String text = line.arguments().getOrDefault(param.key(), param.defaultText());
        Stream<String> none = line.id().equals(AnimationGraphCommands.SET_STATE.id()) ? Stream.of("") : Stream.empty();
        List<String> names = switch (param.key()) {
            case "clip" ->
                Stream.concat(none, model.model().clips().stream().map(ModelClip::name))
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
                AnimationGraphCommands.SET_TRANSITION
                        .line()
                        .with(AnimationGraphCommands.NUMBER, number)
                        .with(AnimationGraphCommands.FROM, each.from())
                        .with(AnimationGraphCommands.TO, each.to())
                        .with(AnimationGraphCommands.CONDITION, each.condition().text())
                        .with(AnimationGraphCommands.PRIORITY, each.priority())
                        .with(AnimationGraphCommands.COOLDOWN, each.cooldownMs())
                        .with(
                                AnimationGraphCommands.LABEL,
                                each.label().equals(each.from() + "->" + each.to()) ? "" : each.label()),
                AnimationGraphCommands.DELETE_TRANSITION.line().with(AnimationGraphCommands.NUMBER, number),
                Optional.empty());
    }

    private static AnimationGraph of(RigInstance model) {
        return model.controller().graph();
    }

    private static Invocation named(Command command, String id) {
        return command.line().with(AnimationGraphCommands.ID, id);
    }

    private static Invocation fresh(Command command, String name, Map<String, ?> taken) {
        return named(command, Labels.unused(name, taken::containsKey));
    }

    private static Optional<Invocation> playing(String what) {
        return Optional.of(RigCommands.PLAY.line().with(RigCommands.PLAYS, what));
    }
}
