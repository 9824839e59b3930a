package facet.model.document.aid;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import java.util.Optional;

/** A plane that hides the active model past it. Tools work on the cut and leave the hidden part alone. */
public final class Slice {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Hide the active model past a plane, to work inside it");
    public static final Param<Side> SIDE =
            Param.choice("side", Side.POS_Y).label("Hide towards").help("The direction in which cells are hidden");
    public static final Param<Integer> LAYER = Param.integer("layer", 0, -Cell.LIMIT, Cell.LIMIT)
            .label("Last layer")
            .help("The last layer of cells that still shows");

    public static final Schema SCHEMA = Schema.of("slice", "Slice", ENABLED, SIDE, LAYER);

    private Slice() {}

    /** The cells that still show; empty while the slice is off. */
    public static Optional<CellBox> kept(ParamGroups aids) {
        if (!aids.get(ENABLED)) {
            return Optional.empty();
        }
        Side side = aids.get(SIDE);
        CellBox all = CellBox.EVERYWHERE;
        return Optional.of(
                side.sign() > 0
                        ? new CellBox(all.min(), all.max().with(side.axis(), aids.get(LAYER)))
                        : new CellBox(all.min().with(side.axis(), aids.get(LAYER)), all.max()));
    }

    /** The voxels that still show. */
    public static VoxelModel crop(ParamGroups aids, VoxelModel model, Monitor monitor) {
        return kept(aids).map(box -> VoxelEdits.crop(model, box, monitor)).orElse(model);
    }
}
