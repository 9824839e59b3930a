package facet.model.command.voxel;

import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.document.Document;
import facet.model.document.Selection;
import facet.model.document.aid.Slice;
import facet.model.document.aid.Symmetry;
import facet.model.history.Invocation;
import facet.model.math.Side;
import facet.model.param.Param;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Exposure;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import java.util.Optional;

/** How the mirrors repeat an edit of the active model, and how the slice and the selection confine it. */
public final class EditScope {
    /** What a command may change. */
    public enum Within {
        MODEL,
        SELECTION
    }

    public static final Param<Within> WITHIN = Param.choice("within", Within.MODEL)
            .help("Whether the selection masks it. Voxels are then added only in line with selected ones");

    private EditScope() {}

    /** A tool's line for the active model, which the selection masks if there is one. */
    public static Invocation masking(Document document, Invocation line) {
        return document.selection().cells().isEmpty() ? line : line.with(WITHIN, Within.SELECTION);
    }

    /** Writes voxels into the active model, or into a new one. The call must have {@link #WITHIN}. */
    public static Document lay(Document document, Call call, VoxelModel voxels) {
        Monitor monitor = call.monitor();
        VoxelModel all = mirrored(document, voxels, monitor);
        VoxelModel kept = isMasked(call)
                ? VoxelEdits.extract(all, forAdding(document, call, Mask.filledIn(all, monitor), Side.POS_Y), monitor)
                : all;
        if (kept.isEmpty()) {
            return document;
        }
        Document changed = ActiveModel.change(
                ActiveModel.ensure(document), monitor, model -> VoxelEdits.overlay(model, kept, monitor));
        return isMasked(call) ? selectingToo(changed, Mask.filledIn(kept, monitor), monitor) : changed;
    }

    /** Voxels repeated in the mirrors and held to the slice. */
    public static VoxelModel mirrored(Document document, VoxelModel voxels, Monitor monitor) {
        VoxelModel all = Symmetry.images(document.aids()).stream()
                .map(mirror -> VoxelTransforms.apply(voxels, mirror, monitor))
                .reduce((top, below) -> VoxelEdits.overlay(below, top, monitor))
                .orElseThrow();
        return Slice.crop(document.aids(), all, monitor);
    }

    public static boolean isMasked(Call call) {
        return call.get(WITHIN) == Within.SELECTION;
    }

    /** Those of some voxels or faces that the call may change. */
    public static Mask forChanging(Document document, Call call, Mask wanted) {
        return mask(document, call)
                .map(selection -> wanted.shared(selection, call.monitor()))
                .orElse(wanted);
    }

    /** Those of some cells that the call may fill, when it builds towards a side. */
    public static Mask forAdding(Document document, Call call, Mask wanted, Side towards) {
        return mask(document, call)
                .map(selection -> Regions.inLineWith(wanted, selection, towards.axis(), call.monitor()))
                .orElse(wanted);
    }

    /** What is built on a selection joins it, so that a stroke can go on there. */
    static Document selectingToo(Document document, Mask added, Monitor monitor) {
        Selection selection = document.selection();
        VoxelModel model = document.activeModel();
        Mask all = selection.cells().plus(added, monitor).within(model, monitor);
        return document.withSelection(
                selection.editedTo(selection.ofFaces() ? Exposure.exposedFaces(model, all, monitor) : all, monitor));
    }

    /** The selection, if it masks the call. An empty one lets nothing through: a stroke may have erased it all. */
    public static Optional<Mask> mask(Document document, Call call) {
        if (!isMasked(call)) {
            return Optional.empty();
        }
        if (document.selection().cells().isEmpty()) {
            call.monitor().warn("nothing is selected, so nothing within the selection was changed");
        }
        return Optional.of(document.selection().cells());
    }
}
