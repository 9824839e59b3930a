package facet.render.pass.effect;

import facet.model.math.Vec3;
import facet.model.shader.Clock;
import facet.model.shader.Dialect;
import facet.model.shader.EffectSlot;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.render.frame.Frame;
import facet.render.frame.FrameTime;
import facet.render.frame.ViewMode;
import facet.render.gl.Program;
import facet.render.gl.Texture;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.pass.UserUniforms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the user's effects on one side of the tone map, in order. */
public final class EffectsPass implements RenderPass<Frame> {
    private final EffectSlot.Stage stage;
    private final boolean linear;
    private final Map<String, IsfEffect> isf = new HashMap<>();

    public EffectsPass(EffectSlot.Stage stage) {
        this.stage = stage;
        this.linear = stage == EffectSlot.Stage.BEFORE;
    }

    /** Sets the uniforms of {@code tidy.glsl}. */
    static Program tidying(Program program, Frame frame, boolean linear) {
        return program.set("facetOpaque", (int) frame.backgroundAlpha()).set("facetLinear", linear ? 1 : 0);
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec = new PassSpec<Frame>(linear ? "effects before" : "effects after")
                .when(frame -> frame.view() == ViewMode.FINAL && !effects(frame).isEmpty())
                .watches(frame -> effects(frame).stream()
                        .map(effect -> UserUniforms.inputsOf(effect, frame))
                        .toList())
                .reads(Targets.DEPTH)
                .readsIfPresent(Targets.WORLD_POSITION, Targets.WORLD_NORMAL);
        return PostEffects.onPicture(spec, linear);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        List<Shader> effects = effects(frame);
        isf.entrySet().removeIf(held -> {
            boolean gone = effects.stream()
                    .noneMatch(effect -> effect.name().equals(held.getKey())
                            && effect.code().equals(held.getValue().code()));
            if (gone) {
                held.getValue().delete();
            }
            return gone;
        });
        Texture picture = PostEffects.pictureOf(pass);
        for (int i = 0; i < effects.size(); i++) {
            Shader effect = effects.get(i);
            // The two take turns, so that the last effect draws into the output.
            Texture result = (effects.size() - i) % 2 == 1
                    ? pass.output()
                    : pass.scratch("between effects", pass.output().format(), pass.size());
            if (effect.reflection().isf().isPresent()) {
                isf.computeIfAbsent(effect.name(), absent -> new IsfEffect(pass.gpu(), effect.code(), linear))
                        .run(pass, frame, effect, picture, result);
            } else {
                run(pass, frame, effect, picture, result);
            }
            picture = result;
        }
    }

    private void run(PassContext pass, Frame frame, Shader effect, Texture picture, Texture result) {
        FrameTime time = frame.request().time();
        frame.shaderStore()
                .passes()
                .draw(
                        effect,
                        pass.size(),
                        each -> supply(pass, frame, each, picture)
                                .set("uTime", time.seconds())
                                .set(
                                        "uResolution",
                                        pass.size().width(),
                                        pass.size().height()));
        Program program = tidying(UserUniforms.use(frame, effect, List.of(), Optional.of(picture)), frame, linear);
        if (effect.reflection().dialect().orElseThrow() == Dialect.SHADERTOY) {
            program.set("iChannel0", picture)
                    .set(
                            "iResolution",
                            new Vec3(pass.size().width(), pass.size().height(), 1))
                    .set("iTime", time.seconds())
                    .set("iTimeDelta", 1.0 / Clock.FRAMES_PER_SECOND)
                    .set("iFrame", time.frame())
                    .set("iDate", UserUniforms.date(time.seconds(), 0));
        } else {
            supply(pass, frame, program, picture);
        }
        pass.gpu().drawInto(List.of(result));
        pass.cover();
    }

    /** Sets what {@code <post_h>} and its companions declare. */
    private static Program supply(PassContext pass, Frame frame, Program program, Texture picture) {
        frame.camera()
                .applyTo(program)
                .setBox(frame.stage())
                .set("uScene", picture)
                .set("uDepth", pass.input(Targets.DEPTH).orElseThrow())
                .set("facetInverseProjection", frame.camera().projection().invert());
        pass.input(Targets.WORLD_POSITION).ifPresent(positions -> program.set("uGBufferPos", positions));
        pass.input(Targets.WORLD_NORMAL).ifPresent(normals -> program.set("uGBufferNormal", normals));
        return program;
    }

    private List<Shader> effects(Frame frame) {
        return frame.shaders().of(ShaderRole.EFFECT).stream()
                .filter(effect -> effect.settings().get(EffectSlot.STAGE) == stage)
                .toList();
    }
}
