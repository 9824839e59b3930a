package facet.model.command;

import java.util.List;

/** Commands that set, move and remove keys. */
public final class KeyCommands {
    static final List<Command> ALL = List.of();

    private KeyCommands() {}
}
