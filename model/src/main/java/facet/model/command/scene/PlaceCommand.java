package facet.model.command.scene;

import facet.model.base.Lists;
import facet.model.base.UserFiles;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.arrange.SharedMeshes;
import facet.model.history.Invocation;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.voxel.VoxelModel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stands the content of a file on a surface. */
public final class PlaceCommand {
    public static final Param<Double> MESH_SCALE = Param.of("meshScale", new NumberType(1e-3, 1000, 1), 1.0)
            .help("Cells to one unit of a file that holds no voxels, such as to a metre of a glTF");
    public static final Command PLACE = Command.edit(
            Placing.schema("import.place", "Place model", ImportCommands.FILE, MESH_SCALE),
            "Adds a file's objects at a point. Voxels, meshes and textures that the document already holds are shared",
            call -> "Place " + UserFiles.stem(call.get(ImportCommands.FILE)),
            (document, call) -> Placing.apply(document, added(document, call.get(ImportCommands.FILE), call), call));

    private PlaceCommand() {}

    /** With a file's objects as its last root, which is selected. The call gives the {@link #MESH_SCALE}. */
    static Document added(Document document, Path file, Call call) {
        Invocation line = ImportCommands.MODEL.line().with(ImportCommands.FILE, file);
        Document grown = Commands.result(ImportCommands.MODEL, document, line, call.monitor());
        SceneNode read = grown.nodes().get(grown.nodes().size() - 1);
        double scale = read.holdsVoxels() ? 1 : call.get(MESH_SCALE);
        Sharing sharing = new Sharing(document, grown);
        SceneNode added = sharing.applyTo(
                read.with(SceneNode.SCALE, read.get(SceneNode.SCALE).times(scale)));
        return grown.withModels(sharing.models)
                .withNodes(Lists.append(document.nodes(), added))
                .withSelection(grown.selection().withObjects(Set.of(added.id())));
    }

    /** Swaps what new nodes hold for equal things of the old document. */
    private static final class Sharing {
        final Map<Integer, VoxelModel> models;
        private final Document before;
        private final Document grown;
        private final SharedMeshes meshes;

        Sharing(Document before, Document grown) {
            this.before = before;
            this.grown = grown;
            this.models = new HashMap<>(grown.models());
            this.meshes = new SharedMeshes(before);
        }

        /** The file's bookmarks were views of another scene, and do not come along. */
        SceneNode applyTo(SceneNode node) {
            return new SceneNode(
                    node.id(),
                    node.values(),
                    meshes.applyTo(node.withModelIds(this::shared)).components(),
                    node.children().stream()
                            .filter(child -> !SceneCameras.isBookmark(child)
                                    || !child.children().isEmpty())
                            .map(this::applyTo)
                            .toList());
        }

        private int shared(int model) {
            Optional<Integer> same = before.models().keySet().stream()
                    .sorted()
                    .filter(id -> before.model(id).equals(grown.model(model)))
                    .filter(id -> before.ownModelIds().contains(id))
                    .findFirst();
            same.ifPresent(id -> models.remove(model));
            return same.orElse(model);
        }
    }
}
