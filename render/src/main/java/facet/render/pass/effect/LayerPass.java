package facet.render.pass.effect;

import facet.render.frame.Frame;
import facet.render.frame.PictureLayer;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import java.util.Arrays;
import java.util.List;

/** Gives a {@link PictureLayer} in place of the finished picture. */
public record LayerPass(PictureLayer layer) implements RenderPass<Frame> {
    public static List<LayerPass> all() {
        return Arrays.stream(PictureLayer.values())
                .filter(layer -> layer != PictureLayer.SHOWN)
                .map(LayerPass::new)
                .toList();
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec = new PassSpec<Frame>("layer")
                .when(frame -> frame.request().layer() == layer)
                .watches(Frame::sample)
                .writes(Targets.DISPLAY);
        return layer == PictureLayer.LIGHT
                ? PostEffects.onSceneLight(spec)
                : spec.reads(Targets.ALBEDO, Targets.SURFACE, Targets.DEPTH).keepsContent();
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        ScreenPass.use(pass, frame, "effect/layer", List.of("LAYER_" + layer));
        boolean averaged = frame.sample() > 1 && (layer == PictureLayer.ALBEDO || layer == PictureLayer.NORMAL);
        pass.gpu().mixShare(averaged ? 1.0 / frame.sample() : 1);
        pass.cover(averaged ? DrawState.Blend.MIX : DrawState.Blend.REPLACE);
    }
}
