package facet.model.command;

import java.util.List;

/** Commands that make mesh objects. */
public final class MeshCommands {
    static final List<Command> ALL = List.of();

    private MeshCommands() {}
}
