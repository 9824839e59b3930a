package facet.app.feature.scene.outliner;

import facet.app.feature.scene.outliner.OutlinerViewModel.Row;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;

/**
 * The tree of objects. The control's own selection is the active node. The selected objects are the document's, and
 * the cells only show them, since the control takes seconds to select thousands of rows.
 */
public final class OutlinerPanel extends FxmlView {
    private static final List<String> MENU = List.of(
            "node.rename",
            "node.duplicate",
            "node.instance",
            "node.inspect",
            "-",
            "node.group",
            "node.ungroup",
            "node.unparent",
            "-",
            "view.frame",
            "aid.isolate",
            "node.hide",
            "node.lock",
            "node.drop",
            "-",
            "node.delete");

    private final OutlinerViewModel model;
    private final ObservableValue<Integer> active;
    private final Map<Integer, TreeItem<Row>> itemsByNode = new HashMap<>();
    private final Set<Integer> collapsed = new HashSet<>();
    private boolean updating;

    @FXML
    private TreeView<Row> tree;

    @FXML
    private TextField search;

    @FXML
    private Label empty;

    public OutlinerPanel(OutlinerViewModel model, Actions actions) {
        this.model = model;
        this.active = model.activeProperty();
        ActionControls.bindButtons(root, actions);
        search.textProperty().bindBidirectional(model.searchProperty());
        search.setOnAction(event -> {
            model.selectMatches();
            tree.requestFocus();
        });
        Views.clearOnEscape(search);
        tree.setRoot(new TreeItem<>());
        tree.getRoot().addEventHandler(TreeItem.<Row>branchCollapsedEvent(), event -> remember(event.getTreeItem()));
        tree.getRoot().addEventHandler(TreeItem.<Row>branchExpandedEvent(), event -> remember(event.getTreeItem()));
        tree.setCellFactory(view -> new RowCell(model));
        tree.setContextMenu(new ContextMenu(
                MENU.stream().map(id -> ActionControls.menuItem(id, actions)).toArray(MenuItem[]::new)));
        new OutlinerInput(tree, model, actions);
        tree.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (!updating && item != null && item.getValue() != null) {
                model.select(item.getValue());
            }
        });
        model.rowsProperty().subscribe(this::show);
        active.subscribe(this::reveal);
    }

    private void show(List<Row> rows) {
        empty.setVisible(rows.isEmpty());
        empty.setText(
                model.isSearching() ? "No object matches" : "Click the ground with the Add tool to start a model");
        if (isLaidOutAs(tree.getRoot(), rows)) {
            refill(tree.getRoot(), rows);
            return;
        }
        itemsByNode.clear();
        updating = true;
        tree.getSelectionModel().clearSelection();
        tree.getRoot().getChildren().setAll(rows.stream().map(this::itemOf).toList());
        updating = false;
        reveal(active.getValue());
    }

    /** Whether the items stand for the same things in the same places, whatever their names and flags. */
    private static boolean isLaidOutAs(TreeItem<Row> parent, List<Row> rows) {
        if (rows.isEmpty()) {
            return parent.isLeaf();
        }
        List<TreeItem<Row>> items = parent.getChildren();
        return items.size() == rows.size()
                && IntStream.range(0, rows.size())
                        .allMatch(at -> items.get(at).getValue().id()
                                        == rows.get(at).id()
                                && items.get(at).getValue().isNode()
                                        == rows.get(at).isNode()
                                && isLaidOutAs(items.get(at), rows.get(at).children()));
    }

    private static void refill(TreeItem<Row> parent, List<Row> rows) {
        for (int at = 0; at < rows.size(); at++) {
            TreeItem<Row> item = parent.getChildren().get(at);
            if (!item.getValue().equals(rows.get(at))) {
                item.setValue(rows.get(at));
                refill(item, rows.get(at).children());
            }
        }
    }

    private TreeItem<Row> itemOf(Row row) {
        TreeItem<Row> item = new TreeItem<>(row);
        if (!row.children().isEmpty()) {
            item.setExpanded(model.isSearching() || !collapsed.contains(row.id()));
            item.getChildren().setAll(row.children().stream().map(this::itemOf).toList());
        }
        if (row.isNode()) {
            itemsByNode.put(row.id(), item);
        }
        return item;
    }

    private void remember(TreeItem<Row> item) {
        if (item.getValue() != null && !model.isSearching()) {
            collapsed.remove(item.getValue().id());
            collapsed.addAll(
                    item.isExpanded() ? Set.of() : Set.of(item.getValue().id()));
        }
    }

    private void reveal(int node) {
        TreeItem<Row> item = itemsByNode.get(node);
        if (item != null && !item.equals(tree.getSelectionModel().getSelectedItem())) {
            updating = true;
            tree.getSelectionModel().select(item);
            if (!tree.isHover()) {
                tree.scrollTo(Math.max(0, tree.getSelectionModel().getSelectedIndex() - 2));
            }
            updating = false;
        }
    }
}
