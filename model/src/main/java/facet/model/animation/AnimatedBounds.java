package facet.model.animation;

import facet.model.animation.particle.Particles;
import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Layer;
import facet.model.document.PosedScene;
import facet.model.document.SceneCache;
import facet.model.document.SceneNode;
import facet.model.document.Timeline;
import facet.model.document.VisibleScene;
import facet.model.math.Bounds;
import facet.model.math.CellBox;
import facet.model.param.key.Key;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits the ground, the light and the framing to all that a scene does, so that they hold still while it plays. */
public final class AnimatedBounds {
    private static final int EVEN_SAMPLES = 8;
    private static final int MOST_KEY_TIMES = 16;

    private static final SceneCache.Slot<RecentCache<Source, Optional<Bounds>>> SWEPT =
            new SceneCache.Slot<>(() -> RecentCache.byContent(4));

    /**
     * All that a sweep depends on, at time 0, which is the same whatever time the document was brought to since. Of a model
     * only its box counts, so most strokes need no new sweep.
     */
    private record Source(
            List<SceneNode> nodes, Map<Integer, Optional<CellBox>> boxes, List<Layer> layers, Timeline timeline) {
        static Source of(Document start) {
            return new Source(
                    start.nodes(),
                    start.models().entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, model -> model.getValue().bounds())),
                    start.layers(),
                    start.timeline());
        }
    }

    private AnimatedBounds() {}

    /** @param visible of the document, posed */
    public static VisibleScene of(VisibleScene visible, Document document) {
        Optional<Bounds> swept = Animator.moves(document) ? sweep(document) : Optional.empty();
        Optional<Bounds> solid =
                swept.or(() -> visible.objects().all().findAny().map(any -> visible.stage()));
        // Sparks that fall must not take the ground down with them.
        return Particles.reach(document)
                .map(reach -> solid.map(box -> new Bounds(
                                box.union(reach).min().with(1, box.min().y()),
                                box.union(reach).max()))
                        .orElse(reach))
                .or(() -> swept)
                .map(visible::withAnimatedBounds)
                .orElse(visible);
    }

    private static Optional<Bounds> sweep(Document document) {
        Document start = Keyframes.at(document, 0);
        return document.cached(SWEPT)
                .get(
                        Source.of(start),
                        any -> times(start)
                                .mapToObj(time -> PosedScene.of(Animator.posed(start, time))
                                        .shown()
                                        .bounds())
                                .flatMap(Optional::stream)
                                .reduce(Bounds::union));
    }

    /** Things turn round at their keys, so those are looked at too. */
    private static DoubleStream times(Document document) {
        double length = Animator.length(document);
        double[] keyed = Keyframes.tracks(document)
                .flatMap(track -> track.keys().stream())
                .mapToDouble(Key::time)
                .distinct()
                .sorted()
                .toArray();
        int stride = keyed.length / MOST_KEY_TIMES + 1;
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, EVEN_SAMPLES).mapToDouble(step -> length * step / EVEN_SAMPLES),
                        IntStream.range(0, keyed.length)
                                .filter(at -> at % stride == 0)
                                .mapToDouble(at -> keyed[at]))
                .distinct();
    }
}
