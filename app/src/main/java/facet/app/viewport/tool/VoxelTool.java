package facet.app.viewport.tool;

import facet.model.command.voxel.BrushMode;
import java.util.Locale;
import java.util.Optional;

/** A tool that works on cells, through the shape in hand. */
class VoxelTool extends Tool {
    private final BrushMode mode;

    VoxelTool(BrushMode mode, String label, String keys, String icon, String help) {
        super(mode.name().toLowerCase(Locale.ROOT), label, keys, icon, help);
        this.mode = mode;
    }

    @Override
    public Optional<Drag> press(Context context, Pointer at) {
        return ToolPress.of(context, at, mode).map(press -> press.drag(context.editor()));
    }

    @Override
    public Optional<Drag> hover(Context context, Pointer at) {
        return press(context, at);
    }

    @Override
    public Optional<BrushMode> mode() {
        return Optional.of(mode);
    }
}
