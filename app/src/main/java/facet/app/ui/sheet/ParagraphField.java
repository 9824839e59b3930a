package facet.app.ui.sheet;

import facet.model.history.Gesture;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Several lines of text. The document follows each key, and one visit is one undo step. */
final class ParagraphField extends TextArea {
    private static final int MOST_LINES = 8;

    private Gesture visit = new Gesture();
    private boolean following;

    ParagraphField(RowViewModel<?> row) {
        getStyleClass().add("paragraph");
        setAccessibleText(row.param().label());
        setWrapText(true);
        setMinWidth(0);
        setPrefWidth(40);
        row.watch(() -> {
            String text = row.isMixed() ? "" : row.text();
            setPromptText(row.isMixed() ? ParamControls.MIXED : "");
            if (!text.equals(getText())) {
                following = true;
                setText(text);
                following = false;
            }
            setPrefRowCount((int) Math.max(3, Math.min(MOST_LINES, text.lines().count() + 1)));
        });
        textProperty().addListener((property, before, typed) -> {
            if (!following) {
                row.enter(typed, visit);
            }
        });
        focusedProperty().addListener((property, before, focused) -> visit = new Gesture());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                getParent().requestFocus();
                event.consume();
            } else if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && !event.isControlDown()) {
                // A text area would type the tab. With Ctrl it goes on to the next control, as the other fields do.
                event.consume();
                fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
    }
}
