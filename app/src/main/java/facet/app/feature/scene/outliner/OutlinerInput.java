package facet.app.feature.scene.outliner;

import facet.app.feature.scene.outliner.OutlinerViewModel.Row;
import facet.app.ui.action.Actions;
import facet.model.base.Lists;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Turns the pointer and the keys over the tree into selections, and drags of rows into moves. */
final class OutlinerInput {
    /** A press that moves this many pixels is a drag. */
    private static final double DRAG_SLACK = 5;

    /** A drag within this many pixels of the top or the bottom scrolls. */
    private static final double SCROLL_MARGIN = 10;

    private final TreeView<Row> tree;
    private final OutlinerViewModel model;
    private final Actions actions;
    private final Timeline scroller = new Timeline(new KeyFrame(javafx.util.Duration.millis(40), event -> scroll()));
    private Optional<MouseEvent> press = Optional.empty();
    private Optional<Row> pressed = Optional.empty();
    private Optional<Target> target = Optional.empty();
    private boolean dragging;

    /** In the tree's own pixels. */
    private Point2D pointer = Point2D.ZERO;

    /** Where a range starts, and the active node that the last range left, which tells that it still goes on. */
    private int anchor;

    private int rangeEnd;

    /** @param row empty for the room below the last one */
    private record Target(RowCell cell, Optional<Row> row, OutlinerViewModel.Drop drop) {}

    OutlinerInput(TreeView<Row> tree, OutlinerViewModel model, Actions actions) {
        this.tree = tree;
        this.model = model;
        this.actions = actions;
        scroller.setCycleCount(Animation.INDEFINITE);
        tree.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        tree.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        tree.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        tree.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        // Escape reaches the window's shortcuts first, which let go of the selection; there is then nothing to drag.
        model.chosenProperty().addListener((property, before, after) -> pressed = dragging ? letGo() : pressed);
        tree.addEventFilter(
                KeyEvent.KEY_RELEASED, event -> pressed = event.getCode() == KeyCode.ESCAPE ? letGo() : pressed);
    }

    private void press(MouseEvent event) {
        List<Node> under = Stream.iterate((Node) event.getTarget(), Objects::nonNull, Node::getParent)
                .toList();
        Optional<RowCell> cell = under.stream()
                .filter(RowCell.class::isInstance)
                .map(RowCell.class::cast)
                .findFirst();
        if (cell.isEmpty()
                || under.stream()
                        .anyMatch(node ->
                                node instanceof Button || node.getStyleClass().contains("tree-disclosure-node"))) {
            return;
        }
        event.consume();
        tree.requestFocus();
        press = Optional.of(event);
        Optional<Row> row = Optional.ofNullable(cell.get().getItem()).filter(Row::isNode);
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        if (row.isEmpty()) {
            model.select(List.of(), false);
        } else if (primary && event.isShiftDown()) {
            selectRange(cell.get().getIndex(), event.isShortcutDown());
        } else if (primary && event.isShortcutDown()) {
            model.toggle(row.get());
        } else {
            // A press on the selection may be the start of a drag of all of it.
            if (!model.isChosen(row.get())) {
                model.select(row.get());
            }
            pressed = row.filter(any -> primary);
        }
    }

    private void drag(MouseEvent event) {
        if (pressed.isPresent() && press.isPresent()) {
            event.consume();
            pointer = new Point2D(event.getX(), event.getY());
            dragging |= Math.hypot(
                            event.getSceneX() - press.get().getSceneX(),
                            event.getSceneY() - press.get().getSceneY())
                    > DRAG_SLACK;
            if (dragging) {
                scroller.play();
                aim();
            }
        }
    }

