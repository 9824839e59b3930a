package facet.app.shell;

import facet.app.session.Prompts;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetView;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Views;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/** Questions and forms, as cards over the window. */
record PromptCards(Modal modal) implements Prompts {
    @Override
    public void ask(String title, String question, Answer... answers) {
        List<Button> buttons = Arrays.stream(answers).map(this::button).toList();
        modal.open(card(title, question, List.of(), buttons), Pos.CENTER, buttons.get(0));
    }

    @Override
    public void askValues(
            String title, String help, ParamValues start, List<Param<?>> shown, Consumer<ParamValues> accepted) {
        openForm(title, help, new SimpleObjectProperty<>(start), shown, accepted, Pos.CENTER);
    }

    @Override
    public void askBesideViewport(
            String title,
            String help,
            ParamValues start,
            Consumer<Optional<ParamValues>> shown,
            Consumer<ParamValues> accepted) {
        openBeside(title, help, new SimpleObjectProperty<>(start), shown, accepted);
    }

    @Override
    public void askWithSummary(
            String title,
            String help,
            ObjectProperty<ParamValues> values,
            ObservableValue<String> summary,
            Consumer<Optional<ParamValues>> shown,
            Consumer<ParamValues> accepted) {
        Label text = Views.label("", "card-text");

        text.textProperty().bind(summary);
        ScrollPane pane = Views.styled(new ScrollPane(text), "card-summary");
        pane.setFitToWidth(true);
        VBox card = openBeside(title, help, values, shown, accepted);
        card.getChildren().add(card.getChildren().size() - 1, pane);
    }

    private VBox openBeside(
            String title,
            String help,
            ObjectProperty<ParamValues> values,
            Consumer<Optional<ParamValues>> shown,
            Consumer<ParamValues> accepted) {
        VBox card = openForm(title, help, values, values.get().schema().params(), accepted, Pos.CENTER_RIGHT);
        modal.setClear(true);
        Subscription watching = values.subscribe(now -> shown.accept(Optional.of(now)));
        card.parentProperty().addListener(removed -> {
            modal.setClear(false);
            watching.unsubscribe();
            shown.accept(Optional.empty());
        });
        return card;
    }

    private VBox openForm(
            String title,
            String help,
            ObjectProperty<ParamValues> values,
            List<Param<?>> shown,
            Consumer<ParamValues> accepted,
            Pos position) {
        SheetView sheet = new SheetView(
                new SheetViewModel(values.map(now -> List.of(Section.of(values).only(shown)))), false);
        Button confirm = button(new Answer(title, () -> accepted.accept(values.get())));
        // Enter in a field has committed a valid value by the time its event gets here.
        sheet.addEventHandler(ActionEvent.ACTION, event -> {
            if (event.getTarget() instanceof TextField) {
                confirm.fire();
            }
        });
        VBox card = card(title, help, List.of(sheet), List.of(confirm));
        modal.open(card, position, confirm);
        // The sheet has a search field of its own, which is hidden.
        Optional.ofNullable(sheet.lookup(".property-pane .text-field")).ifPresent(Node::requestFocus);
        return card;
    }

    private Button button(Answer answer) {
        Button button = new Button(answer.label());
        button.setOnAction(event -> {
            modal.close();
            answer.action().run();
        });
        return button;
    }

    private VBox card(String title, String text, List<Node> content, List<Button> answers) {
        answers.get(0).getStyleClass().add("accent");
        answers.get(0).setId("confirm");
        HBox buttons = new HBox(Views.spacer(), button(new Answer("Cancel", () -> {})));
        buttons.getStyleClass().add("card-buttons");
        for (int i = answers.size() - 1; i >= 0; i--) {
            buttons.getChildren().add(answers.get(i));
        }
        Label help = Views.label(text, "card-text");
        // In a low window, the rows scroll.
        help.setMinHeight(content.isEmpty() ? Region.USE_COMPUTED_SIZE : Region.USE_PREF_SIZE);
        VBox card = new VBox(Views.label(title, "card-title"), help);
        card.getChildren().addAll(content);
        card.getChildren().add(buttons);
        card.getStyleClass().addAll("dialog-card", "prompt");
        // The Enter that picks from a list reaches the card too, right after the list has closed.
        BooleanProperty picking = new SimpleBooleanProperty();
        card.addEventHandler(ChoiceBox.ON_HIDDEN, event -> {
            picking.set(true);
            Platform.runLater(() -> picking.set(false));
        });
        card.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !picking.get()
                    && !(event.getTarget() instanceof TextField)
                    && modal.isVisible()) {
                event.consume();
                (event.getTarget() instanceof Button focused ? focused : answers.get(0)).fire();
            }
        });
        return card;
    }
}
