package facet.app.feature.play.item;

import facet.app.ui.widget.Views;
import facet.model.history.Invocation;
import facet.model.play.command.ItemCommands;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import java.util.List;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The items of any kind: their list with its buttons, and below it the sheets of the one that is chosen. */
public final class ItemsView extends VBox {
    private final ItemsViewModel model;
    private final ItemStyle style;
    private final HBox bar = new HBox();
    private final ListView<GameItem> list = new ListView<>();
    private final TextField name = new TextField();
    private final VBox above = new VBox();
    private final VBox page = new VBox();
    private boolean following;

    /** Its controls' ids start with the kind's, as in {@code rules-list}, {@code rules-add} and {@code rules-name}. */
    public ItemsView(ItemsViewModel model, ItemStyle style) {
        this.model = model;
        this.style = style;
        getStyleClass().addAll("panel", "items");
        makeBar();
        makeList();
        makePage();
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        SplitPane split = new SplitPane(list, scroll);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.3);
        setVgrow(split, Priority.ALWAYS);
        getChildren().addAll(bar, split);
    }

    /** Puts buttons after the one that adds. */
    public void addButtons(Node... buttons) {
        bar.getChildren().addAll(1, List.of(buttons));
    }

    /** Puts something between the chosen item's name and its sheet. */
    public void addAbove(Node node) {
        above.getChildren().add(node);
    }

    /** Asks the style again for what the list shows. */
    public void refresh() {
        list.refresh();
    }

    private void makeBar() {
        GameItemKind kind = model.kind();
        Button add = Views.wordedTool(
                kind.id() + "-add", "mdi2p-plus", kind.schema().title(), "Add " + kind.noun(), model::add);
        Predicate<GameItem> movable = item -> !model.isBuiltIn(item);
        bar.getStyleClass().add("panel-bar");
        bar.getChildren()
                .addAll(
                        add,
                        Views.spacer(),
                        button(
                                "up",
                                "mdi2a-arrow-up",
                                "Move up",
                                ItemCommands.MOVE.line().with(ItemCommands.BY, -1),
                                movable),
                        button("down", "mdi2a-arrow-down", "Move down", ItemCommands.MOVE.line(), movable),
                        button(
                                "duplicate",
                                "mdi2c-content-copy",
                                "Duplicate",
                                ItemCommands.DUPLICATE.line(),
                                item -> true),
                        button(
                                "remove",
                                "mdi2d-delete-outline",
                                kind.builtIn().isEmpty() ? "Remove" : "Remove, or put a built-in one back as it was",
                                ItemCommands.REMOVE.line(),
                                model::isOwn));
    }

    private Button button(String id, String icon, String help, Invocation line, Predicate<GameItem> possible) {
        Button button = Views.tool(icon, help, () -> model.run(line));
        button.setId(model.kind().id() + "-" + id);
        Runnable follow = () ->
                button.setDisable(model.chosenProperty().get().filter(possible).isEmpty());
        model.chosenProperty().subscribe(any -> follow.run());
        model.editor().documentProperty().subscribe(any -> follow.run());
        return button;
    }

    private void makeList() {
        list.setId(model.kind().id() + "-list");
        list.setMinHeight(60);
        list.setPlaceholder(Views.label(style.hint(model.kind()), "empty-note"));
        list.setCellFactory(view -> new ItemCell());
        Runnable follow = () -> {
            following = true;
            List<GameItem> items = model.itemsProperty().get();
            boolean grew = items.size() == list.getItems().size() + 1;
            if (!items.equals(list.getItems())) {
                list.getItems().setAll(items);
            }
            model.chosenProperty()
                    .get()
                    .ifPresent(item -> list.getSelectionModel().select(items.indexOf(item)));
            if (grew) {
                Platform.runLater(
                        () -> list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 1)));
            }
            following = false;
        };
        model.itemsProperty().subscribe(any -> follow.run());
        model.chosenProperty().subscribe(any -> follow.run());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (!following && item != null) {
                model.choose(item.name());
            }
        });
        // Left to the window, this key would delete the selected objects.
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE) {
                if (model.chosenProperty().get().filter(model::isOwn).isPresent()) {
                    model.run(ItemCommands.REMOVE.line());
                }
                event.consume();
            }
        });
    }

    private void makePage() {
        name.setId(model.kind().id() + "-name");
        Views.explain(name, "The name of the " + model.kind().noun().replaceFirst("^an? ", ""));
        HBox.setHgrow(name, Priority.ALWAYS);
        HBox line = Views.styled(new HBox(Views.label("Name", "muted"), name), "item-name-line");
        name.setOnAction(event -> line.requestFocus());
        name.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                showName();
                line.requestFocus();
            }
        });
        name.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                Platform.runLater(name::selectAll);
            } else {
                commitName();
            }
        });
        // A click on the list or the bar changes what is chosen before the focus moves.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (name.isFocused() && !name.isHover()) {
                commitName();
            }
        });
        model.chosenProperty().subscribe(item -> {
            Views.takeFocusFrom(item.isPresent() ? name : page, this);
            page.setVisible(item.isPresent());
            name.setDisable(item.filter(model::isBuiltIn).isPresent());
            showName();
        });
        ItemSheets sheets = new ItemSheets(model, style);
        page.getChildren().addAll(line, above, sheets.own());
        style.lists(model.kind()).forEach(each -> page.getChildren().add(sheets.rows(each)));
    }

    private void commitName() {
        if (!name.getText().isBlank()) {
            model.rename(name.getText());
        }
        showName();
    }

    private void showName() {
        name.setText(model.chosenProperty().get().map(GameItem::name).orElse(""));
    }

    /** It keeps its nodes, since new ones would show unstyled for a frame. */
    private final class ItemCell extends ListCell<GameItem> {
        private final Label title = Views.label("", "item-name");
        private final FontIcon alert = new FontIcon("mdi2a-alert-circle");
        private final Label mark = Views.label("", "item-mark");
        private final Text detail = new Text();
        private final VBox row = new VBox(new HBox(6, title, Views.spacer(), mark), detail);

        ItemCell() {
            title.setMnemonicParsing(false);

            detail.getStyleClass().add("item-detail");
            detail.wrappingWidthProperty().bind(list.widthProperty().subtract(36));
            row.getStyleClass().add("item-row");
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable GameItem item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(empty || item == null ? null : row);
            if (!empty && item != null) {
                title.setText(item.name());
                title.setGraphic(style.isFaulty(item) ? alert : null);
                mark.setText(!model.isBuiltIn(item) ? "" : model.isOwn(item) ? "built in, changed" : "built in");
                detail.setText(style.detail(item));
                Views.show(detail, !detail.getText().isEmpty());
                row.setOpacity(item.values().enabled() ? 1 : 0.5);
            }
        }
    }
}
