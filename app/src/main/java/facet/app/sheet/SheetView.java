package facet.app.sheet;

import facet.app.widget.Views;
import facet.model.history.Gesture;
import facet.model.param.VectorType;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import org.kordamp.ikonli.javafx.FontIcon;

/** A ControlsFX property sheet for each group of a {@link SheetViewModel}, under headings that fold. */
public final class SheetView extends VBox {
    private final Set<String> folded = new HashSet<>();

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
            return Editors.explain(row);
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

    public SheetView(SheetViewModel model, boolean withHeadings) {
        getStyleClass().add("sheet");
        model.groupsProperty().subscribe(groups -> {
            boolean searching = !model.searchProperty().get().isBlank();
            getChildren()
                    .setAll(groups.stream()
                            .map(group -> withHeadings ? withHeading(group, searching) : sheetOf(group))
                            .toList());
            if (groups.isEmpty()) {
                getChildren().add(Views.label("No parameter matches", "empty-note"));
            }
        });
    }

    private Node withHeading(SheetViewModel.Group group, boolean searching) {
        PropertySheet sheet = sheetOf(group);
        Button title = new Button(group.title());
        title.setMnemonicParsing(false);
        title.getStyleClass().add("section-title");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        Consumer<Boolean> open = wanted -> {
            Views.show(sheet, wanted && !group.rows().isEmpty());
            title.setGraphic(new FontIcon(
                    group.rows().isEmpty()
                            ? "mdi2c-circle-small"
                            : wanted ? "mdi2c-chevron-down" : "mdi2c-chevron-right"));
        };
        open.accept(searching || !folded.contains(group.title()));
        title.setOnAction(event -> open.accept(folded.remove(group.title()) || !folded.add(group.title())));
        HBox heading = new HBox(title);
        heading.getStyleClass().add("section-heading");
        group.toggle().ifPresent(toggle -> {
            heading.getChildren().add(Editors.toggle(toggle));
            sheet.opacityProperty().bind(toggle.valueProperty().map(on -> Boolean.TRUE.equals(on) ? 1 : 0.55));
        });
        return new VBox(heading, sheet);
    }

    private static PropertySheet sheetOf(SheetViewModel.Group group) {
        PropertySheet sheet = new PropertySheet(FXCollections.observableArrayList(
                group.rows().stream().map(Item::new).toList()));
        sheet.setModeSwitcherVisible(false);
        sheet.setSearchBoxVisible(false);
        sheet.setMinHeight(USE_PREF_SIZE);
        sheet.setPropertyEditorFactory(item -> new ItemEditor((Item) item, Editors.full(((Item) item).row())));
        return sheet;
    }
}
