package facet.model.document;

import facet.model.edit.Mask;
import facet.model.voxel.VoxelModel;

/**
 * What commands work on when they are not told.
 *
 * @param node the id of the active node, or 0
 * @param selection cells of the active node's model
 * @param ofFaces whether the selection is of faces rather than whole voxels
 * @param covered the voxels that a pasted or moved selection lies on top of; they come back when it moves on
 */
public record Focus(int node, Mask selection, boolean ofFaces, VoxelModel covered) {
    public static final Focus NONE = on(0);

    public Focus {
        ofFaces &= !selection.isEmpty();
    }

    public Focus(int node, Mask selection, boolean ofFaces) {
        this(node, selection, ofFaces, VoxelModel.EMPTY);
    }

    public static Focus on(int node) {
        return new Focus(node, Mask.EMPTY, false);
    }

    public Focus covering(VoxelModel voxels) {
        return new Focus(node, selection, ofFaces, voxels);
    }

    /** Choosing other cells sets the old selection down for good. */
    public Focus selecting(Mask cells) {
        return cells.equals(selection) ? this : new Focus(node, cells, ofFaces);
    }
}
