package facet.app.feature.animation.timeline;

import facet.app.session.Editor;
import facet.app.session.transport.FrameGrid;
import facet.app.session.transport.Transport;
import facet.model.command.Command;
import facet.model.command.animation.KeyCommands;
import facet.model.document.Document;
import facet.model.document.KeySelection;
import facet.model.document.NodeTree;
import facet.model.document.TrackPlace;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.key.Key;
import facet.model.param.key.KeyChannel;
import facet.model.param.key.Track;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The lanes of the dope sheet, the keys that are selected, and what can be done to them. */
final class DopeSheetViewModel {
    private final Editor editor;
    private final Transport transport;
    private final ReadOnlyObjectWrapper<List<Lane>> lanes = new ReadOnlyObjectWrapper<>(List.of());
    private final ObjectProperty<KeySelection> selection = new SimpleObjectProperty<>(KeySelection.NONE);
    private final ObjectProperty<KeySelection> copied = new SimpleObjectProperty<>(KeySelection.NONE);
    private final BooleanProperty onlySelected = new SimpleBooleanProperty();
    private final Set<String> folded = new HashSet<>();

    /** Keys that are being dragged. They always move from where they began, so those that they pass come back. */
    final class Shift {
        private final KeySelection keys = selection.get();
        private final List<String> named = keys.format(editor.document());
        private final Gesture gesture = new Gesture();
        private final Command command;
        private double by;
        private double added;

        Shift(boolean copies) {
            command = copies ? KeyCommands.COPY : KeyCommands.MOVE;
        }

        /** @param wanted in seconds; they stop at time 0 */
        void to(double wanted) {
            to(wanted, KeyChannel.ONLY, 0);
        }

        /** The same, and adds to those of their numbers that have a name. */
        void to(double wanted, String channel, double add) {
            double allowed = Math.rint(1e9 * Math.max(wanted, -keys.start())) / 1e9;
            if (allowed == by && add == added) {
                return;
            }
            by = allowed;
            added = add;
            if (by == 0 && add == 0) {
                editor.abandon(gesture);
            } else {
                Invocation line = command.line().with(KeyCommands.KEYS, named).with(KeyCommands.BY, by);
                editor.rerun(
                        add == 0 ? line : line.with(KeyCommands.ADD, add).with(KeyCommands.CHANNEL, channel), gesture);
            }
            editor.afterEdits(() -> selection.set(keys.shifted(allowed).in(editor.document())));
        }
    }

    DopeSheetViewModel(Editor editor, Transport transport) {
        this.editor = editor;
        this.transport = transport;
        editor.historyProperty().addListener((property, before, after) -> {
            if (!before.document()
                    .timeline()
                    .chosen()
                    .equals(after.document().timeline().chosen())) {
                // Keys are known by their times, at which another clip may have others.
                selection.set(KeySelection.NONE);
                copied.set(KeySelection.NONE);
            }
            if (!after.isAtStepOf(before)
                    || (onlySelected.get()
                            && !before.document()
                                    .selection()
                                    .chosen()
                                    .equals(after.document().selection().chosen()))) {
                refresh();
            }
        });
        onlySelected.subscribe(any -> refresh());
        editor.onOpen(() -> {
            folded.clear();
            selection.set(KeySelection.NONE);
            copied.set(KeySelection.NONE);
            refresh();
        });
    }

    /** Unchanged while the scene only plays. */
    ReadOnlyObjectProperty<List<Lane>> lanesProperty() {
        return lanes.getReadOnlyProperty();
    }

    List<Lane> lanes() {
        return lanes.get();
    }

    ObjectProperty<KeySelection> selectionProperty() {
        return selection;
    }

    /** Whether only the selected objects, and what they hold, get lanes. */
    BooleanProperty onlySelectedProperty() {
        return onlySelected;
    }

    ObservableValue<Boolean> canPaste() {
        return copied.map(keys -> !keys.isEmpty());
    }

    FrameGrid grid() {
        return FrameGrid.of(editor.document());
    }

    void fold(Lane heading) {
        if (!folded.remove(heading.group())) {
            folded.add(heading.group());
        }
        refresh();
    }

    /** Selects a lane's object, so that the inspector shows it. */
    void showOwner(Lane lane) {
        if (lane.node() != TrackPlace.SCENE) {
            editor.afterEdits(() -> editor.document()
                    .node(lane.node())
                    .ifPresent(node -> editor.run(Invocation.select(editor.document(), Set.of(node.id()), node.id()))));
        }
    }

