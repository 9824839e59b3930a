package facet.app.ui.dock;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import software.coley.bentofx.dockable.Dockable;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** Moves the focus from one group of panels to the next. */
final class DockFocus {
    private DockFocus() {}

    /** A group takes it on its front tab, where Left and Right choose a panel and Tab goes into it. */
    static void move(List<DockContainerLeaf> groups, int by, Runnable focusViewport) {
        int from = IntStream.range(0, groups.size())
                .filter(at -> groups.get(at).isFocusWithin())
                .findFirst()
                .orElse(by > 0 ? -1 : 0);
        DockContainerLeaf next = groups.get(Math.floorMod(from + by, groups.size()));
        next.getScene().getWindow().requestFocus();
        Dockable front = next.getSelectedDockable();
        if (front != null && front.getIdentifier().equals(Docks.VIEWPORT)) {
            focusViewport.run();
        } else if (front != null) {
            Optional.ofNullable(next.getHeader(front)).ifPresent(Node::requestFocus);
        }
    }
}
