package facet.app.feature.play.diagnostics;

import com.google.gson.JsonObject;
import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Log;
import facet.model.base.report.Diagnostics;
import facet.model.base.report.Report;
import facet.model.document.Document;
import facet.model.document.SceneStatistics;
import facet.model.play.game.Game;
import facet.model.play.section.Games;
import facet.render.RenderLoop;
import facet.render.frame.RenderRequest;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;

/** The report on a viewport, whether it shows the document or a played scene. For the UI thread. */
public final class DiagnosticsViewModel {
    private final PlayViewModel play;
    private final Diagnostics diagnostics;
    private final Log log;
    private final ObservableValue<Optional<RenderLoop.DrawnFrame>> shown;
    private final Supplier<Map<String, String>> machine;
    private final BooleanProperty debug = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Report>> capture = new SimpleObjectProperty<>(Optional.empty());
    private final long startNanos = System.nanoTime();
    private boolean checked;

    /** @param machine figures of the driver and the display */
    public DiagnosticsViewModel(
            PlayViewModel play,
            Log log,
            ObservableValue<Optional<RenderLoop.DrawnFrame>> shown,
            Supplier<Map<String, String>> machine) {
        this.play = play;
        this.diagnostics = play.diagnostics();
        this.log = log;
        this.shown = shown;
        this.machine = machine;
        diagnostics.onIssue(issue ->
                (issue.isError() ? (Consumer<String>) log::error : (Consumer<String>) log::warn).accept(issue.text()));
        log.entries().addListener((ListChangeListener<Log.Entry>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(this::take);
            }
        });
        shown.addListener((property, before, drawn) -> drawn.ifPresent(this::countFrame));
    }

    /** On while the dock shows. Otherwise probes do nothing. */
    public BooleanProperty debugProperty() {
        return debug;
    }

    /** What a probe took, which then shows in place of the current state. */
    public ObjectProperty<Optional<Report>> captureProperty() {
        return capture;
    }

    /** Captures the state after the next frame. */
    public void probe(String label) {
        diagnostics.probe(label, 1);
    }

    /** The capture, or else the current state. */
    public Report report() {
        return capture.get().orElseGet(() -> current(Map.of()));
    }

    /** That of the picture on screen. */
    public Game game() {
        return Games.of(
                shown.getValue().map(drawn -> drawn.request().document()).orElse(Document.EMPTY));
    }

    public void copied(String what) {
        log.info("Copied the " + what + " of the diagnostics");
    }

    private Report current(Map<String, String> first) {
        Map<String, String> stats = new LinkedHashMap<>(first);
        Optional<RenderRequest> request = shown.getValue().map(RenderLoop.DrawnFrame::request);
        request.ifPresent(each -> {
            stats.putAll(SceneStatistics.stats(each.document(), each.camera()));
            stats.put("viewport", each.size().width() + " x " + each.size().height());
        });
        stats.putAll(machine.get());
        stats.put("frames", Long.toString(diagnostics.frames()));
        stats.put("uptime", (System.nanoTime() - startNanos) / 1_000_000_000 + " s");
        play.simulation().ifPresent(playing -> {
            stats.put("played", String.format(Locale.ROOT, "%.2f s", playing.seconds()));
            stats.put("phase", playing.rules().phase());
            playing.services()
                    .playCamera()
                    .alignment()
                    .ifPresent(cosine -> stats.put("follow dot", String.format(Locale.ROOT, "%.4f", cosine)));
            stats.putAll(playing.services().physics().stats());
            playing.rules().variables().forEach((name, value) -> stats.put("{" + name + "}", value));
        });
        return diagnostics.report(
                stats,
                request.map(each -> SceneStatistics.more(each.document(), each.camera()))
                        .orElseGet(JsonObject::new));
    }

    private void take(Log.Entry entry) {
        if (entry.level() == Log.Level.INFO) {
            diagnostics.detail(entry.text());
        } else {
            diagnostics.note(new Report.Entry(entry.level() == Log.Level.ERROR, entry.text()));
        }
    }

    private void countFrame(RenderLoop.DrawnFrame drawn) {
        if (!checked) {
            checked = true;
            SceneStatistics.inconsistency(drawn.request().document())
                    .ifPresentOrElse(
                            diagnostics::error,
                            () -> diagnostics.detail("start-up check: OpenGL draws, and the scene is consistent"));
            if (!play.onProperty().get() && play.failureProperty().get().isEmpty()) {
                diagnostics.stage("ready");
            }
        }
        for (String label : diagnostics.frameDrawn()) {
            if (debug.get()) {
                capture.set(Optional.of(current(Map.of("probe", label))));
            }
        }
    }
}
