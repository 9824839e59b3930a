package facet.app.dock;

import java.util.OptionalDouble;
import javafx.geometry.Orientation;
import software.coley.bentofx.layout.container.DockContainerBranch;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** Widens the leftmost column while one of its tabs is in front, and gives the room back afterwards. */
final class WideTab {
    private final String id;
    private final double share;

    /** The column's share before it was widened; empty while it is not. */
    private OptionalDouble narrow = OptionalDouble.empty();

    WideTab(String id, double share) {
        this.id = id;
        this.share = share;
    }

    String id() {
        return id;
    }

    void fit(DockContainerBranch root) {
        if (root.getChildContainers().isEmpty()
                || !(root.getChildContainers().get(0) instanceof DockContainerBranch columns)
                || columns.getOrientation() != Orientation.HORIZONTAL
                || columns.getChildContainers().size() < 2
                || !(columns.getChildContainers().get(0) instanceof DockContainerLeaf left)) {
            return;
        }
        double[] dividers = columns.getDividerPositions();
        boolean inFront = left.getSelectedDockable() != null
                && left.getSelectedDockable().getIdentifier().equals(id);
        if (inFront && narrow.isEmpty() && dividers[0] < share) {
            narrow = OptionalDouble.of(dividers[0]);
            columns.setDividerPosition(0, share);
        } else if (!inFront && narrow.isPresent()) {
            columns.setDividerPosition(0, narrow.getAsDouble());
            narrow = OptionalDouble.empty();
        }
    }
}
