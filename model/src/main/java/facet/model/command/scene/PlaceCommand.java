package facet.model.command.scene;

import facet.model.base.Lists;
import facet.model.base.UserFiles;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.MeshInstance;
import facet.model.document.PosedScene;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import facet.model.voxel.VoxelModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stands the content of a file on a surface. */
public final class PlaceCommand {
    public static final Param<Vec3> AT =
            Param.of("at", VectorType.POSITION, Vec3.ZERO).help("The point that the middle of its base goes to");
    public static final Param<Side> SIDE = Param.choice("side", Side.POS_Y)
            .help("The side of that point that it lies on: above a floor, beside a wall, below a ceiling");

    public static final Param<Double> MESH_SCALE = Param.of("meshScale", new NumberType(1e-3, 1000, 1), 1.0)
            .help("Cells to one unit of a file that holds no voxels, such as to a metre of a glTF");

    public static final Command PLACE = Command.edit(
            Schema.of("import.place", "Place model", ImportCommands.FILE, AT, SIDE, MESH_SCALE),
            "Adds a file's objects at a point. Voxels, meshes and textures that the document already holds are shared",
            call -> "Place " + UserFiles.stem(call.get(ImportCommands.FILE)),
            PlaceCommand::place);

    private PlaceCommand() {}

    /** What moves a box so that it touches a point with the middle of one face, and lies on this side of it. */
    public static Vec3 shift(Bounds box, Vec3 at, Side side) {
        return at.minus(box.center().with(side.axis(), (side.sign() > 0 ? box.min() : box.max()).get(side.axis())));
    }

    private static Document place(Document document, Call call) {
        Invocation line = ImportCommands.MODEL.line().with(ImportCommands.FILE, call.get(ImportCommands.FILE));
        Document grown = ImportCommands.MODEL
                .action()
                .apply(
                        History.startingAt(document),
                        new Call(line, ImportCommands.MODEL.parse(line), call.gesture(), call.monitor()))
                .document();
        SceneNode read = grown.nodes().get(grown.nodes().size() - 1);
        double scale = read.subtree().anyMatch(node -> node.voxels().isPresent()) ? 1 : call.get(MESH_SCALE);
        SceneNode added = read.with(SceneNode.SCALE, read.get(SceneNode.SCALE).times(scale));
        PosedScene own = PosedScene.of(grown.withNodes(List.of(added))).shown();
        Vec3 shift = shift(own.bounds().orElse(new Bounds(Vec3.ZERO, Vec3.ZERO)), call.get(AT), call.get(SIDE));
        // Voxels stay on whole cells across the surface, so that they line up with their neighbours.
        Vec3 held = Vec3.ofAxes(
                axis -> own.meshes().isEmpty() && axis != call.get(SIDE).axis()
                        ? Math.rint(shift.get(axis))
                        : Math.rint(1e6 * shift.get(axis)) / 1e6);
        Sharing sharing = new Sharing(document, grown);
        SceneNode placed = sharing.applyTo(added)
                .withPosition(added.get(SceneNode.POSITION).plus(held), call.monitor());
        return grown.withModels(sharing.models)
                .withNodes(Lists.append(document.nodes(), placed))
                .withSelection(grown.selection().withObjects(Set.of(placed.id())));
    }

    /** Swaps what new nodes hold for equal things of the old document. */
    private static final class Sharing {
        final Map<Integer, VoxelModel> models;
        private final Document before;
        private final Document grown;
        private final Map<Object, Object> known = new HashMap<>();

        Sharing(Document before, Document grown) {
            this.before = before;
            this.grown = grown;
            this.models = new HashMap<>(grown.models());
            before.allNodes().flatMap(node -> node.mesh().stream()).forEach(this::shared);
        }

        /** The file's bookmarks were views of another scene, and do not come along. */
        SceneNode applyTo(SceneNode node) {
            return new SceneNode(
                    node.id(),
                    node.values(),
                    node.withModelIds(this::shared).components().stream()
                            .map(this::shared)
                            .toList(),
                    node.children().stream()
                            .filter(child -> !SceneCameras.isBookmark(child)
                                    || !child.children().isEmpty())
                            .map(this::applyTo)
                            .toList());
        }

        private Component shared(Component component) {
            if (component instanceof MeshInstance mesh) {
                return new MeshInstance(
                        (Geometry) known.computeIfAbsent(mesh.geometry(), first -> first), mesh.recipe(), (Material)
                                known.computeIfAbsent(mesh.material(), first -> first));
            }
            return component;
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
