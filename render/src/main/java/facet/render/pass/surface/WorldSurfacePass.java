package facet.render.pass.surface;

import facet.model.base.Labels;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.render.frame.Frame;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.Targets;
import java.util.List;
import java.util.Locale;

/** Unpacks the positions or the normals of the G-buffer, while an effect names them. */
public record WorldSurfacePass(ShaderTrait wantedBy, Target result, List<Target> inputs) implements RenderPass<Frame> {
    public static final WorldSurfacePass POSITIONS =
            new WorldSurfacePass(ShaderTrait.READS_POSITIONS, Targets.WORLD_POSITION, List.of(Targets.DEPTH));
    public static final WorldSurfacePass NORMALS = new WorldSurfacePass(
            ShaderTrait.READS_NORMALS, Targets.WORLD_NORMAL, List.of(Targets.DEPTH, Targets.SURFACE));

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(Labels.label(result.name()).toLowerCase(Locale.ROOT))
                .when(frame -> frame.shaders().of(ShaderRole.EFFECT).stream()
                        .anyMatch(effect -> effect.reflection().has(wantedBy)))
                .reads(inputs.toArray(Target[]::new))
                .writes(result);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        frame.camera().applyTo(pass.fullscreen("passes/surface/world_surface.frag"));
        pass.cover();
    }
}
