package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.param.CellType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import java.util.List;
import java.util.function.BiFunction;

/** What is done to the selection. Moving, turning, flipping and scaling take the whole model if nothing is selected. */
public final class SelectionCommands {
    public static final Param<Cell> BY =
            Param.of("by", CellType.ANY, new Cell(0, 1, 0)).unit("cells").help("How far along each axis");
    public static final Param<Axis> AXIS =
            Param.choice("axis", Axis.Y).help("The axis to turn about, or to flip along");
    public static final Param<Integer> TURNS =
            Param.integer("turns", 1, -3, 3).help("Quarter turns, by the right-hand rule");
    public static final Param<Integer> FACTOR =
            Param.integer("factor", 2, 2, 16).help("How many times larger or smaller");
    public static final Param<Boolean> SHRINK =
            Param.bool("shrink", false).help("Divide by the factor; a cell stays filled if any that it replaces was");

    public static final Command MOVE = transforming(
            Schema.of("selection.move", "Move", BY),
            "Moves the selected voxels by whole cells",
            (box, call) -> GridTransform.moving(call.get(BY)));

    public static final Command TURN = transforming(
            Schema.of("selection.turn", "Turn", AXIS, TURNS),
            "Turns the selected voxels about their middle",
            (box, call) -> turnInPlace(box, call.get(AXIS).index(), call.get(TURNS)));

    public static final Command FLIP = transforming(
            Schema.of("selection.flip", "Flip", AXIS),
            "Mirrors the selected voxels about their middle",
            (box, call) -> {
                int axis = call.get(AXIS).index();
                return GridTransform.mirroring(
                        axis, box.min().get(axis) + box.max().get(axis) + 1);
            });

    public static final Command SCALE = onShownPart(
            Schema.of("selection.scale", "Scale", FACTOR, SHRINK),
            "Scales the selected voxels by a whole factor, from their lowest corner",
            SelectionCommands::scale);

    public static final Command DELETE = onShownPart(
            Schema.of("selection.delete", "Delete"),
            "Removes the selected voxels; from selected faces it removes the paint",
            SelectionCommands::delete);

    public static final Command RECOLOR = onShownPart(
            Schema.of("selection.recolor", "Recolour", EntryArgument.ENTRY, EntryArgument.COLOR),
            "Gives the selected voxels or faces a palette entry",
            (document, call) -> {
                Mask selection = selection(document);
                EntryArgument ink = EntryArgument.of(document, call);
                return ActiveModel.change(
                        ink.document(),
                        call.monitor(),
                        model -> document.selection().ofFaces()
                                ? VoxelEdits.paintFaces(model, selection, ink.entry(), call.monitor())
                                : VoxelEdits.paint(model, selection, ink.entry(), call.monitor()));
            });

    public static final Command SPLIT = onShownPart(
            Schema.of("selection.split", "Split into new object"),
            "Moves the selected voxels into an object of their own, in the same place",
            SelectionCommands::split);

    public static final List<Command> ALL = List.of(MOVE, TURN, FLIP, SCALE, DELETE, RECOLOR, SPLIT);

    private SelectionCommands() {}

    /** @throws FacetException if it is empty */
    static Mask selection(Document document) {
        if (document.selection().cells().isEmpty()) {
            throw new FacetException("nothing is selected");
        }
        return document.selection().cells();
    }

    static Document eraseSelected(Document document, Monitor monitor) {
        selection(document);
        return ActiveModel.change(document, monitor, model -> ActiveModel.underSelection(document, monitor))
                .withSelection(Selection.on(document.selection().node()));
    }

    /** Rounding the shift towards zero makes a turn and its opposite cancel, whatever the box's shape. */
    public static GridTransform turnInPlace(CellBox box, int axis, int turns) {
        GridTransform turn = GridTransform.turning(axis, turns);
        CellBox turned = turn.apply(box);
        return turn.then(GridTransform.moving(Cell.ofAxes(each -> box.min().get(each)
                - turned.min().get(each)
                + (box.size().get(each) - turned.size().get(each)) / 2)));
    }

    static Command onShownPart(Schema schema, String help, BiFunction<Document, Call, Document> edit) {
        return Command.edit(
                schema,
                help,
                (document, call) -> edit.apply(ActiveModel.withShownSelection(document, call.monitor()), call));
    }

    private static Command transforming(
            Schema schema, String help, BiFunction<CellBox, Call, GridTransform> transformOf) {
        return onShownPart(schema, help, (document, call) -> {
            VoxelModel part = part(document, call.monitor());
            GridTransform transform = transformOf.apply(boundsOf(part), call);
            Mask selection = VoxelTransforms.apply(document.selection().cells(), transform, call.monitor());
            return replacePart(
                    document,
                    VoxelTransforms.apply(part, transform, call.monitor()),
                    selection,
                    document.selection().ofFaces(),
                    call.monitor());
        });
    }

    private static Document scale(Document document, Call call) {
        VoxelModel part = part(document, call.monitor());
        Cell anchor = boundsOf(part).min();
        VoxelModel scaled = call.get(SHRINK)
                ? VoxelTransforms.shrink(part, call.get(FACTOR), anchor, call.monitor())
                : VoxelTransforms.enlarge(part, call.get(FACTOR), anchor, call.monitor());
        return replacePart(document, scaled, Mask.filledIn(scaled, call.monitor()), false, call.monitor());
    }

    private static Document delete(Document document, Call call) {
        Mask selection = selection(document);
        return document.selection().ofFaces()
                ? ActiveModel.change(
                        document, call.monitor(), model -> VoxelEdits.paintFaces(model, selection, 0, call.monitor()))
                : eraseSelected(document, call.monitor());
    }

    private static Document split(Document document, Call call) {
        VoxelModel part = VoxelEdits.extract(document.activeModel(), selection(document), call.monitor());
        SceneNode source = document.activeNode().orElseThrow();
        int modelId = document.nextModelId();
        SceneNode added = new SceneNode(
                        document.nextNodeId(),
                        source.values().with(SceneNode.NAME, NodeNames.unused(document, source.name())),
                        List.of(VoxelInstance.of(modelId)),
                        List.of())
                .withTransform(source.transform(), call.monitor());
        return eraseSelected(document, call.monitor())
                .withModel(modelId, part)
                .replacingNode(source.id(), List.of(source, added))
                .withSelection(Selection.on(added.id()));
    }

    static VoxelModel part(Document document, Monitor monitor) {
        Mask selection = document.selection().cells();
        return selection.isEmpty()
                ? document.activeModel()
                : VoxelEdits.extract(document.activeModel(), selection, monitor);
    }

    static CellBox boundsOf(VoxelModel part) {
        return part.bounds().orElseThrow(() -> new FacetException("the active object has no voxels"));
    }

    static Document replacePart(Document document, VoxelModel part, Mask selection, boolean ofFaces, Monitor monitor) {
        return document.selection().cells().isEmpty()
                ? ActiveModel.change(document, monitor, model -> part)
                : ActiveModel.lay(
                        document, ActiveModel.underSelection(document, monitor), part, selection, ofFaces, monitor);
    }
}
