package facet.model.document;

import facet.model.base.Monitor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What commands work on when they are not told.
 *
 * @param node the id of the active node, or 0
 * @param cells cells of the active node's model
 * @param ofFaces whether the selection is of faces rather than whole voxels
 * @param covered the voxels that a pasted or moved selection lies on top of; they come back when it moves on
 * @param objects the ids of the nodes that are selected as wholes, and outlined; the active one need not be
 */
public record Selection(int node, Mask cells, boolean ofFaces, VoxelModel covered, Set<Integer> objects) {
    public static final Selection NONE = on(0);

    public Selection {
        ofFaces &= !cells.isEmpty();
        // Not Set.copyOf, whose probing is slow for thousands of ids that run on from each other.
        objects = objects.isEmpty() ? Set.of() : Collections.unmodifiableSet(new HashSet<>(objects));
    }

    public Selection withObjects(Set<Integer> ids) {
        return new Selection(node, cells, ofFaces, covered, ids);
    }

    /** What commands on objects work on: the selected ones, or else the active one. */
    public Set<Integer> chosen() {
        return objects.isEmpty() && node != 0 ? Set.of(node) : objects;
    }

    /** The node to be active once these are selected: the present one if it can be, or else the last of them. */
    public int activeAmong(List<Integer> ids) {
        return ids.isEmpty() || ids.contains(node) ? node : ids.get(ids.size() - 1);
    }

    public static Selection on(int node) {
        return of(node, Mask.EMPTY, false);
    }

    /** Cells of a node's model, which cover nothing, with no objects selected. */
    public static Selection of(int node, Mask cells, boolean ofFaces) {
        return new Selection(node, cells, ofFaces, VoxelModel.EMPTY, Set.of());
    }

    public Selection covering(VoxelModel voxels) {
        return new Selection(node, cells, ofFaces, voxels, objects);
    }

    /** After an edit has added to it or taken from it. What its remaining cells cover still comes back when it moves on. */
    public Selection editedTo(Mask remaining, Monitor monitor) {
        return selecting(remaining).covering(VoxelEdits.extract(covered, remaining, monitor));
    }

    /** Choosing other cells sets the old selection down for good. */
    public Selection selecting(Mask chosen) {
        return chosen.equals(cells) ? this : new Selection(node, chosen, ofFaces, VoxelModel.EMPTY, objects);
    }
}
