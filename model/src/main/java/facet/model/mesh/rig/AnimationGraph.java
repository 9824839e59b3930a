package facet.model.mesh.rig;

import facet.model.base.FacetException;
import facet.model.base.Maps;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A model's patterns, actions and state machine. Each names only others that exist. The maps are by id, in the order of adding.
 *
 * @param initial empty for the first state
 */
public record AnimationGraph(
        Map<String, ClipPattern> patterns,
        Map<String, ClipAction> actions,
        Map<String, AnimationState> states,
        List<StateTransition> transitions,
        String initial) {
    public static final AnimationGraph NONE = new AnimationGraph(Map.of(), Map.of(), Map.of(), List.of(), "");

    public AnimationGraph {
        patterns = Maps.copyOf(patterns);
        actions = Maps.copyOf(actions);
        states = Maps.copyOf(states);
        transitions = List.copyOf(transitions);
        for (ClipAction action : actions.values()) {
            Set<String> clips = new HashSet<>();
            for (String id : action.patterns()) {
                clips.add(named("patterns", "pattern", patterns, id).clip());
            }
            if (clips.size() > 1) {
                throw new FacetException("patterns: those of the action '" + action.id() + "' must be of one clip");
            }
        }
        for (AnimationState state : states.values()) {
            if (!state.action().isEmpty()) {
                named("action", "action", actions, state.action());
            }
        }
        for (StateTransition transition : transitions) {
            named("from", "state", states, transition.from());
            named("to", "state", states, transition.to());
        }
        if (!initial.isEmpty()) {
            named("initial", "state", states, initial);
        }
    }

    public ClipPattern pattern(String id) {
        return named("pattern", "pattern", patterns, id);
    }

    public ClipAction action(String id) {
        return named("action", "action", actions, id);
    }

    public AnimationState state(String id) {
        return named("state", "state", states, id);
    }

    public List<ClipPattern> patternsOf(String action) {
        return action(action).patterns().stream().map(this::pattern).toList();
    }

    /** Empty if there are no states. */
    public Optional<String> firstState() {
        return initial.isEmpty() ? states.keySet().stream().findFirst() : Optional.of(initial);
    }

    /** The state that was added after one; the first follows the last. */
    public String stateAfter(String id) {
        List<String> ids = List.copyOf(states.keySet());
        return ids.get((ids.indexOf(id) + 1) % ids.size());
    }

    /** In place of any of the same id, as are an action and a state. */
    public AnimationGraph with(ClipPattern pattern) {
        return new AnimationGraph(Maps.with(patterns, pattern.id(), pattern), actions, states, transitions, initial);
    }

    public AnimationGraph with(ClipAction action) {
        return new AnimationGraph(patterns, Maps.with(actions, action.id(), action), states, transitions, initial);
    }

    public AnimationGraph with(AnimationState state) {
        return new AnimationGraph(patterns, actions, Maps.with(states, state.id(), state), transitions, initial);
    }

    public AnimationGraph withTransitions(List<StateTransition> changed) {
        return new AnimationGraph(patterns, actions, states, changed, initial);
    }

    public AnimationGraph withClipRenamed(String old, String name) {
        Map<String, ClipPattern> ranges = new LinkedHashMap<>(patterns);
        ranges.replaceAll((id, each) -> each.clip().equals(old)
                ? new ClipPattern(id, name, each.fromKey(), each.toKey(), each.entryDurationMs())
                : each);
        Map<String, AnimationState> playing = new LinkedHashMap<>(states);
        playing.replaceAll((id, each) -> each.clip().equals(old)
                ? new AnimationState(id, each.action(), name, each.loop(), each.onEnter(), each.onExit())
                : each);
        return new AnimationGraph(ranges, actions, playing, transitions, initial);
    }

    public AnimationGraph startingIn(String state) {
        return new AnimationGraph(patterns, actions, states, transitions, state);
    }

    /** @throws FacetException if an action plays it */
    public AnimationGraph withoutPattern(String id) {
        refuseIfUsed(
                pattern(id).id(),
                "action",
                actions.values().stream()
                        .filter(action -> action.patterns().contains(id))
                        .map(ClipAction::id));
        return new AnimationGraph(Maps.without(patterns, id), actions, states, transitions, initial);
    }

    /** @throws FacetException if a state plays it */
    public AnimationGraph withoutAction(String id) {
        refuseIfUsed(
                action(id).id(),
                "state",
                states.values().stream()
                        .filter(state -> state.action().equals(id))
                        .map(AnimationState::id));
        return new AnimationGraph(patterns, Maps.without(actions, id), states, transitions, initial);
    }

    /** Its transitions go with it. */
    public AnimationGraph withoutState(String id) {
        return new AnimationGraph(
                patterns,
                actions,
                Maps.without(states, state(id).id()),
                transitions.stream()
                        .filter(each -> !each.from().equals(id) && !each.to().equals(id))
                        .toList(),
                initial.equals(id) ? "" : initial);
    }

    private static void refuseIfUsed(String id, String kind, Stream<String> users) {
        users.findFirst().ifPresent(user -> {
            throw new FacetException("the " + kind + " '" + user + "' plays '" + id + "'");
        });
    }

    private static <T> T named(String field, String kind, Map<String, T> all, String id) {
        T found = all.get(id);
        if (found == null) {
            throw ClipNames.unknown(kind, id, all.keySet()).at(field);
        }
        return found;
    }
}
