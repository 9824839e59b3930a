package facet.app.viewport.tool;

import facet.model.history.Invocation;
import java.util.List;

/** What happens between a press and its release. */
public interface Drag {
    void moveTo(Pointer pointer);

    /** Hears what the viewport shows before each move. Most drags keep to what it showed at the press. */
    default void see(ViewportSnapshot now) {}

    default void release() {}

    /** Leaves the document as it was before the press. */
    default void cancel() {}

    /** Whether it works on cells, and so follows the pointer from its first pixel, and is drawn exactly. */
    default boolean editsVoxels() {
        return false;
    }

    /** For shapes that have a depth. */
    default void deepen(int layers) {}

    /** The lines that a release now would run, whose result the viewport shows meanwhile. */
    default List<Invocation> result() {
        return List.of();
    }

    /** The cells that a release now would change, and the outline of the drag. */
    default ToolMarks marks() {
        return ToolMarks.NONE;
    }

    /** For the status bar, such as "4 × 1 × 6". */
    default String extent() {
        return "";
    }
}
