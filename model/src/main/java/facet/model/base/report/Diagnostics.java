package facet.model.base.report;

import com.google.gson.JsonObject;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gathers what a part of the program wants a bug report to say. It may be used from any thread. */
public final class Diagnostics {
    /** The most warnings, errors or details that are kept. */
    private static final int KEPT = 200;

    private final String source;
    private final Clock clock;
    private final Map<String, String> stats = new LinkedHashMap<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final List<Probe> probes = new ArrayList<>();
    private final List<Consumer<Report.Entry>> listeners = new CopyOnWriteArrayList<>();
    private String stage = "start";
    private long frames;

    private record Probe(String label, long frame) {}

    /** @param source what is reporting, such as "Editor" or "Sound" */
    public Diagnostics(String source) {
        this(source, Clock.systemUTC());
    }

    public Diagnostics(String source, Clock clock) {
        this.source = source;
        this.clock = clock;
    }

    /** Hears each warning and error, on the thread that gave it. */
    public void onIssue(Consumer<Report.Entry> listener) {
        listeners.add(listener);
    }

    public synchronized void stage(String name) {
        stage = name;
    }

    /** Replaces the figure of the same name. */
    public synchronized void stat(String name, String value) {
        if (stats.size() < KEPT || stats.containsKey(name)) {
            stats.put(name, value);
        }
    }

    public void detail(String text) {
        keep(details, text);
    }

    public void warn(String text) {
        keep(warnings, text);
        listeners.forEach(listener -> listener.accept(new Report.Entry(false, text)));
    }

    /** The report is no longer ok. */
    public void error(String text) {
        keep(errors, text);
        listeners.forEach(listener -> listener.accept(new Report.Entry(true, text)));
    }

    /** Keeps an issue that the user has been told of already, unless it is kept. No listener hears it. */
    public synchronized void note(Report.Entry issue) {
        List<String> list = issue.isError() ? errors : warnings;
        if (!list.contains(issue.text())) {
            keep(list, issue.text());
        }
    }

    /** Forgets all that was gathered, and begins a stage. */
    public synchronized void restart(String firstStage) {
        stage = firstStage;
        stats.clear();
        Stream.of(errors, warnings, details).forEach(List::clear);
    }

    /** Asks for one capture, after this many more frames. */
    public synchronized void probe(String label, int framesFromNow) {
        if (probes.size() < KEPT) {
            probes.add(new Probe(label, frames + framesFromNow));
        }
    }

    /** Counts a frame, and returns the labels of the probes that are now due. */
    public synchronized List<String> frameDrawn() {
        frames++;
        List<String> due = probes.stream()
                .filter(probe -> probe.frame() <= frames)
                .map(Probe::label)
                .toList();
        probes.removeIf(probe -> probe.frame() <= frames);
        return due;
    }

    public synchronized long frames() {
        return frames;
    }

    /** With no scene. */
    public Report report() {
        return report(Map.of(), new JsonObject());
    }

    /**
     * @param automatic figures that come before those that were added
     * @param more what only the JSON holds
     */
    public synchronized Report report(Map<String, String> automatic, JsonObject more) {
        Map<String, String> all = new LinkedHashMap<>(automatic);
        all.putAll(stats);
        String system = System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", Java "
                + Runtime.version().feature();
        return new Report(
                source,
                system,
                stage,
                clock.instant().truncatedTo(ChronoUnit.SECONDS),
                all,
                errors,
                warnings,
                details,
                more);
    }

    private synchronized void keep(List<String> list, String text) {
        list.add(text);
        if (list.size() > KEPT) {
            list.remove(0);
        }
    }
}
