package facet.app.feature.stamp;

import facet.app.viewport.tool.Pointer;
import facet.model.base.OperatingSystem;
import facet.model.command.stamp.StampCommand;
import facet.model.command.stamp.Stamping;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.history.Invocation;
import facet.model.param.Param;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Sets down the item that is chosen on the shelf. */
final class StampTool extends PlacingTool {
    private static final Param<List<String>> ITEMS = ShelfItem.option(ShelfItem.COPY);

    StampTool() {
        super(
                "stamp",
                "Stamp",
                "Shift+V",
                "mdi2s-stamper",
                "Sets down copied voxels, an object or a file",
                List.of(Stamping.INTO, Stamping.LIFT),
                List.of(ITEMS, Stamping.TURNS));
    }

    @Override
    public String hint() {
        return OperatingSystem.current()
                .namingKeys(
                        "Click to stamp. Shift+Q and Shift+E turn it, and Ctrl keeps it from settling into a slope");
    }

    @Override
    Optional<Param<List<String>>> items() {
        return Optional.of(ITEMS);
    }

    @Override
    Optional<PlacingDrag> begin(Context context, Pointer at) {
        return carrying(context, at, (drag, aim) -> {
            Invocation line = withOptions(StampCommand.STAMP, drag.values()).with(Stamping.SETTLE, !at.control());
            return drag.chosenItems().stream().findFirst().map(item -> switch (item.kind()) {
                case OBJECT -> line.with(StampCommand.NODE, item.name());
                case FILE -> line.with(StampCommand.FILE, Path.of(item.name()));
                default ->
                    line.with(ClipboardCommands.CLIP, context.editor().history().clipboard());
            });
        });
    }
}
