package facet.model.document;

import facet.model.edit.Mask;
import facet.model.voxel.VoxelModel;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What commands work on when they are not told.
 *
 * @param node the id of the active node, or 0
 * @param selection cells of the active node's model
 * @param ofFaces whether the selection is of faces rather than whole voxels
 * @param covered the voxels that a pasted or moved selection lies on top of; they come back when it moves on
 * @param objects the ids of the nodes that are selected as wholes, and outlined; the active one need not be
 */
public record Focus(int node, Mask selection, boolean ofFaces, VoxelModel covered, Set<Integer> objects) {
    public static final Focus NONE = on(0);

    public Focus {
        ofFaces &= !selection.isEmpty();
        // Not Set.copyOf, whose probing is slow for thousands of ids that run on from each other.
        objects = objects.isEmpty() ? Set.of() : Collections.unmodifiableSet(new HashSet<>(objects));
    }

    public Focus withObjects(Set<Integer> ids) {
        return new Focus(node, selection, ofFaces, covered, ids);
    }

    /** What commands on objects work on: the selected ones, or else the active one. */
    public Set<Integer> chosen() {
        return objects.isEmpty() && node != 0 ? Set.of(node) : objects;
    }

    /** The node to be active once these are selected: the present one if it can be, or else the last of them. */
    public int activeAmong(List<Integer> ids) {
        return ids.isEmpty() || ids.contains(node) ? node : ids.get(ids.size() - 1);
    }

    public static Focus on(int node) {
        return of(node, Mask.EMPTY, false);
    }

    /** Cells of a node's model, which cover nothing, with no objects selected. */
    public static Focus of(int node, Mask cells, boolean ofFaces) {
        return new Focus(node, cells, ofFaces, VoxelModel.EMPTY, Set.of());
    }

    public Focus covering(VoxelModel voxels) {
        return new Focus(node, selection, ofFaces, voxels, objects);
    }

    /** Choosing other cells sets the old selection down for good. */
    public Focus selecting(Mask cells) {
        return cells.equals(selection) ? this : new Focus(node, cells, ofFaces, VoxelModel.EMPTY, objects);
    }
}
