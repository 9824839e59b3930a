package facet.app.feature.shader.code;

import facet.app.feature.shader.lab.CodeViewModel;
import facet.app.feature.shader.lab.LabViewModel;
import facet.app.feature.shader.lab.ShaderChecks;
import facet.app.session.Session;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.action.SystemKeys;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.OperatingSystem;
import facet.model.shader.Shader;
import facet.model.shader.ShaderLink;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.LibraryIndex;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.kordamp.ikonli.javafx.FontIcon;

/** The source of the chosen shader, with the compiler's messages under it. */
public final class CodePanel extends FxmlView {
    /** How long the keys must rest before what was typed is compiled. */
    private static final javafx.util.Duration PAUSE = javafx.util.Duration.millis(250);

    private static final int MOST_PROBLEMS = 4;

    private final LabViewModel lab;
    private final CodeViewModel model;
    private final CodeArea area = new CodeArea();
    private final Highlighter highlighter = new Highlighter(area);
    private final FindBar find = new FindBar(area);
    private final Map<List<String>, Integer> carets = new HashMap<>();
    private boolean showing;

    @FXML
    private VBox top;

    @FXML
    private StackPane editorBox;

    @FXML
    private Node noShader;

    @FXML
    private HBox fileTabs;

    @FXML
    private MenuButton library;

    @FXML
    private Button openFind;

    @FXML
    private Button writeFile;

    @FXML
    private VBox problems;

    @FXML
    private Label codeStatus;

    public CodePanel(Session session, LabViewModel lab, Actions actions) {
        this.lab = lab;
        this.model = lab.code();
        ActionControls.bindButtons(root, actions);
        area.setId("code");
        area.getStyleClass().add(ActionControls.OWN_KEYS);
        area.setParagraphGraphicFactory(
                LineNumberFactory.get(area, digits -> "%" + Math.max(2, digits) + "s", null, null));
        editorBox.getChildren().add(0, new VirtualizedScrollPane<>(area));
        editorBox.getChildren().add(new CompletionList(area));
        top.getChildren().add(find.root());
        CodeKeys.addTo(area);
        addKeys(session);
        listLibrary();
        openFind.setOnAction(event -> find.open());
        writeFile.setOnAction(event -> lab.links().writeTyped());

        PauseTransition pause = new PauseTransition(PAUSE);
        pause.setOnFinished(event -> model.commit());
        area.plainTextChanges().subscribe(change -> {
            if (!showing) {
                model.type(area.getText());
                pause.playFromStart();
            }
        });
        area.focusedProperty().addListener((property, before, focused) -> model.commit());
        area.caretPositionProperty().addListener((property, before, after) -> showStatus());
        model.pageProperty().addListener((property, before, after) -> show(before, after));
        show(Optional.empty(), model.pageProperty().get());
        lab.chosenProperty().subscribe(this::showFiles);
        lab.links().unwrittenProperty().subscribe(this::showFiles);
        lab.checks().resultsProperty().subscribe(this::showProblems);
        model.wantedLineProperty().subscribe(line -> line.ifPresent(number -> Platform.runLater(() -> goTo(number))));
    }

    /** Replaces only the part that differs, so that the view and the caret stay where they are. */
    static void replaceText(CodeArea area, String text) {
        int caret = area.getCaretPosition();
        int line = area.getCurrentParagraph();
        int column = area.getCaretColumn();
        String old = area.getText();
        int start = Arrays.mismatch(old.toCharArray(), text.toCharArray());
        if (start < 0) {
            return;
        }
        int same = 0;
        while (same < Math.min(old.length(), text.length()) - start
                && old.charAt(old.length() - 1 - same) == text.charAt(text.length() - 1 - same)) {
            same++;
        }
        area.replaceText(start, old.length() - same, text.substring(start, text.length() - same));
        if (caret <= start) {
            area.moveTo(caret);
        } else if (caret >= old.length() - same) {
            area.moveTo(caret + text.length() - old.length());
        } else {
            int kept = Math.min(line, area.getParagraphs().size() - 1);
            area.moveTo(kept, Math.min(column, area.getParagraphLength(kept)));
        }
    }

