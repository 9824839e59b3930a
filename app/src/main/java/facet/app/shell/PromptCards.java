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
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Questions and forms, as cards over the window. */
record PromptCards(Modal modal) implements Prompts {
    @Override
    public void ask(String title, String question, Answer... answers) {
        List<Button> buttons = Arrays.stream(answers).map(this::button).toList();
        open(title, question, List.of(), buttons, buttons.get(0));
    }

    @Override
    public void askValues(
            String title, String help, ParamValues start, List<Param<?>> shown, Consumer<ParamValues> accepted) {
        ObjectProperty<ParamValues> values = new SimpleObjectProperty<>(start);
        SheetView sheet = new SheetView(
                new SheetViewModel(values.map(now -> List.of(Section.of(values).only(shown)))), false);
        Button confirm = button(new Answer(title, () -> accepted.accept(values.get())));
        // Enter in a field has committed a valid value by the time its event gets here.
        sheet.addEventHandler(ActionEvent.ACTION, event -> {
            if (event.getTarget() instanceof TextField) {
                confirm.fire();
            }
        });
        open(title, help, List.of(sheet), List.of(confirm), confirm);
        // The sheet has a search field of its own, which is hidden.
        Optional.ofNullable(sheet.lookup(".property-pane .text-field")).ifPresent(Node::requestFocus);
    }

    private Button button(Answer answer) {
        Button button = new Button(answer.label());
        button.setOnAction(event -> {
            modal.close();
            answer.action().run();
        });
        return button;
    }

    private void open(String title, String text, List<Node> content, List<Button> answers, Node focus) {
        answers.get(0).getStyleClass().add("accent");
        answers.get(0).setId("confirm");
        HBox buttons = new HBox(Views.spacer(), button(new Answer("Cancel", () -> {})));
        buttons.getStyleClass().add("card-buttons");
        for (int i = answers.size() - 1; i >= 0; i--) {
            buttons.getChildren().add(answers.get(i));
        }
        VBox card = new VBox(Views.label(title, "card-title"), Views.label(text, "card-text"));
        card.getChildren().addAll(content);
        card.getChildren().add(buttons);
        card.getStyleClass().addAll("dialog-card", "prompt");
        card.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof TextField) && modal.isVisible()) {
                event.consume();
                (event.getTarget() instanceof Button focused ? focused : answers.get(0)).fire();
            }
        });
        modal.open(card, Pos.CENTER, focus);
    }
}
