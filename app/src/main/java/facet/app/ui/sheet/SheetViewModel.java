package facet.app.ui.sheet;

import facet.model.base.Labels;
import facet.model.param.BoolType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The rows of a property sheet, made from declarations. They are kept while only their values change. */
public final class SheetViewModel {
    /**
     * The rows under one heading.
     *
     * @param toggle the switch that turns the whole group on, shown in the heading
     */
    public record Group(String title, Optional<RowViewModel<?>> toggle, List<RowViewModel<?>> rows) {}

    private final StringProperty search = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<List<Group>> groups = new ReadOnlyObjectWrapper<>(List.of());
    private final Set<String> folded;
    private List<Section> sections = List.of();
    private List<List<Param<?>>> inUse = List.of();
    private List<List<RowViewModel<?>>> rows = List.of();

    public SheetViewModel(ObservableValue<List<Section>> source) {
        this(source, Set.of());
    }

    /** @param folded the titles of the groups that are seldom needed */
    public SheetViewModel(ObservableValue<List<Section>> source, Set<String> folded) {
        this.folded = folded;
        source.subscribe(this::follow);
        search.addListener((property, before, after) -> regroup());
    }

    /** For values that are not the document's, such as a tool's options. */
    public static SheetViewModel of(Property<ParamValues> holder) {
        return new SheetViewModel(holder.map(values -> List.of(Section.of(holder))));
    }

    /** Words that a row's label, heading or path must all hold. */
    public StringProperty searchProperty() {
        return search;
    }

    /** The rows that have an effect and that the search leaves. */
    public ReadOnlyObjectProperty<List<Group>> groupsProperty() {
        return groups.getReadOnlyProperty();
    }

    boolean startsFolded(String title) {
        return folded.contains(title);
    }

    private void follow(List<Section> next) {
        boolean sameRows = shapeOf(next).equals(shapeOf(sections));
        List<List<Param<?>>> usedBefore = inUse;
        Map<List<Object>, RowViewModel<?>> spare = sameRows ? Map.of() : rowsByKey();
        sections = next;
        inUse = next.stream()
                .map(section -> section.values().schema().paramsInUse(section.values()))
                .toList();
        if (sameRows) {
            IntStream.range(0, next.size()).forEach(i -> rows.get(i).forEach(row -> row.follow(next.get(i))));
            if (!inUse.equals(usedBefore)) {
                regroup();
            }
        } else {
            // Rows that stay keep their controls, so choosing another kind of object rebuilds only what differs.
            rows = next.stream()
                    .map(section -> section.shown().stream()
                            .<RowViewModel<?>>map(param -> rowFor(section, param, spare))
                            .toList())
                    .toList();
            regroup();
        }
    }

    private Map<List<Object>, RowViewModel<?>> rowsByKey() {
        Map<List<Object>, RowViewModel<?>> byKey = new HashMap<>();
        IntStream.range(0, sections.size())
                .forEach(i -> rows.get(i).forEach(row -> byKey.putIfAbsent(keyOf(sections.get(i), row.param()), row)));
        return byKey;
    }

    private static RowViewModel<?> rowFor(Section section, Param<?> param, Map<List<Object>, RowViewModel<?>> spare) {
        RowViewModel<?> kept = spare.remove(keyOf(section, param));
        if (kept == null) {
            return new RowViewModel<>(param, section);
        }
        kept.follow(section);
        return kept;
    }

    private static List<Object> keyOf(Section section, Param<?> param) {
        return List.of(shaderOf(section), section.values().schema(), param);
    }

    /** A shader's rows tell its path, so they serve no other shader. */
    private static String shaderOf(Section section) {
        return section.path().startsWith("shaders.") ? section.path() : "";
    }

    private static List<List<Object>> shapeOf(List<Section> sections) {
        return sections.stream()
                .map(section -> List.<Object>of(
                        section.title(), shaderOf(section), section.values().schema(), section.shown()))
                .toList();
    }

    private void regroup() {
        List<Group> found = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            String title = sections.get(i).title();
            List<Param<?>> used = inUse.get(i);
            Map<String, List<RowViewModel<?>>> headings = rows.get(i).stream()
                    .filter(row -> used.contains(row.param()))
                    .collect(Collectors.groupingBy(
                            row -> row.param().group().isEmpty()
                                    ? title
                                    : row.param().group(),
                            LinkedHashMap::new,
                            Collectors.toList()));
            headings.forEach((heading, all) -> {
                List<RowViewModel<?>> matching = all.stream()
                        .filter(row ->
                                Labels.holdsAll(heading + " " + row.param().label() + " " + row.path(), search.get()))
                        .toList();
                if (!matching.isEmpty()) {
                    found.add(new Group(
                            heading,
                            all.stream().filter(SheetViewModel::isToggle).findFirst(),
                            matching.stream().filter(row -> !isToggle(row)).toList()));
                }
            });
        }
        groups.set(found);
    }

    private static boolean isToggle(RowViewModel<?> row) {
        return row.param().key().equals(Schema.ENABLED) && row.param().type() instanceof BoolType;
    }
}
