package facet.model.motion;

import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.PosedScene;
import facet.model.document.Workspace;
import facet.model.geometry.Bounds;
import facet.model.key.Key;
import facet.model.particle.Particles;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits the ground, the light and the framing to all that a scene does, so that they hold still while it plays. */
public final class SteadyStage {
    private static final int EVEN_SAMPLES = 8;
    private static final int MOST_KEY_TIMES = 16;

    private static volatile Optional<Swept> last = Optional.empty();

    /** @param start the document at time 0, which is the same whatever time it was brought to since */
    private record Swept(Document start, Optional<Bounds> bounds) {}

    private SteadyStage() {}

    /** @param workspace of the document, posed */
    public static Workspace of(Workspace workspace, Document document) {
        Optional<Bounds> swept = Animator.moves(document) ? sweep(document) : Optional.empty();
        Optional<Bounds> solid =
                swept.or(() -> workspace.scene().all().findAny().map(any -> workspace.stage()));
        // Sparks that fall must not take the ground down with them.
        return Particles.reach(document)
                .map(reach -> solid.map(box -> new Bounds(
                                box.union(reach).min().with(1, box.min().y()),
                                box.union(reach).max()))
                        .orElse(reach))
                .or(() -> swept)
                .map(workspace::heldTo)
                .orElse(workspace);
    }

    private static Optional<Bounds> sweep(Document document) {
        Document start = Keyframes.at(document, 0);
        Optional<Swept> known = last.filter(swept -> swept.start().nodes().equals(start.nodes())
                && swept.start().models().equals(start.models())
                && swept.start().layers().equals(start.layers())
                && swept.start().timeline().equals(start.timeline()));
        Swept swept = known.orElseGet(() -> new Swept(
                start,
                times(start)
                        .mapToObj(time -> PosedScene.of(Animator.posed(start, time))
                                .shown()
                                .bounds())
                        .flatMap(Optional::stream)
                        .reduce(Bounds::union)));
        last = Optional.of(swept);
        return swept.bounds();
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
