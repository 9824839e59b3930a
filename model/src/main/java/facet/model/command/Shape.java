package facet.model.command;

import facet.model.base.Monitor;
import facet.model.edit.Mask;
import facet.model.geometry.Cell;
import facet.model.geometry.GridTransform;
import facet.model.geometry.Side;
import facet.model.param.Param;
import facet.model.voxel.VoxelModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a tool works. {@link ShapeCommands} turns each shape into a command that has every mode.
 *
 * @param params its own; those of the mode are added
 */
public record Shape(String id, String label, String help, List<Param<?>> params, Function<Site, Mask> region) {
    /**
     * One mirror image of one use of a shape.
     *
     * @param model the active model, less what the slice hides
     */
    public record Site(VoxelModel model, Call call, GridTransform mirror, Mode mode) {
        Cell cell(Param<Cell> param) {
            return mirror.apply(call.get(param));
        }

        Optional<Side> side(Param<Side> param) {
            return call.find(param).map(mirror::apply);
        }

        Monitor monitor() {
            return call.monitor();
        }
    }
}
