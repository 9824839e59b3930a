package facet.app.feature.scene.catalogue;

import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.ParamControls;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.command.catalogue.CatalogueItem;
import facet.model.command.catalogue.FileItem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Window;

/** The catalogue's tiles, in a list of rows, so that only those in sight exist. */
public final class CataloguePanel extends FxmlView {
    private static final double NARROWEST_TILE = 80;

    /** For the scroll bar and the margins. */
    private static final double SPARE_WIDTH = 20;

    private final CatalogueViewModel model;
    private final CatalogueDrops drops;
    private final SheetViewModel options;

    private int columns = 1;
    private double tileWidth = NARROWEST_TILE;
    private boolean asking;

    @FXML
    private TextField catalogueSearch;

    @FXML
    private Button catalogueFolder;

    @FXML
    private HBox shelves;

    @FXML
    private Label catalogueNote;

    @FXML
    private HBox placing;

    @FXML
    private ListView<List<CatalogueItem>> tiles;

    public CataloguePanel(CatalogueViewModel model, CatalogueDrops drops, Actions actions) {
        this.model = model;
        this.drops = drops;

        drops.watch(root);
        ActionControls.bindButtons(root, actions);
        catalogueSearch.textProperty().bindBidirectional(model.searchProperty());
        Views.clearOnEscape(catalogueSearch);
        catalogueSearch.setOnAction(event -> {
            tiles.requestFocus();
            step(0);
        });
        catalogueFolder.setOnAction(event -> model.chooseFolder());
        catalogueFolder
                .textProperty()
                .bind(model.folderProperty()
                        .map(folder -> folder.map(
                                        path -> String.valueOf(Objects.requireNonNullElse(path.getFileName(), path)))
                                .orElse("Choose a folder…")));
        model.noteProperty().subscribe(note -> {
            catalogueNote.setText(note);
            Views.show(catalogueNote, !note.isEmpty());
        });
        options = SheetViewModel.of(model.optionsProperty());
        options.groupsProperty()
                .get()
                .forEach(group ->
                        group.rows().forEach(row -> placing.getChildren().add(ParamControls.compact(row))));
        model.itemsProperty()
                .subscribe(items -> Views.show(
                        placing,
                        items.stream()
                                .anyMatch(item ->
                                        item instanceof FileItem && item.shelf() == CatalogueItem.Category.MODELS)));
        Arrays.stream(CatalogueItem.Category.values()).forEach(this::addShelf);
        tiles.setCellFactory(Views.cells(this::rowOf));
        tiles.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        tiles.widthProperty().subscribe(this::arrange);
        tiles.heightProperty().subscribe(this::askSoon);
        tiles.addEventFilter(ScrollEvent.ANY, event -> askSoon());
        model.itemsProperty().subscribe(this::arrange);
        model.shelfProperty().subscribe(() -> tiles.scrollTo(0));
        model.searchProperty().subscribe(() -> tiles.scrollTo(0));
        // Files are added and changed in other programs, so coming back from one is the time to look.
        root.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .addListener((property, before, focused) -> {
                    if (Boolean.TRUE.equals(focused)) {
                        model.scan();
                    }
                });
        model.scan();
    }

    private void addShelf(CatalogueItem.Category shelf) {
        ToggleButton button = Views.styled(new ToggleButton(Labels.label(shelf.name())), "tool", "worded");
        button.setId("shelf-" + shelf.name().toLowerCase(Locale.ROOT));
        button.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(button, Priority.ALWAYS);
        Runnable show = () -> button.setSelected(model.shelfProperty().get() == shelf
                && model.searchProperty().get().isBlank());
        model.shelfProperty().subscribe(now -> show.run());
        model.searchProperty().subscribe(now -> show.run());
        button.setOnAction(event -> {
            model.searchProperty().set("");
            model.shelfProperty().set(shelf);
            show.run();
        });
        shelves.getChildren().add(button);
    }

    private void arrange() {
        double room = Math.max(NARROWEST_TILE, tiles.getWidth() - SPARE_WIDTH);
        columns = (int) (room / NARROWEST_TILE);
        tileWidth = Math.floor(room / columns);
        List<CatalogueItem> items = model.itemsProperty().get();
        tiles.setFixedCellSize(tileWidth + Tile.CAPTION);
        tiles.getItems().setAll(Lists.runsOf(items, columns));
        tiles.refresh();
        askSoon();
    }

    private Node rowOf(List<CatalogueItem> row) {
        askSoon();
        return new HBox(row.stream().map(this::tileOf).toArray(Node[]::new));
    }

    private Tile tileOf(CatalogueItem item) {
        Tile tile = new Tile(item, tileWidth);
        model.thumbnail(item).ifPresent(tile::show);
        tile.setChosen(model.chosenProperty().get().equals(Optional.of(item)));
        // Consumed, or the list would choose the whole row.
        tile.setOnMousePressed(event -> {
            tiles.requestFocus();
            choose(item);
            event.consume();
        });
        tile.setOnMouseClicked(event -> {
            if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
                return;
            }
            if (event.getClickCount() == 2) {
                model.use(item);
                model.putDown();
            } else if (item.shelf().holdsPieces()) {
                model.take(item);
            }
        });
        tile.setOnDragDetected(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                drops.start(item);
            }
            event.consume();
        });
        return tile;
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> step(-1);
            case RIGHT -> step(1);
            case UP -> step(-columns);
            case DOWN -> step(columns);
            case ENTER ->
                model.chosenProperty()
                        .get()
                        .filter(model.itemsProperty().get()::contains)
                        .ifPresent(model::use);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int by) {
        List<CatalogueItem> items = model.itemsProperty().get();
        if (!items.isEmpty()) {
            int from = model.chosenProperty().get().map(items::indexOf).orElse(-1);
            int index = from < 0 ? 0 : Math.max(0, Math.min(items.size() - 1, from + by));
            choose(items.get(index));
            flow().ifPresent(flow -> flow.scrollTo(index / columns));
        }
    }

    private void choose(CatalogueItem item) {
        model.chosenProperty().set(Optional.of(item));
        allTiles().forEach(tile -> tile.setChosen(tile.item().equals(item)));
    }

    /** After the layout that is under way, when it is known which rows show. */
    private void askSoon() {
        if (asking) {
            return;
        }
        asking = true;
        Platform.runLater(() -> {
            asking = false;
            List<CatalogueItem> visible = flow().filter(flow -> flow.getFirstVisibleCell() != null).stream()
                    .flatMap(flow -> tiles.getItems().stream()
                            .limit(flow.getLastVisibleCell().getIndex() + 1)
                            .skip(Math.max(0, flow.getFirstVisibleCell().getIndex())))
                    .flatMap(List::stream)
                    .toList();
            model.want(
                    visible,
                    item -> allTiles()
                            .filter(tile -> tile.item().equals(item))
                            .forEach(tile -> model.thumbnail(item).ifPresent(tile::show)));
        });
    }

    private Stream<Tile> allTiles() {
        return tiles.lookupAll(".catalogue-tile").stream().map(Tile.class::cast);
    }

    private Optional<VirtualFlow<?>> flow() {
        return tiles.lookup(".virtual-flow") instanceof VirtualFlow<?> flow ? Optional.of(flow) : Optional.empty();
    }
}
