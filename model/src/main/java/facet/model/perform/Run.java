package facet.model.perform;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.document.Playback;
import facet.model.key.Key;
import facet.model.rig.Machine;
import facet.model.rig.Player;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A score played from time 0 in fixed steps, so that a pose depends on the time alone and not on the frames drawn before it.
 * Steps that were reached are remembered: playing on, and scrubbing back, cost only a few.
 */
final class Run {
    /** A multiple of the usual frame rates, so that keys lie on steps. */
    private static final int STEPS_PER_SECOND = 120;

    private static final double STEP = 1.0 / STEPS_PER_SECOND;
    private static final int MOST_RUNS = 256;
    private static final int MOST_KEPT_STEPS = 600;
    private static final Map<Score, Run> RUNS = new LinkedHashMap<>(16, 0.75f, true);

    private final Score score;
    private final NavigableMap<Long, Step> kept = new TreeMap<>();
    private Step latest;

    /** In steps, between those that are kept. It doubles when there are too many, so they always span all that was played. */
    private long spacing = STEPS_PER_SECOND;

    /** @param cycled when auto-cycle last counted from, in seconds */
    private record Step(long number, Machine machine, Playback playback, double cycled) {
        Step copy() {
            return new Step(number, machine.copy(), playback, cycled);
        }
    }

    private Run(Score score) {
        this.score = score;
        Playback playback = score.playback();
        Machine machine =
                begin(new Player(score.figure()), playback, score.repertoire().state(), 0);
        machine.player().advance(playback.offset());
        machine.player().setSpeed(playback.speed());
        latest = new Step(0, machine, playback, 0);
        kept.put(0L, latest);
    }

    static Machine at(Score score, double seconds) {
        if (score.tracks().isEmpty() && !score.playback().plays().equals(Playback.MACHINE)) {
            // Nothing can change course, so one long step gives the same.
            Machine machine = new Run(score).latest.machine();
            machine.player().advance(seconds);
            return machine;
        }
        return of(score).machineAt(seconds);
    }

    private static synchronized Run of(Score score) {
        Run run = RUNS.computeIfAbsent(score, Run::new);
        if (RUNS.size() > MOST_RUNS) {
            RUNS.remove(RUNS.keySet().iterator().next());
        }
        return run;
    }

    private synchronized Machine machineAt(double seconds) {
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
        Machine machine = step.machine().copy();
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
        Playback playback = score.playbackAt(now);
        Playback was = step.playback();
        Machine machine = step.machine();
        Optional<String> asked = score.cue(Score.STATE, then, now).map(Key::value);
        double cycled = step.cycled();
        if (!playback.plays().equals(was.plays())
                || playback.fromKey() != was.fromKey()
                || playback.toKey() != was.toKey()
                || playback.loop() != was.loop()
                || score.cue(Score.PLAYS, then, now).isPresent()) {
            machine.player().advance(STEP);
            machine = begin(
                    machine.player(), playback, asked.orElse(score.repertoire().state()), now);
            cycled = now;
        } else if (machine.state().isEmpty()) {
            machine.player().advance(STEP);
        } else {
            double cycle = score.cycleAt(now);
            if (asked.isEmpty() && cycle > 0 && now - cycled >= cycle - Key.INSTANT) {
                asked = Optional.of(score.routines().stateAfter(machine.state()));
            }
            update(machine, asked.orElse(""), now, STEP);
            cycled = asked.isPresent() || cycle == 0 ? now : cycled;
        }
        machine.player().setSpeed(playback.speed());
        return new Step(number, machine, playback, cycled);
    }

    private Machine begin(Player player, Playback playback, String state, double now) {
        Machine machine = new Machine(score.routines(), player);
        if (playback.plays().equals(Playback.MACHINE)) {
            update(machine, state, now, 0);
        } else {
            score.start(player, playback);
        }
        return machine;
    }

    /** @param asked a state to enter anew; anything else asks for none */
    private void update(Machine machine, String asked, double now, double seconds) {
        try {
            machine.update(score.variablesAt(now), seconds);
            if (score.routines().states().containsKey(asked)) {
                machine.setState(asked, OptionalDouble.empty(), true);
            }
        } catch (FacetException clipGone) {
            machine.player().rest();
        }
    }
}
