package facet.app.viewport.tool;

import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.SelectCommands;
import java.util.Optional;

/** Selects cells through a shape, or with Shift through a rectangle. A click on nothing selects none. */
final class SelectTool extends VoxelTool {
    SelectTool() {
        super(BrushMode.SELECT, "Select", "N", "mdi2s-select-drag", "Selects voxels or faces");
    }

    @Override
    public Optional<Drag> press(Context context, Pointer at) {
        return at.shift()
                ? Optional.of(new RectangleDrag(
                        context.editor(),
                        context.snapshot(),
                        at,
                        context.tools().selectsFacesProperty().get()))
                : super.press(context, at);
    }

    @Override
    public void click(Context context, Pointer at) {
        if (!at.control() && !at.shift() && context.snapshot().pick(at).isEmpty()) {
            context.editor().run(SelectCommands.NONE.line());
        }
    }
}
