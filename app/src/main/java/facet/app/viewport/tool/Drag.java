package facet.app.viewport.tool;

import facet.model.history.Invocation;
import java.util.List;
import java.util.Optional;

/** What happens between a press and its release. */
public interface Drag {
    void moveTo(Pointer pointer);

    default void release() {}

    /** Leaves the document as it was before the press. */
    default void cancel() {}

    /** For shapes that have a depth. */
    default void deepen(int layers) {}

    /** The lines that a release now would run, whose result the viewport shows meanwhile. */
    default List<Invocation> result() {
        return List.of();
    }

    /** A shape's line that a release now would run, whose cells are marked meanwhile. */
    default Optional<Invocation> pending() {
        return Optional.empty();
    }

    /** For the status bar, such as "4 × 1 × 6". */
    default String extent() {
        return "";
    }
}
