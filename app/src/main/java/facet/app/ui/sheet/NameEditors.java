package facet.app.ui.sheet;

import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.history.Gesture;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.kordamp.ikonli.javafx.FontIcon;

/** Controls for rows that have an {@link NameChoices}. */
final class NameEditors {
    private static final PseudoClass MISSING = PseudoClass.getPseudoClass("missing");
    private static final PseudoClass BLANK = PseudoClass.getPseudoClass("blank");
    private static final String ARROW = "mdi2m-menu-down";
    private static final double ROW_HEIGHT = 24;

    /** A longer list scrolls, and can be searched. */
    private static final int SHORT_LIST = 12;

    private NameEditors() {}

    /** For a value that must be one of the names. One that is not is marked. */
    static Node choice(RowViewModel<?> row) {
        Button button = Views.styled(new Button(), "name-choice");
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setPrefWidth(40);
        button.setAccessibleText(row.param().label());
        button.setOnAction(event -> open(button, row, true));
        FontIcon arrow = new FontIcon(ARROW);
        arrow.setMouseTransparent(true);
        StackPane.setAlignment(arrow, Pos.CENTER_RIGHT);
        StackPane.setMargin(arrow, new Insets(0, 4, 0, 0));
        row.watchSection(() -> row.offer().ifPresent(offer -> {
            String name = row.text();
            boolean missing =
                    !row.isMixed() && !name.isEmpty() && !offer.names().get().contains(name);
            button.setText(
                    row.isMixed()
                            ? ParamControls.MIXED
                            : name.isEmpty() ? offer.none() : missing ? name + " (missing)" : name);
            button.pseudoClassStateChanged(MISSING, missing);
            button.pseudoClassStateChanged(BLANK, name.isEmpty());
        }));
        return new StackPane(button, arrow);
    }

    /** For a value that may also be typed. */
    static Node suggesting(RowViewModel<?> row) {
        Node field = new ValueField(row);
        HBox.setHgrow(field, Priority.ALWAYS);
        Button more = Views.styled(Views.tool(ARROW, "Choose from a list", () -> {}), "suggest");
        HBox box = new HBox(field, more);
        box.setAlignment(Pos.CENTER_LEFT);
        more.setOnAction(event -> open(box, row, false));
        return box;
    }

    private static void open(Region anchor, RowViewModel<?> row, boolean withNone) {
        NameChoices offer = row.offer().orElseThrow();
        List<String> names =
                Lists.concat(withNone ? List.of("") : List.of(), offer.names().get());
        Popup popup = new Popup();
        Consumer<String> choose = name -> {
            popup.hide();
            row.enter(name, new Gesture());
        };
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(names));
        list.setCellFactory(view -> {
            ListCell<String> cell = Views.<String>cells(name -> {
                        Label label = new Label(name.isEmpty() ? offer.none() : name);
                        label.setMnemonicParsing(false);
                        return label;
                    })
                    .call(view);
            cell.setOnMouseClicked(event -> Optional.ofNullable(cell.getItem()).ifPresent(choose));
            return cell;
        });
        list.setPlaceholder(Views.label("Nothing to choose from", "muted"));
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefSize(
                Math.max(anchor.getWidth(), withNone ? 190 : 250),
                ROW_HEIGHT * Math.max(1, Math.min(SHORT_LIST, names.size())) + 4);
        list.getSelectionModel().select(names.indexOf(row.text()));
        list.scrollTo(Math.max(0, names.indexOf(row.text()) - 3));
        TextField search = new TextField();
        search.setPromptText("Search");
        search.setAccessibleText("Search");
        search.textProperty().addListener((property, before, words) -> {
            list.getItems()
                    .setAll(names.stream()
                            .filter(name -> Labels.holdsAll(name, words))
                            .toList());
            list.getSelectionModel().selectFirst();
        });
        Views.show(search, names.size() > SHORT_LIST);
        VBox card = Views.styled(new VBox(4, search, list), "name-list");
        card.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case ENTER -> {
                    // Else it would go on to the button, which would open the list again.
                    event.consume();
                    Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                            .ifPresent(choose);
                }
                case ESCAPE -> {
                    event.consume();
                    popup.hide();
                }
                case DOWN -> list.requestFocus();
                default -> {}
            }
        });
        popup.setAutoHide(true);
        popup.getContent().add(card);
        Point2D corner = anchor.localToScreen(0, anchor.getHeight() + 2);
        popup.show(anchor, corner.getX(), corner.getY());
    }
}
