package facet.model.format.mesh.export;

import facet.model.base.Monitor;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Resampler;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * A voxel model in larger cells.
 *
 * @param toOriginal takes its cells to those of the model that it stands for
 */
record DetailLevel(VoxelModel model, Matrix4dc toOriginal) {
    /** @param level 0 for the model itself; each further one doubles the cells, counted from its lowest corner */
    static DetailLevel of(VoxelModel model, int level, Monitor monitor) {
        if (level == 0 || model.isEmpty()) {
            return new DetailLevel(model, new Matrix4d());
        }
        Bounds box = model.bounds().orElseThrow().bounds();
        // Stretched a little where a side is no multiple of the cell, so that the model keeps its size and does not
        // jump.
        Vec3 cell =
                Vec3.ofAxes(axis -> box.size().get(axis) / Math.ceil(box.size().get(axis) / (1 << level)));
        Matrix4d toOriginal = new Matrix4d().translation(box.min().toJoml()).scale(cell.toJoml());
        return new DetailLevel(
                Resampler.apply(model, toOriginal.invertAffine(new Matrix4d()), monitor.within(share -> 0)),
                toOriginal);
    }
}
