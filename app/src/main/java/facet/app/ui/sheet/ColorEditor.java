package facet.app.ui.sheet;

import facet.app.ui.widget.ColorSquare;
import facet.app.ui.widget.SliderDrag;
import facet.app.ui.widget.Views;
import facet.model.history.Gesture;
import facet.model.param.Rgb;
import facet.model.param.Rgba;
import facet.model.param.RgbaType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.util.Subscription;

/** A swatch that opens a picker, and a field for the hex value. The row holds an {@link Rgb} or an {@link Rgba}. */
final class ColorEditor extends HBox {
    private final RowViewModel<?> row;
    private final boolean hasAlpha;

    ColorEditor(RowViewModel<?> row) {
        this.row = row;
        this.hasAlpha = row.param().type() instanceof RgbaType;
        getStyleClass().add("editor-line");

        Region chip = new Region();
        row.valueProperty()
                .subscribe(value -> chip.setBackground(new Background(new BackgroundFill(
                        Views.paint(current().color())
                                .deriveColor(0, 1, 1, current().alpha() / 255.0),
                        new CornerRadii(3),
                        null))));
        Button swatch = Views.styled(new Button("", chip), "swatch");
        swatch.setAccessibleText("Pick " + row.param().label());
        swatch.setMaxWidth(Double.MAX_VALUE);
        swatch.setPrefWidth(24);
        swatch.setMinWidth(24);
        chip.prefWidthProperty().bind(swatch.widthProperty().subtract(4));
        swatch.setOnAction(event -> openPicker(swatch));

        TextField hex = Views.styled(new ValueField(row), hasAlpha ? "hex-alpha" : "hex");
        setHgrow(swatch, Priority.ALWAYS);
        getChildren().addAll(swatch, hex);
    }

    private Rgba current() {
        return new RgbaType().parse(row.text());
    }

    private void set(Rgba value, Gesture gesture) {
        row.enter(hasAlpha ? value.toString() : value.color().toString(), gesture);
    }

    private void openPicker(Node under) {
        ColorSquare square = new ColorSquare(
                (color, gesture) -> set(new Rgba(color, current().alpha()), gesture));
        square.setPrefSize(230, 150);
        Slider opacity = Views.explain(new Slider(), "Opacity");
        SliderDrag drag = new SliderDrag(
                opacity, (share, gesture) -> set(new Rgba(current().color(), Rgb.level(share)), gesture));
        Subscription following = row.valueProperty().subscribe(value -> {
            square.show(current().color());
            drag.show(0, 1, current().alpha() / 255.0);
        });
        VBox card = new VBox(8, square);
        if (hasAlpha) {
            setHgrow(opacity, Priority.ALWAYS);
            card.getChildren().add(new HBox(8, Views.label("Opacity", "muted"), opacity));
        }
        card.getStyleClass().add("picker-card");

        Popup popup = new Popup();
        popup.getContent().add(card);
        popup.setAutoHide(true);
        popup.setOnHidden(event -> following.unsubscribe());
        Point2D corner = under.localToScreen(0, under.getLayoutBounds().getHeight() + 4);
        popup.show(under, corner.getX() - 60, corner.getY());
    }
}