    /** The keys of a run of lanes within a range of time. An open heading counts only when it is alone. */
    KeySelection keysIn(List<Lane> run, double from, double to) {
        Map<TrackPlace, Track> tracks = new LinkedHashMap<>();
        run.stream()
                .filter(lane -> run.size() == 1 || lane.kind() != Lane.Kind.OPEN_HEADING)
                .forEach(lane -> tracks.putAll(lane.tracks()));
        return KeySelection.within(tracks, from, to);
    }

    void selectAll() {
        selection.set(keysIn(lanes(), 0, Double.MAX_VALUE));
    }

    /**
     * Gives tracks a key at a time, and goes there.
     *
     * @param line of {@link KeyCommands#SET}; without a value, they keep the one that they have then
     */
    void addKey(Set<TrackPlace> tracks, double time, Invocation line, Gesture gesture) {
        transport.goTo(time);
        if (!tracks.isEmpty()) {
            editor.run(line.with(KeyCommands.PATH, pathsOf(tracks)).with(KeyCommands.TIME, time), gesture);
            editor.afterEdits(() -> selection.set(KeySelection.within(TrackPlace.all(editor.document()), time, time)
                    .of(tracks)));
        }
    }

    void toggleRepeat(Lane lane) {
        editor.run(KeyCommands.REPEAT
                .line()
                .with(KeyCommands.PATH, pathsOf(lane.tracks().keySet()))
                .with(KeyCommands.ON, !lane.repeats()));
    }

    /** Runs a command that takes keys on those that are selected. */
    void onKeys(Invocation line) {
        editor.afterEdits(
                () -> editor.run(line.with(KeyCommands.KEYS, selection.get().format(editor.document()))));
    }

    /** Runs a command that takes paths on the tracks that have a selected key. */
    void onTracks(Invocation line) {
        editor.afterEdits(() -> editor.run(
                line.with(KeyCommands.PATH, pathsOf(selection.get().times().keySet()))));
    }

    /** Whether some keys are selected, and each of them, with its track, passes a test. */
    ObservableValue<Boolean> everySelected(BiPredicate<Track, Key> test) {
        return lanes.flatMap(any -> selection.map(keys -> !keys.isEmpty()
                && keys.times().entrySet().stream()
                        .allMatch(each -> each.getKey()
                                .track(document())
                                .filter(track -> each.getValue().stream()
                                        .allMatch(time -> track.keyAt(time)
                                                .filter(key -> test.test(track, key))
                                                .isPresent()))
                                .isPresent())));
    }

    void copy() {
        copied.set(selection.get());
    }

    void paste() {
        copyHere(copied.get());
    }

    /** Copies keys so that the first lands at the present time, and selects the copies. */
    void copyHere(KeySelection wanted) {
        editor.afterEdits(() -> {
            selection.set(wanted.in(editor.document()));
            if (!selection.get().isEmpty()) {
                new Shift(true).to(editor.time() - selection.get().start());
            }
        });
    }

    /** Goes to the next key of the lanes that show, or with -1 to the one before. */
    void goToKey(int direction) {
        double now = editor.time();
        lanes().stream()
                .filter(Lane::isHeading)
                .flatMap(lane -> lane.tracks().values().stream())
                .flatMap(track -> track.keys().stream())
                .map(Key::time)
                .filter(time -> direction * (time - now) > Key.INSTANT)
                .min(Comparator.comparingDouble(time -> direction * time))
                .ifPresent(transport::goTo);
    }

    private List<String> pathsOf(Set<TrackPlace> places) {
        return places.stream().map(place -> place.whole(editor.document())).toList();
    }

    /** The history is told of a change before the document is. */
    private Document document() {
        return editor.history().document();
    }

    private void refresh() {
        Document document = document();
        Set<Integer> chosen = NodeTree.of(document)
                .withDescendants(onlySelected.get() ? document.selection().chosen() : Set.of());
        List<Lane> next = Lane.of(document, node -> !onlySelected.get() || chosen.contains(node), folded);
        // What the filter hides must not be moved or deleted unseen.
        selection.set(selection
                .get()
                .of(next.stream()
                        .flatMap(lane -> lane.tracks().keySet().stream())
                        .collect(Collectors.toSet()))
                .in(document));
        lanes.set(next);
    }
}
