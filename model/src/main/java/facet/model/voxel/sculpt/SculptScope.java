package facet.model.voxel.sculpt;

import facet.model.base.Monitor;
import facet.model.math.CellBox;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What confines sculpting.
 *
 * @param shown the cells that the slice leaves; the others count as empty, and stay as they are
 * @param selection if there is one, only the surface of its voxels moves
 * @param ground the layer that the model stands on, if it does. Nothing is added beneath it, and the underside is no surface
 */
public record SculptScope(Optional<CellBox> shown, Optional<Mask> selection, OptionalInt ground) {
    public static final SculptScope ALL = new SculptScope(Optional.empty(), Optional.empty(), OptionalInt.empty());

    /** The cells that may change. */
    Optional<CellBox> allowed() {
        CellBox all = CellBox.EVERYWHERE;
        return shown.orElse(all)
                .intersection(
                        new CellBox(all.min().with(1, ground.orElse(all.min().y())), all.max()));
    }

    VoxelModel seen(VoxelModel model, Monitor monitor) {
        return shown.map(kept -> VoxelEdits.crop(model, kept, monitor)).orElse(model);
    }

    /** The selection follows the surface that it masks. */
    public SculptScope after(Sculpted step, Monitor monitor) {
        return new SculptScope(
                shown,
                selection.map(cells ->
                        cells.plus(step.moved().build(monitor), monitor).within(step.model(), monitor)),
                ground);
    }
}
