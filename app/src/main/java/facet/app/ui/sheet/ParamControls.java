package facet.app.ui.sheet;

import facet.app.session.ViewNames;
import facet.app.ui.action.ActionControls;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.history.Gesture;
import facet.model.param.AssetType;
import facet.model.param.BoolType;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.ColorType;
import facet.model.param.CurveType;
import facet.model.param.ImageType;
import facet.model.param.IntType;
import facet.model.param.Labelled;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.ParagraphType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.ReferenceType;
import facet.model.param.RgbaType;
import facet.model.param.VectorType;
import facet.render.frame.ViewMode;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the control that suits a parameter's type. Each has the id {@code param-SCHEMA-KEY}. */
public final class ParamControls {
    /** A range wider than this is typed or stepped, since a slider could not land on a value. */
    private static final double WIDEST_SLIDER = 1100;

    /** The choices that are not written as ordinary words. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "aces",
            "ACES",
            "srgb",
            "sRGB",
            "fxaa",
            "FXAA",
            "smaa",
            "SMAA",
            "uncharted2",
            "Uncharted 2",
            "color",
            "Colour");

    /** Stands for a value that differs among the objects that are edited together. */
    static final String MIXED = "Mixed";

    private static final String RESET_KEYS = "Ctrl+R";

    private ParamControls() {}

