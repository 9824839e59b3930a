package facet.model.command;

import java.util.List;

/** Commands that add emitters and sprites. */
public final class ParticleCommands {
    static final List<Command> ALL = List.of();

    private ParticleCommands() {}
}
