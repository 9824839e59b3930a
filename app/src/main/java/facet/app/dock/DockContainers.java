package facet.app.dock;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import software.coley.bentofx.Bento;
import software.coley.bentofx.dockable.Dockable;
import software.coley.bentofx.layout.DockContainer;
import software.coley.bentofx.layout.container.DockContainerBranch;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** Turns a {@link DockTree} into the docking library's containers, and back. */
final class DockContainers {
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
            // The viewport takes up a change in the window's size; panels keep theirs.
            boolean holdsViewport = tree.panels().anyMatch(Docks.VIEWPORT::equals);
            children.forEach(child -> SplitPane.setResizableWithParent(
                    child.asRegion(), !holdsViewport || capture(child).panels().anyMatch(Docks.VIEWPORT::equals)));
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
