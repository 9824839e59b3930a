package facet.model.command;

import java.util.List;

/** Commands on sounds that their declarations do not give. */
public final class SoundCommands {
    static final List<Command> ALL = List.of();

    private SoundCommands() {}
}
