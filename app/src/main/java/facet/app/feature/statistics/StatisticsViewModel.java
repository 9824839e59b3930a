package facet.app.feature.statistics;

import facet.app.session.Editor;
import facet.model.base.Labels;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.param.BoolType;
import facet.model.param.ChoiceType;
import facet.model.param.ParamValues;
import facet.model.shader.Shader;
import facet.render.FrameStats;
import facet.render.PassTime;
import facet.render.RenderLoop;
import facet.render.frame.RenderRequest;
import facet.render.gl.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** What the viewport's frames cost, in words. It counts only while it is watched. */
public final class StatisticsViewModel {
    private static final String NO_FIGURE = "–";

    /** The pass that adds a sample. A picture that it ran for holds the work of several frames. */
    private static final String REFINING = "accumulate";

    /** A few more than are averaged, for the warm-up. */
    private static final int FRAMES_IN_A_TURN = FrameAverages.FRAMES + 4;

    /** One line of the panel. */
    public record Statistic(String id, String label, String text) {}

    private final Editor editor;
    private final ObservableValue<Optional<RenderLoop.DrawnFrame>> shown;
    private final FrameAverages averages = new FrameAverages();
    private final BooleanProperty watched = new SimpleBooleanProperty();
    private final BooleanProperty measuring = new SimpleBooleanProperty();
    private final List<Runnable> listeners = new ArrayList<>();
    private List<Object> setUp = List.of();
    private List<Object> lastContent = List.of();
    private Optional<Size> size = Optional.empty();
    private Viewpoint home = Viewpoint.DEFAULT;
    private Viewpoint turned = Viewpoint.DEFAULT;
    private int turnSteps;

    /** @param timing turns the driver's timers on and off */
    public StatisticsViewModel(
            Editor editor, ObservableValue<Optional<RenderLoop.DrawnFrame>> shown, Consumer<Boolean> timing) {
        this.editor = editor;
        this.shown = shown;
        shown.addListener(
                (property, before, drawn) -> drawn.filter(any -> watched.get()).ifPresent(this::take));
        watched.addListener((property, before, on) -> {
            timing.accept(on);
            measuring.set(false);
            averages.clear();
            listeners.forEach(Runnable::run);
        });
        measuring.addListener((property, before, on) -> {
            if (on) {
                startTurn();
            } else if (editor.view().equals(turned)) {
                editor.setView(home);
            }
        });
    }

    public BooleanProperty watchedProperty() {
        return watched;
    }

    /** While it is set, the camera goes once around the scene, a step for each frame, and then back to where it was. */
    public BooleanProperty measuringProperty() {
        return measuring;
    }

    /** Called whenever the figures may have changed. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public FrameAverages averages() {
        return averages;
    }

    public List<Statistic> models() {
        OptionalDouble interval =
                averages.intervals().stream().mapToDouble(millis -> millis).average();
        return List.of(
                new Statistic(
                        "fps",
                        "Frames per second",
                        spell(
                                "%.1f",
                                interval.stream().map(millis -> 1000 / millis).findFirst())),
                new Statistic("interval", "Frame time", spell("%.1f ms", interval)),
                new Statistic("cpu", "CPU", spell("%.1f ms", averages.mean(FrameStats::cpuMillis))),
                new Statistic("scene", "GPU, scene", gpuTime(false)),
                new Statistic("effects", "GPU, effects", gpuTime(true)),
                new Statistic("calls", "Draw calls", spell("%,.0f", averages.mean(FrameStats::drawCalls))),
                new Statistic("triangles", "Triangles", spell("%,.0f", averages.mean(FrameStats::triangles))),
                new Statistic(
                        "memory",
                        "GPU memory",
                        spell(
                                "%,.1f MB",
                                shown.getValue().stream()
                                        .mapToDouble(drawn -> drawn.stats().gpuBytes() / 1e6)
                                        .findFirst())),
                new Statistic(
                        "size",
                        "Drawn at",
                        size.filter(any -> averages.count() > 0)
                                .map(last -> last.width() + " × " + last.height())
                                .orElse(NO_FIGURE)));
    }

    /** What the figures stand on, or why there are none. */
    public String note() {
        return averages.count() == 0
                ? "Move the view, or press Measure"
                : "Averages of the last " + Labels.count(averages.count(), "frame");
    }

    private String gpuTime(boolean post) {
        return averages.passes()
                .map(passes -> spell(
                        "%.1f ms",
                        OptionalDouble.of(passes.stream()
                                .filter(pass -> pass.post() == post)
                                .mapToDouble(PassTime::millis)
                                .sum())))
                .orElse(averages.count() == 0 ? NO_FIGURE : "unavailable");
    }

    private static String spell(String format, OptionalDouble value) {
        return value.isPresent() ? String.format(Locale.ROOT, format, value.getAsDouble()) : NO_FIGURE;
    }

    private void take(RenderLoop.DrawnFrame drawn) {
        List<Object> now = setUpOf(drawn.request());
        if (!now.equals(setUp)) {
            setUp = now;
            averages.clear();
        }
        // A picture that is drawn again at rest, to sharpen it, is no frame of a motion.
        RenderRequest request = drawn.request();
        List<Object> content =
                List.of(request.document(), request.camera(), request.overlays(), request.time(), request.view());
        boolean again = content.equals(lastContent);
        lastContent = content;
        if (again || drawn.stats().passes().isEmpty() || drawn.stats().passes().containsKey(REFINING)) {
            averages.pause();
        } else {
            averages.add(drawn.stats(), System.nanoTime() / 1e6);
            size = Optional.of(drawn.size());
        }
        if (measuring.get() && !again) {
            turnOn();
        }
        listeners.forEach(Runnable::run);
    }

    /** All that decides which passes run. Frames from before a change would show times for passes that are off. */
    private static List<Object> setUpOf(RenderRequest request) {
        Document document = request.document();
        Stream<ParamValues> switched = Stream.concat(
                document.look().groups().stream(),
                document.shaders().all().stream().map(Shader::settings));
        return Stream.<Object>concat(
                        Stream.of(request.view()),
                        switched.flatMap(values -> values.schema().params().stream()
                                .filter(param -> param.type() instanceof BoolType || param.type() instanceof ChoiceType)
                                .map(values::get)))
                .toList();
    }

    private void startTurn() {
        averages.clear();
        home = editor.view();
        turned = home;
        turnSteps = 0;
        turnOn();
    }

    /** It ends early, and leaves the camera alone, if the user has moved that. */
    private void turnOn() {
        if (!editor.view().equals(turned) || ++turnSteps > FRAMES_IN_A_TURN) {
            measuring.set(false);
        } else {
            turned = home.orbited(360.0 * turnSteps / (FRAMES_IN_A_TURN + 1), 0);
            editor.setView(turned);
        }
    }
}
