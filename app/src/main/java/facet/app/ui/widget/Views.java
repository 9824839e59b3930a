package facet.app.ui.widget;

import static java.util.Objects.requireNonNull;

import facet.model.base.OperatingSystem;
import facet.model.param.Rgb;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.util.Callback;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small things that every view needs. */
public final class Views {
    private Views() {}

    /**
     * Loads a layout from the package of its controller's class, and fills the controller's {@code @FXML} fields. Its words
     * name this system's keys.
     */
    public static Parent load(String name, Object controller) {
        FXMLLoader loader =
                new FXMLLoader(requireNonNull(controller.getClass().getResource(name + ".fxml"), name + ".fxml"));
        loader.setClassLoader(controller.getClass().getClassLoader());
        loader.setController(controller);
        try (InputStream in = loader.getLocation().openStream()) {
            String layout = OperatingSystem.current().namingKeys(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return loader.load(new ByteArrayInputStream(layout.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static URL resource(String name) {
        return requireNonNull(Views.class.getResource("/facet/ui/" + name), name);
    }

    /** Shows a node, or hides it and gives up its room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** For a node that is about to go. Else the focus would pass to the first tab of the docks, and bring that up. */
    public static void takeFocusFrom(Node leaving, Node heir) {
        if (leaving.isFocusWithin()) {
            heir.requestFocus();
        }
    }

    /** @param code of Ikonli. One that it does not know, as a plug-in may give, shows as a piece of a puzzle */
    public static FontIcon icon(String code) {
        try {
            return new FontIcon(code);
        } catch (IllegalArgumentException | UnsupportedOperationException unknown) {
            return new FontIcon("mdi2p-puzzle-outline");
        }
    }

    /** Gives a node further style classes, and returns it. */
    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String styleClass) {
        return styled(new Label(text), styleClass);
    }

    /** A small button with an icon and a tooltip. */
    public static Button tool(String icon, String help, Runnable body) {
        Button button = styled(new Button("", new FontIcon(icon)), "tool");
        explain(button, help);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> body.run());
        return button;
    }

    /** The same, with an id and with words beside the icon. */
    public static Button wordedTool(String id, String icon, String text, String help, Runnable body) {
        Button button = styled(tool(icon, help, body), "worded");
        button.setId(id);
        button.setText(text);
        return button;
    }

    /** An item that is no action's. An underscore in its text shows as one. */
    public static MenuItem menuItem(String text, Runnable body) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> body.run());
        return item;
    }

    /** Gives a control that has no words of its own a tooltip, and the same words for a screen reader. */
    public static <T extends Control> T explain(T control, String help) {
        control.setTooltip(new Tooltip(help));
        control.setAccessibleText(help);
        return control;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static Color paint(Rgb color) {
        return Color.rgb(color.channel(0), color.channel(1), color.channel(2));
    }

    /** From the top of a shape to its bottom. */
    public static LinearGradient downwards(Stop... stops) {
        return new LinearGradient(0, 0, 0, 1, true, CycleMethod.NO_CYCLE, stops);
    }

    /** Filters the keys of whichever window a node is in, which comes before all that the window holds. */
    public static void filterWindowKeys(Node node, EventHandler<KeyEvent> filter) {
        node.sceneProperty().flatMap(Scene::windowProperty).subscribe((before, window) -> {
            if (before != null) {
                before.removeEventFilter(KeyEvent.ANY, filter);
            }
            if (window != null) {
                window.addEventFilter(KeyEvent.ANY, filter);
            }
        });
    }

    public static void clearOnEscape(TextField field) {
        field.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !field.getText().isEmpty()) {
                field.clear();
                event.consume();
            }
        });
    }

    /** Names the items of a list that is chosen from, never typed into. */
    public static <T> StringConverter<T> labels(Function<T, String> labelOf) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : labelOf.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("the list is not editable");
            }
        };
    }

    /** The node holds whatever listens to this. With {@code isNotNull()}, a garbage collection would drop the listener. */
    public static ObservableValue<Boolean> isInWindow(Node node) {
        return node.sceneProperty().map(scene -> true).orElse(false);
    }

    /** Cells whose whole content is a node made from the item, until the list is refreshed. They never widen their list. */
    public static <T> Callback<ListView<T>, ListCell<T>> cells(Function<T, Node> nodeOf) {
        return list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                // A press selects the cell, which is then given its item again. A new node would miss the click.
                boolean isShown = !empty && getGraphic() != null && item == getItem();
                super.updateItem(item, empty);
                if (isShown) {
                    return;
                }
                setPrefWidth(0);
                setGraphic(empty || item == null ? null : nodeOf.apply(item));
                // Cells are filled during layout, after styling, so new nodes would be blank for a frame.
                Optional.ofNullable(getGraphic()).ifPresent(Node::applyCss);
            }
        };
    }
}
