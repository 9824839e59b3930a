package facet.render.pass.effect;

import facet.model.look.DepthOfField;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.gl.Program;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import java.util.List;

/**
 * One of the three blurs of depth of field, each made from the one before and twice as wide. Light is weighted by how far
 * out of focus it is, so that sharp things leave no halo; the weights are blurred beside it.
 *
 * @param level 0 for the small blur
 */
public record FocusBlurPass(int level) implements RenderPass<Frame> {
    /** Each blur is drawn at the size at which its standard deviation is this many texels. */
    private static final List<Double> TEXELS = List.of(0.7, 1.3, 1.6);

    private static final List<String> NAMES = List.of("small blur", "medium blur", "large blur");

    /** The blurs, and the pass that picks between them. */
    public static List<RenderPass<Frame>> all() {
        PassSpec<Frame> pick = focused(PostEffects.onSceneLight(ScreenPass.effect("dof", DepthOfField.SCHEMA)))
                .when(frame -> frame.look().get(DepthOfField.SIZE) > 0)
                .writes(Targets.TREATED);
        Targets.BLURS.forEach(pick::readsIfPresent);
        Targets.BLUR_WEIGHTS.forEach(pick::readsIfPresent);
        return List.of(
                new FocusBlurPass(0),
                new FocusBlurPass(1),
                new FocusBlurPass(2),
                ScreenPass.of("effect/dof", pick).setting(FocusBlurPass::applyFocus));
    }

    /** Declares what {@code focus.glsl} needs, beside the parameters. */
    public static PassSpec<Frame> focused(PassSpec<Frame> spec) {
        return spec.reads(Targets.DEPTH).watches(FocusBlurPass::focusDistance);
    }

    public static Program applyFocus(Program program, Frame frame) {
        return program.set("uFocusDistance", focusDistance(frame));
    }

    private static double focusDistance(Frame frame) {
        return DepthOfField.distance(frame.look(), frame.request().camera());
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec = ScreenPass.effect(NAMES.get(level), DepthOfField.SCHEMA)
                .when(frame -> level < frame.look().get(DepthOfField.STAGES) || frame.view() != ViewMode.FINAL)
                .spansPicture()
                .sized(frame -> frame.request().size().scaled(Math.min(1, TEXELS.get(level) / deviation(frame))))
                .writes(Targets.BLURS.get(level), Targets.BLUR_WEIGHTS.get(level));
        return level == 0
                ? focused(PostEffects.onSceneLight(spec))
                : spec.reads(Targets.BLURS.get(level - 1), Targets.BLUR_WEIGHTS.get(level - 1));
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        if (level == 0) {
            applyFocus(ScreenPass.use(pass, frame, "effect/dof_weigh", List.of()), frame);
            pass.cover();
        }
        double texels = Math.min(TEXELS.get(level), deviation(frame)) * (level == 0 ? 1 : Math.sqrt(0.75));
        Texture across = pass.scratch("across", TextureFormat.RGBA16F, pass.size());
        for (int i = 0; i < 2; i++) {
            Texture result = pass.outputs().get(i);
            Texture source = level == 0
                    ? result
                    : pass.input((i == 0 ? Targets.BLURS : Targets.BLUR_WEIGHTS).get(level - 1))
                            .orElseThrow();
            blur(pass, source, across, 1.0 / pass.size().width(), 0, texels);
            blur(pass, across, result, 0, 1.0 / pass.size().height(), texels);
        }
    }

    private static void blur(PassContext pass, Texture from, Texture to, double stepX, double stepY, double texels) {
        pass.gpu().drawInto(List.of(to));
        pass.fullscreen("passes/effect/gaussian.frag")
                .set("uSource", from)
                .set("uStep", stepX, stepY)
                .set("uDeviation", texels);
        pass.cover();
    }

    /** In pixels of the picture. */
    private double deviation(Frame frame) {
        return Math.max(
                0.05,
                frame.look().get(DepthOfField.SIZE)
                        / 100
                        * frame.request().size().shortSide()
                        * (1 << level)
                        / 4);
    }
}
