package facet.model.command;

import java.util.List;

/** Commands that add HUD blocks and panels. */
public final class OverlayCommands {
    static final List<Command> ALL = List.of();

    private OverlayCommands() {}
}
