package facet.render.graph;

import facet.model.param.ParamValues;
import facet.render.gl.DrawSplitter;
import facet.render.gl.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * What a pass depends on and what it makes. A pass runs again only when something named here has changed, so all that
 * its drawing looks at must be named.
 *
 * @param <F> what describes a frame
 */
public final class PassSpec<F> {
    final String name;
    final List<Target> reads = new ArrayList<>();
    final List<Target> optionalReads = new ArrayList<>();
    final Map<Target, List<Target>> readsInPlaceOf = new LinkedHashMap<>();
    final List<Target> writes = new ArrayList<>();
    final List<Target> drawnOver = new ArrayList<>();
    final Map<Target, Predicate<F>> optionalWrites = new LinkedHashMap<>();
    final List<Target> depthTests = new ArrayList<>();
    final List<Function<F, Object>> watched = new ArrayList<>();
    final List<Function<F, ParamValues>> params = new ArrayList<>();
    final List<Target> wideReads = new ArrayList<>();
    Predicate<F> condition = frame -> true;
    ToIntFunction<F> pixelRounds = frame -> DrawSplitter.PIXEL_ROUNDS;
    Optional<Function<F, Size>> ownSize = Optional.empty();
    boolean spansPicture;
    boolean keepsContent;

    public PassSpec(String name) {
        this.name = name;
    }

    /** The pass is left out of frames for which this is false. What it would have replaced then flows on. */
    public PassSpec<F> when(Predicate<F> wanted) {
        condition = condition.and(wanted);
        return this;
    }

    public PassSpec<F> reads(Target... targets) {
        reads.addAll(List.of(targets));
        return this;
    }

    /** Shaders see {@code HAS_NAME} defined if an earlier pass writes it. */
    public PassSpec<F> readsIfPresent(Target... targets) {
        optionalReads.addAll(List.of(targets));
        return this;
    }

    /** Reads the others that are present, and the first only if none is. */
    public PassSpec<F> readsUnlessPresent(Target first, Target... others) {
        readsInPlaceOf.put(first, List.of(others));
        return readsIfPresent(first).readsIfPresent(others);
    }

    /** The textures hold anything at first, unless the pass {@link #keepsContent}. */
    public PassSpec<F> writes(Target... targets) {
        writes.addAll(List.of(targets));
        return this;
    }

    /** Its textures are never shared or freed, so they hold what it last left in them while their size stays. */
    public PassSpec<F> keepsContent() {
        keepsContent = true;
        return this;
    }

    /** Writes them, starting from a copy of what earlier passes made. */
    public PassSpec<F> drawsOver(Target... targets) {
        drawnOver.addAll(List.of(targets));
        return writes(targets);
    }

    /** In some frames it writes one more target, after the others. That starts from an earlier pass's, if there is one. */
    public PassSpec<F> drawsOverWhen(Predicate<F> wanted, Target target) {
        optionalWrites.put(target, wanted);
        return readsIfPresent(target);
    }

    /** Attaches an earlier pass's depth, which this pass must not write. */
    public PassSpec<F> testsDepth(Target depth) {
        depthTests.add(depth);
        return this;
    }

    /** Immutable values from the frame, compared by {@code equals}. */
    public PassSpec<F> watches(Function<F, Object> value) {
        watched.add(value);
        return this;
    }

    /** Watches the values, and declares and sets a uniform for each: {@code post.bloom.strength} is {@code uBloomStrength}. */
    public PassSpec<F> params(Function<F, ParamValues> values) {
        params.add(values);
        return watches(values::apply);
    }

    /** Gives all that it writes this size, in place of each target's own. */
    public PassSpec<F> sized(Function<F, Size> size) {
        ownSize = Optional.of(size);
        return this;
    }

    /** What a pixel takes in the rounds of {@link DrawSplitter}, for a pass that covers its target with long loops. */
    public PassSpec<F> costs(ToIntFunction<F> rounds) {
        pixelRounds = rounds;
        return this;
    }

    /** Reads them, and as {@code uWideNAME} the same for the whole picture, which a tile sees at a lower resolution. */
    public PassSpec<F> readsWide(Target... targets) {
        wideReads.addAll(List.of(targets));
        return reads(targets);
    }

    /** What it writes covers the whole picture, so a tile takes the overview's result. */
    public PassSpec<F> spansPicture() {
        spansPicture = true;
        return this;
    }

    List<Target> writesIn(F frame) {
        List<Target> all = new ArrayList<>(writes);
        optionalWrites.forEach((target, wanted) -> {
            if (wanted.test(frame)) {
                all.add(target);
            }
        });
        return all;
    }

    public String name() {
        return name;
    }

    public boolean isDrawnOver() {
        return !drawnOver.isEmpty();
    }
}
