package facet.app.feature.shader.code;

import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** Finds and replaces text in the code, in any letter case unless a whole name is asked for. */
final class FindBar extends FxmlView {
    private final CodeArea area;

    @FXML
    private TextField findText;

    @FXML
    private TextField replaceText;

    @FXML
    private ToggleButton wholeName;

    @FXML
    private Label findCount;

    @FXML
    private Button findPrevious;

    @FXML
    private Button findNext;

    @FXML
    private Button replaceAll;

    @FXML
    private Button closeFind;

    FindBar(CodeArea area) {
        this.area = area;
        Views.show(root, false);
        findText.textProperty()
                .addListener((property, before, after) -> go(area.getSelection().getStart(), 1));
        wholeName.setOnAction(event -> go(area.getSelection().getStart(), 1));
        findNext.setOnAction(event -> go(area.getSelection().getEnd(), 1));
        findPrevious.setOnAction(event -> go(area.getSelection().getStart(), -1));
        closeFind.setOnAction(event -> close());
        replaceAll.disableProperty().bind(area.editableProperty().not());
        replaceAll.setOnAction(event -> {
            int found = matches().size();
            if (found > 0) {
                CodePanel.replaceText(
                        area,
                        pattern().matcher(area.getText()).replaceAll(Matcher.quoteReplacement(replaceText.getText())));
            }
            findCount.setText(found + " replaced");
        });
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            } else if (event.getCode() == KeyCode.ENTER) {
                replaceOrGo(event);
            } else {
                return;
            }
            event.consume();
        });
    }

    void open() {
        Views.show(root, true);
        if (area.getSelectedText().matches(".+")) {
            findText.setText(area.getSelectedText());
        }
        findText.requestFocus();
        findText.selectAll();
    }

    private void close() {
        Views.show(root, false);
        area.requestFocus();
    }

    private void replaceOrGo(KeyEvent event) {
        if (replaceText.isFocused()
                && area.isEditable()
                && !findText.getText().isEmpty()
                && pattern().matcher(area.getSelectedText()).matches()) {
            area.replaceSelection(replaceText.getText());
        }
        (event.isShiftDown() ? findPrevious : findNext).fire();
    }

    /** Selects the next or the previous match from a place, going round at the ends. */
    private void go(int from, int direction) {
        List<MatchResult> all = matches();
        if (all.isEmpty()) {
            findCount.setText(findText.getText().isEmpty() ? "" : "none");
            return;
        }
        int earlier = (int) all.stream().filter(match -> match.start() < from).count();
        int index = Math.floorMod(direction > 0 ? earlier : earlier - 1, all.size());
        area.selectRange(all.get(index).start(), all.get(index).end());
        area.requestFollowCaret();
        findCount.setText((index + 1) + " of " + all.size());
    }

    private List<MatchResult> matches() {
        return findText.getText().isEmpty()
                ? List.of()
                : pattern().matcher(area.getText()).results().toList();
    }

    private Pattern pattern() {
        String text = Pattern.quote(findText.getText());
        return Pattern.compile(wholeName.isSelected() ? "(?<!\\w)" + text + "(?!\\w)" : "(?iu)" + text);
    }
}
