package facet.render.pass;

import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import java.util.Comparator;
import java.util.List;

/** Blends transparent materials over the lit scene, from the farthest object to the nearest. */
final class ForwardPass implements RenderPass<Frame> {
    private static final DrawState FIND_NEAREST =
            new DrawState(DrawState.Depth.TEST_AND_WRITE, DrawState.Blend.KEEP, true);
    private static final DrawState SHADE_NEAREST =
            new DrawState(DrawState.Depth.TEST_EQUAL, DrawState.Blend.OVER, true);

    @Override
    public PassSpec<Frame> declare() {
        return Illumination.withLamps(new PassSpec<>("forward"))
                .when(frame -> !Surfaces.parts(frame, true).isEmpty())
                .watches(frame -> Surfaces.inputsOf(Surfaces.parts(frame, true), frame))
                .readsIfPresent(Targets.SHADOW_MAP)
                .readsWide(Targets.RADIANCE, Targets.DEPTH)
                .drawsOver(Targets.RADIANCE, Targets.SURFACE, Targets.DEPTH);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Projection camera = frame.lens().through();
        Comparator<Surfaces.Part> farthestFirst = Comparator.comparingDouble(part -> part.placement()
                .bounds()
                .map(box -> box.center().asPointIn(camera.view()).z())
                .orElse(0.0));
        for (Surfaces.Part part :
                Surfaces.parts(frame, true).stream().sorted(farthestFirst).toList()) {
            Program program = Illumination.applyLamps(
                            frame.lens().applyTo(Surfaces.use(pass, frame, part, camera)), frame)
                    .set("facetWideBehind", pass.wide(Targets.RADIANCE))
                    .set("facetWideBehindDepth", pass.wide(Targets.DEPTH))
                    .set("facetBehind", pass.input(Targets.RADIANCE).orElseThrow())
                    .set("facetBehindDepth", pass.input(Targets.DEPTH).orElseThrow());
            pass.input(Targets.SHADOW_MAP).ifPresent(map -> program.set("uShadowMap", map));
            pass.input(Targets.LAMP_SHADOWS).ifPresent(atlas -> program.set("uLampShadows", atlas));
            // Only the nearest face of each part blends, so the order of its chunks does not show.
            for (DrawState state : List.of(FIND_NEAREST, SHADE_NEAREST)) {
                pass.gpu().apply(state);
                Surfaces.draw(pass, frame, part, program, camera);
            }
        }
    }
}
