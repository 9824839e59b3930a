package facet.render.pass.effect;

import facet.render.frame.Frame;
import facet.render.frame.PictureLayer;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import java.util.List;
import java.util.function.UnaryOperator;

/** Keeps the mean of a {@link PictureLayer} beside that of the light. */
public record LayerPass(PictureLayer layer, Target mean) implements RenderPass<Frame> {
    public static final LayerPass ALBEDO = new LayerPass(PictureLayer.ALBEDO, Targets.MEAN_ALBEDO);
    public static final LayerPass NORMAL = new LayerPass(PictureLayer.NORMAL, Targets.MEAN_NORMAL);

    /** The passes that give a request's layer in place of the finished picture. */
    public static List<RenderPass<Frame>> outputs() {
        return List.of(
                output(PictureLayer.LIGHT, PostEffects::onSceneLight),
                output(PictureLayer.ALBEDO, spec -> spec.reads(Targets.MEAN_ALBEDO)),
                output(PictureLayer.NORMAL, spec -> spec.reads(Targets.MEAN_NORMAL)),
                output(PictureLayer.DEPTH, spec -> spec.reads(Targets.DEPTH)));
    }

    /** Whether a frame's samples must also go into the means. */
    static boolean isWanted(Frame frame) {
        return frame.request().layer() != PictureLayer.SHOWN;
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("layer mean")
                .when(LayerPass::isWanted)
                .reads(Targets.ALBEDO, Targets.SURFACE, Targets.DEPTH)
                .watches(Frame::sample)
                .keepsContent()
                .writes(mean);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        ScreenPass.use(pass, frame, "effect/layer", List.of("LAYER_" + layer));
        pass.gpu().mixShare(1.0 / Math.max(1, frame.sample()));
        pass.cover(frame.sample() > 1 ? DrawState.Blend.MIX : DrawState.Blend.REPLACE);
    }

    private static RenderPass<Frame> output(PictureLayer layer, UnaryOperator<PassSpec<Frame>> inputs) {
        PassSpec<Frame> spec =
                new PassSpec<Frame>("layer").when(frame -> frame.request().layer() == layer);
        return ScreenPass.of("effect/layer", inputs.apply(spec).writes(Targets.DISPLAY))
                .flagged(frame -> List.of("LAYER_" + layer));
    }
}