    /** The control, a reset button and, for a value of the document, its diamond. */
    static Node full(RowViewModel<?> row) {
        Node control = named(control(row, true), row);
        HBox.setHgrow(control, Priority.ALWAYS);
        String usual = row.param().defaultText();
        Button reset = new Button("", new FontIcon(usual.isEmpty() ? "mdi2c-close" : "mdi2u-undo-variant"));
        reset.getStyleClass().add("reset");
        reset.setFocusTraversable(false);
        String help = usual.isEmpty() ? "Remove" : "Reset to " + usual;
        Views.explain(reset, help + "  (" + ActionControls.display(RESET_KEYS) + ")");
        reset.visibleProperty().bind(row.changedProperty());
        reset.setOnAction(event -> row.reset());
        HBox line = new HBox(control, reset);
        Optional<Button> diamond = row.keys().map(any -> new KeyButton(row));
        diamond.ifPresent(line.getChildren()::add);
        line.getStyleClass().add("editor-line");
        line.setId(idOf(row));
        line.setPrefWidth(100);
        // Tab passes over the two buttons, so that it goes from value to value.
        line.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            String keys = ActionControls.keysOf(event);
            if (keys.equals(RESET_KEYS) || keys.equals(KeyButton.KEYS)) {
                event.consume();
                Optional<Button> pressed = keys.equals(RESET_KEYS) ? Optional.of(reset) : diamond;
                pressed.filter(Node::isVisible).ifPresent(Button::fire);
            }
        });
        return line;
    }

    /** The label and a small control, for a tool bar. */
    public static Node compact(RowViewModel<?> row) {
        Label label = new Label(row.param().label());
        label.setTooltip(new Tooltip(explain(row)));
        HBox box = Views.styled(new HBox(label, named(control(row, false), row)), "compact-editor");
        box.setId(idOf(row));
        return box;
    }

    /** A short label and a field for a number, for a bar that has no room for more. */
    public static Node typed(RowViewModel<?> row, String name) {
        TextField field = Views.styled(new ValueField(row, 0), "number");
        field.setTooltip(new Tooltip(explain(row)));
        Label label = Views.label(name, "muted");
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox box = Views.styled(new HBox(label, field), "typed-editor");
        box.setId(idOf(row));
        return box;
    }

    /** Moves a row to its next or previous value. */
    public static Button stepButton(RowViewModel<?> row, int direction, String icon) {
        Button button = Views.styled(new Button("", new FontIcon(icon)), "step");
        Views.explain(button, row.param().label() + (direction > 0 ? ": one step up" : ": one step down"));
        button.setFocusTraversable(false);
        button.setOnAction(event -> row.step(direction, new Gesture()));
        return button;
    }

    /** The switch in a heading. */
    static Node toggle(RowViewModel<?> row) {
        atlantafx.base.controls.ToggleSwitch toggle = new atlantafx.base.controls.ToggleSwitch();
        toggle.setId(idOf(row));
        toggle.setTooltip(new Tooltip(explain(row)));
        toggle.setAccessibleText(row.param().help());
        bindSwitch(row, toggle.selectedProperty());
        return toggle;
    }

    static String explain(RowViewModel<?> row) {
        Param<?> param = row.param();
        String range = param.type() instanceof NumberType || param.type() instanceof IntType
                ? "\n" + (param.type().allowed() + " " + param.unit()).strip()
                : "";
        // A row of the inspector or the material serves one object after another, so its path would go stale.
        boolean fixedPath = row.path().startsWith(row.schemaId() + "." + param.key())
                || row.schemaId().equals("shaders");
        return (param.help() + range + (fixedPath ? "\n" + row.path() : "")).strip();
    }

    /** Gives the row's name and help to those of its controls that have none. */
    private static Node named(Node editor, RowViewModel<?> row) {
        String label = row.param().label();
        String help = explain(row);
        name(editor, label, new Tooltip(help.isEmpty() ? label : help));
        return editor;
    }

    private static void name(Node node, String name, Tooltip help) {
        if (node instanceof Control control) {
            control.setTooltip(Objects.requireNonNullElse(control.getTooltip(), help));
            control.setAccessibleText(Objects.requireNonNullElse(control.getAccessibleText(), name));
        } else if (node instanceof Pane pane) {
            pane.getChildren().forEach(child -> name(child, name, help));
        }
    }

    private static String idOf(RowViewModel<?> row) {
        return "param-" + row.schemaId().replace('.', '-') + "-" + row.param().key();
    }

    private static <T> Node control(RowViewModel<T> row, boolean roomy) {
        ParamType<T> type = row.param().type();
        if (type instanceof RigSection.Fact) {
            Label fact = new Label(row.text());
            fact.setWrapText(true);
            return fact;
        }
        if (type instanceof BoolType) {
            CheckBox box = new CheckBox();
            box.setMaxWidth(Double.MAX_VALUE);
            bindSwitch(row, box.selectedProperty());
            row.watch(() -> box.setIndeterminate(row.isMixed()));
            return box;
        }
        if (type instanceof ChoiceType<T> choice) {
            return choiceBox(row, choice);
        }
        if (row.offer().isPresent()) {
            return type instanceof ReferenceType ? NameEditors.choice(row) : NameEditors.suggesting(row);
        }
        if (type instanceof ParagraphType) {
            return new ParagraphField(row);
        }
        if (type instanceof ColorType || type instanceof RgbaType) {
            return new ColorEditor(row);
        }
        if (type instanceof ImageType) {
            return fileButton(row, "mdi2i-image-outline");
        }
        if (type instanceof AssetType) {
            return fileButton(row, "mdi2f-folder-open-outline");
        }
        if (type instanceof CurveType) {
            return new CurveEditor(row);
        }
        if (type instanceof NumbersType numbers) {
            return NumberEditors.vector(row, numbers.component(), numbers.names());
        }
        if (type instanceof NumberType || type instanceof IntType) {
            NumberType range = type.range().orElseThrow();
            return roomy
                            && (range.max() - range.min() <= WIDEST_SLIDER
                                    || (type instanceof NumberType
                                            && range.min() >= 0
                                            && range.max() >= NumberEditors.LENGTHS)
                                    || row.schemaId().equals("shaders"))
                    ? NumberEditors.slider(row, range)
                    : NumberEditors.stepper(row, range);
        }
        if (type instanceof VectorType || type instanceof CellType) {
            VectorType vector = type instanceof CellType cell ? cell.asVector() : (VectorType) type;
            return NumberEditors.vector(row, vector.component(), vector.names());
        }
        return new ValueField(row);
    }

    private static Node fileButton(RowViewModel<?> row, String icon) {
        Button button = new Button("", new FontIcon(icon));
        button.setTextOverrun(javafx.scene.control.OverrunStyle.CENTER_ELLIPSIS);
        button.getStyleClass().add("picture-choice");
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setPrefWidth(40);
        row.watch(() -> button.setText(row.isMixed() ? MIXED : row.text().isEmpty() ? "Choose…" : row.text()));
        button.setOnAction(event -> row.chooseFile());
        return button;
    }

    private static void bindSwitch(RowViewModel<?> row, BooleanProperty selected) {
        row.valueProperty().subscribe(on -> selected.set(Boolean.TRUE.equals(on)));
        selected.addListener((property, before, on) -> {
            if (row.isNews(on)) {
                row.enter(on.toString(), new Gesture());
            }
        });
    }

    private static <T> Node choiceBox(RowViewModel<T> row, ChoiceType<T> choice) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(choice.options()));
        box.setConverter(Views.labels(option -> labelOf(option, choice)));
        box.setMaxWidth(Double.MAX_VALUE);
        row.watch(() -> box.setValue(row.isMixed() ? null : row.value()));
        box.valueProperty().addListener((property, before, chosen) -> {
            if (chosen != null && row.isNews(chosen)) {
                row.set(chosen, new Gesture());
            }
        });
        return box;
    }

    private static <T> String labelOf(T option, ChoiceType<T> choice) {
        if (option instanceof Labelled labelled) {
            return labelled.label();
        }
        if (option instanceof ViewMode view) {
            return ViewNames.label(view);
        }
        String written = choice.format(option);
        return option instanceof String
                ? written
                : SPELLINGS.getOrDefault(written, Labels.label(written.replace('-', '_')));
    }
}
