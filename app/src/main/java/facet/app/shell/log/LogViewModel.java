package facet.app.shell.log;

import static java.util.Objects.requireNonNull;

import facet.app.session.Log;
import facet.model.base.Labels;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;

/** The log, filtered by level and by words. */
public final class LogViewModel {
    private final Log log;
    private final FilteredList<Log.Entry> shown;
    private final StringProperty filter = new SimpleStringProperty("");
    private final Map<Log.Level, BooleanProperty> levels = new EnumMap<>(Log.Level.class);

    public LogViewModel(Log log) {
        this.log = log;
        this.shown = new FilteredList<>(log.entries());
        for (Log.Level level : Log.Level.values()) {
            levels.put(level, new SimpleBooleanProperty(true));
        }
        Stream.<javafx.beans.Observable>concat(Stream.of(filter), levels.values().stream())
                .forEach(setting -> setting.addListener(changed -> applyFilter()));
        applyFilter();
    }

    public ObservableList<Log.Entry> shown() {
        return shown;
    }

    public StringProperty filterProperty() {
        return filter;
    }

    public BooleanProperty showsProperty(Log.Level level) {
        return requireNonNull(levels.get(level));
    }

    /** The chosen entries as text, or all that show if none is chosen. */
    public String textOf(List<Log.Entry> chosen) {
        return (chosen.isEmpty() ? shown : chosen)
                .stream().map(Log.Entry::toString).collect(Collectors.joining("\n"));
    }

    public void clear() {
        log.entries().clear();
    }

    private void applyFilter() {
        Set<Log.Level> wanted = levels.keySet().stream()
                .filter(level -> showsProperty(level).get())
                .collect(Collectors.toSet());
        String words = filter.get();
        shown.setPredicate(entry -> wanted.contains(entry.level()) && Labels.holdsAll(entry.text(), words));
    }
}
