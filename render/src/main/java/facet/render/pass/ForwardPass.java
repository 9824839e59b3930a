package facet.render.pass;

import facet.model.document.Placed;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Blends transparent materials over the lit scene, from the farthest object to the nearest. */
final class ForwardPass implements RenderPass<Frame> {
    /** Something that blends, and how to draw it. */
    private record Layer(Placed object, boolean cullBack, Supplier<Program> use, Consumer<Program> draw) {}

    @Override
    public PassSpec<Frame> declare() {
        return Illumination.withLamps(new PassSpec<>("forward"))
                .when(ForwardPass::hasLayers)
                .watches(frame -> Meshes.inputsOf(Meshes.of(frame, Meshes.Kind.BLENDED), frame))
                .watches(frame -> Surfaces.inputsOf(Surfaces.parts(frame, true), frame))
                .readsIfPresent(Targets.SHADOW_MAP)
                .readsWide(Targets.RADIANCE, Targets.DEPTH)
                .drawsOver(Targets.RADIANCE, Targets.SURFACE, Targets.DEPTH)
                .drawsOverWhen(BloomPass::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Projection camera = frame.lens().through();
        List<Layer> layers = new ArrayList<>();
        Surfaces.parts(frame, true)
                .forEach(part -> layers.add(new Layer(
                        part.placement(),
                        true,
                        () -> Surfaces.use(pass, frame, part, camera),
                        program -> Surfaces.draw(pass, frame, part, program, camera))));
        Meshes.of(frame, Meshes.Kind.BLENDED)
                .forEach(batch -> batch.copies()
                        .forEach(copy -> layers.add(new Layer(
                                copy,
                                Meshes.stateOf(frame, batch).cullBack(),
                                () -> Meshes.use(pass, frame, batch, camera),
                                program -> frame.meshes().draw(pass.gpu(), program, copy, camera.viewProjection())))));
        layers.sort(Comparator.comparingDouble(layer -> layer.object()
                .bounds()
                .map(box -> box.center().asPointIn(camera.view()).z())
                .orElse(0.0)));
        for (Layer layer : layers) {
            Program program = Illumination.applyLamps(
                            frame.lens().applyTo(layer.use().get()), frame)
                    .set("facetWideBehind", pass.wide(Targets.RADIANCE))
                    .set("facetWideBehindDepth", pass.wide(Targets.DEPTH))
                    .set("facetBehind", pass.input(Targets.RADIANCE).orElseThrow())
                    .set("facetBehindDepth", pass.input(Targets.DEPTH).orElseThrow());
            pass.input(Targets.SHADOW_MAP).ifPresent(map -> program.set("uShadowMap", map));
            pass.input(Targets.LAMP_SHADOWS).ifPresent(atlas -> program.set("uLampShadows", atlas));
            // Only the nearest face of each part blends, so the order of its chunks does not show.
            pass.gpu().apply(new DrawState(DrawState.Depth.TEST_AND_WRITE, DrawState.Blend.KEEP, layer.cullBack()));
            layer.draw().accept(program);
            pass.gpu().apply(new DrawState(DrawState.Depth.TEST_EQUAL, DrawState.Blend.OVER, layer.cullBack()));
            layer.draw().accept(program);
        }
    }

    static boolean hasLayers(Frame frame) {
        return !Surfaces.parts(frame, true).isEmpty()
                || !Meshes.of(frame, Meshes.Kind.BLENDED).isEmpty();
    }
}
