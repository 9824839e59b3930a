package facet.app.shell.search;

import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.action.SystemKeys;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.base.OperatingSystem;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The help overlay: what the pointer does, and every action's keys, which can be changed there. */
public final class ShortcutsView {
    private static final Map<String, String> HEADINGS = Map.ofEntries(
            Map.entry("tool", "Tools"),
            Map.entry("shape", "Shapes"),
            Map.entry("aid", "Aids"),
            Map.entry("view", "View"),
            Map.entry("undo", "Edit"),
            Map.entry("redo", "Edit"),
            Map.entry("selection", "Edit"),
            Map.entry("select", "Select"),
            Map.entry("voxel", "Model"),
            Map.entry("add", "Model"),
            Map.entry("node", "Object"),
            Map.entry("panel", "Window"));

    private static final int COLUMNS = 3;

    private final Actions actions;
    private final Modal modal;
    private final Region root;
    private final Tooltip howToChange = new Tooltip("Click, and then press the new keys");
    private @Nullable Action listening;

    @FXML
    private TextField filter;

    @FXML
    private HBox columns;

    @FXML
    private Label note;

    @FXML
    private Button resetKeys;

    @FXML
    private Button close;

    public ShortcutsView(Actions actions, Modal modal) {
        this.actions = actions;
        this.modal = modal;
        this.root = (Region) Views.load("Shortcuts", this);
        filter.textProperty().addListener((property, before, after) -> list());
        close.setOnAction(event -> modal.close());
        resetKeys.setOnAction(event -> {
            actions.resetKeys();
            stopListening("Every shortcut is back to its default.");
        });
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::capture);
    }

    public void open() {
        filter.clear();
        stopListening("Click a shortcut to change it.");
        modal.open(root, Pos.CENTER, filter);
    }

    private void list() {
        Map<String, List<Action>> groups = actions.all().stream()
                .filter(action -> Labels.holdsAll(
                        headingOf(action) + " " + action.label() + " "
                                + OperatingSystem.current().namingKeys(actions.keysOf(action)),
                        filter.getText()))
                .collect(Collectors.groupingBy(ShortcutsView::headingOf, LinkedHashMap::new, Collectors.toList()));
        List<VBox> stacks = Stream.generate(VBox::new).limit(COLUMNS).toList();
        groups.forEach((heading, members) -> {
            VBox shortest = Collections.min(
                    stacks, Comparator.comparingInt(stack -> stack.getChildren().size()));
            shortest.getChildren().add(Views.label(heading, "group-title"));
            members.forEach(action -> shortest.getChildren().add(row(action)));
        });
        stacks.forEach(stack -> {
            stack.setPrefWidth(1);
            HBox.setHgrow(stack, Priority.ALWAYS);
        });
        columns.getChildren().setAll(stacks);
    }

    private Node row(Action action) {
        String keys = ActionControls.display(actions.keysOf(action));
        Button button = Views.styled(new Button(keys.isEmpty() ? "–" : keys), "keys");
        button.setId(idOf(action));
        button.setTooltip(howToChange);
        button.setAccessibleText(action.label() + ": " + (keys.isEmpty() ? "no keys" : keys));
        button.setOnAction(event -> {
            listening = action;
            button.setText("press keys");
            note.setText("Press the new keys for " + action.label()
                    + ". Backspace leaves it with none, and Escape cancels.");
        });
        return Views.styled(new HBox(new Label(action.label()), Views.spacer(), button), "shortcut-row");
    }

    private void capture(KeyEvent event) {
        Action action = listening;
        if (action == null) {
            return;
        }
        event.consume();
        if (event.getCode() == KeyCode.ESCAPE) {
            stopListening("Nothing was changed.");
        } else if (SystemKeys.areTaken(ActionControls.keysOf(event), OperatingSystem.current())) {
            stopListening(ActionControls.display(ActionControls.keysOf(event)) + " belongs to the system.");
        } else if (!event.getCode().isModifierKey() && event.getCode() != KeyCode.UNDEFINED) {
            String keys = event.getCode() == KeyCode.BACK_SPACE ? "" : ActionControls.keysOf(event);
            String taken = actions.assign(action, keys)
                    .map(loser -> " It was taken from " + loser.label() + ", which now has no shortcut.")
                    .orElse("");
            stopListening(
                    action.label() + ": " + (keys.isEmpty() ? "no keys" : ActionControls.display(keys)) + "." + taken);
        }
    }

    private void stopListening(String message) {
        Optional<Action> changed = Optional.ofNullable(listening);
        listening = null;
        note.setText(message);
        root.requestFocus();
        list();
        changed.map(action -> columns.lookup("#" + idOf(action))).ifPresent(Node::requestFocus);
    }

    private static String idOf(Action action) {
        return "keys-" + action.id().replace('.', '-');
    }

    private static String headingOf(Action action) {
        String prefix = action.id().split("\\.", 2)[0];
        return action.id().startsWith("view.show.") ? "Show" : HEADINGS.getOrDefault(prefix, Labels.label(prefix));
    }
}
