package facet.app.feature.play.overlay;

import facet.app.ui.widget.Views;
import facet.model.play.game.GameItem;
import facet.model.play.input.ButtonLayout;
import facet.model.play.input.InputSettings;
import facet.model.play.input.InputState;
import facet.model.play.input.Inputs;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TouchEvent;
import javafx.scene.layout.Pane;

/** The on-screen buttons of the actions that have one. Several fingers can hold several. */
final class ScreenButtons extends Pane {
    private static final PseudoClass DOWN = PseudoClass.getPseudoClass("down");

    private InputState input = new InputState();
    private List<Object> madeFor = List.of();
    private double reach;

    ScreenButtons() {
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** @param touch whether the screen is one for fingers */
    void show(InputState source, boolean touch) {
        InputSettings.Showing showing = source.settings().get(InputSettings.BUTTONS);
        List<GameItem> actions =
                showing == InputSettings.Showing.ALWAYS || (showing == InputSettings.Showing.TOUCH && touch)
                        ? source.actions()
                        : List.of();
        int size = source.settings().get(InputSettings.BUTTON_SIZE);
        List<Object> wanted = List.of(source, actions, size, getWidth(), getHeight());
        if (!wanted.equals(madeFor)) {
            madeFor = wanted;
            // A button that goes away while it is held never hears the release.
            getChildren().stream()
                    .filter(Node::isPressed)
                    .forEach(button -> input.button((GameItem) button.getUserData(), false));
            input = source;
            List<ButtonLayout.Spot> spots = ButtonLayout.of(actions, size, getWidth());
            getChildren().setAll(spots.stream().map(this::buttonAt).toList());
            reach = spots.stream()
                    .mapToDouble(spot -> spot.bottom() + spot.size())
                    .max()
                    .orElse(0);
        }
    }

    /** How far up from the bottom they go, in pixels. */
    double reach() {
        return reach;
    }

    private Node buttonAt(ButtonLayout.Spot spot) {
        GameItem action = spot.action();
        String text = action.get(Inputs.LABEL).isBlank() ? action.name() : action.get(Inputs.LABEL);
        Label button = Views.label(text, "screen-button");
        button.setId("screen-button-" + action.name());
        button.setUserData(action);
        button.setStyle("-fx-font-size: "
                + Math.round(spot.size() * (text.length() <= 2 ? 0.42 : text.length() <= 5 ? 0.25 : 0.19)) + "px");
        button.setWrapText(true);
        button.setAccessibleRole(AccessibleRole.BUTTON);
        button.setAccessibleText(Stream.of(action.get(Inputs.ACCESSIBLE_NAME), action.get(Inputs.DESCRIPTION))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(text));
        button.setPrefSize(spot.size(), spot.size());
        button.relocate(Math.rint(spot.left()), Math.rint(getHeight() - spot.bottom() - spot.size()));
        Consumer<Boolean> press = down -> {
            button.pseudoClassStateChanged(DOWN, down);
            input.button(action, down);
        };
        button.addEventHandler(MouseEvent.ANY, event -> {
            boolean down = event.getEventType() == MouseEvent.MOUSE_PRESSED;
            if (!event.isSynthesized()
                    && event.getButton() == MouseButton.PRIMARY
                    && (down || event.getEventType() == MouseEvent.MOUSE_RELEASED)) {
                press.accept(down);
            }
        });
        button.addEventHandler(TouchEvent.TOUCH_PRESSED, event -> press.accept(true));
        button.addEventHandler(TouchEvent.TOUCH_RELEASED, event -> press.accept(false));
        return button;
    }
}
