package facet.render.pass.effect;

import facet.model.look.Bloom;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import java.util.ArrayList;
import java.util.List;

/** Takes the bright light, halves it in size again and again, and blends the sizes back together. */
public final class BloomPass implements RenderPass<Frame> {
    /** The short side of the finest level that counts in full, so that the glow looks the same at any picture size. */
    private static final double FINEST = 180;

    private static final int COARSEST = 4;

    private final boolean halo;

    private BloomPass(boolean halo) {
        this.halo = halo;
    }

    public static List<RenderPass<Frame>> all() {
        return List.of(new BloomPass(false), new BloomPass(true));
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec = PostEffects.onSceneLight(ScreenPass.effect(halo ? "halo" : "bloom", Bloom.SCHEMA))
                .when(frame -> frame.look().get(Bloom.STRENGTH) > 0)
                .spansPicture();
        return halo
                ? spec.when(Frame::hasHalo).reads(Targets.EMITTED).writes(Targets.HALO)
                : spec.writes(Targets.BLOOM);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        List<Texture> levels = new ArrayList<>();
        for (Size size = pass.size(); levels.size() < 2 || size.shortSide() >= COARSEST; size = size.scaled(0.5)) {
            Texture level = pass.scratch("level " + levels.size(), TextureFormat.RGBA16F, size);
            pass.gpu().drawInto(List.of(level));
            if (levels.isEmpty()) {
                pass.fullscreen("passes/effect/bloom_extract.frag");
            } else {
                pass.fullscreen("passes/effect/bloom_blur.frag")
                        .set("uSource", levels.get(levels.size() - 1))
                        .set("uGain", 1.0);
            }
            pass.cover();
            levels.add(level);
        }
        double falloff = 0.35 + 0.85 * frame.look().get(Bloom.SPREAD);
        double coarser = weight(levels.get(levels.size() - 1), falloff);
        for (int i = levels.size() - 2; i >= 0; i--) {
            double own = weight(levels.get(i), falloff);
            pass.gpu().drawInto(List.of(levels.get(i)));
            // A level's alpha is 1, so the gain is also the share that it covers.
            pass.fullscreen("passes/effect/bloom_blur.frag")
                    .set("uSource", levels.get(i + 1))
                    .set("uGain", coarser / (coarser + own));
            pass.cover(DrawState.Blend.OVER);
            coarser += own;
        }
        pass.drawIntoOutputs();
        pass.fullscreen("passes/effect/bloom_blur.frag")
                .set("uSource", levels.get(0))
                .set("uGain", frame.look().get(Bloom.STRENGTH).doubleValue());
        pass.cover();
    }

    private static double weight(Texture level, double falloff) {
        double halvings = Math.log(FINEST / level.size().shortSide()) / Math.log(2);
        return halvings < 0 ? Math.max(0, 1 + halvings) : Math.pow(falloff, halvings);
    }
}
