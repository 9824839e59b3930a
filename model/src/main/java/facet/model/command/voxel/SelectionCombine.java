package facet.model.command.voxel;

import facet.model.base.Monitor;
import facet.model.document.Selection;
import facet.model.voxel.edit.Mask;

/** How newly chosen cells join the selection. */
public enum SelectionCombine {
    REPLACE,
    ADD,
    REMOVE,
    TOGGLE;

    /** A selection of voxels and one of faces do not mix: the new kind replaces the old. */
    Selection apply(Selection selection, Mask chosen, boolean ofFaces, Monitor monitor) {
        Mask before = selection.ofFaces() == ofFaces ? selection.cells() : Mask.EMPTY;
        Mask after = switch (this) {
            case REPLACE -> chosen;
            case ADD -> before.plus(chosen, monitor);
            case REMOVE -> before.minus(chosen, monitor);
            case TOGGLE -> before.toggled(chosen, monitor);
        };
        return Selection.of(selection.node(), after, ofFaces);
    }
}
