package facet.model.mesh.rig;

import facet.model.base.FacetException;
import java.util.List;
import java.util.OptionalDouble;

/** Plays a model's clips, patterns and actions, step by step. It has no clock, so time that it is not given never counts. For one thread. */
public final class ClipPlayer {
    /** Seconds that a sum of steps may fall short by. */
    static final double ROUNDING = 1e-9;

    /** A stretch of keys, and the seconds of the blend into it. */
    private record Leg(String pattern, ModelClip modelClip, int from, int to, double entry) {
        double keySeconds() {
            return modelClip.timeOf(to) - modelClip.timeOf(from);
        }
    }

    private final AnimatedModel model;
    /** The pose in which the current leg began. */
    private ModelPose start;

    private String action = "";
    private List<Leg> legs = List.of();
    private boolean loops;
    private int index;
    private double entry;
    private double elapsed;
    private double speed = 1;
    private boolean finished;

    public ClipPlayer(AnimatedModel model) {

        this.model = model;
        this.start = model.rest();
    }

    public ClipPlayer copy() {
        ClipPlayer copy = new ClipPlayer(model);
        copy.start = start;
        copy.action = action;
        copy.legs = legs;
        copy.loops = loops;
        copy.index = index;
        copy.entry = entry;
        copy.elapsed = elapsed;
        copy.speed = speed;

        copy.finished = finished;
        return copy;
    }

    /** Snaps to key 0. */
    public void playClip(String clip, boolean loop) {
        playKeys(clip, 0, model.clip(clip).keyCount() - 1, loop);
    }

    /** Snaps to the first key, and goes on at the clip's own timing. One key alone is shown and held. */
    public void playKeys(String clip, int fromKey, int toKey, boolean loop) {
        ModelClip modelClip = model.clip(clip);
        if (modelClip.checkKey("fromKey", fromKey) > modelClip.checkKey("toKey", toKey)) {
            throw new FacetException("toKey: must not be below fromKey, which is " + fromKey);
        }
        begin("", List.of(new Leg("", modelClip, fromKey, toKey, 0)), loop, OptionalDouble.empty());
    }

    public void playPattern(ClipPattern pattern) {
        begin("", List.of(legOf(pattern)), false, OptionalDouble.empty());
    }

    /** @param entryMs in place of the first pattern's own, this once */
    public void playAction(AnimationGraph graph, String id, OptionalDouble entryMs) {
        begin(
                id,
                graph.patternsOf(id).stream().map(this::legOf).toList(),
                graph.action(id).loop(),
                entryMs);
    }

    /** Keeps the pose. */
    public void stop() {
        start = pose();
        legs = List.of();
        action = "";
        index = 0;
        finished = false;
    }

    /** Stops, in the rest pose. */
    public void rest() {
        stop();
        start = model.rest();
    }

    public void setSpeed(double factor) {
        speed = factor;
    }

    /** What is left over at a pattern's end carries into the next. */
    public void advance(double seconds) {
        if (!isPlaying()) {
            return;
        }
        elapsed += seconds * speed;
        while (elapsed >= length() - ROUNDING) {
            Leg leg = legs.get(index);
            if (index == legs.size() - 1 && (!loops || roundSeconds() == 0)) {
                elapsed = length();
                finished = true;
                return;
            }
            elapsed = Math.max(0, elapsed - length());
            start = leg.modelClip().over(start, leg.to(), 0);
            index = (index + 1) % legs.size();
            entry = legs.get(index).entry();
            if (index == 0) {
                elapsed %= roundSeconds();
            }
        }
    }

    public ModelPose pose() {
        if (legs.isEmpty()) {
            return start;
        }
        Leg leg = legs.get(index);
        if (finished) {
            return leg.modelClip().over(start, leg.to(), 0);
        }
        ModelPose keyed = leg.modelClip().over(start, leg.from(), Math.max(0, elapsed - entry));
        return elapsed < entry ? start.towards(keyed, elapsed / entry) : keyed;
    }

    /** How long all that it plays takes, once through, at speed 1. */
    public double roundSeconds() {
        return legs.stream().mapToDouble(leg -> leg.entry() + leg.keySeconds()).sum();
    }

    public boolean isPlaying() {
        return !legs.isEmpty() && !finished;
    }

    public boolean isPaused() {
        return speed == 0;
    }

    public boolean isFinished() {
        return finished;
    }

    /** Empty unless one plays, as are the pattern and the clip. */
    public String action() {
        return action;
    }

    public String pattern() {
        return legs.isEmpty() ? "" : legs.get(index).pattern();
    }

    /** The pattern's place in its action, from 0. */
    public int patternIndex() {
        return index;
    }

    public String clip() {
        return legs.isEmpty() ? "" : legs.get(index).modelClip().name();
    }

    private double length() {
        return entry + legs.get(index).keySeconds();
    }

    private Leg legOf(ClipPattern pattern) {
        return new Leg(
                pattern.id(),
                pattern.movementIn(model),
                pattern.fromKey(),
                pattern.toKey(),
                pattern.entryDurationMs() / 1000);
    }

    private void begin(String id, List<Leg> wanted, boolean loop, OptionalDouble entryMs) {
        entryMs.ifPresent(given -> ClipNames.requireTime("entryDurationMs", given));
        stop();
        action = id;
        legs = wanted;
        loops = loop;
        entry = entryMs.isPresent()
                ? entryMs.getAsDouble() / 1000
                : wanted.get(0).entry();
        elapsed = 0;
    }
}
