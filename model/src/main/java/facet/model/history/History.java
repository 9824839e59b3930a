package facet.model.history;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.ParamPaths;
import facet.model.document.Selection;
import facet.model.shader.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.TreePVector;

/**
 * The documents that undo and redo move between, with the commands that led from each to the next. Immutable.
 *
 * <p>Three things can change without a step, so that looking around after an undo does not end redo: which nodes are active and selected, the time of a document that has keys, and, while there are steps to redo, the editing aids. The next step starts with the lines that make up for
 * them, so its script still replays exactly.
 */
public final class History {
    /** Older steps are folded into the first. */
    public static final int MAX_STEPS = 2000;

    /**
     * @param lines what leads here from the step before
     * @param before the document as it began, whose active and selected nodes undoing it returns to
     */
    public record Step(String label, Document document, List<Invocation> lines, Gesture gesture, Document before) {

        /** The node that was active when it began. */
        public int startNode() {
            return before.selection().node();
        }
    }

    private final List<Step> steps;
    private final int position;
    private final Document document;
    private final String clipboard;

    private History(List<Step> steps, int position, Document document, String clipboard) {
        this.steps = steps;
        this.position = position;
        this.document = document;
        this.clipboard = clipboard;
    }

    public static History startingAt(Document document) {
        return new History(List.of(new Step("Start", document, List.of(), new Gesture(), document)), 0, document, "");
    }

    public Document document() {
        return document;
    }

    /** Undone steps too. The first is where editing began. */
    public List<Step> steps() {
        return steps;
    }

    public int position() {
        return position;
    }

    public boolean canUndo() {
        return position > 0;
    }

    public boolean canRedo() {
        return position < steps.size() - 1;
    }

    /** Whether nothing but the time, the focus and the aids can differ from another. */
    @SuppressWarnings("ReferenceEquality") // It is asked at every frame, and must not compare documents.
    public boolean isAtStepOf(History other) {
        return steps == other.steps && position == other.position;
    }

    /** What was last copied; undo leaves it alone. */
    public String clipboard() {
        return clipboard;
    }

    public History withClipboard(String clip) {
        return new History(steps, position, document, clip);
    }

    /** Makes a node active and selects no objects, without a step. */
    public History activating(int node) {
        return selecting(Set.of(), node);
    }

    /** Selects objects and makes a node active, without a step. Selected cells stay if the active node does. */
    public History selecting(Set<Integer> objects, int active) {
        Selection selection = (active == document.selection().node() ? document.selection() : Selection.on(active))
                .withObjects(objects);
        return selection.equals(document.selection()) ? this : showing(document.withSelection(selection));
    }

    /** Brings a document that has keys or frames to a time, without a step. */
    public History at(double seconds) {
        return seconds == document.time() || !Keyframes.any(document) ? this : showing(Keyframes.at(document, seconds));
    }

    /** The same for any document, as one that is about to get its first key needs. */
    public History seek(double seconds) {
        return showing(Keyframes.at(document, seconds));
    }

    /** Aids that were changed without a step stay as they are. */
    public History jumpTo(int step) {
        if (step < 0 || step >= steps.size()) {
            throw new FacetException("there is no step " + step + "; the steps are 0 to " + (steps.size() - 1));
        }
        Document target = steps.get(step).document();
        for (Map.Entry<String, String> change : changedAids().entrySet()) {
            target = ParamPaths.set(target, change.getKey(), change.getValue());
        }
        History there = new History(steps, step, target, clipboard);
        if (step >= position) {
            return there;
        }
        Step undone = steps.get(step + 1);
        return there.selecting(undone.before().selection().objects(), undone.startNode());
    }

