package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.document.arrange.Hierarchy;
import facet.model.document.arrange.TransformTargets;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.CellType;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.joml.Matrix4dc;

/** Commands on the whole of the active model. */
public final class ModelCommands {
    /** How two models are combined. */
    public enum Operation {
        UNION,
        SUBTRACT,
        INTERSECT
    }

    public static final Param<Cell> SIZE = Param.of("size", new CellType(1, 65_536), new Cell(16, 16, 16))
            .unit("cells")
            .help("Width, height and depth");

    private static final Param<Cell> FROM = Param.optional("from", CellType.ANY)
            .help("One corner of the box to keep; else the selection's box is kept");
    private static final Param<Cell> TO = Param.optional("to", CellType.ANY).help("The other corner");
    public static final Param<Operation> OPERATION = Param.choice("operation", Operation.UNION)
            .help("Keep the voxels of both, those that the other object lacks, or those that both have");
    public static final Param<String> OTHER =
            Param.required("node", new TextType(false)).label("Object").help("The object to take the voxels of");
    public static final Param<Integer> OLD = Param.required("old", new IntType(1, Palette.MAX_ENTRIES))
            .label("Old entry")
            .help("The palette entry to replace");

    public static final Command BLOCK = Command.edit(
            Schema.of("add.block", "New solid block", SIZE, EntryArgument.ENTRY, EntryArgument.COLOR),
            "Adds an object that is a solid block, standing on the origin",
            (document, call) -> {
                Cell size = call.get(SIZE);
                Cell first = new Cell(-size.x() / 2, 0, -size.z() / 2);
                EntryArgument ink = EntryArgument.of(document, call);
                return ActiveModel.add(
                        ink.document(),
                        "Block",
                        VoxelEdits.add(
                                VoxelModel.EMPTY,
                                Mask.box(new CellBox(first, first.plus(size).minus(new Cell(1, 1, 1)))),
                                ink.entry(),
                                call.monitor()));
            });

    public static final Command HOLLOW = Command.edit(
            Schema.of("voxel.hollow", "Hollow"),
            "Removes the voxels that have no exposed face",
            (document, call) -> ActiveModel.change(
                    document,
                    call.monitor(),
                    model -> VoxelEdits.extract(model, Regions.skin(model, call.monitor()), call.monitor())));

    public static final Command FILL = Command.edit(
            Schema.of("voxel.fill", "Fill cavities", EntryArgument.ENTRY, EntryArgument.COLOR),
            "Fills the spaces that are closed off from outside",
            (document, call) -> {
                EntryArgument ink = EntryArgument.of(document, call);
                return ActiveModel.change(
                        ink.document(),
                        call.monitor(),
                        model -> VoxelEdits.add(
                                model, Regions.cavities(model, call.monitor()), ink.entry(), call.monitor()));
            });

    public static final Command CROP = Command.edit(
            Schema.of("voxel.crop", "Crop", FROM, TO),
            "Removes the voxels outside a box, or outside the selection's box",
            (document, call) -> {
                boolean given = call.find(FROM).isPresent() || call.find(TO).isPresent();
                CellBox kept = given
                        ? CellBox.between(call.get(FROM), call.get(TO))
                        : SelectionCommands.selection(document).bounds().orElseThrow();
                return ActiveModel.change(
                        document, call.monitor(), model -> VoxelEdits.crop(model, kept, call.monitor()));
            });

    public static final Command MERGE = Command.edit(
            Schema.of("voxel.merge", "Merge", OTHER),
            "Moves another object's voxels into the active model, where they stand, and removes that object",
            ModelCommands::merge);
    public static final Command BOOLEAN = Command.edit(
            Schema.of("voxel.boolean", "Combine", OTHER, OPERATION, EditScope.WITHIN),
            "Combines the active model with another object, at any angle and size, and removes that object",
            call -> Labels.label(OPERATION.type().format(call.get(OPERATION))),
            ModelCommands::combine);

    public static final Command REPLACE = Command.edit(
            Schema.of("voxel.replace", "Replace colour", OLD, EntryArgument.ENTRY, EntryArgument.COLOR),
            "Changes one palette entry to another, on voxels and faces",
            (document, call) -> {
                int old = call.get(OLD);
                document.palette().check(old);
                EntryArgument ink = EntryArgument.of(document, call);
                UnaryOperator<VoxelModel> replace = model ->
                        VoxelEdits.renumber(model, entry -> entry == old ? ink.entry() : entry, call.monitor());
                return ActiveModel.change(
                        ink.document()
                                .withSelection(document.selection()
                                        .covering(replace.apply(
                                                document.selection().covered()))),
                        call.monitor(),
                        replace);
            });

    public static final List<Command> ALL = List.of(BLOCK, HOLLOW, FILL, CROP, MERGE, BOOLEAN, REPLACE);

    private ModelCommands() {}

    private static Document merge(Document document, Call call) {
        return usingUp(document, call, (parts, toModel) -> {
            VoxelModel voxels = parts.flatten(toModel, call.monitor());
            return ActiveModel.change(
                    document, call.monitor(), model -> VoxelEdits.overlay(model, voxels, call.monitor()));
        });
    }

    private static Document combine(Document document, Call call) {
        Monitor monitor = call.monitor();
        return usingUp(document, call, (parts, toModel) -> {
            if (!parts.meshes().isEmpty() || parts.placements().isEmpty()) {
                throw new FacetException("'" + call.get(OTHER) + "' is not made of voxels; voxelise it first");
            }
            VoxelModel other = parts.resample(toModel, monitor);
            if (call.get(OPERATION) == Operation.UNION) {
                return EditScope.lay(document, call, other);
            }
            VoxelModel tool = EditScope.mirrored(document, other, monitor);
            VoxelModel gone = call.get(OPERATION) == Operation.SUBTRACT
                    ? tool
                    : VoxelEdits.subtract(ActiveModel.unsliced(document, monitor), tool, monitor);
            VoxelModel allowed = EditScope.mask(document, call)
                    .map(selection -> VoxelEdits.extract(gone, selection, monitor))
                    .orElse(gone);
            return ActiveModel.change(document, monitor, model -> VoxelEdits.subtract(model, allowed, monitor));
        });
    }

    /** @param edit takes the other object's parts, and the transform from world space to the active model's cells */
    private static Document usingUp(Document document, Call call, BiFunction<PosedScene, Matrix4dc, Document> edit) {
        SceneNode other = NodeNames.find(document, call.get(OTHER));
        PosedScene scene = PosedScene.of(document);
        VoxelPlacement target = ActiveModel.placement(document, scene);
        if (other.subtree().anyMatch(node -> node.id() == target.node())) {
            throw new FacetException("'" + other.name() + "' is the active object, or holds it");
        }
        PosedScene parts = scene.under(other);
        if (parts.placements().stream().anyMatch(VoxelPlacement::locked)) {
            throw new FacetException("'" + other.name() + "' is locked, or holds something that is");
        }
        return Hierarchy.remove(new TransformTargets(edit.apply(parts, target.toLocal()), List.of(other)));
    }
}
