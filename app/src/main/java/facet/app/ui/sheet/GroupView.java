package facet.app.ui.sheet;

import facet.app.ui.widget.Views;
import facet.model.history.Gesture;
import facet.model.param.VectorType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The rows of one group in a ControlsFX property sheet, which is built when it first shows. */
final class GroupView extends VBox {
    private final Button title = new Button();
    private final Optional<RowViewModel<?>> toggle;

    /** Kept while rows come and go, so that the one in use keeps the focus. */
    private final Map<RowViewModel<?>, Node> controls = new HashMap<>();

    private List<RowViewModel<?>> rows = List.of();
    private @Nullable PropertySheet sheet;

    /** A row as ControlsFX sees it. Its editor talks to the view-model itself, because it needs gestures. */
    private record Item(RowViewModel<?> row) implements PropertySheet.Item {
        @Override
        public Class<?> getType() {
            return row.value().getClass();
        }

        @Override
        public String getCategory() {
            return row.param().group();
        }

        @Override
        public String getName() {
            return row.param().label()
                    + (row.param().unit().isEmpty()
                                    || row.param().unit().equals("cells")
                                    || row.param().type() instanceof VectorType
                            ? ""
                            : " (" + row.param().unit() + ")");
        }

        @Override
        public String getDescription() {
            return ParamControls.explain(row);
        }

        @Override
        public Object getValue() {
            return row.value();
        }

        @Override
        public void setValue(Object value) {
            setTyped(row, value);
        }

        @Override
        public Optional<ObservableValue<?>> getObservableValue() {
            return Optional.of(row.valueProperty());
        }

        @SuppressWarnings("unchecked") // ControlsFX hands back values of the type that getType() named.
        private static <T> void setTyped(RowViewModel<T> row, Object value) {
            row.set((T) value, new Gesture());
        }
    }

    private record ItemEditor(Item item, Node control) implements PropertyEditor<Object> {
        @Override
        public Node getEditor() {
            return control;
        }

        @Override
        public Object getValue() {
            return item.getValue();
        }

        @Override
        public void setValue(Object value) {
            if (!value.equals(item.getValue())) {
                item.setValue(value);
            }
        }
    }

    /** @param fold what a click on the heading does; without it there is no heading */
    GroupView(SheetViewModel.Group group, Optional<Runnable> fold) {
        this.toggle = group.toggle();
        fold.ifPresent(action -> {
            title.setText(group.title());
            title.setMnemonicParsing(false);
            title.getStyleClass().add("section-title");
            title.setMaxWidth(Double.MAX_VALUE);
            title.setOnAction(event -> action.run());
            HBox.setHgrow(title, Priority.ALWAYS);
            HBox heading = Views.styled(new HBox(title), "section-heading");
            toggle.filter(row -> row.keys().isPresent())
                    .ifPresent(row -> heading.getChildren().add(new KeyButton(row)));
            toggle.ifPresent(row -> heading.getChildren().add(ParamControls.toggle(row)));
            getChildren().add(heading);
        });
    }

    /** Whether it can show a group: the same switch, and rows of the same section. */
    boolean suits(SheetViewModel.Group group) {
        return toggle.equals(group.toggle())
                && (controls.isEmpty() || group.rows().stream().anyMatch(controls::containsKey));
    }

    void show(List<RowViewModel<?>> wanted, boolean open) {
        title.setGraphic(new FontIcon(
                wanted.isEmpty() ? "mdi2c-circle-small" : open ? "mdi2c-chevron-down" : "mdi2c-chevron-right"));
        boolean shown = open && !wanted.isEmpty();
        if (shown && !wanted.equals(rows)) {
            rows = wanted;
            sheet = sheet == null ? addSheet() : sheet;
            sheet.getItems().setAll(wanted.stream().map(Item::new).toList());
        }
        if (sheet != null) {
            Views.show(sheet, shown);
        }
    }

    private PropertySheet addSheet() {
        PropertySheet added = new PropertySheet();
        added.setModeSwitcherVisible(false);
        added.setSearchBoxVisible(false);
        added.setMinHeight(USE_PREF_SIZE);
        added.setPropertyEditorFactory(item ->
                new ItemEditor((Item) item, controls.computeIfAbsent(((Item) item).row(), ParamControls::full)));
        toggle.ifPresent(row ->
                added.opacityProperty().bind(row.valueProperty().map(on -> Boolean.TRUE.equals(on) ? 1 : 0.55)));
        getChildren().add(added);
        return added;
    }
}
