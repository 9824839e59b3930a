package facet.app.feature.play.sound;

import facet.app.feature.play.item.ItemsViewModel;
import facet.model.base.Lists;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.play.game.GameItem;
import facet.model.play.sound.Tone;
import facet.model.play.sound.Tunes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** The notes of a tune as the step editor shows and changes them. Each change is a {@code set} line. */
final class StepsViewModel {
    /** A voice of a tune. A row of the lead is a degree of the scale, and one of the bass a semitone. */
    enum Lane {
        LEAD,
        BASS;

        int stepsPerNote() {
            return this == LEAD ? 1 : Tunes.STEPS_PER_BASS;
        }

        List<Optional<Integer>> notes(GameItem tune) {
            return this == LEAD ? Tunes.degrees(tune) : tune.get(Tunes.BASS);
        }
    }

    private final SoundViewModel sound;
    private final ItemsViewModel tunes;
    private final IntegerProperty bar = new SimpleIntegerProperty();

    StepsViewModel(SoundViewModel sound, ItemsViewModel tunes) {
        this.sound = sound;
        this.tunes = tunes;
        tunes.chosenProperty().subscribe(any -> bar.set(Math.min(bar.get(), bars() - 1)));
    }

    /** There is always one, as some are built in. */
    GameItem tune() {
        return tunes.chosenProperty().get().orElseThrow();
    }

    /** The bar that is shown, from 0. */
    IntegerProperty barProperty() {
        return bar;
    }

    int bars() {
        return (Tunes.steps(tune()) + Tunes.BAR - 1) / Tunes.BAR;
    }

    void onChange(Runnable listener) {
        bar.addListener((property, before, after) -> listener.run());
        tunes.chosenProperty().subscribe(any -> listener.run());
    }

    /** The step of a lane that is being played, if this tune is. */
    OptionalInt playing(Lane lane) {
        int own = lane.notes(tune()).size() * lane.stepsPerNote();
        int all = Tunes.steps(tune());
        return sound.beat().filter(beat -> beat.tune().equals(tune().name())).stream()
                .mapToInt(beat -> (int) (beat.step() % (all % own == 0 ? all : own)))
                .findFirst();
    }

    Tone toneOf(Lane lane, int row) {
        return lane == Lane.LEAD
                ? Tunes.leadNote(sound.game(), tune(), row, 1)
                : Tunes.bassNote(sound.game(), tune(), row);
    }

    /** A note that is written is heard too, unless the tune is playing. A generated lead becomes a written one. */
    void write(Lane lane, int place, Optional<Integer> row, Gesture gesture) {
        List<Optional<Integer>> notes = lane.notes(tune());
        if (!Tunes.at(notes, place).equals(row)) {
            run(
                    withNotes(Invocation.of(Invocation.SET), lane, changed(notes, place, row, lane.stepsPerNote())),
                    gesture);
            row.filter(any -> sound.beat().isEmpty())
                    .ifPresent(note -> sound.engine().playNote(toneOf(lane, note)));
        }
    }

    void hold(int step, double times, Gesture gesture) {
        List<Double> holds = tune().get(Tunes.HOLDS);
        List<Double> covering =
                repeated(holds, Math.max(holds.size(), Lane.LEAD.notes(tune()).size()));
        run(
                with(Invocation.of(Invocation.SET), Tunes.HOLDS, changed(covering, step, Tunes.HOLD.snap(times), 1)),
                gesture);
    }

    boolean canAddBar() {
        return (bars() + 1) * Tunes.BAR <= Tunes.MOST_STEPS;
    }

    /** It starts as the tune does. */
    void addBar() {
        resize(bars() + 1);
        tunes.editor().afterEdits(() -> bar.set(bars() - 1));
    }

    void removeLastBar() {
        resize(bars() - 1);
    }

    private void resize(int bars) {
        Invocation line = Invocation.of(Invocation.SET);
        for (Lane lane : Lane.values()) {
            line = withNotes(
                    line,
                    lane,
                    repeated(lane.notes(tune()), Math.min(Tunes.MOST_STEPS, bars * Tunes.BAR / lane.stepsPerNote())));
        }
        run(line, new Gesture());
    }

    /** A place where a short pattern is only going round again makes it as long as the tune. */
    private <T> List<T> changed(List<T> pattern, int place, T value, int stepsPerEntry) {
        return Lists.replace(
                place < pattern.size()
                        ? pattern
                        : repeated(pattern, Math.min(Tunes.MOST_STEPS, bars() * Tunes.BAR / stepsPerEntry)),
                place,
                value);
    }

    private static <T> List<T> repeated(List<T> pattern, int length) {
        return IntStream.range(0, length)
                .mapToObj(place -> Tunes.at(pattern, place))
                .toList();
    }

    private Invocation withNotes(Invocation line, Lane lane, List<Optional<Integer>> notes) {
        return lane == Lane.BASS
                ? with(line, Tunes.BASS, notes)
                : with(
                        tune().get(Tunes.LINE) == Tunes.Line.STEPS ? line : with(line, Tunes.LINE, Tunes.Line.STEPS),
                        Tunes.LEAD,
                        notes);
    }

    private <T> Invocation with(Invocation line, Param<T> param, T value) {
        return line.with(tune().path() + "." + param.key(), param.type().format(value));
    }

    private void run(Invocation line, Gesture gesture) {
        tunes.editor().run(line, gesture);
    }
}
