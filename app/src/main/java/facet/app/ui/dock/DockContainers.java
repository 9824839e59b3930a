package facet.app.ui.dock;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import software.coley.bentofx.Bento;
import software.coley.bentofx.dockable.Dockable;
import software.coley.bentofx.layout.DockContainer;
import software.coley.bentofx.layout.container.DockContainerBranch;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** Turns a {@link DockTree} into the docking library's containers, and back. */
final class DockContainers {
    /** Its thickness in {@code panels.css}. */
    private static final double DIVIDER = 4;

    private final Bento bento;
    private final Map<String, Dockable> dockables;

    DockContainers(Bento bento, Map<String, Dockable> dockables) {
        this.bento = bento;
        this.dockables = dockables;
    }

    static DockTree capture(DockContainer container) {
        if (container instanceof DockContainerBranch branch) {
            List<DockTree> children = branch.getChildContainers().stream()
                    .map(DockContainers::capture)
                    .toList();
            return children.size() == 1
                    ? children.get(0)
                    : new DockTree.Split(
                            branch.getOrientation() == Orientation.VERTICAL,
                            Arrays.stream(branch.getDividerPositions()).boxed().toList(),
                            children);
        }
        Dockable selected = ((DockContainerLeaf) container).getSelectedDockable();
        return new DockTree.Tabs(
                container.getDockables().stream().map(Dockable::getIdentifier).toList(),
                selected == null ? "" : selected.getIdentifier());
    }

    /** Lets the viewport, or else the last child, take up a change in the window's size, so that the rest keep theirs. */
    static void favourViewport(DockContainerBranch branch) {
        List<DockContainer> children = branch.getChildContainers();
        DockContainer elastic = children.stream()
                .filter(DockContainers::holdsViewport)
                .findFirst()
                .orElse(children.get(children.size() - 1));
        children.forEach(child -> SplitPane.setResizableWithParent(child.asRegion(), child.equals(elastic)));
        // A panel has just been dropped beside the viewport, and would otherwise take half of it.
        if (branch.getScene() == null && branch.getChildContainers().size() == 2 && holdsViewport(branch)) {
            branch.setDividerPosition(
                    0, holdsViewport(branch.getChildContainers().get(0)) ? 0.68 : 0.32);
        }
    }

    /** Gives the room that a child has just left to the viewport. The others still have their old sizes. */
    static void giveRoomToViewport(DockContainerBranch branch) {
        ToDoubleFunction<Region> extent =
                branch.getOrientation() == Orientation.VERTICAL ? Region::getHeight : Region::getWidth;
        List<DockContainer> children = branch.getChildContainers();
        double[] sizes = children.stream()
                .map(DockContainer::asRegion)
                .mapToDouble(extent)
                .toArray();
        if (!holdsViewport(branch) || Arrays.stream(sizes).anyMatch(size -> size == 0)) {
            return;
        }
        double whole = extent.applyAsDouble(branch);
        double free = whole - Arrays.stream(sizes).sum() - DIVIDER * (sizes.length - 1);
        double edge = -DIVIDER / 2;
        for (int i = 0; i < sizes.length - 1; i++) {
            edge += DIVIDER + sizes[i] + (holdsViewport(children.get(i)) ? free : 0);
            branch.setDividerPosition(i, edge / whole);
        }
    }

    private static boolean holdsViewport(DockContainer container) {
        return container.getDockables().stream()
                .anyMatch(dockable -> dockable.getIdentifier().equals(Docks.VIEWPORT));
    }

    /** Panels that are unknown or placed already are passed over, so the result may be empty. */
    Optional<DockContainer> build(DockTree tree) {
        if (tree instanceof DockTree.Split split) {
            List<DockContainer> children = split.children().stream()
                    .map(this::build)
                    .flatMap(Optional::stream)
                    .toList();
            if (children.size() < 2) {
                return children.stream().findFirst();
            }
            DockContainerBranch branch = bento.dockBuilding().branch();
            branch.setOrientation(split.vertical() ? Orientation.VERTICAL : Orientation.HORIZONTAL);
            children.forEach(branch::addContainer);
            branch.setDividerPositions(
                    split.dividers().stream().mapToDouble(Double::doubleValue).toArray());
            return Optional.of(branch);
        }
        DockTree.Tabs tabs = (DockTree.Tabs) tree;
        List<Dockable> free = tabs.panels()
                .distinct()
                .map(dockables::get)
                .filter(dockable -> dockable != null && dockable.getContainer() == null)
                .toList();
        if (free.isEmpty()) {
            return Optional.empty();
        }
        DockContainerLeaf leaf = bento.dockBuilding().leaf();
        free.forEach(leaf::addDockable);
        free.stream()
                .filter(dockable -> dockable.getIdentifier().equals(tabs.selected()))
                .forEach(leaf::selectDockable);
        if (tabs.ids().equals(List.of(Docks.VIEWPORT))) {
            leaf.setSide(null);
        }
        return Optional.of(leaf);
    }
}
