package facet.app.feature.animation.timeline;

import facet.app.session.Editor;
import facet.model.command.animation.KeyCommands;
import facet.model.document.TrackPlace;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.ParamType;
import facet.model.param.key.Bezier;
import facet.model.param.key.Ease;
import facet.model.param.key.Track;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Which curves the curve editor shows, and at what scale. The lanes and the selection are the dope sheet's. */
final class CurveViewModel {
    private static final int SAMPLES_TO_FIT = 200;

    private final Editor editor;
    private final DopeSheetViewModel sheet;
    private final BooleanProperty shows = new SimpleBooleanProperty();
    private final List<BooleanProperty> axes = Stream.<BooleanProperty>generate(() -> new SimpleBooleanProperty(true))
            .limit(3)
            .toList();
    private final ReadOnlyObjectWrapper<List<KeyCurve>> curves = new ReadOnlyObjectWrapper<>(List.of());
    private final ObjectProperty<ValueScale> scale = new SimpleObjectProperty<>(new ValueScale(0, 2));
    /** If it holds no track that has a lane, all of them show. */
    private Set<TrackPlace> chosen = Set.of();

    CurveViewModel(Editor editor, DopeSheetViewModel sheet) {
        this.editor = editor;
        this.sheet = sheet;
        shows.subscribe(() -> choose(selectedTracks()));
        axes.forEach(axis -> axis.subscribe(() -> choose(chosen)));
        sheet.lanesProperty().addListener((property, before, after) -> {
            Set<TrackPlace> shown = tracks();
            refresh();
            if (!shown.equals(tracks())) {
                fit();
            }
        });
        // What is selected must not be moved or deleted unseen.
        sheet.selectionProperty().addListener((property, before, after) -> {
            if (shows.get() && !chosen.isEmpty() && !chosen.containsAll(selectedTracks())) {
                choose(union(chosen, selectedTracks()));
            }
        });
        editor.onOpen(() -> choose(Set.of()));
    }

    /** Whether curves show in place of the rows of keys. */
    BooleanProperty showsProperty() {
        return shows;
    }

    /** Whether the curves of an axis show, from 0 for X. */
    BooleanProperty axisProperty(int axis) {
        return axes.get(axis);
    }

    /** The flat ones come first, since the others are drawn over them. Empty while the dope sheet shows. */
    ReadOnlyObjectProperty<List<KeyCurve>> curvesProperty() {
        return curves.getReadOnlyProperty();
    }

    List<KeyCurve> curves() {
        return curves.get();
    }

    /** Those that have a curve on show. */
    Set<TrackPlace> tracks() {
        return curves().stream().map(KeyCurve::place).collect(Collectors.toSet());
    }

    ObjectProperty<ValueScale> scaleProperty() {
        return scale;
    }

    /** Shows the curves of some tracks, in place of the others or beside them. With none, all show. */
    void show(Set<TrackPlace> tracks, boolean too) {
        choose(too ? union(tracks(), tracks) : tracks);
        sheet.selectionProperty().set(sheet.selectionProperty().get().of(tracks()));
    }

    /** Shows all values of the curves, and the handles of the selected keys. */
    void fit() {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (KeyCurve curve : curves()) {
            Track track = curve.track();
            curve.values().forEach(values::accept);
            curve.handles(sheet.selectionProperty().get()).forEach(handle -> values.accept(handle.value()));
            for (int at = 0; at < SAMPLES_TO_FIT; at++) {
                values.accept(curve.valueAt(track.start() + (track.end() - track.start()) * at / SAMPLES_TO_FIT));
            }
        }
        scale.set(ValueScale.fitting(values));
    }

    /** Gives a curve's track a key, and goes there. Its other numbers keep the values that they have at that time. */
    void addKey(KeyCurve curve, double time, double number) {
        String value = curve.channel().write(textAt(curve.channel().type(), curve.track(), time), number);
        Track track = curve.track();
        int run = track.lastBy(time);
        Gesture gesture = new Gesture();
        Ease ease = track.keys().get(run).ease();
        // Only a run with handles can be cut in two and keep its shape.
        if (ease != Ease.STEP
                && ease != Ease.LINEAR
                && time > track.start()
                && time < track.end()
                && track.keyAt(time).isEmpty()) {
            editor.run(shaping(curve, run, curve.shapeOf(run)), gesture);
        }
        sheet.addKey(Set.of(curve.place()), time, KeyCommands.SET.line().with(KeyCommands.VALUE, value), gesture);
    }

    /** The moves of one gesture are one undo step. */
    void move(KeyCurve.Handle handle, double time, double value, Gesture gesture) {
        editor.rerun(shaping(handle.curve(), handle.run(), handle.movedTo(time, value)), gesture);
    }

    void abandon(Gesture gesture) {
        editor.abandon(gesture);
    }

    private Invocation shaping(KeyCurve curve, int run, Bezier shape) {
        return KeyCommands.CURVE
                .line()
                .with(KeyCommands.KEYS, curve.selecting(run).format(editor.document()))
                .with(KeyCommands.HANDLES, shape);
    }

    private void choose(Set<TrackPlace> tracks) {
        chosen = Set.copyOf(tracks);
        refresh();
        fit();
    }

    private void refresh() {
        Map<TrackPlace, Track> all = new LinkedHashMap<>();
        if (shows.get()) {
            sheet.lanes().forEach(lane -> all.putAll(lane.tracks()));
        }
        if (all.keySet().stream().anyMatch(chosen::contains)) {
            all.keySet().retainAll(chosen);
        } else {
            chosen = Set.of();
        }
        curves.set(all.entrySet().stream()
                .flatMap(each -> KeyCurve.of(editor.history().document(), each.getKey(), each.getValue()).stream())
                .filter(curve -> curve.axis() < 0 || axes.get(curve.axis()).get())
                .sorted(Comparator.comparing(curve -> !curve.isFlat()))
                .toList());
    }

    private Set<TrackPlace> selectedTracks() {
        return sheet.selectionProperty().get().times().keySet();
    }

    private static Set<TrackPlace> union(Set<TrackPlace> some, Set<TrackPlace> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
    }

    private static <T> String textAt(ParamType<T> type, Track track, double seconds) {
        return type.format(track.at(type, seconds));
    }
}
