package facet.model.document;

import facet.model.math.Bounds;
import facet.model.voxel.VoxelModel;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * A voxel model where one node puts it.
 *
 * @param world takes the model's cells to world space
 * @param visible false if the node, an ancestor or one of their layers is hidden
 * @param locked true if the node or an ancestor is, and for a reference
 * @param material the name of the node's shader, or else of its nearest ancestor's; may be empty
 */
public record VoxelPlacement(
        int node,
        int modelId,
        VoxelModel model,
        Matrix4dc world,
        boolean visible,
        boolean locked,
        boolean reference,
        String material)
        implements Placement {

    @Override
    public Optional<Bounds> bounds() {
        return model.bounds().map(box -> box.bounds().transformed(world));
    }

    public VoxelPlacement withModel(VoxelModel changed) {
        return new VoxelPlacement(node, modelId, changed, world, visible, locked, reference, material);
    }
}
