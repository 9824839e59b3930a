package facet.model.command.stamp;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.EntryArgument;
import facet.model.document.Document;
import facet.model.document.stamp.Lettering;
import facet.model.document.stamp.OutlineFont;
import facet.model.document.stamp.Stamp;
import facet.model.document.stamp.StrokeFont;
import facet.model.document.stamp.Typeface;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.param.FileType;
import facet.model.param.ParagraphType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import java.nio.file.Path;
import java.util.List;

/** Writes text in voxels. */
public final class TextCommand {
    public static final Param<String> TEXT = Param.required("text", new ParagraphType())
            .help("What to write. Within double quotes, \\n begins a new line");
    public static final Param<Integer> HEIGHT =
            Param.integer("height", 7, 5, 512).unit("cells").help("The height of its capitals");
    public static final Param<Integer> DEPTH =
            Param.integer("depth", 1, 1, 256).unit("cells").help("How far its letters stand out, or are cut in");
    public static final Param<Lettering.Align> ALIGN =
            Param.choice("align", Lettering.Align.CENTER).help("How its lines lie under each other");
    public static final Param<Boolean> FLAT =
            Param.bool("flat", false).help("Lays it on a floor, where it would stand. On a wall it always lies flat");
    public static final Param<Boolean> CLEAR =
            Param.bool("clear", false).help("Raises standing text until none of it is buried");
    public static final Param<String> FONT = Param.optional("font", new TextType(false))
            .help("The name of an installed font; else the built-in one is used");
    public static final Param<Path> FILE =
            Param.optional("file", new FileType()).help("A TrueType or OpenType file, in place of a font's name");

    /** How much of the text an object is named for. */
    private static final int NAME_LENGTH = 24;

    public static final Command WRITE = Command.edit(
            new Schema(
                    "voxel.text",
                    "Text",
                    Lists.concat(
                            List.of(
                                    TEXT,
                                    HEIGHT,
                                    DEPTH,
                                    ALIGN,
                                    FLAT,
                                    CLEAR,
                                    FONT,
                                    FILE,
                                    EntryArgument.ENTRY,
                                    EntryArgument.COLOR),
                            Stamping.PARAMS)),
            "Writes text that stands on a floor and reads from +Z, or that lies on a surface with its middle at a cell",
            TextCommand::write);

    private TextCommand() {}

    private static Document write(Document document, Call call) {
        Monitor monitor = call.monitor();
        EntryArgument ink = EntryArgument.of(document, call);
        VoxelModel letters = new Lettering(
                        fontOf(call), call.get(TEXT), call.get(HEIGHT), call.get(DEPTH), call.get(ALIGN))
                .voxels(1, monitor);
        CellBox box = letters.bounds().orElseThrow();
        Side side = call.get(Stamping.SIDE);
        boolean inwards = call.get(Stamping.INTO).worksInwards();
        boolean stands = side == Side.POS_Y && !call.get(FLAT) && !inwards;
        Cell middle = Cell.ofAxes(axis -> box.min().get(axis) + box.size().get(axis) / 2);
        Stamp stamp = Stamp.heldAt(
                nameOf(call.get(TEXT)),
                new PalettedVoxels(
                        letters, Palette.of(List.of(ink.document().palette().get(ink.entry())))),
                stands ? middle.with(1, box.min().y()) : middle.with(2, inwards ? call.get(DEPTH) : 0),
                monitor);
        Cell at = call.find(Stamping.AT).orElse(Cell.ORIGIN);
        if (stands) {
            GridTransform upright = stamp.against(at, side, call.get(Stamping.TURNS));
            return Stamping.put(
                    document,
                    call,
                    stamp,
                    call.get(CLEAR)
                            ? Stamping.footing(document, call).cleared(stamp, upright, side, monitor)
                            : upright);
        }
        GridTransform lying =
                facing(side).then(GridTransform.turning(side.axis(), side.sign() * call.get(Stamping.TURNS)));
        return Stamping.put(document, call, stamp, lying.moved(at.minus(lying.apply(Cell.ORIGIN))));
    }

    /** Turns what reads from +Z so that it reads from a side, and is upright on a wall. */
    private static GridTransform facing(Side side) {
        Side up = side.axis() == 1 ? Side.of(2, -side.sign()) : Side.POS_Y;
        return new GridTransform(
                Side.nearest(up.step().corner().cross(side.step().corner())), up, side, Cell.ORIGIN);
    }

    private static Typeface fontOf(Call call) {
        if (call.find(FONT).isPresent() && call.find(FILE).isPresent()) {
            throw new FacetException("give either 'font', a name, or 'file', not both");
        }
        return call.find(FILE)
                .<Typeface>map(OutlineFont::ofFile)
                .or(() -> call.find(FONT).map(OutlineFont::named))
                .orElseGet(StrokeFont::new);
    }

    private static String nameOf(String text) {
        int[] start = text.strip()
                .replaceAll("\\s+", " ")
                .codePoints()
                .limit(NAME_LENGTH)
                .toArray();
        return new String(start, 0, start.length).strip();
    }
}
