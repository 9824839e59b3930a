package facet.app.ui.widget;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** A button with a picture over its title, for a card that offers several things. */
public final class PictureTile extends Button {
    /** @param picture a 4:3 resource, which is read in the background */
    public PictureTile(String title, String picture, double width) {
        ImageView view = new ImageView(new Image(Views.resource(picture).toExternalForm(), true));
        view.setFitWidth(width);
        view.setFitHeight(width * 3 / 4);
        setText(title);
        setGraphic(view);
        getStyleClass().add("tile");
    }

    /** Has a label show the summary while the tile has the pointer or the focus, and the hint after that. */
    public PictureTile describedIn(Label label, String summary, String hint) {
        setAccessibleHelp(summary);
        List.of(hoverProperty(), focusedProperty())
                .forEach(state -> state.addListener((property, before, on) -> label.setText(on ? summary : hint)));
        return this;
    }
}
