package facet.render.pass;

import facet.model.base.Spelling;
import facet.model.lab.Role;
import facet.model.lab.Trait;
import facet.render.frame.Frame;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import java.util.List;
import java.util.Locale;

/** Unpacks the positions or the normals of the G-buffer, while an effect names them. */
record WorldSurfacePass(Trait wantedBy, Target result, List<Target> inputs) implements RenderPass<Frame> {
    static final WorldSurfacePass POSITIONS =
            new WorldSurfacePass(Trait.READS_POSITIONS, Targets.WORLD_POSITION, List.of(Targets.DEPTH));
    static final WorldSurfacePass NORMALS =
            new WorldSurfacePass(Trait.READS_NORMALS, Targets.WORLD_NORMAL, List.of(Targets.DEPTH, Targets.SURFACE));

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(Spelling.label(result.name()).toLowerCase(Locale.ROOT))
                .when(frame -> frame.shaders().of(Role.EFFECT).stream()
                        .anyMatch(effect -> effect.recipe().has(wantedBy)))
                .reads(inputs.toArray(Target[]::new))
                .writes(result);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        frame.lens().applyTo(pass.fullscreen("passes/world_surface.frag"));
        pass.cover();
    }
}
