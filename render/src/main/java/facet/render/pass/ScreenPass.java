package facet.render.pass;

import facet.model.look.Ssao;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Schema;
import facet.render.frame.Frame;
import facet.render.gl.Program;
import facet.render.gl.Region;
import facet.render.gl.Size;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector4d;

/**
 * A pass that is a declaration and one shader that covers its target.
 *
 * @param shader its name in the folder {@code passes}
 * @param flags defined for the frame's variant
 * @param extent the box in world space outside whose image the shader would change nothing, if there is one
 * @param uniforms sets what the declaration and {@link #use} do not
 */
public record ScreenPass(
        PassSpec<Frame> spec,
        String shader,
        Function<Frame, List<String>> flags,
        Function<Frame, Optional<Bounds>> extent,
        BiConsumer<Program, Frame> uniforms)
        implements RenderPass<Frame> {
    public static ScreenPass of(String shader, PassSpec<Frame> spec) {
        return new ScreenPass(spec, shader, frame -> List.of(), frame -> Optional.empty(), (program, frame) -> {});
    }

    /** The start of a declaration for a stock effect: it runs while that is on, and has its parameters. */
    public static PassSpec<Frame> effect(String name, Schema effect) {
        return new PassSpec<Frame>(name)
                .when(frame -> frame.has(effect))
                .params(frame -> frame.look().get(effect));
    }

    /** Puts a shader in use, with the uniforms of {@code camera.glsl}, {@code whole.glsl} and {@code frame.glsl} set. */
    public static Program use(PassContext pass, Frame frame, String shader, List<String> flags) {
        return frame.camera()
                .applyTo(pass.fullscreen("passes/" + shader + ".frag", flags.toArray(String[]::new)))
                .set("uStage", frame.stage().center(), frame.stage().radius())
                .set("uGroundLevel", frame.stage().min().y())
                .set("uOcclusionScale", frame.look().get(Ssao.RESOLUTION_SCALE).doubleValue())
                .set("uSample", frame.sample());
    }

    /** They are watched. */
    public ScreenPass flagged(Function<Frame, List<String>> wanted) {
        return new ScreenPass(spec.watches(wanted::apply), shader, wanted, extent, uniforms);
    }

    /** It is watched. Elsewhere the target keeps what it held, or what the pass draws over. */
    public ScreenPass within(Function<Frame, Optional<Bounds>> box) {
        return new ScreenPass(spec.watches(box::apply), shader, flags, box, uniforms);
    }

    public ScreenPass setting(BiConsumer<Program, Frame> more) {
        return new ScreenPass(spec, shader, flags, extent, more);
    }

    @Override
    public PassSpec<Frame> declare() {
        return spec;
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        uniforms.accept(use(pass, frame, shader, flags.apply(frame)), frame);
        // A step on the way gets a wider rim, so that it holds all that the step which lays it on will read.
        int rim = spec.isDrawnOver() ? 1 : 6;
        extent.apply(frame).ifPresent(box -> clip(pass, frame.camera().viewProjection(), box, rim));
        pass.cover();
    }

    /** Leaves alone all that lies more than so many pixels outside a box's image. */
    public static void clip(PassContext pass, Matrix4d toClip, Bounds box, int rim) {
        List<Vector4d> corners = box.corners()
                .map(corner -> toClip.transform(new Vector4d(corner.toJoml(), 1)))
                .toList();
        if (corners.stream().allMatch(corner -> corner.w > 1e-6)) {
            Size size = pass.size();
            Bounds image = Bounds.enclosing(corners.stream()
                    .map(corner -> new Vec3(
                            size.width() * share(corner.x / corner.w), size.height() * share(corner.y / corner.w), 0)));

            pass.gpu()
                    .clipTo(new Region(
                            (int) image.min().x() - rim,
                            (int) image.min().y() - rim,
                            (int) image.size().x() + 2 * rim + 1,
                            (int) image.size().y() + 2 * rim + 1));
        }
    }

    private static double share(double clipCoordinate) {
        return Math.max(0, Math.min(1, (clipCoordinate + 1) / 2));
    }
}
