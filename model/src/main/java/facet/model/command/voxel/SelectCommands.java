package facet.model.command.voxel;

import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.Selection;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Exposure;
import facet.model.voxel.edit.Flood;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.ScreenRegion;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.sculpt.SculptScope;
import facet.model.voxel.sculpt.SurfaceOffset;
import java.util.List;
import java.util.function.Function;

/** Ways to choose voxels or faces, besides the shapes' select mode. What the slice hides is never chosen. */
public final class SelectCommands {
    private static final Param<Integer> BY =
            Param.integer("by", 1, 1, 64).unit("cells").help("How many voxels to take in or let go at its edge");

    public static final Command ALL_OF_IT = Command.edit(
            Schema.of("select.all", "Select all", ShapeCommands.COMBINE, ShapeCommands.FACES),
            "Selects every voxel or exposed face of the active model",
            (document, call) ->
                    choose(document, call, model -> everything(model, call.get(ShapeCommands.FACES), call.monitor())));

    public static final Command NONE = Command.edit(
            Schema.of(Invocation.SELECT_NONE, "Select none"),
            "Empties the selection",
            (document, call) ->
                    document.withSelection(Selection.on(document.selection().node())));

    public static final Command INVERT = Command.edit(
            Schema.of("select.invert", "Invert selection"), "Selects what is not selected", (document, call) -> {
                Selection selection = document.selection();
                Mask all =
                        everything(ActiveModel.unsliced(document, call.monitor()), selection.ofFaces(), call.monitor());
                return document.withSelection(selection.selecting(all.minus(selection.cells(), call.monitor())));
            });

    public static final Command BY_COLOR = Command.edit(
            Schema.of(
                    "select.color",
                    "Select by colour",
                    EntryArgument.ENTRY,
                    EntryArgument.COLOR,
                    ShapeCommands.COMBINE,
                    ShapeCommands.FACES),
            "Selects the voxels or exposed faces that show a palette entry",
            (document, call) -> {
                int entry = EntryArgument.of(document, call).entry();
                return choose(
                        document,
                        call,
                        model -> call.get(ShapeCommands.FACES)
                                ? Regions.facesOfEntry(model, entry, call.monitor())
                                : Regions.ofEntry(model, entry, call.monitor()));
            });

    public static final Command CONNECTED = Command.edit(
            Schema.of("select.connected", "Select connected"),
            "Grows the selection to all that it is joined to",
            SelectCommands::connected);

    public static final Command RECTANGLE = Command.edit(
            Schema.of(
                    "select.rectangle",
                    "Select rectangle",
                    VoxelShapes.CLIP,
                    ShapeCommands.COMBINE,
                    ShapeCommands.FACES),
            "Selects what lies in a rectangle of the picture, at any depth",
            (document, call) -> choose(document, call, model -> {
                ScreenRegion region = new ScreenRegion(VoxelShapes.clipOf(call), List.of());
                return call.get(ShapeCommands.FACES)
                        ? region.faces(model, call.monitor())
                        : region.voxels(model, call.monitor());
            }));

    public static final Command GROW = Command.edit(
            Schema.of("select.grow", "Grow selection", BY),
            "Adds the voxels next to the selection. One that lies only on the surface spreads along it",
            (document, call) -> spread(document, call, true));
    public static final Command SHRINK = Command.edit(
            Schema.of("select.shrink", "Shrink selection", BY),
            "Lets go of the selected voxels that lie next to others",
            (document, call) -> spread(document, call, false));

    public static final List<Command> ALL =
            List.of(ALL_OF_IT, NONE, INVERT, BY_COLOR, CONNECTED, RECTANGLE, GROW, SHRINK);

    private SelectCommands() {}

    private static Document choose(Document document, Call call, Function<VoxelModel, Mask> chosen) {
        Mask mask = chosen.apply(ActiveModel.unsliced(document, call.monitor()));
        return document.withSelection(call.get(ShapeCommands.COMBINE)
                .apply(document.selection(), mask, call.get(ShapeCommands.FACES), call.monitor()));
    }

    private static Mask everything(VoxelModel model, boolean ofFaces, Monitor monitor) {
        return ofFaces ? Regions.skin(model, monitor) : Mask.filledIn(model, monitor);
    }

    /** Shrinking is growing what is not selected. */
    private static Document spread(Document document, Call call, boolean outwards) {
        Monitor monitor = call.monitor();
        Selection selection = document.selection();
        VoxelModel model = ActiveModel.unsliced(document, monitor);
        VoxelModel chosen =
                SelectionCommands.selection(document).within(model, monitor).cells();
        VoxelModel skin = Regions.skin(model, monitor).cells();
        VoxelModel room = VoxelEdits.subtract(chosen, skin, monitor).isEmpty() ? skin : model;
        VoxelModel spreading = outwards ? chosen : VoxelEdits.subtract(room, chosen, monitor);
        for (int step = 0; step < call.get(BY); step++) {
            // By corners too, or it would stop at each step of a slope.
            spreading = VoxelEdits.intersect(
                    SurfaceOffset.evenly(spreading, 1, true, SculptScope.ALL, monitor), room, monitor);
        }
        Mask reached = Mask.filledIn(spreading, monitor);
        Mask result = outwards ? reached : selection.cells().minus(reached, monitor);
        return document.withSelection(
                selection.selecting(selection.ofFaces() ? Exposure.exposedFaces(model, result, monitor) : result));
    }

    private static Document connected(Document document, Call call) {
        Selection selection = document.selection();
        VoxelModel model = ActiveModel.unsliced(document, call.monitor());
        Mask grown = Flood.from(selection.cells(), model, call.monitor());
        return document.withSelection(
                selection.selecting(selection.ofFaces() ? Exposure.exposedFaces(model, grown, call.monitor()) : grown));
    }
}
