package facet.app.outliner;

import static java.util.Objects.requireNonNull;

import facet.app.action.Action;
import facet.app.action.ActionControls;
import facet.app.action.Actions;
import facet.app.outliner.OutlinerViewModel.Kind;
import facet.app.outliner.OutlinerViewModel.Row;
import facet.app.widget.Views;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tree of objects. Its selection is the active node, both ways. */
public final class OutlinerPanel {
    private static final Map<Kind, String> ICONS = Map.of(
            Kind.MODEL,
            "mdi2c-cube-outline",
            Kind.LINKED,
            "mdi2l-link-variant",
            Kind.GROUP,
            "mdi2f-folder-outline",
            Kind.LIGHT,
            "mdi2l-lightbulb-outline",
            Kind.REFERENCE,
            "mdi2g-ghost-outline",
            Kind.LAYER,
            "mdi2l-layers-outline");

    private final OutlinerViewModel model;
    private final Parent root;
    private final ObservableValue<Integer> active;
    private final Map<Integer, TreeItem<Row>> itemsByNode = new HashMap<>();
    private List<Row> shown = List.of();
    private boolean updating;

    @FXML
    private TreeView<Row> tree;

    @FXML
    private Label empty;

    public OutlinerPanel(OutlinerViewModel model, Actions actions) {
        this.model = model;
        this.root = Views.load("OutlinerPanel", this);
        this.active = model.activeProperty();
        ActionControls.bindButtons(root, actions);
        tree.setRoot(new TreeItem<>());
        tree.setCellFactory(view -> new RowCell(actions.get("node.rename")));
        tree.setContextMenu(new ContextMenu(Stream.of(
                        "node.rename",
                        "node.duplicate",
                        "node.instance",
                        "-",
                        "node.move",
                        "node.turn",
                        "aid.isolate",
                        "-",
                        "node.delete")
                .map(id -> ActionControls.menuItem(id, actions))
                .toArray(MenuItem[]::new)));
        tree.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE) {
                actions.get("node.delete").run();
                event.consume();
            }
        });
        tree.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (!updating && item != null && item.getValue() != null) {
                model.activate(item.getValue());
            }
        });
        model.rowsProperty().subscribe(this::show);
        active.subscribe(this::select);
    }

    public Parent root() {
        return root;
    }

    private void show(List<Row> rows) {
        empty.setVisible(rows.isEmpty());
        if (rows.equals(shown)) {
            return;
        }
        shown = rows;
        Set<Integer> collapsed = itemsByNode.keySet().stream()
                .filter(id -> !requireNonNull(itemsByNode.get(id)).isExpanded())
                .collect(Collectors.toSet());
        itemsByNode.clear();
        updating = true;
        tree.getSelectionModel().clearSelection();
        tree.getRoot()
                .getChildren()
                .setAll(rows.stream().map(row -> itemOf(row, collapsed)).toList());
        updating = false;
        select(active.getValue());
    }

    private TreeItem<Row> itemOf(Row row, Set<Integer> collapsed) {
        TreeItem<Row> item = new TreeItem<>(row);
        item.setExpanded(!collapsed.contains(row.id()));
        row.children().forEach(child -> item.getChildren().add(itemOf(child, collapsed)));
        if (row.kind() != Kind.LAYER) {
            itemsByNode.put(row.id(), item);
        }
        return item;
    }

    private void select(int node) {
        TreeItem<Row> item = itemsByNode.get(node);
        if (item != null && !item.equals(tree.getSelectionModel().getSelectedItem())) {
            updating = true;
            tree.getSelectionModel().select(item);
            if (!tree.isHover()) {
                tree.scrollTo(Math.max(0, tree.getRow(item) - 2));
            }
            updating = false;
        }
    }

    private final class RowCell extends TreeCell<Row> {
        RowCell(Action rename) {
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2
                        && getItem() != null
                        && getItem().kind() != Kind.LAYER
                        && getItem().children().isEmpty()) {
                    rename.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean isEmpty) {
            super.updateItem(row, isEmpty);
            setGraphic(isEmpty || row == null ? null : contentOf(row));
        }

        private Node contentOf(Row row) {
            FontIcon icon = new FontIcon(ICONS.get(row.kind()));
            row.mark().ifPresent(color -> icon.setStyle(icon.getStyle() + "-fx-icon-color: " + color + ";"));
            Label name = new Label(row.name(), icon);
            name.setOpacity(row.visible() ? 1 : 0.45);
            HBox line = new HBox(name, Views.spacer());
            line.getStyleClass().add("outline-row");
            if (row.kind() != Kind.LAYER && row.kind() != Kind.REFERENCE) {
                line.getChildren()
                        .add(flag(
                                "lock",
                                row.locked() ? "mdi2l-lock" : "mdi2l-lock-open-variant-outline",
                                row.locked(),
                                row.locked() ? "Unlock" : "Lock",
                                () -> model.toggleLocked(row)));
            }
            line.getChildren()
                    .add(flag(
                            "eye",
                            row.visible() ? "mdi2e-eye-outline" : "mdi2e-eye-off-outline",
                            !row.visible(),
                            row.visible() ? "Hide" : "Show",
                            () -> model.toggleVisible(row)));
            return line;
        }

        private static Button flag(String styleClass, String icon, boolean raised, String help, Runnable action) {
            Button button = new Button("", new FontIcon(icon));
            button.getStyleClass().addAll("flag", styleClass, raised ? "raised" : "lowered");
            button.setTooltip(new Tooltip(help));
            button.setFocusTraversable(false);
            button.setOnAction(event -> action.run());
            return button;
        }
    }
}
