package facet.app.viewport.tool;

import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.SculptCommands;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.sculpt.SculptKind;
import java.util.Locale;
import java.util.Optional;

/** Moves the surface under a round brush. Shift smooths instead, and Ctrl does the opposite of the brush in hand. */
public final class SculptTool extends Tool {
    /** The way that a brush raises, lowers and flattens in. */
    public enum Direction {
        UP,
        FACING
    }

    static final Param<Direction> DIRECTION =
            Param.choice("direction", Direction.UP).help("Upwards, as for land, or out of the face that is pressed on");
    private static final Schema OPTIONS = Schema.of(
                    "tool",
                    "Sculpt",
                    SculptCommands.BRUSH,
                    SculptCommands.RADIUS,
                    SculptCommands.STRENGTH,
                    SculptCommands.SOFTNESS,
                    DIRECTION,
                    SculptCommands.PAINT)
            .using(values -> values.get(SculptCommands.BRUSH).isDirected(), DIRECTION);

    SculptTool() {
        super(
                "sculpt",
                "Sculpt",
                "A",
                "mdi2t-terrain",
                "Raises, lowers, smooths, flattens, grows, shrinks or roughens a surface");
    }

    /** That of the action which takes up a brush. */
    public static String actionId(SculptKind brush) {
        return "brush." + brush.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Optional<Schema> options() {
        return Optional.of(OPTIONS);
    }

    @Override
    public Optional<Drag> press(Context context, Pointer at) {
        SculptKind chosen = context.tools().optionsProperty().get().get(SculptCommands.BRUSH);
        SculptKind kind = at.shift() ? SculptKind.SMOOTH : at.control() ? chosen.opposite() : chosen;
        // Only raising makes something of nothing, so it alone may begin a model.
        return FaceTarget.of(context.snapshot(), at, kind == SculptKind.RAISE ? BrushMode.ADD : BrushMode.PAINT)
                .filter(aim -> kind == SculptKind.RAISE || aim.target().isPresent())
                .map(aim -> new SculptDrag(context, kind, aim, at));
    }

    @Override
    public Optional<Drag> hover(Context context, Pointer at) {
        return press(context, at);
    }
}
