package facet.app.sheet;

import facet.app.widget.ColorSquare;
import facet.app.widget.Views;
import facet.model.param.Rgb;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Popup;
import javafx.util.Subscription;

/** A swatch that opens a picker, and a field for the hex value. */
final class ColorEditor extends HBox {
    ColorEditor(RowViewModel<Rgb> row) {
        getStyleClass().add("editor-line");
        Region chip = new Region();
        row.valueProperty()
                .subscribe(color -> chip.setBackground(
                        new Background(new BackgroundFill(Views.paint(color), new CornerRadii(3), null))));
        Button swatch = new Button("", chip);
        swatch.getStyleClass().add("swatch");
        swatch.setAccessibleText("Pick " + row.param().label());
        swatch.setMaxWidth(Double.MAX_VALUE);
        swatch.setPrefWidth(24);
        swatch.setMinWidth(24);
        chip.prefWidthProperty().bind(swatch.widthProperty().subtract(4));
        swatch.setOnAction(event -> openPicker(row, swatch));
        TextField hex = new ValueField(row, text -> text, text -> text);
        hex.getStyleClass().add("hex");
        setHgrow(swatch, Priority.ALWAYS);
        getChildren().addAll(swatch, hex);
    }

    private static void openPicker(RowViewModel<Rgb> row, Node under) {
        ColorSquare square = new ColorSquare(row::set);
        square.setPrefSize(230, 150);
        Subscription following = row.valueProperty().subscribe(square::show);
        StackPane card = new StackPane(square);
        card.getStyleClass().add("picker-card");
        Popup popup = new Popup();
        popup.getContent().add(card);
        popup.setAutoHide(true);
        popup.setOnHidden(event -> following.unsubscribe());
        Point2D corner = under.localToScreen(0, under.getLayoutBounds().getHeight() + 4);
        popup.show(under, corner.getX() - 60, corner.getY());
    }
}
