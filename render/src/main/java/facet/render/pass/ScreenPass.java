package facet.render.pass;

import facet.model.look.Ssao;
import facet.model.param.Schema;
import facet.render.frame.Frame;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A pass that is a declaration and one shader that covers its target.
 *
 * @param shader its name in the folder {@code passes}
 * @param flags defined for the frame's variant
 * @param uniforms sets what the declaration and {@link #use} do not
 */
record ScreenPass(
        PassSpec<Frame> spec, String shader, Function<Frame, List<String>> flags, BiConsumer<Program, Frame> uniforms)
        implements RenderPass<Frame> {
    static ScreenPass of(String shader, PassSpec<Frame> spec) {
        return new ScreenPass(spec, shader, frame -> List.of(), (program, frame) -> {});
    }

    /** The start of a declaration for a stock effect: it runs while that is on, and has its parameters. */
    static PassSpec<Frame> effect(String name, Schema effect) {
        return new PassSpec<Frame>(name)
                .when(frame -> frame.has(effect))
                .params(frame -> frame.look().get(effect));
    }

    /** Puts a shader in use, with the uniforms of {@code camera.glsl}, {@code whole.glsl} and {@code frame.glsl} set. */
    static Program use(PassContext pass, Frame frame, String shader, List<String> flags) {
        return frame.lens()
                .applyTo(pass.fullscreen("passes/" + shader + ".frag", flags.toArray(String[]::new)))
                .set("uStage", frame.stage().center(), frame.stage().radius())
                .set("uGroundLevel", frame.stage().min().y())
                .set("uOcclusionScale", frame.look().get(Ssao.RESOLUTION_SCALE).doubleValue())
                .set("uSample", frame.sample());
    }

    /** They are watched. */
    ScreenPass flagged(Function<Frame, List<String>> wanted) {
        return new ScreenPass(spec.watches(wanted::apply), shader, wanted, uniforms);
    }

    ScreenPass setting(BiConsumer<Program, Frame> more) {
        return new ScreenPass(spec, shader, flags, more);
    }

    @Override
    public PassSpec<Frame> declare() {
        return spec;
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        uniforms.accept(use(pass, frame, shader, flags.apply(frame)), frame);
        pass.cover();
    }
}
