package facet.model.history;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.document.Document;
import java.util.ArrayList;
import java.util.List;

/**
 * The documents that undo and redo move between, with the commands that led from each to the next. Immutable.
 *
 * <p>Choosing the active node is no step and does not end redo. It is held as a <i>detour</i> from the current step,
 * and becomes part of the next one, so the script still replays exactly.
 */
public final class History {
    /** Older steps are folded into the first. */
    public static final int MAX_STEPS = 2000;

    /** @param lines what leads here from the step before */
    public record Step(String label, Document document, List<Invocation> lines, Gesture gesture) {}

    private final List<Step> steps;
    private final int position;
    private final Document document;
    private final List<Invocation> detour;

    private final String clipboard;

    private History(List<Step> steps, int position, Document document, List<Invocation> detour, String clipboard) {
        this.clipboard = clipboard;
        this.steps = steps;
        this.position = position;
        this.document = document;
        this.detour = detour;
    }

    public static History startingAt(Document document) {
        return new History(List.of(new Step("Start", document, List.of(), new Gesture())), 0, document, List.of(), "");
    }

    /** What was last copied; undo leaves it alone. */
    public String clipboard() {
        return clipboard;
    }

    public History withClipboard(String clip) {
        return new History(steps, position, document, detour, clip);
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

    public History jumpTo(int step) {
        if (step < 0 || step >= steps.size()) {
            throw new FacetException("there is no step " + step + "; the steps are 0 to " + (steps.size() - 1));
        }
        return at(steps, step);
    }

    /** Adds a step, or extends the last if it came from the same gesture. A change of nothing adds none. */
    public History record(String label, Document next, Invocation line, Gesture gesture) {
        if (next.equals(document)) {
            return this;
        }
        List<Step> kept = new ArrayList<>(steps.subList(0, position + 1));
        List<Invocation> lines = new ArrayList<>();
        if (isWithin(gesture)) {
            lines.addAll(kept.remove(position).lines());
        }
        lines.addAll(detour);
        if (!lines.isEmpty() && line.overrides(lines.get(lines.size() - 1))) {
            lines.remove(lines.size() - 1);
        }
        lines.add(line);
        kept.add(new Step(label, next, List.copyOf(lines), gesture));
        if (kept.size() > MAX_STEPS + 1) {
            Step first = kept.remove(0);
            Step second = kept.get(0);
            kept.set(
                    0,
                    new Step(
                            "Earlier steps",
                            second.document(),
                            Lists.concat(first.lines(), second.lines()),
                            first.gesture()));
        }
        return at(List.copyOf(kept), kept.size() - 1);
    }

    /** Changes the focus without making a step. */
    public History detour(Document next, Invocation line) {
        return next.equals(document) ? this : new History(steps, position, next, Lists.append(detour, line), clipboard);
    }

    /** Forgets what a gesture has done, if it is the last step. */
    public History without(Gesture gesture) {
        return isWithin(gesture) ? at(List.copyOf(steps.subList(0, position)), position - 1) : this;
    }

    /** The commands that turn the document where editing began into the current one. */
    public List<Invocation> lines() {
        return Lists.concat(
                steps.subList(0, position + 1).stream()
                        .flatMap(step -> step.lines().stream())
                        .toList(),
                detour);
    }

    private boolean isWithin(Gesture gesture) {
        return position > 0 && steps.get(position).gesture() == gesture;
    }

    private History at(List<Step> allSteps, int step) {
        return new History(allSteps, step, allSteps.get(step).document(), List.of(), clipboard);
    }
}
