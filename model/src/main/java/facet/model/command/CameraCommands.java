package facet.model.command;

import java.util.List;

/** Commands on the cameras of the scene. */
public final class CameraCommands {
    static final List<Command> ALL = List.of();

    private CameraCommands() {}
}
