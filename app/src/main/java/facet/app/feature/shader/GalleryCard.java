package facet.app.feature.shader;

import facet.app.feature.shader.lab.NewShaders;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.PictureTile;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.shader.Gallery;
import facet.model.shader.ShaderRole;
import java.util.function.BiConsumer;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The gallery: a picture of each example shader, which a click adds to the document. */
public final class GalleryCard {
    /** Seven to a row, so that even a low window shows the start of every shelf. */
    private static final double TILE_WIDTH = 120;

    private static final double MARGIN = 100;
    private static final String HINT = "Click one to add a copy, which you can tune and rewrite.";

    private final Modal modal;
    private final Region card;

    @FXML
    private VBox shelves;

    @FXML
    private Label about;

    @FXML
    private ChoiceBox<NewShaders.MaterialTarget> wearer;

    @FXML
    private Button closeGallery;

    public GalleryCard(Modal modal, BiConsumer<Gallery.Item, NewShaders.MaterialTarget> chosen) {
        this.modal = modal;
        this.card = (Region) Views.load("Gallery", this);
        wearer.getItems().setAll(NewShaders.MaterialTarget.values());
        wearer.setConverter(Views.labels(each -> switch (each) {
            case OBJECT -> "The active object";
            case ENTRY -> "The chosen palette entry";
            case EVERYTHING -> "Every object";
        }));
        Views.explain(wearer, "What a material is put on");
        wearer.setValue(NewShaders.MaterialTarget.OBJECT);
        closeGallery.setOnAction(event -> modal.close());
        about.setText(HINT);
        for (ShaderRole role : ShaderRole.values()) {
            FlowPane shelf = new FlowPane(Gallery.ALL.stream()
                    .filter(item -> item.role() == role && !item.isTemplate())
                    .map(item -> tileOf(item, () -> chosen.accept(item, wearer.getValue())))
                    .toArray(Node[]::new));
            shelf.getStyleClass().add("shelf");
            shelves.getChildren().addAll(Views.label(Labels.label(role.name()) + "s", "group-title"), shelf);
        }
    }

    public void open() {
        card.setPrefSize(
                Math.min(1040, modal.getScene().getWidth() - MARGIN),
                Math.min(730, modal.getScene().getHeight() - MARGIN));
        modal.open(card, Pos.CENTER, closeGallery);
    }

    private Node tileOf(Gallery.Item item, Runnable add) {
        Button tile = new PictureTile(item.title(), "gallery/" + item.id() + ".png", TILE_WIDTH)
                .describedIn(about, item.summary(), HINT);
        tile.setId("gallery-" + item.id());
        tile.setOnAction(event -> {
            modal.close();
            add.run();
        });
        return tile;
    }
}
