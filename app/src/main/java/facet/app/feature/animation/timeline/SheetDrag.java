package facet.app.feature.animation.timeline;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.MouseEvent;

/**
 * What a press on the timeline has begun.
 *
 * @param move follows the pointer
 * @param click runs if it is let go without having moved
 * @param cancel what Esc does meanwhile, if there is anything to take back
 */
record SheetDrag(Consumer<MouseEvent> move, Runnable click, Optional<Runnable> cancel) {
    static final SheetDrag NONE = of(event -> {});

    /** How near a key a press must be, and how far it must move to be a drag, in layout pixels. */
    static final double REACH = 7;

    static final double SLACK = 3;

    static SheetDrag of(Consumer<MouseEvent> move) {
        return new SheetDrag(move, () -> {}, Optional.empty());
    }

    SheetDrag cancelledBy(Runnable undo) {
        return new SheetDrag(move, click, Optional.of(undo));
    }
}
