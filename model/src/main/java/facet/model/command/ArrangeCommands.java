package facet.model.command;

import java.util.List;

/** Commands that select, group and place objects. */
public final class ArrangeCommands {
    static final List<Command> ALL = List.of();

    private ArrangeCommands() {}
}
