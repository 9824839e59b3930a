package facet.app.feature.stamp;

import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.NameChoices;
import facet.app.ui.sheet.ParamControls;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Images;
import facet.app.ui.widget.Views;
import facet.model.command.stamp.TextCommand;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lies over the bottom of the picture while a tool that sets things down is in hand, and holds what it sets down. */
final class StampShelf extends FxmlView {
    /** In layout pixels. */
    private static final double PICTURE = 56;

    private static final double TILE_WIDTH = 76;
    /** Of the picture's layers, so that what lies at their bottom can make room. */
    private static final PseudoClass SHELVED = PseudoClass.getPseudoClass("shelved");

    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final ShelfViewModel model;

    @FXML
    private Label shelfCaption;

    @FXML
    private HBox shelfTurns;

    @FXML
    private Button shelfFile;

    @FXML
    private Button shelfTune;

    @FXML
    private Button shelfCover;

    @FXML
    private ListView<ShelfViewModel.Offer> shelfTiles;

    @FXML
    private HBox shelfText;

    @FXML
    private VBox shelfFont;

    @FXML
    private Button shelfFontFile;

    /** @param layers those of the picture, which it joins */
    StampShelf(ShelfViewModel model, Actions actions, Pane layers) {
        this.model = model;

        // It is as wide as its tiles, unless the picture is narrower.
        HBox row = new HBox(root);
        row.setMinSize(0, 0);
        row.setFillHeight(false);
        row.setAlignment(Pos.BOTTOM_LEFT);
        row.setPadding(new Insets(8));
        row.setPickOnBounds(false);
        layers.getChildren().add(row);
        root.visibleProperty().subscribe(shown -> layers.pseudoClassStateChanged(SHELVED, shown));
        ActionControls.bindButtons(root, actions);
        shelfFile.setOnAction(event -> model.addFile());
        shelfFontFile.setOnAction(event -> model.chooseFontFile());
        shelfTiles.setFixedCellSize(TILE_WIDTH);
        shelfTiles.setCellFactory(Views.cells(this::tileOf));
        model.offersProperty().subscribe(offers -> {
            shelfTiles.getItems().setAll(offers);
            shelfTiles.setPrefWidth(TILE_WIDTH * offers.size() + 4);
            show();
        });
        model.options().subscribe(this::show);
        model.problemProperty().subscribe(this::show);
    }

    private void show() {
        PlacingTool tool = model.tool().orElse(null);
        Views.show(root, tool != null);
        if (tool == null) {
            return;
        }
        boolean writes = tool instanceof TextTool;
        if (writes && shelfText.getChildren().size() == 1) {
            addTextFields();
        }
        String problem = writes ? model.problemProperty().get() : "";
        shelfCaption.setText(
                !problem.isEmpty() ? problem : writes ? "Type, then click where it goes" : model.caption());
        shelfCaption.pseudoClassStateChanged(PseudoClass.getPseudoClass("problem"), !problem.isEmpty());
        Views.show(shelfText, writes);
        Views.show(shelfFontFile, writes);
        Views.show(shelfTiles, !shelfTiles.getItems().isEmpty());
        Views.show(shelfTurns, !(tool instanceof ScatterTool));
        Views.show(shelfFile, tool instanceof StampTool || tool instanceof ScatterTool);
        Views.show(shelfTune, tool instanceof GeneratorTool);
        Views.show(shelfCover, tool instanceof ScatterTool);
        List<ShelfItem> chosen = model.chosen();
        shelfTiles
                .lookupAll(".shelf-tile")
                .forEach(tile -> tile.pseudoClassStateChanged(CHOSEN, chosen.contains((ShelfItem) tile.getUserData())));
    }

    /** The rows follow the Text tool's options, and rest while another tool is in hand. */
    private void addTextFields() {
        Schema fields = Schema.of("text", "Text", TextTool.TEXT, TextTool.FONT, TextCommand.ALIGN);
        ObjectProperty<List<Section>> source = new SimpleObjectProperty<>();
        ObjectProperty<ParamValues> options = model.options();
        options.subscribe(values -> {
            if (values.schema().params().contains(TextTool.TEXT)) {
                source.set(List.of(new Section(
                                fields.title(),
                                "",
                                PlacingTool.copying(fields.params(), values, fields.defaults()),
                                fields.params(),
                                (param, text, gesture) ->
                                        options.set(options.get().withText(param, text)))
                        .offering(param -> Optional.of(new NameChoices(model::fonts, "Built in"))
                                .filter(any -> param.equals(TextTool.FONT)))));
            }
        });
        List<Node> rows = new SheetViewModel(source)
                .groupsProperty().get().get(0).rows().stream()
                        .map(ParamControls::compact)
                        .toList();
        TextArea typed = (TextArea) rows.get(0).lookup(".paragraph");
        // The first click selects the sample text, so that typing replaces it.
        typed.setOnMouseClicked(event -> {
            if (typed.getText().equals(TextTool.TEXT.defaultText())) {
                typed.selectAll();
            }
        });
        shelfText.getChildren().add(0, typed);
        shelfFont.getChildren().setAll(rows.subList(1, rows.size()));
    }

    private Node tileOf(ShelfViewModel.Offer offer) {
        ImageView image = new ImageView();
        image.setFitWidth(PICTURE);
        image.setFitHeight(PICTURE);
        StackPane frame = new StackPane(image);
        Label tile = Views.label(offer.item().title(), "shelf-tile");
        tile.setMnemonicParsing(false);
        tile.setGraphic(frame);
        tile.setPrefWidth(TILE_WIDTH - 2);
        tile.setUserData(offer.item());
        tile.pseudoClassStateChanged(CHOSEN, model.chosen().contains(offer.item()));
        Views.explain(tile, offer.item().about());
        model.pictureOf(offer)
                .when(Views.isInWindow(tile))
                .subscribe(now -> now.ifPresent(drawn -> {
                    drawn.picture().map(Images::of).ifPresent(image::setImage);
                    if (drawn.picture().isEmpty()) {
                        frame.getChildren().add(new FontIcon("mdi2a-alert-circle-outline"));
                        Views.explain(tile, drawn.problem());
                    }
                }));
        // Consumed, or the list would take the keys from the picture.
        tile.setOnMousePressed(event -> {
            model.choose(offer.item());
            event.consume();
        });
        return tile;
    }
}
