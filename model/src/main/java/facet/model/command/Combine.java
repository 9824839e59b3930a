package facet.model.command;

import facet.model.base.Monitor;
import facet.model.document.Focus;
import facet.model.edit.Mask;

/** How newly chosen cells join the selection. */
public enum Combine {
    REPLACE,
    ADD,
    REMOVE,
    TOGGLE;

    /** A selection of voxels and one of faces do not mix: the new kind replaces the old. */
    Focus apply(Focus focus, Mask chosen, boolean ofFaces, Monitor monitor) {
        Mask before = focus.ofFaces() == ofFaces ? focus.selection() : Mask.EMPTY;
        Mask after = switch (this) {
            case REPLACE -> chosen;
            case ADD -> before.plus(chosen, monitor);
            case REMOVE -> before.minus(chosen, monitor);
            case TOGGLE -> before.toggled(chosen, monitor);
        };
        return Focus.of(focus.node(), after, ofFaces);
    }
}
