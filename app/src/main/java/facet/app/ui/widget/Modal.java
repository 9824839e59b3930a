package facet.app.ui.widget;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** A layer over the window that holds one card at a time: a question, a form, the command palette or the help. */
public final class Modal extends StackPane {
    private static final String CLEAR = "clear";

    private final List<Stage> hiddenWindows = new ArrayList<>();
    private @Nullable Node focusBefore;

    public Modal() {
        getStyleClass().add("modal");
        setVisible(false);
        setOnMousePressed(event -> {
            if (equals(event.getTarget()) && !isClear()) {
                close();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
                event.consume();
            }
        });
        // Tab must not wander off into the window behind.
        sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, before, owner) -> {
            if (isVisible() && !holds(owner)) {
                getChildren().get(0).requestFocus();
            }
        });
    }

    /** Whether the window shows undimmed behind the card. A press beside the card then leaves it open. */
    public boolean isClear() {
        return getStyleClass().contains(CLEAR);
    }

    public void setClear(boolean clear) {
        getStyleClass().remove(CLEAR);
        if (clear) {
            getStyleClass().add(CLEAR);
        }
    }

    /** Replaces any card that is showing. */
    public void open(Region card, Pos position, Node focus) {
        if (!isVisible()) {
            focusBefore = getScene().getFocusOwner();
        }
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(card, position);
        setVisible(false);
        getChildren().setAll(card);
        setVisible(true);
        applyCss();
        getParent().layout();
        hideWindowsOver(card);
        getScene().getWindow().requestFocus();
        focus.requestFocus();
    }

    public void close() {
        setVisible(false);
        getChildren().clear();
        hiddenWindows.forEach(Stage::show);
        hiddenWindows.clear();
        if (focusBefore != null) {
            focusBefore.requestFocus();
        }
    }

    /** Floating panels stay above the main window, where they would cover the card. */
    private void hideWindowsOver(Region card) {
        javafx.geometry.Bounds place = card.localToScreen(card.getLayoutBounds());
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window instanceof Stage stage
                    && getScene().getWindow().equals(stage.getOwner())
                    && place.intersects(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())) {
                hiddenWindows.add(stage);
                stage.hide();
            }
        }
    }

    private boolean holds(@Nullable Node node) {
        return node != null && (equals(node) || holds(node.getParent()));
    }
}
