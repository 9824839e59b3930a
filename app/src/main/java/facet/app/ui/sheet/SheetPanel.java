package facet.app.ui.sheet;

import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** A searchable property sheet that fills a dock. */
public final class SheetPanel extends FxmlView {
    @FXML
    private HBox bar;

    @FXML
    private TextField search;

    @FXML
    private ScrollPane scroll;

    public SheetPanel(String id, SheetViewModel model) {
        this(id, model, SheetView.Headings.OPEN);
    }

    public SheetPanel(String id, SheetViewModel model, SheetView.Headings headings) {
        search.setId(id + "-search");
        search.textProperty().bindBidirectional(model.searchProperty());
        Views.clearOnEscape(search);
        scroll.setContent(new SheetView(model, headings));
    }

    /** Puts buttons after the search field. */
    public void addButtons(Node... buttons) {
        bar.getChildren().addAll(buttons);
    }
}
