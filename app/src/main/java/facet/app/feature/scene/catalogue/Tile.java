package facet.app.feature.scene.catalogue;

import facet.app.ui.widget.Images;
import facet.app.ui.widget.Views;
import facet.model.base.UserFiles;
import facet.model.command.catalogue.CatalogueItem;
import facet.model.command.catalogue.FileItem;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.ImagePattern;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.javafx.FontIcon;

/** One item of the catalogue: its picture or its error, and its name. */
final class Tile extends VBox {
    /** The room that a name and the padding take below the picture, in layout pixels. */
    static final double CAPTION = 20;

    private static final double PADDING = 4;

    private final CatalogueItem item;
    private final StackPane frame = new StackPane();
    private final Tooltip tooltip;
    private final double side;

    Tile(CatalogueItem item, double width) {
        this.item = item;
        this.side = width - 2 * PADDING;
        this.tooltip = new Tooltip(item.title() + "\n" + item.about());
        getStyleClass().add("catalogue-tile");
        setPadding(new Insets(PADDING));
        setMinWidth(width);
        setMaxWidth(width);
        setAccessibleText(item.title());
        frame.getStyleClass().add("thumbnail");
        frame.setMinSize(side, side);
        frame.setMaxSize(side, side);
        Label name = new Label(item.name().replaceAll("\\R", " "));
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        name.setTooltip(tooltip);
        getChildren().addAll(frame, name);
        Tooltip.install(this, tooltip);
    }

    CatalogueItem item() {
        return item;
    }

    void show(CatalogueViewModel.Thumbnail thumbnail) {
        if (thumbnail.picture().isEmpty()) {
            // The name is below, so the tile has room for the cause.
            Label error = Views.label(
                    thumbnail.error().replaceFirst("(?s)^.*?" + Pattern.quote(item.title()) + ":\\s*", ""),
                    "tile-error");
            error.setGraphic(new FontIcon("mdi2a-alert-circle-outline"));
            frame.getChildren().setAll(error);
            tooltip.setText(thumbnail.error());
            return;
        }
        Rectangle picture = new Rectangle(
                side, side, new ImagePattern(Images.of(thumbnail.picture().get())));
        picture.setArcWidth(10);
        picture.setArcHeight(10);
        frame.getChildren().setAll(picture);
        if (item instanceof FileItem own) {
            Label kind = Views.label(UserFiles.extension(own.file()), "tile-kind");
            StackPane.setAlignment(kind, Pos.BOTTOM_RIGHT);
            frame.getChildren().add(kind);
        }
    }

    void setChosen(boolean chosen) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen);
    }
}
