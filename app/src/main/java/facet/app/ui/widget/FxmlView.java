package facet.app.ui.widget;

import javafx.scene.Parent;

/**
 * A view whose layout has the name of its class. Its {@code @FXML} fields are filled before its own constructor runs, so
 * they must have no initialisers.
 */
public abstract class FxmlView {
    protected final Parent root = Views.load(getClass().getSimpleName(), this);

    public final Parent root() {
        return root;
    }
}