    private void addKeys(Session session) {
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            String keys = ActionControls.keysOf(event);
            if (keys.equals("Ctrl+F")
                    || (keys.equals("Ctrl+H") && !SystemKeys.areTaken(keys, OperatingSystem.current()))) {
                find.open();
                event.consume();
            } else if (keys.equals("Ctrl+S")
                    && session.files().file().isEmpty()
                    && lab.chosenProperty().get().flatMap(Shader::link).isPresent()) {
                // Someone who only works on a shader file should not be asked to name a document.
                lab.links().writeTyped();
                event.consume();
            }
        });
    }

    private void listLibrary() {
        for (String folder : List.of(
                BuiltInShaders.MODULES,
                BuiltInShaders.PARTS,
                "materials",
                "passes",
                "passes/surface",
                "passes/light",
                "passes/effect",
                "passes/overlay",
                "hosts",
                "internal")) {
            Menu menu = new Menu(Labels.label(folder.replace("/", ": ")));
            for (String path : BuiltInShaders.LIBRARY.list(folder)) {
                Runnable open = () -> model.openBuiltIn(BuiltInShaders.LIBRARY.file(path));
                menu.getItems().add(Views.menuItem(path.substring(folder.length() + 1), open));
            }
            library.getItems().add(menu);
        }
    }

    private void show(Optional<CodeViewModel.Page> before, Optional<CodeViewModel.Page> page) {
        Views.show(noShader, page.isEmpty());
        area.setVisible(page.isPresent());
        area.setEditable(page.filter(CodeViewModel.Page::isEditable).isPresent());
        String text = page.map(CodeViewModel.Page::text).orElse("");
        showing = true;
        if (page.isPresent() && before.filter(page.get()::isSameFile).isPresent()) {
            if (!text.equals(area.getText())) {
                replaceText(area, text);
                // Undone as if it were typing, a reload would later be written over the other program's file.
                area.getUndoManager().forgetHistory();
            }
        } else {
            before.ifPresent(left -> carets.put(List.of(left.shader(), left.file()), area.getCaretPosition()));
            area.replaceText(text);
            area.getUndoManager().forgetHistory();
            area.moveTo(Math.min(
                    text.length(),
                    page.map(now -> carets.getOrDefault(List.of(now.shader(), now.file()), 0))
                            .orElse(0)));
            area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - 10));
        }
        showing = false;
        showFiles();
        showProblems();
    }

    private void showFiles() {
        Optional<CodeViewModel.Page> page = model.pageProperty().get();
        Optional<ShaderLink> link = lab.chosenProperty().get().flatMap(Shader::link);
        Predicate<String> unwritten = file -> link.filter(
                        place -> lab.links().unwrittenProperty().get().contains(place.pathOf(file)))
                .isPresent();
        List<String> files = Lists.concat(
                model.files(),
                page.filter(shown -> !shown.isEditable()).map(CodeViewModel.Page::file).stream()
                        .toList());
        List<Object> state = List.of(
                files,
                page.map(CodeViewModel.Page::file),
                files.stream().filter(unwritten).toList());
        if (state.equals(fileTabs.getUserData())) {
            return;
        }
        fileTabs.setUserData(state);
        fileTabs.getChildren()
                .setAll(files.stream()
                        .map(file -> {
                            boolean own = model.files().contains(file);
                            Button tab = new Button(
                                    file + (unwritten.test(file) ? " •" : ""),
                                    own ? null : new FontIcon("mdi2l-lock-outline"));
                            tab.setMnemonicParsing(false);
                            tab.getStyleClass().addAll("tool", "worded", "file-tab");
                            tab.pseudoClassStateChanged(
                                    PseudoClass.getPseudoClass("selected"),
                                    page.filter(shown -> shown.file().equals(file))
                                            .isPresent());
                            tab.setOnAction(own ? event -> model.open(file) : null);
                            return tab;
                        })
                        .toList());
        Views.show(writeFile, model.files().stream().anyMatch(unwritten));
    }

    private List<Diagnostic> diagnostics() {
        return model.pageProperty()
                .get()
                .flatMap(page -> lab.checks().of(page.shader()))
                .map(ShaderChecks.Checked::diagnostics)
                .orElse(List.of());
    }

    private void showProblems() {
        List<Diagnostic> all = diagnostics();
        String file = model.pageProperty().get().map(CodeViewModel.Page::file).orElse("");
        highlighter.mark(all.stream()
                .filter(each -> each.file().equals(file))
                .collect(Collectors.toMap(
                        Diagnostic::line,
                        each -> each.error() ? "error-line" : "warning-line",
                        (first, later) -> first)));
        // Later messages about a line mostly follow from the first.
        Set<List<Object>> places = new HashSet<>();
        problems.getChildren()
                .setAll(all.stream()
                        .filter(each -> places.add(List.of(each.file(), each.line())))
                        .limit(MOST_PROBLEMS)
                        .map(each -> {
                            FontIcon icon =
                                    new FontIcon(each.error() ? "mdi2a-alert-circle-outline" : "mdi2a-alert-outline");
                            icon.getStyleClass().add(each.error() ? "level-error" : "level-warning");
                            Button row = new Button(
                                    (each.file().equals(file) ? "Line " : each.file() + ", line ") + each.line() + ": "
                                            + each.text(),
                                    icon);
                            row.setMnemonicParsing(false);
                            row.getStyleClass().add("problem-row");
                            row.setOnAction(event -> model.jumpTo(each));
                            return row;
                        })
                        .toList());
        Views.show(problems, !all.isEmpty());
        showStatus();
    }

    /** Explains the library's name at the caret, and otherwise says how the shader stands. */
    private void showStatus() {
        Optional<LibraryIndex.Symbol> symbol =
                Glsl.symbolAt(area.getText(area.getCurrentParagraph()), area.getCaretColumn());
        String standing = model.pageProperty().get().isEmpty()
                ? ""
                : !area.isEditable()
                        ? "One of Facet's own files. It cannot be changed, but you can copy from it."
                        : diagnostics().stream().anyMatch(Diagnostic::error)
                                ? "The viewport keeps the last version that worked."
                                : "No errors. Changes show as you type.";
        codeStatus.setText(symbol.map(found ->
                        found.signatures().get(0) + " – " + found.help().replace("`", ""))
                .orElse(standing));
    }

    private void goTo(int line) {
        model.wantedLineProperty().set(OptionalInt.empty());
        Optional.ofNullable(root.getScene()).ifPresent(scene -> {
            scene.getRoot().applyCss();
            scene.getRoot().layout();
        });
        area.requestFocus();
        if (line > 0) {
            int index = Math.min(area.getParagraphs().size(), line) - 1;
            area.moveTo(
                    index,
                    area.getText(index).length()
                            - area.getText(index).stripLeading().length());
            area.showParagraphAtTop(Math.max(0, index - 8));
        }
    }
}
