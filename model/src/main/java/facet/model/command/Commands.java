package facet.model.command;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.command.animation.FrameCommands;
import facet.model.command.animation.KeyCommands;
import facet.model.command.animation.ParticleCommands;
import facet.model.command.animation.RigCommands;
import facet.model.command.look.LookCommands;
import facet.model.command.look.PresetCommands;
import facet.model.command.look.ShaderCommands;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.scene.CameraCommands;
import facet.model.command.scene.ImportCommands;
import facet.model.command.scene.MeshCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.scene.PivotCommand;
import facet.model.command.scene.PlaceCommand;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.command.voxel.GenerateCommand;
import facet.model.command.voxel.ModelCommands;
import facet.model.command.voxel.PaletteCommands;
import facet.model.command.voxel.SelectCommands;
import facet.model.command.voxel.SelectionCommands;
import facet.model.command.voxel.ShapeCommands;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.FileType;
import facet.model.param.Schema;
import facet.model.play.command.BodyCommands;
import facet.model.play.command.CameraRigCommands;
import facet.model.play.command.ItemCommands;
import facet.model.play.command.OverlayCommands;
import facet.model.play.command.SoundCommands;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The list of commands. Scripts, help and the command palette read it. */
public final class Commands {
    public static final List<Command> ALL = Stream.of(
                    HistoryCommands.ALL,
                    ShapeCommands.ALL,
                    SelectCommands.ALL,
                    SelectionCommands.ALL,
                    ClipboardCommands.ALL,
                    ModelCommands.ALL,
                    NodeCommands.ALL,
                    ArrangeCommands.ALL,
                    MeshCommands.ALL,
                    CameraCommands.ALL,
                    KeyCommands.ALL,
                    FrameCommands.ALL,
                    List.of(PivotCommand.PIVOT),
                    RigCommands.ALL,
                    ParticleCommands.ALL,
                    CameraRigCommands.ALL,
                    BodyCommands.ALL,
                    OverlayCommands.ALL,
                    ItemCommands.ALL,
                    SoundCommands.ALL,
                    ImportCommands.ALL,
                    List.of(PlaceCommand.PLACE),
                    LookCommands.ALL,
                    PaletteCommands.ALL,
                    ShaderCommands.ALL,
                    PresetCommands.ALL,
                    List.of(GenerateCommand.GENERATE))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Command> BY_ID =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Command::id, command -> command));

    private Commands() {}

    /** @throws FacetException for an unknown id, suggesting the nearest */
    public static Command find(String id) {
        Command command = BY_ID.get(id);
        if (command == null) {
            throw Suggestions.unknown(
                    "command", id, ALL.stream().map(Command::id).toList());
        }
        return command;
    }

    /** The keys of a line's arguments that name files to read. */
    public static List<String> fileArguments(Document document, Invocation line) {
        Schema schema = find(line.id()).schema();
        return line.arguments().entrySet().stream()
                .filter(argument -> line.id().equals(Invocation.SET)
                        ? !argument.getValue().isBlank() && ParamPaths.namesFile(document, argument.getKey())
                        : schema.find(argument.getKey())
                                .filter(param -> param.type() instanceof FileType)
                                .isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether a line waits for the disk or the graphics driver, so that a window must not run it on its own thread. */
    public static boolean waits(Document document, Invocation line) {
        Command command = find(line.id());
        return command.readsFiles()
                || command.equals(ShaderCommands.RELOAD)
                || !fileArguments(document, line).isEmpty();
    }

    public static History run(History history, Invocation line, Gesture gesture, Monitor monitor) {
        Command command = find(line.id());
        try {
            return command.action().apply(history, new Call(line, command.parse(line), gesture, monitor));
        } catch (FacetException e) {
            throw e.at(command.id());
        }
    }
}
