package facet.app.ui.dock;

import java.util.Optional;
import javafx.geometry.Orientation;
import software.coley.bentofx.dockable.Dockable;
import software.coley.bentofx.layout.container.DockContainerBranch;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** Heightens the place below the viewport while one of its tabs is in front, and gives the room back afterwards. */
final class TallTab {
    /** The most of its column that it takes. */
    private static final double MOST = 0.4;

    private final Dockable dockable;
    private final double height;
    private Optional<Moved> moved = Optional.empty();

    /** A divider, and where it was. */
    private record Moved(DockContainerBranch rows, int divider, double position) {}

    /** @param height in layout pixels */
    TallTab(Dockable dockable, double height) {
        this.dockable = dockable;
        this.height = height;
    }

    void fit() {
        DockContainerLeaf leaf = dockable.getContainer();
        if (leaf == null || !dockable.equals(leaf.getSelectedDockable())) {
            moved.filter(old -> old.divider < old.rows.getDividers().size())
                    .ifPresent(old -> old.rows.setDividerPosition(old.divider, old.position));
            moved = Optional.empty();
            return;
        }
        DockContainerBranch rows = leaf.getParentContainer();
        if (rows == null
                || moved.filter(old -> old.rows.equals(rows)).isPresent()
                || rows.getOrientation() != Orientation.VERTICAL
                || rows.getHeight() == 0) {
            return;
        }
        int above = rows.getChildContainers().indexOf(leaf) - 1;
        double[] dividers = rows.getDividerPositions();
        double wanted = 1 - Math.min(MOST, height / rows.getHeight());
        if (above >= 0 && above == dividers.length - 1 && dividers[above] > wanted) {
            rows.setDividerPosition(above, wanted);
            moved = Optional.of(new Moved(rows, above, dividers[above]));
        }
    }
}
