package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.scene.NodeCommands;
import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.SelectionCombine;
import facet.model.command.voxel.ShapeCommands;
import facet.model.command.voxel.VoxelShape;
import facet.model.command.voxel.VoxelShapes;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.Optional;

/** A tool as it was when it was pressed on a face. */
public record ToolPress(
        ViewportSnapshot snapshot,
        FaceTarget aim,
        Pointer pressedAt,
        BrushMode mode,
        ToolShape shape,
        ParamValues options,
        int entry,
        boolean selectsFaces) {
    public static Optional<ToolPress> of(ToolBox tools, ViewportSnapshot snapshot, Pointer pointer) {
        return tools.toolProperty()
                .get()
                .mode()
                .flatMap(mode -> FaceTarget.of(snapshot, pointer, mode)
                        .filter(aim -> mode == BrushMode.ADD || aim.target().isPresent())
                        .map(aim -> new ToolPress(
                                snapshot,
                                aim,
                                pointer,
                                mode,
                                tools.shapeProperty().get(),
                                tools.optionsProperty().get(),
                                tools.entry(),
                                tools.selectsFacesProperty().get())));
    }

    /** A drag that has not moved and has done nothing yet; its pending line is what a click would do. */
    public Drag drag(Editor editor) {
        return switch (shape) {
            case CELL, BRUSH -> new StrokeDrag(editor, this);
            case LINE, BOX, SPHERE, CYLINDER, FLOOD, SURFACE -> new ShapeDrag(editor, this);
        };
    }

    /** Where the tool works for an aim. A brush stands on the ground rather than sinking half into it. */
    Cell cellAt(FaceTarget aimed) {
        boolean stands = mode == BrushMode.ADD
                && !aimed.onVoxel()
                && options.schema().params().contains(VoxelShapes.RADIUS);
        return aimed.cell(mode).plus(aimed.side().step().times(stands ? options.get(VoxelShapes.RADIUS) : 0));
    }

    boolean ofFaces() {
        return mode == BrushMode.FACE || (mode == BrushMode.SELECT && selectsFaces);
    }

    /** A line for a shape's command, with the mode, the entry and the options that the command has. */
    Invocation line(VoxelShape command, BrushMode inMode) {
        Invocation line = Invocation.of(command.id()).with(ShapeCommands.MODE, inMode);
        if (inMode == BrushMode.SELECT) {
            line = line.with(
                            ShapeCommands.COMBINE,
                            pressedAt.control() ? SelectionCombine.TOGGLE : SelectionCombine.REPLACE)
                    .with(ShapeCommands.FACES, selectsFaces);
        } else if (inMode != BrushMode.ERASE) {
            line = line.with(EntryArgument.ENTRY, entry);
        }
        line = inMode == BrushMode.ADD ? line.with(ShapeCommands.KEEP, true) : line;
        for (Param<?> option : options.schema().params()) {
            line = command.params().contains(option) ? line.with(option.key(), options.text(option)) : line;
        }
        return line;
    }

    /** Makes the model that was aimed at the active one, or adds one to build in. */
    void activateTarget(Editor editor, Gesture gesture) {
        Document document = snapshot.document();
        if (aim.target().isPresent()) {
            editor.run(Invocation.activate(document, aim.target().get().node()));
        } else if (mode == BrushMode.ADD
                && document.activeNode().flatMap(SceneNode::voxels).isPresent()) {
            // The active model is hidden or locked, so the new voxels get one of their own.
            editor.run(NodeCommands.ADD.line(), gesture);
        }
    }
}
