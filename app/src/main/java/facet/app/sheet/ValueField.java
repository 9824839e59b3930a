package facet.app.sheet;

import facet.model.history.Gesture;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text field for a row's value, or a part of it. Enter or leaving it commits, and Escape goes back. */
final class ValueField extends TextField {
    private final RowViewModel<?> row;
    private final UnaryOperator<String> partOf;
    private final UnaryOperator<String> wholeFrom;

    /**
     * @param partOf gives what the field shows, from the row's text
     * @param wholeFrom gives the row's text, from what the field holds
     */
    ValueField(RowViewModel<?> row, UnaryOperator<String> partOf, UnaryOperator<String> wholeFrom) {
        this.row = row;
        this.partOf = partOf;
        this.wholeFrom = wholeFrom;
        setAccessibleText(row.param().label());
        setMinWidth(0);
        row.valueProperty().subscribe(value -> revert());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
                revert();
                event.consume();
            }
        });
        setOnAction(event -> {
            if (commit()) {
                // So that Ctrl+Z and the tools' keys reach the document rather than this field.
                getParent().requestFocus();
            } else {
                event.consume();
            }
        });
        focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                Platform.runLater(this::selectAll);
            } else if (!commit()) {
                revert();
            }
        });
    }

    private boolean isEdited() {
        return !getText().equals(partOf.apply(row.text()));
    }

    private boolean commit() {
        boolean valid = !isEdited() || row.enter(wholeFrom.apply(getText()), new Gesture());
        if (valid) {
            revert();
        }
        return valid;
    }

    private void revert() {
        setText(partOf.apply(row.text()));
        row.clearProblem();
    }
}
