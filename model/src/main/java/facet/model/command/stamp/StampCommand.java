package facet.model.command.stamp;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.document.Document;
import facet.model.document.stamp.Stamp;
import facet.model.document.voxelize.Voxelizer;
import facet.model.history.History;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sets one model down. */
public final class StampCommand {
    public static final Param<Path> FILE =
            Param.optional("file", new FileType()).help("Any file that Facet opens");
    public static final Param<String> NODE = Param.optional("node", new TextType(false))
            .label("Object")
            .help("An object of the scene, in place of a file");
    public static final Param<Integer> MESH_SIZE = Param.integer("meshSize", 32, 1, Voxelizer.MAX_RESOLUTION)
            .unit("cells")
            .help("The longest side of a file that holds only meshes");

    private static final Schema SCHEMA = new Schema(
            "voxel.stamp",
            "Stamp",
            Lists.concat(List.of(FILE, NODE, ClipboardCommands.CLIP, MESH_SIZE, Stamping.SETTLE), Stamping.PARAMS));

    public static final Command STAMP = new Command(
            SCHEMA,
            "Sets down the voxels of a file, of an object, or else those that were copied",
            StampCommand::stamp);

    private StampCommand() {}

    private static History stamp(History history, Call call) {
        if (Stream.of(FILE, NODE, ClipboardCommands.CLIP)
                        .filter(param -> call.find(param).isPresent())
                        .count()
                > 1) {
            throw new FacetException("give only one of 'file', 'node' and 'clip'");
        }
        Document document = history.document();
        Monitor monitor = call.monitor();
        Optional<Stamp> named = call.find(FILE)
                .map(file -> StampSources.ofFile(document, file, call.get(MESH_SIZE), monitor))
                .or(() -> call.find(NODE).map(node -> StampSources.ofObject(document, node, monitor)));
        String clip = call.find(ClipboardCommands.CLIP).orElse(history.clipboard());
        if (named.isEmpty() && clip.isEmpty()) {
            throw new FacetException("there is no stamp: give 'file' or 'node', or copy some voxels first");
        }
        Stamp stamp = named.orElseGet(() -> StampSources.ofClip(document, clip, monitor));
        // The step names its clip, because the copy is no step and will not be in a saved script.
        return history.record(
                "Stamp " + stamp.name(),
                Stamping.stand(document, call, stamp),
                named.isPresent() ? call.line() : call.line().with(ClipboardCommands.CLIP, clip),
                call.gesture());
    }
}
