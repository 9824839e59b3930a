package facet.render.pass;

import facet.model.look.Ground;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import java.util.Locale;

/** Shows one channel, unfiltered. It names only the targets that it shows, so no other pass runs. */
final class DebugPass implements RenderPass<Frame> {
    private final ViewMode view;
    private final Target[] shown;

    DebugPass(ViewMode view, Target... shown) {
        this.view = view;
        this.shown = shown;
    }

    static double backgroundAlpha(Frame frame) {
        return frame.look().get(Sky.BACKGROUND) == Sky.Background.TRANSPARENT ? 0 : 1;
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(view.name().toLowerCase(Locale.ROOT) + " view")
                .when(frame -> frame.view() == view)
                .reads(Targets.DEPTH)
                .readsIfPresent(shown)
                .params(frame -> frame.look().get(Sun.SCHEMA))
                .params(frame -> frame.look().get(Ground.SCHEMA))
                .params(frame -> frame.look().get(Sky.SCHEMA))
                .watches(Frame::sunDirection)
                .writes(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        ShadowPass.applyTo(frame.lens().applyTo(pass.fullscreen("passes/debug.frag", "SHOW_" + view.name())), frame)
                .set("uStage", frame.stage().center(), frame.stage().radius())
                .set("uBackgroundAlpha", backgroundAlpha(frame));
        pass.cover();
    }
}
