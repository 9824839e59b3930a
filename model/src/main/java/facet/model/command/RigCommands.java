package facet.model.command;

import java.util.List;

/** Commands that play clips and pose bones. */
public final class RigCommands {
    static final List<Command> ALL = List.of();

    private RigCommands() {}
}
