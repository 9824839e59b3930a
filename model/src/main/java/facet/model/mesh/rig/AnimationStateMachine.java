package facet.model.mesh.rig;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Chooses what a {@link ClipPlayer} plays, by states and the transitions between them. For one thread. */
public final class AnimationStateMachine {
    /** A variable of this name, unless it is below 0, is the entry time of the states that are entered. */
    public static final String ENTRY_VARIABLE = "entryDurationMs";

    private final AnimationGraph graph;
    private final ClipPlayer player;
    private final Map<String, Double> variables = new HashMap<>();
    /** When each transition last fired, in seconds, by its place. */
    private final Map<Integer, Double> fired = new HashMap<>();

    private double clock;
    private String state = "";
    private String lastTransition = "";

    public AnimationStateMachine(AnimationGraph graph, ClipPlayer player) {
        this.graph = graph;
        this.player = player;
    }

    /** With a player of its own. */
    public AnimationStateMachine copy() {
        AnimationStateMachine copy = new AnimationStateMachine(graph, player.copy());
        copy.variables.putAll(variables);
        copy.fired.putAll(fired);
        copy.clock = clock;
        copy.state = state;
        copy.lastTransition = lastTransition;
        return copy;
    }

    public ClipPlayer player() {
        return player;
    }

    /** Empty before the first update. */
    public String state() {
        return state;
    }

    /** Its label; empty if none has fired. */
    public String lastTransition() {
        return lastTransition;
    }

    /**
     * Takes at most one transition, then advances what plays, unless that has only just started.
     *
     * @param changed variables, which keep their values until they are given again
     */
    public void update(Map<String, Double> changed, double seconds) {
        variables.putAll(changed);
        clock += seconds;
        double given = variables.getOrDefault(ENTRY_VARIABLE, -1.0);
        OptionalDouble entryMs = given >= 0 ? OptionalDouble.of(given) : OptionalDouble.empty();
        boolean started = state.isEmpty()
                && graph.firstState().isPresent()
                && setState(graph.firstState().orElseThrow(), entryMs, false);
        int place = readyTransition();
        if (place >= 0) {
            StateTransition taken = graph.transitions().get(place);
            fired.put(place, clock);
            lastTransition = taken.label();
            started |= setState(taken.to(), entryMs, false);
        }
        if (!started) {
            player.advance(seconds);
        }
    }

    /**
     * @param force whether the current state is left and entered again
     * @return whether anything started
     * @throws FacetException for an unknown state
     */
    public boolean setState(String id, OptionalDouble entryMs, boolean force) {
        AnimationState next = graph.state(id);
        if (id.equals(state) && !force) {
            return false;
        }
        state = id;
        if (next.action().isEmpty()) {
            player.playClip(next.clip(), next.loop());
        } else {
            player.playAction(graph, next.action(), entryMs);
        }

        return true;
    }

    /** Its place, or -1. */
    private int readyTransition() {
        List<StateTransition> all = graph.transitions();
        int best = -1;
        for (int place = 0; place < all.size(); place++) {
            StateTransition each = all.get(place);
            if (each.from().equals(state)
                    && (best < 0 || each.priority() > all.get(best).priority())
                    && clock - fired.getOrDefault(place, Double.NEGATIVE_INFINITY)
                            >= each.cooldownMs() / 1000 - ClipPlayer.ROUNDING
                    && each.condition().holds(this::valueOf)) {
                best = place;
            }
        }
        return best;
    }

    private double valueOf(String name) {
        return name.equals(TransitionCondition.FINISHED)
                ? (player.isFinished() ? 1 : 0)
                : variables.getOrDefault(name, 0.0);
    }
}
