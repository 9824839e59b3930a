package facet.app.dock;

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
    /** Puts the divider back where it was; empty while it has not been moved. */
    private Optional<Runnable> giveBack = Optional.empty();

    /** @param height in layout pixels */
    TallTab(Dockable dockable, double height) {
        this.dockable = dockable;
        this.height = height;
    }

    /** For when the containers have been built anew. */
    void fitAfresh() {
        giveBack = Optional.empty();
        fit();
    }

    void fit() {
        DockContainerLeaf leaf = dockable.getContainer();
        if (leaf == null || !dockable.equals(leaf.getSelectedDockable())) {
            giveBack.ifPresent(Runnable::run);
            giveBack = Optional.empty();
            return;
        }
        DockContainerBranch rows = leaf.getParentContainer();
        if (giveBack.isPresent()
                || rows == null
                || rows.getOrientation() != Orientation.VERTICAL
                || rows.getHeight() == 0) {
            return;
        }
        int above = rows.getChildContainers().indexOf(leaf) - 1;
        double[] dividers = rows.getDividerPositions();
        double wanted = 1 - Math.min(MOST, height / rows.getHeight());
        if (above >= 0 && above == dividers.length - 1 && dividers[above] > wanted) {
            rows.setDividerPosition(above, wanted);
            giveBack = Optional.of(() -> rows.setDividerPosition(above, dividers[above]));
        }
    }
}
