package facet.app.ui.dock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Works out where a panel goes when it comes back to the main window. */
final class DockReturn {
    private DockReturn() {}

    /**
     * Among its old tabs; else in its old place if nothing has moved; else beside an old neighbour; else at its side of the viewport.
     *
     * @param before the arrangement when it left
     * @param share of the viewport, for a new place
     */
    static DockTree into(DockTree now, Optional<DockTree> before, Panel panel, double share) {
        String id = panel.id();
        Optional<String> mate = before.flatMap(tree -> tabsOf(tree, id)).stream()
                .flatMap(DockTree::panels)
                .filter(other -> now.panels().anyMatch(other::equals))
                .findFirst();
        if (mate.isPresent()) {
            int index =
                    before.flatMap(tree -> tabsOf(tree, id)).orElseThrow().ids().indexOf(id);
            return mapTabs(now, tabs -> tabs.ids().contains(mate.get()) ? inserted(tabs, id, index) : tabs);
        }
        if (before.isPresent()
                && before.get()
                        .panels()
                        .filter(other -> !other.equals(id))
                        .toList()
                        .equals(now.panels().toList())) {
            return before.get();
        }
        Optional<DockTree> inOldColumn = before.flatMap(tree -> besideOldNeighbour(now, tree, id));
        if (inOldColumn.isPresent()) {
            return inOldColumn.get();
        }
        boolean first = panel.home() == javafx.geometry.Side.LEFT || panel.home() == javafx.geometry.Side.TOP;
        DockTree own = DockTree.Tabs.of(id);
        return mapTabs(
                now,
                tabs -> tabs.ids().contains(Docks.VIEWPORT)
                        ? new DockTree.Split(
                                panel.home().isHorizontal(),
                                List.of(first ? share : 1 - share),
                                first ? List.of(own, tabs) : List.of(tabs, own))
                        : tabs);
    }

    /** As the last tab of the leftmost column, if that is one place of tabs and not the viewport. */
    static Optional<DockTree> intoLeftColumn(DockTree now, String id) {
        return now instanceof DockTree.Split split
                        && !split.vertical()
                        && split.children().get(0) instanceof DockTree.Tabs left
                        && !left.ids().contains(Docks.VIEWPORT)
                ? Optional.of(appended(now, left, id))
                : Optional.empty();
    }

    /** As the last tab of the first place that holds only panels of some kind. */
    static Optional<DockTree> amongTabs(DockTree now, String id, Predicate<String> kin) {
        return now.panels()
                .flatMap(other -> tabsOf(now, other).stream())
                .filter(tabs -> tabs.panels().allMatch(kin))
                .findFirst()
                .map(found -> appended(now, found, id));
    }

    /** Splits the place of a panel that it shared a column or row with, away from the viewport. */
    private static Optional<DockTree> besideOldNeighbour(DockTree now, DockTree before, String id) {
        if (!(before instanceof DockTree.Split split) || before.panels().noneMatch(id::equals)) {
            return Optional.empty();
        }
        if (before.panels().anyMatch(Docks.VIEWPORT::equals)) {
            return split.children().stream()
                    .flatMap(child -> besideOldNeighbour(now, child, id).stream())
                    .findFirst();
        }
        List<String> order = before.panels().toList();
        return order.stream()
                .filter(other -> now.panels().anyMatch(other::equals))
                .findFirst()
                .map(neighbour -> mapTabs(now, tabs -> {
                    List<DockTree> pair = order.indexOf(id) < order.indexOf(neighbour)
                            ? List.of(DockTree.Tabs.of(id), tabs)
                            : List.of(tabs, DockTree.Tabs.of(id));
                    return tabs.ids().contains(neighbour)
                            ? new DockTree.Split(
                                    split.vertical(),
                                    split.dividers().stream().limit(1).toList(),
                                    pair)
                            : tabs;
                }));
    }

    private static DockTree appended(DockTree tree, DockTree.Tabs place, String id) {
        return mapTabs(
                tree, tabs -> tabs.equals(place) ? inserted(tabs, id, tabs.ids().size()) : tabs);
    }

    private static DockTree.Tabs inserted(DockTree.Tabs tabs, String id, int index) {
        List<String> ids = new ArrayList<>(tabs.ids());
        ids.add(Math.min(index, ids.size()), id);
        return new DockTree.Tabs(ids, id);
    }

    private static Optional<DockTree.Tabs> tabsOf(DockTree tree, String id) {
        if (tree instanceof DockTree.Split split) {
            return split.children().stream()
                    .flatMap(child -> tabsOf(child, id).stream())
                    .findFirst();
        }
        return Optional.of((DockTree.Tabs) tree).filter(tabs -> tabs.ids().contains(id));
    }

    private static DockTree mapTabs(DockTree tree, Function<DockTree.Tabs, DockTree> change) {
        if (tree instanceof DockTree.Split split) {
            return new DockTree.Split(
                    split.vertical(),
                    split.dividers(),
                    split.children().stream()
                            .map(child -> mapTabs(child, change))
                            .toList());
        }
        return change.apply((DockTree.Tabs) tree);
    }
}
