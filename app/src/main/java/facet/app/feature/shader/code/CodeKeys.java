package facet.app.feature.shader.code;

import java.util.function.UnaryOperator;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** The keys that programmers expect of an editor: indenting, and switching comments. */
final class CodeKeys {
    private static final String INDENT = "  ";

    private CodeKeys() {}

    static void addTo(CodeArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isConsumed() || !area.isEditable()) {
                return;
            }
            if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
                String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
                area.replaceSelection("\n" + before.replaceFirst("\\S.*", "")
                        + (before.stripTrailing().endsWith("{") ? indentOf(area) : ""));
            } else if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                if (event.isShiftDown() || area.getSelectedText().contains("\n")) {
                    changeLines(
                            area,
                            lines -> event.isShiftDown()
                                    ? lines.replaceAll("(?m)^( {1,2}|\\t)", "")
                                    : lines.replaceAll("(?m)^(?=.)", indentOf(area)));
                } else {
                    area.replaceSelection(indentOf(area));
                }
            } else if (event.getCode() == KeyCode.SLASH && event.isShortcutDown()) {
                changeLines(
                        area,
                        lines -> lines.lines()
                                        .allMatch(line -> line.isBlank()
                                                || line.stripLeading().startsWith("//"))
                                ? lines.replaceAll("(?m)^([ \\t]*)// ?", "$1")
                                : lines.replaceAll("(?m)^([ \\t]*)(?=\\S)", "$1// "));
            } else {
                return;
            }
            area.requestFollowCaret();
            event.consume();
        });
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            String line = area.getText(area.getCurrentParagraph());
            if (event.getCharacter().equals("}")
                    && area.isEditable()
                    && line.isBlank()
                    && line.endsWith(indentOf(area))
                    && area.getSelectedText().isEmpty()) {
                area.replaceText(
                        area.getCurrentParagraph(),
                        0,
                        area.getCurrentParagraph(),
                        line.length(),
                        line.substring(indentOf(area).length()));
            }
        });
    }

    /** A file from another editor keeps its tabs. */
    private static String indentOf(CodeArea area) {
        return area.getText().contains("\n\t") ? "\t" : INDENT;
    }

    /** Changes the whole of each line that the selection touches. */
    private static void changeLines(CodeArea area, UnaryOperator<String> change) {
        String text = area.getText();
        IndexRange selection = area.getSelection();
        int start = text.lastIndexOf('\n', selection.getStart() - 1) + 1;
        int end = (text + "\n").indexOf('\n', Math.max(selection.getStart(), selection.getEnd() - 1));
        String changed = change.apply(text.substring(start, end));
        area.replaceText(start, end, changed);
        if (selection.getLength() > 0) {
            area.selectRange(start, start + changed.length());
        } else {
            area.moveTo(Math.max(start, selection.getStart() + changed.length() - (end - start)));
        }
    }
}
