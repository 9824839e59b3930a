package facet.app.ui.dock;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import javafx.geometry.Orientation;
import software.coley.bentofx.layout.container.DockContainerBranch;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** Widens the leftmost column while one of its tabs is in front, and gives the room back afterwards. */
final class WideTab {
    private final Map<String, Double> shares = new HashMap<>();

    /** The column's share before it was widened; empty while it is not. */
    private OptionalDouble narrow = OptionalDouble.empty();

    private String widenedFor = "";

    void add(String id, double share) {
        shares.put(id, share);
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
        String front = left.getSelectedDockable() == null
                ? ""
                : left.getSelectedDockable().getIdentifier();
        double share = shares.getOrDefault(front, 0.0);
        if (share > narrow.orElse(dividers[0])) {
            if (narrow.isEmpty() || !front.equals(widenedFor)) {
                narrow = OptionalDouble.of(narrow.orElse(dividers[0]));
                widenedFor = front;
                columns.setDividerPosition(0, share);
            }
        } else if (narrow.isPresent()) {
            columns.setDividerPosition(0, narrow.getAsDouble());
            narrow = OptionalDouble.empty();
        }
    }
}
