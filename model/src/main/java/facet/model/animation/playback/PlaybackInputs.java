package facet.model.animation.playback;

import facet.model.base.FacetException;
import facet.model.document.AnimationController;
import facet.model.document.Keys;
import facet.model.document.Playback;
import facet.model.document.SceneNode;
import facet.model.mesh.rig.AnimatedModel;
import facet.model.mesh.rig.AnimationGraph;
import facet.model.mesh.rig.ClipPlayer;
import facet.model.mesh.rig.ModelClip;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.TextType;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * All that decides how a model plays. It is the same whatever time its document was brought to.
 *
 * @param playback as it is at time 0, as is the controller
 * @param tracks the keys on those two, by path
 */
record PlaybackInputs(
        AnimatedModel model, Playback playback, AnimationController controller, Map<String, Track> tracks) {
    static final String PLAYS = Playback.FIELD + "." + Playback.PLAYS;
    static final String STATE = AnimationController.FIELD + "." + AnimationController.STATE;
    private static final List<String> PREFIXES =
            List.of(Playback.FIELD + ".", AnimationController.FIELD + ".", AnimationController.VARIABLES + ".");
    private static final TextType TEXT = new TextType(true);

    static PlaybackInputs of(RigInstance instance) {
        PlaybackInputs now = new PlaybackInputs(
                instance.model(), instance.playback(), instance.controller(), tracksOf(instance.root()));
        return now.tracks.isEmpty()
                ? now
                : new PlaybackInputs(
                        now.model,
                        now.playbackAt(0),
                        new AnimationController(
                                now.graph(),
                                now.variablesAt(0),
                                now.valueAt(STATE, TEXT, now.controller.state(), 0),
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

    AnimationGraph graph() {
        return controller.graph();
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
        Map<String, Double> values = new LinkedHashMap<>(controller.variables());
        values.replaceAll((name, value) ->
                valueAt(AnimationController.VARIABLES + "." + name, AnimationController.VALUE, value, seconds));
        return values;
    }

    double cycleAt(double seconds) {
        return valueAt(
                AnimationController.FIELD + "." + AnimationController.CYCLE.key(),
                AnimationController.CYCLE.type(),
                controller.cycle(),
                seconds);
    }

    /** The last key of a track that was passed after one time and by another. */
    Optional<Key> keyPassed(String path, double after, double by) {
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
    void start(ClipPlayer player, Playback wanted) {
        try {
            Optional<ModelClip> clip = wanted.plays().equals(Playback.FIRST_CLIPS)
                    ? model.defaults().stream().findFirst()
                    : wanted.named(Playback.CLIP).map(model::clip);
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
                        graph().pattern(wanted.named(Playback.PATTERN).orElseThrow()));
            } else if (wanted.named(Playback.ACTION).isPresent()) {
                player.playAction(graph(), wanted.named(Playback.ACTION).orElseThrow(), OptionalDouble.empty());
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
            return controller.cycle() > 0
                    ? controller.cycle() * graph().states().size()
                    : graph().states().values().stream()
                            .mapToDouble(state -> roundSeconds(wanted.playing(
                                    state.action().isEmpty()
                                            ? Playback.CLIP + state.clip()
                                            : Playback.ACTION + state.action())))
                            .sum();
        }
        if (wanted.plays().equals(Playback.FIRST_CLIPS)) {
            return model.defaults().stream()
                            .mapToDouble(ModelClip::seconds)
                            .max()
                            .orElse(0)
                    / wanted.speed();
        }
        ClipPlayer player = new ClipPlayer(model);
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
