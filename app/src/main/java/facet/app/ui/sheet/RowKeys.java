package facet.app.ui.sheet;

import facet.app.session.Editor;
import facet.model.command.animation.KeyCommands;
import facet.model.document.TrackPlace;
import facet.model.history.Invocation;
import facet.model.param.NumberType;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/**
 * The keys of one row's parameter. They show as those of the first thing that the row edits, and change for all.
 *
 * @param path the first thing's
 * @param paths those of all
 */
public record RowKeys(Editor editor, String path, Supplier<List<String>> paths) {
    /** What the row's diamond shows. */
    public enum State {
        NO_KEYS,
        KEYED,
        KEY_HERE
    }

    boolean canTakeKeys() {
        return TrackPlace.find(editor.document(), path).isPresent();
    }

    /** A document that has keys changes with the time, so this follows both. */
    ObservableValue<State> stateProperty() {
        return editor.observe(document -> trackOf(path)
                .map(track -> keyHere(track).isPresent() ? State.KEY_HERE : State.KEYED)
                .orElse(State.NO_KEYS));
    }

    /** Sets a key at the present time, or removes the one that is there. */
    void toggle() {
        editor.afterEdits(() -> {
            if (trackOf(path).flatMap(this::keyHere).isEmpty()) {
                editor.run(KeyCommands.SET.line().with(KeyCommands.PATH, paths.get()));
                return;
            }
            editor.run(KeyCommands.DELETE
                    .line()
                    .with(
                            KeyCommands.KEYS,
                            paths.get().stream()
                                    .flatMap(each -> trackOf(each)
                                            .flatMap(this::keyHere)
                                            .map(key -> each + "@" + NumberType.spell(key.time()))
                                            .stream())
                                    .toList()));
        });
    }

    boolean repeats() {
        return trackOf(path).filter(Track::repeats).isPresent();
    }

    /** Runs a command that takes the paths of tracks. */
    void onTracks(Invocation line) {
        editor.afterEdits(() -> editor.run(line.with(
                KeyCommands.PATH,
                paths.get().stream().filter(each -> trackOf(each).isPresent()).toList())));
    }

    private Optional<Track> trackOf(String whole) {
        return TrackPlace.trackOf(editor.document(), whole);
    }

    private Optional<Key> keyHere(Track track) {
        return track.keyAt(track.within(editor.document().time()));
    }
}
