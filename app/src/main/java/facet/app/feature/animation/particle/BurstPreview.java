package facet.app.feature.animation.particle;

import facet.app.session.Editor;
import facet.app.viewport.ViewportViewModel;
import facet.model.animation.particle.BurstSchedule;
import facet.model.animation.particle.Emitter;
import facet.model.document.Document;
import java.util.Optional;
import javafx.animation.AnimationTimer;

/** Fires the active emitter once in the viewport, and leaves the document and its time alone. For the UI thread. */
final class BurstPreview extends AnimationTimer {
    /** One burst of a stream would show nothing of it, so that runs for this many seconds. */
    private static final double STREAM_SECONDS = 1;

    private final Editor editor;
    private final ViewportViewModel view;
    private int node;
    private long startNanos;
    private boolean firing;

    BurstPreview(Editor editor, ViewportViewModel view) {
        this.editor = editor;
        this.view = view;
        editor.onOpen(this::finish);
    }

    void fire() {
        node = editor.document().selection().node();
        startNanos = System.nanoTime();
        firing = true;
        start();
    }

    @Override
    public void handle(long pulse) {
        double elapsed = (System.nanoTime() - startNanos) / 1e9;
        Document shown = view.snapshot().document();
        shown.node(node)
                .flatMap(holder -> holder.component(Emitter.class)
                        .map(emitter -> once(emitter, editor.time() - elapsed))
                        .filter(fired -> BurstSchedule.end(fired) > editor.time())
                        .map(holder::plus))
                .ifPresentOrElse(fired -> view.previewProperty().set(Optional.of(shown.withNode(fired))), this::finish);
    }

    private void finish() {
        if (firing) {
            firing = false;
            stop();
            view.previewProperty().set(Optional.empty());
        }
    }

    private static Emitter once(Emitter emitter, double start) {
        int own = emitter.get(Emitter.RUNNING) || emitter.get(Emitter.BURSTS) == 0
                ? Integer.MAX_VALUE
                : emitter.get(Emitter.BURSTS);
        int bursts = (int) Math.max(
                1, Math.min(own, STREAM_SECONDS / BurstSchedule.of(emitter, 0).interval()));
        return emitter.with(Emitter.RUNNING, false).with(Emitter.START, start).with(Emitter.BURSTS, bursts);
    }
}
