package facet.render.pass;

import facet.model.base.Monitor;
import facet.model.plugin.Extension;
import facet.render.frame.Frame;
import facet.render.graph.RenderPass;
import java.util.List;
import java.util.function.Function;

/**
 * Passes that run one after another at a stage of the frame. Those of one stage run in the order of their registration.
 *
 * @param passes makes them for one renderer, with the monitor that hears of what they leave out
 */
public record PassGroup(Stage stage, String id, Function<Monitor, List<? extends RenderPass<Frame>>> passes)
        implements Extension {
    /** In the order in which they run. */
    public enum Stage {
        /** Shadow maps and the G-buffer. */
        SURFACES,
        /** One sample of the scene's light, with the effects that must work on each. */
        LIGHT,
        /** On the mean of the samples. */
        BEFORE_TONE_MAP,
        TONE_MAP,
        /** On display values. */
        AFTER_TONE_MAP,
        /** What must come last in the picture, and the views that take its place. */
        FINISH,
        OVERLAYS
    }
}
