package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.EditScope;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.FillArguments;
import facet.model.command.voxel.SelectionCombine;
import facet.model.command.voxel.ShapeCommands;
import facet.model.command.voxel.VoxelShape;
import facet.model.command.voxel.VoxelShapes;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A tool as it was when it was pressed on a face.
 *
 * @param fill the arguments that give its entries
 */
public record ToolPress(
        ViewportSnapshot snapshot,
        FaceTarget aim,
        Pointer pressedAt,
        BrushMode mode,
        ToolShape shape,
        ParamValues options,
        Map<String, String> fill,
        boolean selectsFaces) {
    /** Empty where the tool in hand has nothing to work on. A lasso may begin anywhere. */
    static Optional<ToolPress> of(Tool.Context context, Pointer pointer, BrushMode mode) {
        ToolBox tools = context.tools();
        ToolShape shape = tools.shapeProperty().get();
        Optional<FaceTarget> aim = shape == ToolShape.LASSO
                ? Optional.of(new FaceTarget(Optional.empty(), Cell.ORIGIN, Side.POS_Y, false))
                : FaceTarget.of(context.snapshot(), pointer, mode)
                        .filter(found -> mode == BrushMode.ADD || found.target().isPresent());
        return aim.map(found -> new ToolPress(
                context.snapshot(),
                found,
                pointer,
                mode,
                shape,
                tools.optionsProperty().get(),
                mode == BrushMode.SHADE ? ramp(tools.fill()) : tools.fill().arguments(),
                tools.selectsFacesProperty().get()));
    }

    /** A drag that has not moved and has done nothing yet, and so shows what a click would do. */
    Drag drag(Editor editor) {
        return switch (shape) {
            case CELL, BRUSH -> new StrokeDrag(editor, this);
            case LINE, BOX, SPHERE, CYLINDER, CONE, TORUS, FLOOD, SURFACE -> new ShapeDrag(editor, this);
            case CURVE -> new CurveDrag(editor, this);
            case LATHE -> new LatheDrag(editor, this);
            case LASSO -> new LassoDrag(editor, this);
        };
    }

    /** Where the tool works for an aim. A brush stands on the ground rather than sinking half into it. */
    Cell cellAt(FaceTarget aimed) {
        boolean stands = mode == BrushMode.ADD
                && !aimed.onVoxel()
                && !isInTheAir(aimed)
                && options.schema().params().contains(VoxelShapes.RADIUS);
        return aimed.cell(mode).plus(aimed.side().step().times(stands ? options.get(VoxelShapes.RADIUS) : 0));
    }

    /** Beside the model in a side view there is nothing to stand on, so round shapes are centred on the upright plane. */
    boolean isInTheAir(FaceTarget aimed) {
        return !aimed.onVoxel() && snapshot.isFromTheSide();
    }

    /** Out of the face when adding, and else into it. */
    Side direction() {
        return aim.worksInwards(mode) ? aim.side().opposite() : aim.side();
    }

    boolean ofFaces() {
        return mode == BrushMode.FACE || (mode == BrushMode.SELECT && selectsFaces);
    }

    /**
     * Whether the viewport shows the result, since one colour on the cells would not tell what the tool does. A brush keeps to
     * marks, which cannot be taken for the end of its stroke.
     */
    boolean showsResult() {
        boolean varied = mode == BrushMode.SHADE
                || (mode != BrushMode.ERASE
                        && mode != BrushMode.SELECT
                        && !fill.containsKey(EntryArgument.ENTRY.key()));
        return varied && shape != ToolShape.CELL && shape != ToolShape.BRUSH;
    }

    /** A line for a shape's command, with the mode, the fill, the mask and the options that the command has. */
    Invocation line(VoxelShape command, BrushMode inMode) {
        Invocation start = Invocation.of(command.id()).with(ShapeCommands.MODE, inMode);
        Invocation line = switch (inMode) {
            case SELECT ->
                start.with(
                                ShapeCommands.COMBINE,
                                pressedAt.control() ? SelectionCombine.TOGGLE : SelectionCombine.REPLACE)
                        .with(ShapeCommands.FACES, selectsFaces);
            case ERASE -> start;
            case ADD -> start.withAll(fill).with(ShapeCommands.KEEP, true);
            case SHADE -> start.withAll(fill).with(ShapeCommands.STEPS, pressedAt.control() ? -1 : 1);
            case PAINT, FACE -> start.withAll(fill);
        };
        if (FaceTarget.isMasked(snapshot, mode)
                && aim.target().equals(snapshot.scene().active())) {
            line = EditScope.masking(
                    snapshot.document(), inMode == BrushMode.ADD ? line.with(VoxelShapes.SIDE, aim.side()) : line);
        }
        for (Param<?> option : options.schema().params()) {
            line = command.params().contains(option) ? line.with(option.key(), options.text(option)) : line;
        }
        return line;
    }

    ToolPress aimedAt(FaceTarget other) {
        return new ToolPress(snapshot, other, pressedAt, mode, shape, options, fill, selectsFaces);
    }

    /** Makes the model that was aimed at the active one, or adds one to build in. */
    void activateTarget(Editor editor, Gesture gesture) {
        aim.activation(snapshot.document()).forEach(line -> editor.run(line, gesture));
    }

    /** Several swatches are a ramp of the user's own. */
    private static Map<String, String> ramp(FillChoice choice) {
        List<Integer> swatches = choice.swatchesProperty().get();
        return swatches.isEmpty()
                ? Map.of()
                : Map.of(
                        FillArguments.ENTRIES.key(),
                        FillArguments.ENTRIES.type().format(swatches));
    }
}
