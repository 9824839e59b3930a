package facet.app.feature.play.overlay;

import facet.app.ui.widget.Views;
import facet.model.play.hud.Overlay;
import facet.model.play.hud.OverlayPanel;
import facet.model.play.input.KeyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** One panel: its heading, its body, its choices and its buttons. */
final class PanelCard extends VBox {
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final PseudoClass BARE = PseudoClass.getPseudoClass("bare");

    private final Consumer<String> answer;
    private final Label title = Views.label("", "overlay-title");
    private final Label pageNumber = Views.label("", "overlay-page");
    private final Button fold;
    private final Button close;
    private final HBox heading;
    private final BodyText body = new BodyText();
    private final VBox choices = new VBox(6);
    private final FlowPane buttons = new FlowPane(8, 8);

    /** One for each of the card's options. */
    private final List<Button> options = new ArrayList<>();

    private Overlay.Card card;

    /** The option that Enter picks. */
    private int marked;

    /** @param answer takes the id of a choice or a button */
    PanelCard(Overlay.Card first, Consumer<String> answer, Runnable folding) {
        this.answer = answer;
        this.card = first;
        this.fold = button("", "overlay-quiet", folding);
        this.close = button("", "overlay-quiet", () -> answer.accept(OverlayPanel.CLOSE));
        this.heading = new HBox(title, pageNumber, fold, close);
        setId("overlay-" + first.id());
        getStyleClass().add("overlay-panel");
        title.setWrapText(true);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        fold.getStyleClass().add("overlay-fold");
        close.getStyleClass().add("overlay-close");
        close.setGraphic(new FontIcon("mdi2c-close"));
        close.setAccessibleText("Close");
        heading.getStyleClass().add("overlay-heading");
        buttons.setAlignment(Pos.CENTER_RIGHT);
        buttons.setPrefWrapLength(260);
        Stream.of(pageNumber, fold, close).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        Stream.of(heading, choices, buttons).forEach(part -> part.setMinHeight(USE_PREF_SIZE));
        getChildren().addAll(heading, body, choices, buttons);
        makeOptions();
        fill();
    }

    Overlay.Card billboard() {
        return card;
    }

    void show(Overlay.Card next) {
        Overlay.Card before = card;
        card = next;
        if (!next.options().equals(before.options()) || next.page() != before.page()) {
            makeOptions();
        }
        if (!next.equals(before)) {
            fill();
        }
        if (next.page() != before.page()) {
            body.setScrollTop(0);
        }
    }

    /** The height of all but the body, with a line or two of that. */
    double leastHeight(double width) {
        return prefHeight(width)
                - (body.isManaged()
                        ? Math.max(0, body.prefHeight(width - snappedLeftInset() - snappedRightInset()) - 40)
                        : 0);
    }

    /**
     * Obeys a key, if that means something here.
     *
     * @param spare whether the scene has no use for it. The keys that answer are taken in any case
     */
    boolean press(String key, boolean spare) {
        OverlayPanel panel = card.panel();
        boolean offers = !card.collapsed() && !options.isEmpty();
        boolean captive = panel.get(OverlayPanel.MODAL) || panel.get(OverlayPanel.PAUSE_SCENE);
        int number = key.matches("(numpad)?[1-9]") ? key.charAt(key.length() - 1) - '0' : 0;
        if (key.equals(KeyNames.ESCAPE) && (panel.get(OverlayPanel.CLOSABLE) || panel.isBriefing())) {
            answer.accept(OverlayPanel.CLOSE);
        } else if (offers
                && (key.equals("enter")
                        || (number > 0 && number <= choices.getChildren().size()))) {
            options.get(number > 0 ? number - 1 : marked).fire();
        } else if (offers && ((spare && key.equals("tab")) || (captive && key.startsWith("arrow")))) {
            mark(marked + (key.equals("arrowup") || key.equals("arrowleft") ? -1 : 1));
        } else if (spare && key.equals("h") && panel.get(OverlayPanel.COLLAPSIBLE)) {
            fold.fire();
        } else if (spare
                && key.startsWith("page")
                && body.isVisible()
                && body.prefHeight(body.getWidth()) > body.getHeight() + 1) {
            body.scroll(key.equals("pageup") ? -1 : 1);
        } else {
            return false;
        }
        return true;
    }

    private void fill() {
        OverlayPanel panel = card.panel();
        boolean open = !card.collapsed();
        int pages = panel.pages().size();
        setAccessibleText(card.title());
        title.setText(card.title());
        pageNumber.setText((card.page() + 1) + " / " + pages);
        fold.setText(panel.get(open ? OverlayPanel.COLLAPSE_LABEL : OverlayPanel.EXPAND_LABEL));
        body.show(card.body(), panel.get(OverlayPanel.FORMAT) == OverlayPanel.Format.PRE);
        Views.show(title, open && !card.title().isEmpty());
        Views.show(pageNumber, open && pages > 1);
        Views.show(fold, panel.get(OverlayPanel.COLLAPSIBLE));
        Views.show(close, panel.get(OverlayPanel.CLOSABLE) && panel.get(OverlayPanel.CLOSE_BUTTON));
        Views.show(heading, heading.getChildren().stream().anyMatch(Node::isVisible));
        Views.show(body, open && !card.body().isEmpty());
        Views.show(choices, open && !choices.getChildren().isEmpty());
        Views.show(buttons, open && !buttons.getChildren().isEmpty());
        pseudoClassStateChanged(BARE, !open);
    }

    private void makeOptions() {
        options.clear();
        choices.getChildren().clear();
        buttons.getChildren().clear();
        for (OverlayPanel.Option option : card.options()) {
            Button button = button(
                    option.label(),
                    "overlay-" + option.kind().name().toLowerCase(Locale.ROOT),
                    () -> answer.accept(option.id()));
            button.setId("answer-" + option.id());
            options.add(button);
            if (option.kind() == OverlayPanel.Option.Kind.CHOICE) {
                button.setGraphic(
                        options.size() > 9 ? null : Views.label(Integer.toString(options.size()), "overlay-key"));
                button.setWrapText(true);
                button.setMaxWidth(Double.MAX_VALUE);
                choices.getChildren().add(button);
            } else {
                buttons.getChildren().add(button);
            }
        }
        mark(0);
    }

    private void mark(int place) {
        marked = Math.floorMod(place, Math.max(1, options.size()));
        IntStream.range(0, options.size())
                .forEach(at -> options.get(at).pseudoClassStateChanged(MARKED, at == marked && options.size() > 1));
    }

    /** It leaves the focus where it is, so that a click does not stop a walk. */
    private static Button button(String text, String styleClass, Runnable action) {
        Button button = new Button(text);
        button.getStyleClass().setAll("overlay-button", styleClass);
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }
}