    /** Adds a step, or extends the last if it came from the same gesture. A change of nothing adds none. */
    public History record(String label, Document edited, Invocation line, Gesture gesture) {
        // Angles that were typed stay as they are, so that a key can be several turns from the last.
        Document next = Keyframes.autoKey(
                document, line.id().equals(Invocation.SET) ? edited : Keyframes.unwrapRotations(document, edited));
        if (next.equals(document)) {
            return this;
        }
        boolean deselects = next.selection().objects().isEmpty()
                && next.equals(activating(document.selection().node()).document);
        if (deselects || (canRedo() && next.withAids(document.aids()).equals(document))) {
            return showing(next);
        }
        List<Step> kept = new ArrayList<>(steps.subList(0, position + 1));
        Optional<Step> extended = isWithin(gesture) ? Optional.of(kept.remove(position)) : Optional.empty();
        List<Invocation> lines =
                new ArrayList<>(Lists.concat(extended.map(Step::lines).orElse(List.of()), linesSinceStep()));
        if (!lines.isEmpty() && line.overrides(lines.get(lines.size() - 1))) {
            lines.remove(lines.size() - 1);
        }
        lines.add(line);
        kept.add(new Step(
                label,
                next,
                List.copyOf(lines),
                gesture,
                extended.map(Step::before).orElse(document)));
        return new History(List.copyOf(kept), kept.size() - 1, next, clipboard).forgetting(kept.size() - 1 - MAX_STEPS);
    }

    /** Folds some of the oldest steps, of those that can be undone, into the first. Their commands stay in the script. */
    public History forgetting(int count) {
        if (count <= 0) {
            return this;
        }
        List<Step> kept = new ArrayList<>(steps.subList(count, steps.size()));
        // The first step's lines are as many as the script is long, so they are added to rather than copied.
        List<Invocation> lines = TreePVector.from(steps.get(0).lines())
                .plusAll(steps.subList(1, count + 1).stream()
                        .flatMap(step -> step.lines().stream())
                        .toList());
        kept.set(
                0,
                new Step(
                        "Earlier steps",
                        kept.get(0).document(),
                        lines,
                        steps.get(0).gesture(),
                        kept.get(0).document()));
        return new History(List.copyOf(kept), position - count, document, clipboard);
    }

    /** Names the step of a gesture that ran several commands, if it is the last. */
    public History relabelled(Gesture gesture, String label) {
        Step step = steps.get(position);
        return isWithin(gesture)
                ? new History(
                        Lists.replace(
                                steps,
                                position,
                                new Step(label, step.document(), step.lines(), gesture, step.before())),
                        position,
                        document,
                        clipboard)
                : this;
    }

    /** Forgets what a gesture has done, if it is the last step. */
    public History without(Gesture gesture) {
        return isWithin(gesture)
                ? new History(
                        List.copyOf(steps.subList(0, position)),
                        position - 1,
                        steps.get(position).before(),
                        clipboard)
                : this;
    }

    /** The commands that turn the document where editing began into the current one. */
    public List<Invocation> lines() {
        return Lists.concat(
                steps.subList(0, position + 1).stream()
                        .flatMap(step -> step.lines().stream())
                        .toList(),
                linesSinceStep());
    }

    private History showing(Document changed) {
        return new History(steps, position, changed, clipboard);
    }

    private boolean isWithin(Gesture gesture) {
        return position > 0 && steps.get(position).gesture() == gesture;
    }

    private Map<String, String> changedAids() {
        return document.aids().differencesFrom(steps.get(position).document().aids());
    }

    /** What leads from the current step's document to the current one. */
    private List<Invocation> linesSinceStep() {
        List<Invocation> lines = new ArrayList<>();
        Document stepped = steps.get(position).document();
        if (stepped.time() != document.time()) {
            lines.add(Invocation.set(Clock.SCHEMA.id() + "." + Clock.SECONDS.key(), Clock.SECONDS, document.time()));
        }
        Selection then = Keyframes.at(stepped, document.time()).selection();
        Selection now = document.selection();
        if (now.node() == then.node() && !now.equals(then.withObjects(now.objects()))) {
            lines.add(Invocation.of(Invocation.SELECT_NONE));
            then = Selection.on(now.node());
        }
        if (!now.equals(then)) {
            lines.add(
                    now.objects().isEmpty() && now.node() != 0
                            ? Invocation.activate(document, now.node())
                            : Invocation.select(document, now.objects(), now.node()));
        }
        Map<String, String> aids = changedAids();
        return aids.isEmpty() ? lines : Lists.append(lines, new Invocation(Invocation.SET, aids));
    }
}
