package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Clips;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.stamp.Footing;
import facet.model.document.stamp.Stamp;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import facet.model.voxel.palette.Palette;
import java.util.List;

/** Cut, copy and paste. A clip is text that holds its own colours, so it can go between documents and editors. */
public final class ClipboardCommands {
    /** What every clip starts with. */
    public static final String MARK = "facet-voxels:";

    public static final Param<String> CLIP = Param.optional("clip", new TextType(false))
            .help("What another document copied; else the last copy is used");

    private static final Param<Cell> AT =
            Param.optional("at", CellType.ANY).help("Where the lowest corner goes; else where it was copied from");

    public static final Param<Cell> ON = Param.optional("on", CellType.ANY)
            .help("In place of 'at': the empty cell before a surface, on which they come to rest");
    public static final Param<Side> SIDE =
            Param.optional("side", new ChoiceType<>(Side.ALL)).help("The way that this surface faces; else +y");

    public static final Command COPY = new Command(
            Schema.of("selection.copy", "Copy"),
            "Copies the selected voxels",
            (history, call) -> history.withClipboard(encode(history.document(), call.monitor())));

    public static final Command CUT = new Command(
            Schema.of("selection.cut", "Cut"),
            "Copies the selected voxels and removes them",
            (history, call) -> history.withClipboard(encode(history.document(), call.monitor()))
                    .record(
                            "Cut",
                            SelectionCommands.eraseSelected(
                                    ActiveModel.withShownSelection(history.document(), call.monitor()), call.monitor()),
                            call.line(),
                            call.gesture()));

    public static final Command PASTE = new Command(
            Schema.of("selection.paste", "Paste", AT, ON, SIDE, CLIP),
            "Adds copied voxels to the active model, and selects them",
            (history, call) -> {
                String clip = call.find(CLIP).orElse(history.clipboard());
                // The step names its clip, because the copy is no step and will not be in a saved script.
                return history.record(
                        "Paste",
                        paste(history.document(), decode(clip, call.monitor()), call),
                        call.line().with(CLIP, clip),
                        call.gesture());
            });

    public static final List<Command> ALL = List.of(CUT, COPY, PASTE);

    private ClipboardCommands() {}

    private static String encode(Document document, Monitor monitor) {
        VoxelModel part = VoxelEdits.extract(
                document.activeModel(),
                SelectionCommands.selection(ActiveModel.withShownSelection(document, monitor)),
                monitor);
        Document clip = PaletteCommands.reduced(
                ActiveModel.add(Document.EMPTY.withPalette(document.palette()), "Clip", part),
                Palette.MAX_ENTRIES,
                monitor);
        return Clips.encode(MARK, clip, monitor);
    }

    /** The voxels of a clip, in the cells that they were copied from. */
    public static PalettedVoxels decode(String clip, Monitor monitor) {
        Document read = Clips.decode(MARK, "voxels", clip, monitor);
        return new PalettedVoxels(read.activeModel(), read.palette());
    }

    private static Document paste(Document document, PalettedVoxels clip, Call call) {
        if (call.find(AT).isPresent() && call.find(ON).isPresent()) {
            throw new FacetException("give either 'at' or 'on', not both");
        }
        Monitor monitor = call.monitor();
        PalettedVoxels joined = clip.joining(document.palette(), monitor);
        Document target = ActiveModel.ensure(document.withPalette(joined.palette()));
        VoxelModel voxels = joined.model();
        Cell shift = call.find(AT)
                .flatMap(at -> voxels.bounds().map(box -> at.minus(box.min())))
                .or(() -> call.find(ON).map(on -> shiftToRest(target, clip, on, call)))
                .orElse(Cell.ORIGIN);
        VoxelModel placed = VoxelTransforms.apply(voxels, GridTransform.moving(shift), monitor);
        return ActiveModel.lay(target, target.activeModel(), placed, Mask.filledIn(placed, monitor), false, monitor);
    }

    /** What stands the voxels against a surface, and as far out from it as they need to be clear of the model. */
    private static Cell shiftToRest(Document document, PalettedVoxels clip, Cell on, Call call) {
        Side side = call.find(SIDE).orElse(Side.POS_Y);
        Stamp stamp = Stamp.of("Copy", clip, call.monitor());
        return new Footing(ActiveModel.unsliced(document, call.monitor()))
                .cleared(stamp, stamp.against(on, side, 0), side, call.monitor())
                .step()
                .minus(Stamp.middleOfFoot(clip.model()));
    }
}
