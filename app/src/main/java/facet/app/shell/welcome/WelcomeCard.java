package facet.app.shell.welcome;

import facet.app.session.Session;
import facet.app.shell.file.Example;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.PictureTile;
import facet.app.ui.widget.Views;
import java.util.List;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Offers the examples, the recent files, New and Open. A shortcut puts it away, and then does what it always does. */
public final class WelcomeCard {
    private static final double PICTURE_WIDTH = 180;
    private static final int MOST_RECENT = 6;
    private static final String HINT = "Each opens as a copy, which you can change and save.";

    private final Session session;
    private final Modal modal;
    private final Region card;

    @FXML
    private VBox starts;

    @FXML
    private VBox recent;

    @FXML
    private TilePane examples;

    @FXML
    private Label about;

    @FXML
    private CheckBox atStart;

    @FXML
    private CheckBox light;

    @FXML
    private Button closeWelcome;

    public WelcomeCard(Session session, Actions actions, WindowSettings settings, Modal modal) {
        this.session = session;
        this.modal = modal;
        this.card = (Region) Views.load("Welcome", this);
        for (String id : List.of("file.new", "file.open", "help.shortcuts")) {
            Action action = actions.get(id);
            Button line = line(action.label(), action.icon(), action.help(), action::run);
            line.setId("welcome-" + id.replace('.', '-'));
            starts.getChildren().add(line);
        }
        about.setText(HINT);
        for (Example example : Example.pictured()) {
            Action action = actions.get(example.actionId());
            Button tile = new PictureTile(example.title(), "welcome/" + example.stem() + ".jpg", PICTURE_WIDTH)
                    .describedIn(about, action.help(), HINT);
            tile.setId("welcome-" + example.stem());
            tile.setOnAction(event -> choose(action::run));
            examples.getChildren().add(tile);
        }
        atStart.selectedProperty().bindBidirectional(settings.welcomesProperty());
        light.selectedProperty().bindBidirectional(settings.lightProperty());
        closeWelcome.setOnAction(event -> modal.close());
        card.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if ((event.isShortcutDown()
                            || event.getCode().isFunctionKey()
                            || event.getCode().isLetterKey())
                    && actions.forKeys(ActionControls.keysOf(event)).isPresent()) {
                modal.close();
            }
        });
        // A file has been dropped on the window.
        session.editor().onOpen(() -> {
            if (card.getParent() != null && session.files().file().isPresent()) {
                modal.close();
            }
        });
    }

    public void open() {
        recent.getChildren()
                .setAll(session.preferences().recentFiles().stream()
                        .limit(MOST_RECENT)
                        .map(file -> line(
                                String.valueOf(file.getFileName()),
                                "mdi2h-history",
                                file.toString(),
                                () -> session.files().open(file)))
                        .toList());
        if (recent.getChildren().isEmpty()) {
            recent.getChildren().add(Views.label("The files that you open or save will be here.", "empty-note"));
        }
        modal.open(card, Pos.CENTER, closeWelcome);
    }

    private Button line(String text, String icon, String help, Runnable body) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        button.getStyleClass().add("tool");
        button.setTooltip(new Tooltip(help));
        button.setOnAction(event -> choose(body));
        return button;
    }

    private void choose(Runnable body) {
        modal.close();
        body.run();
    }
}
