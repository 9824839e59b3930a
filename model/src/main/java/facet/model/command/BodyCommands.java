package facet.model.command;

import java.util.List;

/** Commands on bodies. */
public final class BodyCommands {
    static final List<Command> ALL = List.of();

    private BodyCommands() {}
}
