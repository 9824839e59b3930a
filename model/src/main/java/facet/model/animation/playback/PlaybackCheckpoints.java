package facet.model.animation.playback;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.document.Playback;
import facet.model.mesh.rig.AnimationStateMachine;
import facet.model.mesh.rig.ClipPlayer;
import facet.model.param.key.Key;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A model's playback, run from time 0 in fixed steps, so that a pose depends on the time alone and not on the frames drawn before it.
 * Steps that were reached are remembered: playing on, and scrubbing back, cost only a few.
 */
final class PlaybackCheckpoints {
    /** A multiple of the usual frame rates, so that keys lie on steps. */
    private static final int STEPS_PER_SECOND = 120;

    private static final double STEP = 1.0 / STEPS_PER_SECOND;

    private static final int MOST_KEPT_STEPS = 600;

    private final PlaybackInputs inputs;
    private final NavigableMap<Long, Step> kept = new TreeMap<>();
    private Step latest;

    /** In steps, between those that are kept. It doubles when there are too many, so they always span all that was played. */
    private long spacing = STEPS_PER_SECOND;

    /** @param cycled when auto-cycle last counted from, in seconds */
    private record Step(long number, AnimationStateMachine machine, Playback playback, double cycled) {
        Step copy() {
            return new Step(number, machine.copy(), playback, cycled);
        }
    }

    PlaybackCheckpoints(PlaybackInputs inputs) {
        this.inputs = inputs;
        Playback playback = inputs.playback();
        AnimationStateMachine machine = begin(
                new ClipPlayer(inputs.model()), playback, inputs.controller().state(), 0);
        machine.player().advance(playback.offset());
        machine.player().setSpeed(playback.speed());
        latest = new Step(0, machine, playback, 0);
        kept.put(0L, latest);
    }

    static AnimationStateMachine at(PlaybackInputs inputs, PlaybackCache cache, double seconds) {
        if (inputs.tracks().isEmpty() && !inputs.playback().plays().equals(Playback.MACHINE)) {
            // Nothing can change course, so one long step gives the same.
            AnimationStateMachine machine = new PlaybackCheckpoints(inputs).latest.machine();
            machine.player().advance(seconds);
            return machine;
        }
        return cache.of(inputs).machineAt(seconds);
    }

    private synchronized AnimationStateMachine machineAt(double seconds) {
        long wanted = (long) (seconds * STEPS_PER_SECOND + 1e-6);
        Step before = requireNonNull(kept.floorEntry(wanted)).getValue();
        Step step = (latest.number() <= wanted && latest.number() > before.number() ? latest : before).copy();
        while (step.number() < wanted) {
            step = after(step);
            if (step.number() % spacing == 0) {
                keep(step);
            }
        }
        latest = step;
        AnimationStateMachine machine = step.machine().copy();
        machine.player().advance(Math.max(0, seconds - wanted * STEP));
        return machine;
    }

    private void keep(Step step) {
        kept.put(step.number(), step.copy());
        if (kept.size() > MOST_KEPT_STEPS) {
            spacing *= 2;
            kept.keySet().removeIf(number -> number % spacing != 0);
        }
    }

    /** Changes the machine of the step that it is given. */
    private Step after(Step step) {
        long number = step.number() + 1;
        double then = step.number() * STEP;
        double now = number * STEP;
        Playback playback = inputs.playbackAt(now);
        Playback was = step.playback();
        AnimationStateMachine machine = step.machine();
        Optional<String> asked =
                inputs.keyPassed(PlaybackInputs.STATE, then, now).map(Key::value);
        double cycled = step.cycled();
        if (!playback.plays().equals(was.plays())
                || playback.fromKey() != was.fromKey()
                || playback.toKey() != was.toKey()
                || playback.loop() != was.loop()
                || inputs.keyPassed(PlaybackInputs.PLAYS, then, now).isPresent()) {
            machine.player().advance(STEP);
            machine = begin(
                    machine.player(), playback, asked.orElse(inputs.controller().state()), now);
            cycled = now;
        } else if (machine.state().isEmpty()) {
            machine.player().advance(STEP);
        } else {
            double cycle = inputs.cycleAt(now);
            if (asked.isEmpty() && cycle > 0 && now - cycled >= cycle - Key.INSTANT) {
                asked = Optional.of(inputs.graph().stateAfter(machine.state()));
            }
            update(machine, asked.orElse(""), now, STEP);
            cycled = asked.isPresent() || cycle == 0 ? now : cycled;
        }
        machine.player().setSpeed(playback.speed());
        return new Step(number, machine, playback, cycled);
    }

    private AnimationStateMachine begin(ClipPlayer player, Playback playback, String state, double now) {
        AnimationStateMachine machine = new AnimationStateMachine(inputs.graph(), player);
        if (playback.plays().equals(Playback.MACHINE)) {
            update(machine, state, now, 0);
        } else {
            inputs.start(player, playback);
        }
        return machine;
    }

    /** @param asked a state to enter anew; anything else asks for none */
    private void update(AnimationStateMachine machine, String asked, double now, double seconds) {
        try {
            machine.update(inputs.variablesAt(now), seconds);
            if (inputs.graph().states().containsKey(asked)) {
                machine.setState(asked, OptionalDouble.empty(), true);
            }
        } catch (FacetException clipGone) {
            machine.player().rest();
        }
    }
}
