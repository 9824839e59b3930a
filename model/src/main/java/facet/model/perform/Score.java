package facet.model.perform;

import facet.model.base.FacetException;
import facet.model.document.Keys;
import facet.model.document.Playback;
import facet.model.document.Repertoire;
import facet.model.document.SceneNode;
import facet.model.key.Key;
import facet.model.key.Track;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.TextType;
import facet.model.rig.Figure;
import facet.model.rig.Movement;
import facet.model.rig.Player;
import facet.model.rig.Routines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * All that decides how a model plays. It is the same whatever time its document was brought to.
 *
 * @param playback as it is at time 0, as is the repertoire
 * @param tracks the keys on those two, by path
 */
record Score(Figure figure, Playback playback, Repertoire repertoire, Map<String, Track> tracks) {
    static final String PLAYS = Playback.FIELD + "." + Playback.PLAYS;
    static final String STATE = Repertoire.FIELD + "." + Repertoire.STATE;
    private static final List<String> PREFIXES =
            List.of(Playback.FIELD + ".", Repertoire.FIELD + ".", Repertoire.VARIABLES + ".");
    private static final TextType TEXT = new TextType(true);

    static Score of(Performer performer) {
        Score now =
                new Score(performer.figure(), performer.playback(), performer.repertoire(), tracksOf(performer.head()));
        return now.tracks.isEmpty()
                ? now
                : new Score(
                        now.figure,
                        now.playbackAt(0),
                        new Repertoire(
                                now.routines(),
                                now.variablesAt(0),
                                now.valueAt(STATE, TEXT, now.repertoire.state(), 0),
                                now.cycleAt(0)),
                        now.tracks);
    }

    static Map<String, Track> tracksOf(SceneNode head) {
        Map<String, Track> all = Keys.of(head).tracks();
        return all.isEmpty()
                ? all
                : all.entrySet().stream()
                        .filter(track -> PREFIXES.stream().anyMatch(track.getKey()::startsWith))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    Routines routines() {
        return repertoire.routines();
    }

    Playback playbackAt(double seconds) {
        return tracks.isEmpty()
                ? playback
                : new Playback(
                        valueAt(PLAYS, TEXT, playback.plays(), seconds),
                        valueAt(Playback.SPEED, playback.speed(), seconds),
                        valueAt(Playback.OFFSET, playback.offset(), seconds),
                        valueAt(Playback.LOOP, playback.loop(), seconds),
                        valueAt(Playback.FROM_KEY, playback.fromKey(), seconds),
                        valueAt(Playback.TO_KEY, playback.toKey(), seconds));
    }

    Map<String, Double> variablesAt(double seconds) {
        Map<String, Double> values = new LinkedHashMap<>(repertoire.variables());
        values.replaceAll(
                (name, value) -> valueAt(Repertoire.VARIABLES + "." + name, Repertoire.VALUE, value, seconds));
        return values;
    }

    double cycleAt(double seconds) {
        return valueAt(
                Repertoire.FIELD + "." + Repertoire.CYCLE.key(), Repertoire.CYCLE.type(), repertoire.cycle(), seconds);
    }

    /** The last key of a track that was passed after one time and by another. */
    Optional<Key> cue(String path, double after, double by) {
        Track track = tracks.get(path);
        if (track == null) {
            return Optional.empty();
        }
        double to = track.within(by) + Key.INSTANT;
        double from = track.within(after) + Key.INSTANT;
        return track.keys().stream()
                .filter(key -> key.time() <= to && (from > to || key.time() > from))
                .reduce((first, second) -> second);
    }

    /** Starts what is not the machine. Where that is gone, as after its rig was replaced, the model rests. */
    void start(Player player, Playback wanted) {
        try {
            Optional<Movement> clip = wanted.plays().equals(Playback.FIRST_CLIPS)
                    ? figure.defaults().stream().findFirst()
                    : wanted.named(Playback.CLIP).map(figure::movement);
            if (clip.isPresent()) {
                int last = clip.get().keyCount() - 1;
                Playback range = wanted.named(Playback.CLIP).isPresent() ? wanted : Playback.DEFAULT;
                int from = Math.min(last, range.fromKey());
                player.playKeys(
                        clip.get().name(),
                        from,
                        range.toKey() < 0 ? last : Math.max(from, Math.min(last, range.toKey())),
                        wanted.loop());
            } else if (wanted.named(Playback.PATTERN).isPresent()) {
                player.playPattern(
                        routines().pattern(wanted.named(Playback.PATTERN).orElseThrow()));
            } else if (wanted.named(Playback.ACTION).isPresent()) {
                player.playAction(routines(), wanted.named(Playback.ACTION).orElseThrow(), OptionalDouble.empty());
            } else {
                player.rest();
            }
        } catch (FacetException gone) {
            player.rest();
        }
    }

    /** How long something takes once through, at its speed. The machine is given the time for each of its states. */
    double roundSeconds(Playback wanted) {
        if (wanted.plays().equals(Playback.MACHINE)) {
            return repertoire.cycle() > 0
                    ? repertoire.cycle() * routines().states().size()
                    : routines().states().values().stream()
                            .mapToDouble(state -> roundSeconds(wanted.playing(
                                    state.action().isEmpty()
                                            ? Playback.CLIP + state.clip()
                                            : Playback.ACTION + state.action())))
                            .sum();
        }
        if (wanted.plays().equals(Playback.FIRST_CLIPS)) {
            return figure.defaults().stream()
                            .mapToDouble(Movement::seconds)
                            .max()
                            .orElse(0)
                    / wanted.speed();
        }
        Player player = new Player(figure);
        start(player, wanted);
        return player.roundSeconds() / wanted.speed();
    }

    private <T> T valueAt(Param<T> param, T unkeyed, double seconds) {
        return valueAt(Playback.FIELD + "." + param.key(), param.type(), unkeyed, seconds);
    }

    private <T> T valueAt(String path, ParamType<T> type, T unkeyed, double seconds) {
        Track track = tracks.get(path);
        try {
            return track == null ? unkeyed : track.at(type, seconds);
        } catch (FacetException unfit) {
            return unkeyed;
        }
    }
}
