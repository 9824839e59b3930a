package facet.testing;

import atlantafx.base.controls.ToggleSwitch;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.text.Text;

/** Finds what a user could not read or name among the controls that show. For the JavaFX thread. */
public final class ControlAudit {
    private static final Font INTER = inter();

    private ControlAudit() {}

    private static Font inter() {
        try (InputStream in =
                ControlAudit.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf")) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<String> faultsIn(Node root) {
        root.getScene().getRoot().applyCss();
        root.getScene().getRoot().layout();
        return shownIn(root)
                .filter(Control.class::isInstance)
                .map(Control.class::cast)
                .flatMap(control -> faultsOf(control).map(fault -> fault + ": " + placeOf(control)))
                .toList();
    }

    private static Stream<Node> shownIn(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(ControlAudit::shownIn)
                        : Stream.empty());
    }

    private static Stream<String> faultsOf(Control control) {
        List<String> faults = new ArrayList<>();
        if (isWordless(control)) {
            if (control.getAccessibleText() == null
                    || control.getAccessibleText().isBlank()) {
                faults.add("no accessible name");
            }
            if (control.getTooltip() == null
                    && !(control instanceof TextInputControl field && speaksForItself(field))) {
                faults.add("no tooltip");
            }
        }
        if (control instanceof Labeled labeled && isCut(labeled) && !hasTooltip(control)) {
            faults.add("cut to '" + drawn(labeled) + "'");
        }
        if (control instanceof Labeled labeled
                && INTER.canDisplayUpTo(drawn(labeled).replace('\n', ' ')) >= 0) {
            faults.add("needs a font of the system for '" + drawn(labeled) + "'");
        }
        if (control instanceof TextField field && field.getStyleClass().contains("number") && overflows(field)) {
            faults.add("too narrow for " + field.getText());
        }
        return faults.stream();
    }

    private static boolean isWordless(Control control) {
        if (control instanceof ButtonBase || control instanceof ToggleSwitch) {
            Labeled button = (Labeled) control;
            return button.getText() == null
                    || button.getText().chars().noneMatch(Character::isLetterOrDigit)
                    || button.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY;
        }
        return control instanceof Slider || control instanceof ChoiceBox || control instanceof TextInputControl;
    }

    private static boolean speaksForItself(TextInputControl field) {
        return !field.isEditable()
                || (field.getPromptText() != null && !field.getPromptText().isBlank());
    }

    /** Words that are the user's own may be of any length, so long as a tooltip has them whole. */
    private static boolean hasTooltip(Control control) {
        return control.getTooltip() != null && control.getTooltip().getText().contains(((Labeled) control).getText());
    }

    private static boolean isCut(Labeled labeled) {
        return drawn(labeled).contains(labeled.getEllipsisString())
                && !drawn(labeled).equals(labeled.getText());
    }

    private static String drawn(Labeled labeled) {
        return labeled.getChildrenUnmodifiable().stream()
                .filter(child -> child instanceof Text && child.getStyleClass().contains("text"))
                .map(child -> String.valueOf(((Text) child).getText()))
                .findFirst()
                .orElse("");
    }

    /** Decimals past the sixth may be out of sight. */
    private static boolean overflows(TextField field) {
        Text text = new Text(field.getText().replaceFirst("(\\.\\d{6})\\d+$", "$1"));
        text.setFont(field.getFont());
        return text.getLayoutBounds().getWidth()
                > field.getWidth()
                        - field.getInsets().getLeft()
                        - field.getInsets().getRight()
                        + 1;
    }

    private static String placeOf(Node node) {
        return node.getClass().getSimpleName() + node.getStyleClass() + " in "
                + Stream.iterate(node, each -> each != null, Node::getParent)
                        .map(Node::getId)
                        .filter(id -> id != null)
                        .limit(2)
                        .toList();
    }
}