    private void release(MouseEvent event) {
        if (press.isEmpty()) {
            return;
        }
        event.consume();
        press = Optional.empty();
        Optional<Target> dropped = target;
        Optional<Row> clicked = pressed.filter(any -> !dragging);
        pressed = letGo();
        dropped.ifPresent(each -> model.drop(each.row(), each.drop()));
        clicked.ifPresent(row -> {
            model.select(row);
            if (event.getClickCount() == 2) {
                actions.get("node.rename").run();
            }
        });
    }

    /** Ends any drag, and returns the row that is then pressed: none. */
    private Optional<Row> letGo() {
        dragging = false;
        scroller.stop();
        show(Optional.empty());
        return Optional.empty();
    }

    /** The top and the bottom quarter of a row mean next to it, and its middle means inside it. */
    private void aim() {
        double y = Math.max(1, Math.min(tree.getHeight() - 1, pointer.getY()));
        Point2D inScene = tree.localToScene(pointer.getX(), y);
        show(tree.lookupAll(".tree-cell").stream()
                .map(RowCell.class::cast)
                .filter(cell -> cell.isVisible() && cell.getLayoutBounds().contains(cell.sceneToLocal(inScene)))
                .findFirst()
                .map(cell -> {
                    double share = cell.sceneToLocal(inScene).getY() / cell.getHeight();
                    Optional<Row> row = Optional.ofNullable(cell.getItem()).filter(Row::isNode);
                    boolean open = row.isPresent()
                            && !cell.getTreeItem().isLeaf()
                            && cell.getTreeItem().isExpanded();
                    return new Target(
                            cell,
                            row,
                            row.isEmpty() || share < 0.25
                                    ? OutlinerViewModel.Drop.BEFORE
                                    : share < 0.75 || open
                                            ? OutlinerViewModel.Drop.INSIDE
                                            : OutlinerViewModel.Drop.AFTER);
                })
                .filter(each -> each.row().map(model::accepts).orElse(true)));
    }

    private void show(Optional<Target> next) {
        target.ifPresent(each -> each.cell().showDrop(Optional.empty()));
        target = next;
        target.ifPresent(each -> each.cell().showDrop(Optional.of(each.drop())));
        tree.setCursor(dragging ? Cursor.CLOSED_HAND : null);
    }

    private void scroll() {
        double beyond =
                pointer.getY() - Math.max(SCROLL_MARGIN, Math.min(tree.getHeight() - SCROLL_MARGIN, pointer.getY()));
        if (beyond != 0 && tree.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollPixels(beyond);
            aim();
        }
    }

    private void keyPressed(KeyEvent event) {
        int step = event.getCode() == KeyCode.UP ? -1 : event.getCode() == KeyCode.DOWN ? 1 : 0;
        if (event.getCode() == KeyCode.DELETE) {
            actions.get("node.delete").run();
            event.consume();

        } else if (step != 0 && event.isShiftDown()) {
            selectRange(
                    Math.max(
                            0,
                            Math.min(
                                    tree.getExpandedItemCount() - 1,
                                    tree.getSelectionModel().getSelectedIndex() + step)),
                    false);
            event.consume();
        }
    }

    /** From the anchor to a row that shows, which becomes the active one. */
    private void selectRange(int to, boolean adding) {
        List<Row> rows = showing(tree.getRoot()).toList();
        int active = model.activeProperty().getValue();
        anchor = active == rangeEnd && model.chosenProperty().getValue().contains(anchor) ? anchor : active;
        int from = IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).isNode() && rows.get(at).id() == anchor)
                .findFirst()
                .orElse(to);
        if (to < rows.size() && rows.get(to).isNode()) {
            rangeEnd = rows.get(to).id();
            model.select(Lists.append(rows.subList(Math.min(from, to), Math.max(from, to) + 1), rows.get(to)), adding);
        }
    }

    private static Stream<Row> showing(TreeItem<Row> parent) {
        return parent.getChildren().stream()
                .flatMap(item -> item.isExpanded()
                        ? Stream.concat(Stream.of(item.getValue()), showing(item))
                        : Stream.of(item.getValue()));
    }
}
