package facet.app.feature.play.sound;

import facet.app.session.Threads;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.mix.AudioBlock;
import facet.model.play.sound.mix.Recorder;
import facet.model.play.sound.mix.Recording;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The picture of a sound as it leaves the mixer. It is worked out on a worker, and only for the newest wish. */
final class WaveformViewModel {
    private static final double LONGEST_SECONDS = 15;
    private static final int COLUMNS = 600;
    /** The tail is not shown once it stays below this share of the peak. */
    private static final double FAINT = 0.01;

    /** @param levels from 0 to 1, of the peak, for equal stretches of time */
    record Picture(List<Float> levels, String caption) {}

    private record Wish(Game game, GameItem sound) {}

    private final Threads threads;
    private final ReadOnlyObjectWrapper<Picture> picture = new ReadOnlyObjectWrapper<>(new Picture(List.of(), ""));
    private Optional<Wish> wanted = Optional.empty();
    private boolean busy;

    WaveformViewModel(Threads threads) {
        this.threads = threads;
    }

    ReadOnlyObjectProperty<Picture> pictureProperty() {
        return picture.getReadOnlyProperty();
    }

    void show(Game game, GameItem sound) {
        Wish wish = new Wish(new Game(game.settings(), game.own(Sounds.INSTRUMENTS)).with(sound), sound);
        if (!wanted.equals(Optional.of(wish))) {
            wanted = Optional.of(wish);
            work();
        }
    }

    private void work() {
        wanted.filter(any -> !busy).ifPresent(wish -> {
            busy = true;
            threads.compute(() -> pictureOf(wish), made -> {
                busy = false;
                picture.set(made);
                if (!wanted.equals(Optional.of(wish))) {
                    work();
                }
            });
        });
    }

    private static Picture pictureOf(Wish wish) {
        if (wish.sound().rows().isEmpty() && wish.sound().file().isEmpty()) {
            return new Picture(List.of(), "Silent until it has a tone");
        }
        try {
            Recording heard = Recorder.once(wish.game(), wish.sound(), LONGEST_SECONDS, Monitor.NONE);
            float peak = heard.peak();
            int end = heard.frames();
            while (end > COLUMNS && heard.peak(end - COLUMNS, end) < FAINT * peak) {
                end -= COLUMNS;
            }
            int stretch = end / COLUMNS + 1;
            List<Float> levels = IntStream.range(0, peak > 0 ? COLUMNS : 0)
                    .mapToObj(column -> heard.peak(column * stretch, (column + 1) * stretch) / peak)
                    .toList();
            return new Picture(
                    levels,
                    (heard.seconds() >= LONGEST_SECONDS ? "first " : "")
                            + Recording.summary((double) end / AudioBlock.RATE, peak));
        } catch (RuntimeException | OutOfMemoryError e) {
            return new Picture(List.of(), FacetException.describe(e));
        }
    }
}
