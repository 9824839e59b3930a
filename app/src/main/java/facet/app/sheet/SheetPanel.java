package facet.app.sheet;

import facet.app.widget.Views;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;

/** A searchable property sheet that fills a dock. */
public final class SheetPanel {
    private final Parent root;

    @FXML
    private TextField search;

    @FXML
    private ScrollPane scroll;

    public SheetPanel(String id, SheetViewModel model) {
        root = Views.load("SheetPanel", this);
        search.setId(id + "-search");
        search.textProperty().bindBidirectional(model.searchProperty());
        Views.clearOnEscape(search);
        scroll.setContent(new SheetView(model, true));
    }

    public Parent root() {
        return root;
    }
}
