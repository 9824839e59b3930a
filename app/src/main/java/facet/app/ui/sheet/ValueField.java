package facet.app.ui.sheet;

import facet.app.ui.widget.Views;
import facet.model.history.Gesture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.stage.Popup;
import javafx.util.Subscription;

/** A text field for a row's value, or a part of it. Enter or leaving it commits, and Escape goes back. */
final class ValueField extends TextField {
    /** In layout pixels; it holds twelve digits. */
    private static final double WIDEST = 104;

    private final RowViewModel<?> row;
    private final Supplier<String> shown;
    private final Predicate<String> enter;
    private Subscription whileFocused = Subscription.EMPTY;
    private Subscription problemPopup = Subscription.EMPTY;

    /** The longest value that it has shown. It never narrows again, or a slider beside it would shift under the pointer. */
    private String longest = "";

    /** For the whole of the value. */
    ValueField(RowViewModel<?> row) {
        this(row, () -> row.isMixed() ? "" : row.text(), typed -> row.enter(typed, new Gesture()));
    }

    /** For one of the value's numbers. In such a field, a comma can only be a decimal one. */
    ValueField(RowViewModel<?> row, int index) {
        this(
                row,
                () -> row.isMixed(index) ? "" : row.text().split(",", -1)[index],
                typed -> row.enterNumber(index, typed.replace(',', '.'), new Gesture()));
    }

    private ValueField(RowViewModel<?> row, Supplier<String> shown, Predicate<String> enter) {
        this.row = row;
        this.shown = shown;
        this.enter = enter;
        setAccessibleText(row.param().label());
        row.watch(this::revert);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                if (isEdited()) {
                    event.consume();
                }
                revert();
                getParent().requestFocus();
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
        // A click elsewhere may give the row another object before the focus moves, so it commits first.
        EventHandler<MouseEvent> clickElsewhere = event -> {
            if (!isHover()) {
                commitOrRevert();
            }
        };
        focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                Scene scene = getScene();
                scene.addEventFilter(MouseEvent.MOUSE_PRESSED, clickElsewhere);
                whileFocused = () -> scene.removeEventFilter(MouseEvent.MOUSE_PRESSED, clickElsewhere);
                Platform.runLater(this::selectAll);
            } else {
                whileFocused.unsubscribe();
                commitOrRevert();
            }
        });
        row.problemProperty().subscribe(this::showProblem);
    }

    /** A lone number takes the room that its digits need. Any other field gives way. */
    @Override
    protected double computeMinWidth(double height) {
        if (!getStyleClass().contains("number")) {
            return 0;
        }
        Text digits = new Text(longest);
        digits.setFont(getFont());
        return Math.max(
                getPrefWidth(),
                Math.min(
                        WIDEST,
                        Math.ceil(digits.getLayoutBounds().getWidth()) + snappedLeftInset() + snappedRightInset()));
    }

    /** In a pop-up, because a line under the row would shift the rows that the user is about to click. */
    private void showProblem(String text) {
        problemPopup.unsubscribe();
        if (!text.isEmpty() && isFocused()) {
            Popup popup = new Popup();
            popup.setHideOnEscape(false);
            popup.getContent().add(Views.label(text, "problem"));
            Point2D corner = localToScreen(0, getHeight() + 2);
            popup.show(this, corner.getX(), corner.getY());
            problemPopup = popup::hide;
        }
    }

    private void commitOrRevert() {
        if (!commit()) {
            revert();
        }
    }

    private boolean isEdited() {
        return !getText().equals(shown.get());
    }

    private boolean commit() {
        boolean valid = !isEdited() || enter.test(getText());
        if (valid) {
            revert();
        }
        return valid;
    }

    private void revert() {
        setText(shown.get());
        if (getText().length() > longest.length()) {
            longest = getText().replaceAll("\\d", "0");
            requestLayout();
        }
        setPromptText(row.isMixed() ? ParamControls.MIXED : "");
        row.clearProblem();
    }
}
