package facet.model.animation.scene;

import facet.model.animation.AnimatedBounds;
import facet.model.animation.Animator;
import facet.model.document.Document;
import facet.model.document.SceneCache;
import facet.model.document.VisibleScene;
import facet.model.voxel.edit.Slicer;
import java.util.function.Function;

/**
 * Turns a document at its time into a {@link RenderScene}, by applying its keys and clips and measuring its bounds. It
 * owns what it works out on the way, so each viewport, export, thumbnail and played scene has one, and none disturbs another.
 */
public final class SceneEvaluator implements AutoCloseable {
    private final SceneCache cache = new SceneCache();
    private final Slicer slicer = new Slicer();

    /** An equal document, for which and for whose edits this evaluator does the remembering. */
    public Document own(Document document) {
        return document.withCache(cache);
    }

    /** As an exported picture shows it: whole, and without references. For any thread. */
    public RenderScene forExport(Document document) {
        return evaluate(own(document), VisibleScene::forExport);
    }

    /** As a viewport shows it: isolated and sliced. For one thread at a time. */
    public RenderScene forEditing(Document document) {
        return evaluate(own(document), posed -> VisibleScene.forEditing(posed, slicer));
    }

    /** Frees what it remembers. Its documents stay valid. */
    @Override
    public void close() {
        cache.clear();
    }

    private static RenderScene evaluate(Document document, Function<Document, VisibleScene> visible) {
        Document posed = Animator.posed(document);
        return new RenderScene(posed, AnimatedBounds.of(visible.apply(posed), document));
    }
}
