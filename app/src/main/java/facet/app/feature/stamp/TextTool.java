package facet.app.feature.stamp;

import facet.app.viewport.tool.Pointer;
import facet.model.command.stamp.Stamping;
import facet.model.command.stamp.TextCommand;
import facet.model.command.voxel.EntryArgument;
import facet.model.history.Invocation;
import facet.model.math.Side;
import facet.model.param.ParagraphType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import java.io.File;
import java.util.List;
import java.util.Optional;

/** Writes the text of the shelf on a wall, or stands it on the ground facing the camera. */
final class TextTool extends PlacingTool {
    static final Param<String> TEXT =
            Param.of("text", new ParagraphType(), "Text").help("What to write");

    /** The name of an installed font, or the absolute path of a file. */
    static final Param<String> FONT =
            Param.of("font", new ReferenceType("font"), "").help("The built-in font is crisp at small heights");

    TextTool() {
        super(
                "text",
                "Text",
                "Shift+T",
                "mdi2f-format-text",
                "Writes text on the ground or on a wall, in the chosen colour",
                List.of(Stamping.INTO, TextCommand.HEIGHT, TextCommand.DEPTH, TextCommand.FLAT),
                List.of(TEXT, FONT, TextCommand.ALIGN, Stamping.TURNS));
    }

    @Override
    public String hint() {
        return "Type below, then click the ground or a wall. Shift+Q and Shift+E turn the text, and [ and ] change its height";
    }

    /** The line for the text as it is set, without a place. */
    static Invocation lineOf(ParamValues values, int entry) {
        Invocation line = withOptions(TextCommand.WRITE, values)
                .with(TextCommand.TEXT, values.get(TEXT))
                .with(EntryArgument.ENTRY, entry);
        String font = values.get(FONT);
        return font.isEmpty()
                ? line
                : line.with((new File(font).isAbsolute() ? TextCommand.FILE : TextCommand.FONT).key(), font);
    }

    @Override
    Optional<PlacingDrag> begin(Context context, Pointer at) {
        return carrying(context, at, (drag, aim) -> {
            int facing = aim.side() == Side.POS_Y
                    ? aim.turnsToFace(context.snapshot().camera())
                    : 0;
            return Optional.of(lineOf(drag.values(), context.tools().entry())
                    .with(Stamping.TURNS, Math.floorMod(drag.values().get(Stamping.TURNS) + facing, 4))
                    .with(TextCommand.CLEAR, true));
        });
    }
}
