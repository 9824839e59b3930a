package facet.app.session;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the editor has told the user. Messages may come from any thread. */
public final class Log {
    private static final int MAX_ENTRIES = 5000;

    /** In order of weight. */
    public enum Level {
        INFO,
        WARNING,
        ERROR
    }

    /**
     * One message.
     *
     * @param jump shows what an error is about, or takes up an offer
     * @param quiet whether the user can see the matter already, and needs no alert
     */
    public record Entry(LocalTime time, Level level, String text, Optional<Runnable> jump, boolean quiet) {
        public boolean isOffer() {
            return level == Level.INFO && jump.isPresent();
        }

        public String clock() {
            return time.format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT));
        }

        @Override
        public String toString() {
            return clock() + " " + level.name().toLowerCase(Locale.ROOT) + ": " + text;
        }
    }

    private final Executor ui;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();

    public Log(Executor ui) {
        this.ui = ui;
    }

    /** Oldest first. */
    public ObservableList<Entry> entries() {
        return entries;
    }

    public void info(String text) {
        add(Level.INFO, text);
    }

    public void warn(String text) {
        add(Level.WARNING, text);
    }

    public void error(String text) {
        add(Level.ERROR, text);
    }

    /** An error with a place to go to. It can be retracted once it is mended. */
    public Entry errorAt(String text, Runnable jump, boolean quiet) {
        return add(new Entry(LocalTime.now(ZoneId.systemDefault()), Level.ERROR, text, Optional.of(jump), quiet));
    }

    /** Something that the user may take up with a click, or ignore. It can be retracted. */
    public Entry offer(String text, Runnable accept) {
        return add(new Entry(LocalTime.now(ZoneId.systemDefault()), Level.INFO, text, Optional.of(accept), false));
    }

    public void retract(Entry entry) {
        ui.execute(() -> entries.remove(entry));
    }

    private void add(Level level, String text) {
        add(new Entry(LocalTime.now(ZoneId.systemDefault()), level, text, Optional.empty(), false));
    }

    private Entry add(Entry entry) {
        ui.execute(() -> {
            entries.add(entry);
            entries.remove(0, Math.max(0, entries.size() - MAX_ENTRIES));
        });
        return entry;
    }
}
