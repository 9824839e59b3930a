package facet.app.feature.shader.code;

import facet.app.ui.widget.Views;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;

/** The offers for the word at the caret. It floats within the panel and never takes the focus. */
final class CompletionList extends VBox {
    private static final double ROW_HEIGHT = 21;
    private static final int MOST_ROWS = 8;
    private static final double WIDTH = 380;

    private final CodeArea area;
    private final ListView<Completions.Offer> list = new ListView<>();
    private final Label help = Views.label("", "completion-help");
    private String typed = "";

    CompletionList(CodeArea area) {
        this.area = area;
        setId("completions");
        setManaged(false);
        setVisible(false);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setFocusTraversable(false);
        list.setCellFactory(Views.cells(offer -> new HBox(
                Views.label(offer.name(), "offer"),
                Views.spacer(),
                Views.label(offer.include().isEmpty() ? "" : "adds <" + offer.include() + ">", "muted"))));
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, offer) -> help.setText(
                        offer == null || offer.help().isEmpty()
                                ? ""
                                : offer.signature() + "\n" + offer.help().replace("`", "")));
        list.setOnMouseClicked(event -> accept());
        getChildren().addAll(list, help);

        area.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        area.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (!event.isShortcutDown() && event.getCharacter().matches("[ -~]")) {
                Platform.runLater(() -> offer(false));
            }
        });
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> setVisible(false));
        area.addEventFilter(ScrollEvent.SCROLL, event -> setVisible(false));
        area.focusedProperty()
                .addListener((property, before, focused) -> setVisible(isVisible() && (focused || list.isHover())));
    }

    private void keyPressed(KeyEvent event) {
        KeyCode key = event.getCode();
        // macOS may keep Control+Space for changing the keyboard's layout, and its own editors complete with
        // Option+Esc.
        if ((key == KeyCode.SPACE && event.isControlDown()) || (key == KeyCode.ESCAPE && event.isAltDown())) {
            offer(true);
        } else if (!isVisible()) {
            return;
        } else if (key == KeyCode.UP || key == KeyCode.DOWN) {
            int next = Math.floorMod(
                    list.getSelectionModel().getSelectedIndex() + (key == KeyCode.UP ? -1 : 1),
                    list.getItems().size());
            list.getSelectionModel().select(next);
            list.scrollTo(Math.max(0, next - MOST_ROWS / 2));
        } else if (key == KeyCode.TAB
                || (key == KeyCode.ENTER
                        && !list.getSelectionModel().getSelectedItem().text().equals(typed))) {
            accept();
        } else if (key == KeyCode.ESCAPE) {
            setVisible(false);
        } else {
            if (key == KeyCode.BACK_SPACE) {
                Platform.runLater(() -> offer(false));
            } else if (key.isNavigationKey() || key == KeyCode.ENTER || event.isShortcutDown()) {
                setVisible(false);
            }
            return;
        }
        event.consume();
    }

    private void offer(boolean asked) {
        String source = area.getText();
        Completions.Offers offers = Completions.at(source, source.substring(0, area.getCaretPosition()), asked);
        typed = offers.typed();
        boolean nothingNew = offers.all().stream()
                .allMatch(offer -> offer.text().equals(typed) && offer.include().isEmpty());
        Optional<javafx.geometry.Bounds> caret =
                nothingNew || !area.isEditable() ? Optional.empty() : area.getCaretBounds();
        setVisible(caret.isPresent());
        caret.map(getParent()::screenToLocal).ifPresent(place -> {
            list.getItems().setAll(offers.all());
            list.getSelectionModel().select(0);
            list.scrollTo(0);
            list.setPrefHeight(ROW_HEIGHT * Math.min(MOST_ROWS, offers.all().size()) + 2);
            Views.show(
                    help, offers.all().stream().anyMatch(offer -> !offer.help().isEmpty()));
            applyCss();
            double width = Math.min(WIDTH, area.getWidth());
            double height = prefHeight(width);
            boolean below = place.getMaxY() + height < area.getHeight() || place.getMinY() < height;
            resizeRelocate(
                    Math.max(0, Math.min(place.getMinX() - 30, area.getWidth() - width)),
                    below ? place.getMaxY() + 2 : place.getMinY() - height - 2,
                    width,
                    height);
        });
    }

    private void accept() {
        Completions.Offer offer = list.getSelectionModel().getSelectedItem();
        setVisible(false);
        int caret = area.getCaretPosition();
        boolean closed = offer.text().endsWith(">") && area.getText().startsWith(">", caret);
        int start = caret - typed.length();
        if (offer.include().isEmpty()) {
            area.replaceText(start, caret + (closed ? 1 : 0), offer.text());
        } else {
            String line = "#include <" + offer.include() + ">\n";
            // One change, so that one undo takes back the name and its include.
            area.createMultiChange(2)
                    .replaceTextAbsolutely(start, caret, offer.text())
                    .insertTextAbsolutely(endOfHeader(area.getText().substring(0, start)), line)
                    .commit();
            area.moveTo(start + offer.text().length() + line.length());
        }
        area.requestFocus();
    }

    /** After the comments and directives that the text starts with, less any that belong to what follows. */
    private static int endOfHeader(String text) {
        Matcher piece = Pattern.compile(
                        "\\G(?:\\s*//.*\\n|(\\s*#\\s*(?:include|version).*\\n|\\s*/\\*(?s:.*?)\\*/.*\\n))")
                .matcher(text);
        int end = 0;
        while (piece.find()) {
            end = piece.group(1) != null ? piece.end() : end;
        }
        return end;
    }
}
