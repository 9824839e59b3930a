package facet.model.format.voxel.grid;

import facet.model.base.FacetException;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The box that a format writes a model in, empty cells and all. */
public final class GridCanvas {
    private GridCanvas() {}

    /**
     * The box of the file that the model came from, grown to hold the model. An empty model with none gets one cell.
     * It refuses what the readers would.
     */
    public static CellBox of(VoxelModel model, Optional<CellBox> kept) {
        CellBox box = Stream.concat(kept.stream(), model.bounds().stream())
                .reduce(CellBox::union)
                .orElse(CellBox.around(Cell.ORIGIN, 0));
        VoxelLimits.checkReach(box);
        VoxelLimits.checkChunks(model.chunkCount());
        GridImport.checkVoxels(model.count());
        if (IntStream.range(0, 3)
                .anyMatch(axis -> box.size().get(axis) < 1 || box.size().get(axis) > Cell.LIMIT)) {
            throw new FacetException("a grid is limited to 1,000,000 cells a side");
        }
        if (!kept.equals(Optional.of(box))) {
            VoxelLimits.check(box);
        }
        return box;
    }

    /** The cells of a grid of this size that starts at the origin. One without any is taken as a cell thick. */
    public static CellBox sized(Cell size) {
        return new CellBox(Cell.ORIGIN, Cell.ofAxes(axis -> Math.max(0, size.get(axis) - 1)));
    }
}
