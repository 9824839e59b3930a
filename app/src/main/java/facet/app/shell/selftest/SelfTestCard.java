package facet.app.shell.selftest;

import facet.app.ui.widget.Images;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.render.selftest.SceneResult;
import facet.render.selftest.SelfTestScene;
import facet.render.selftest.SelfTestScenes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows each picture of the self-test as it is drawn, with its verdict. */
public final class SelfTestCard {
    private static final double TILE_WIDTH = 128;

    private final SelfTestViewModel model;
    private final Modal modal;
    private final Region card;

    @FXML
    private Label selfTestDriver;

    @FXML
    private TilePane selfTestScenes;

    @FXML
    private Label selfTestStatus;

    @FXML
    private Button saveSelfTest;

    @FXML
    private Button closeSelfTest;

    public SelfTestCard(SelfTestViewModel model, Modal modal) {
        this.model = model;
        this.modal = modal;
        this.card = (Region) Views.load("SelfTest", this);
        selfTestDriver.textProperty().bind(model.driver());
        selfTestStatus.textProperty().bind(model.status());
        saveSelfTest.disableProperty().bind(model.lacksReport());
        saveSelfTest.setOnAction(event -> model.saveReport());
        closeSelfTest.setOnAction(event -> modal.close());
        card.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                model.stop();
            }
        });
        model.results().subscribe(this::showNewest);
        showNewest();
    }

    public void open() {
        model.start();
        modal.open(card, Pos.CENTER, closeSelfTest);
    }

    /** Results come one at a time and in the scenes' order, and a new test clears them. */
    private void showNewest() {
        List<SceneResult> results = model.results();
        if (results.isEmpty()) {
            selfTestScenes
                    .getChildren()
                    .setAll(SelfTestScenes.ALL.stream()
                            .map(scene -> tileOf(scene, Optional.empty()))
                            .toList());
        } else {
            int newest = results.size() - 1;
            SceneResult result = results.get(newest);
            selfTestScenes.getChildren().set(newest, tileOf(result.scene(), Optional.of(result)));
        }
    }

    private static Node tileOf(SelfTestScene scene, Optional<SceneResult> result) {
        ImageView picture =
                new ImageView(result.flatMap(SceneResult::drawn).map(Images::of).orElse(null));
        picture.setFitWidth(TILE_WIDTH);
        picture.setFitHeight(TILE_WIDTH / SelfTestScene.SIZE.aspect());
        StackPane frame = Views.styled(new StackPane(picture), "test-picture");
        Label title = new Label(Labels.label(scene.name()));
        VBox tile = Views.styled(new VBox(frame, title), "test-scene");
        result.map(SceneResult::verdict).ifPresent(verdict -> {
            title.getStyleClass().add(verdict.name().toLowerCase(Locale.ROOT));
            title.setGraphic(new FontIcon(
                    switch (verdict) {
                        case PASSED -> "mdi2c-check-circle";
                        case FAILED -> "mdi2c-close-circle";
                        case SKIPPED -> "mdi2m-minus-circle-outline";
                    }));
        });
        String help = scene.summary() + result.map(done -> ": " + done.detail()).orElse("");
        title.setAccessibleHelp(help);
        Tooltip.install(tile, new Tooltip(help));
        return tile;
    }
}
