package facet.model.command.voxel;

import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.param.Param;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a tool works. {@link ShapeCommands} turns each shape into a command that has every mode.
 *
 * @param params its own; those of the mode are added
 */
public record VoxelShape(String id, String label, String help, List<Param<?>> params, Function<Site, Mask> region) {
    /**
     * One mirror image of one use of a shape.
     *
     * @param model the active model, less what the slice hides
     * @param images all of them, this one included
     */
    public record Site(VoxelModel model, Call call, GridTransform mirror, List<GridTransform> images) {
        BrushMode mode() {
            return call.get(ShapeCommands.MODE);
        }

        boolean ofFaces() {
            return ShapeCommands.isOfFaces(call);
        }

        Cell cell(Param<Cell> param) {
            return mirror.apply(call.get(param));
        }

        List<Cell> cells(List<Cell> cells) {
            return cells.stream().map(mirror::apply).toList();
        }

        Optional<Side> side(Param<Side> param) {
            return call.find(param).map(mirror::apply);
        }

        Monitor monitor() {
            return call.monitor();
        }
    }
}
