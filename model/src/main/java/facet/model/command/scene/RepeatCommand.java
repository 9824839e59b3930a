package facet.model.command.scene;

import facet.model.base.FacetException;
import facet.model.base.Maps;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Does the last action again. The new step holds that action's own lines, so a saved history needs no earlier step to replay it. */
public final class RepeatCommand {
    public static final Param<Vec3> AT =
            Placing.AT.asOptional().help("Where a piece goes, if the last action set one down; else the same place");

    public static final Command REPEAT = new Command(
                    Schema.of("repeat", "Repeat last action", AT, Placing.SIDE),
                    "Does the last action again, to what is selected now. Selecting and settings do not count as actions",
                    RepeatCommand::repeat)
            // The lines that it runs may wait for the disk.
            .waiting();

    private static final Set<String> NO_ACTIONS =
            Set.of(Invocation.SET, Invocation.ACTIVATE, Invocation.SELECT_OBJECTS, Invocation.SOURCE);

    private RepeatCommand() {}

    /** The latest step that has something to repeat. */
    public static Optional<History.Step> lastAction(History history) {
        return IntStream.iterate(history.position(), place -> place > 0, place -> place - 1)
                .mapToObj(history.steps()::get)
                .filter(step -> step.lines().stream().anyMatch(RepeatCommand::isAction))
                .findFirst();
    }

    private static boolean isAction(Invocation line) {
        return !NO_ACTIONS.contains(line.id()) && !line.id().startsWith("select.");
    }

    private static History repeat(History history, Call call) {
        History.Step step = lastAction(history).orElseThrow(() -> new FacetException("nothing has been done yet"));
        History result = history;
        for (Invocation line :
                step.lines().stream().filter(RepeatCommand::isAction).toList()) {
            result = Commands.run(result, moved(line, call), call.gesture(), call.monitor());
        }
        if (result.isAtStepOf(history)) {
            call.monitor().warn("repeating '" + step.label() + "' changed nothing");
        }
        return result.relabelled(call.gesture(), step.label());
    }

    private static Invocation moved(Invocation line, Call call) {
        if (call.find(AT).isEmpty()
                || !Commands.find(line.id()).schema().params().contains(Placing.AT)) {
            return line;
        }
        return new Invocation(line.id(), Maps.without(line.arguments(), Placing.TO.key()))
                .with(Placing.AT, call.get(AT))
                .with(Placing.SIDE, call.get(Placing.SIDE))
                .with(Placing.SETTLE, true);
    }
}
