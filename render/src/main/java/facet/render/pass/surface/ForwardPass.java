package facet.render.pass.surface;

import facet.model.document.Placement;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.LightUniforms;
import facet.render.pass.Targets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Blends transparent materials over the lit scene, from the farthest object to the nearest. */
public final class ForwardPass implements RenderPass<Frame> {
    /** Something that blends, and how to draw it. */
    private record Layer(Placement object, boolean cullBack, Supplier<Program> use, Consumer<Program> draw) {}

    @Override
    public PassSpec<Frame> declare() {
        return LightUniforms.withLamps(new PassSpec<>("forward"))
                .when(ForwardPass::hasLayers)
                .watches(frame -> MeshDrawer.inputsOf(MeshDrawer.of(frame, MeshDrawer.Kind.BLENDED), frame))
                .watches(frame -> VoxelDrawer.inputsOf(VoxelDrawer.parts(frame, true), frame))
                .readsIfPresent(Targets.SHADOW_MAP)
                .readsWide(Targets.RADIANCE, Targets.DEPTH)
                .drawsOver(Targets.RADIANCE, Targets.SURFACE, Targets.DEPTH)
                .drawsOverWhen(Frame::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Projection camera = frame.camera().through();
        List<Layer> layers = new ArrayList<>();
        VoxelDrawer.parts(frame, true)
                .forEach(part -> layers.add(new Layer(
                        part.placement(),
                        true,
                        () -> VoxelDrawer.use(frame, part, camera),
                        program -> VoxelDrawer.draw(frame, part, program, camera))));
        MeshDrawer.of(frame, MeshDrawer.Kind.BLENDED)
                .forEach(batch -> batch.copies()
                        .forEach(copy -> layers.add(new Layer(
                                copy,
                                MeshDrawer.stateOf(frame, batch).cullBack(),
                                () -> MeshDrawer.use(frame, batch, camera),
                                program -> frame.meshes().draw(program, copy, camera.viewProjection())))));
        layers.sort(Comparator.comparingDouble(layer -> layer.object()
                .bounds()
                .map(box -> box.center().asPointIn(camera.view()).z())
                .orElse(0.0)));
        for (Layer layer : layers) {
            Program program = LightUniforms.applyLamps(
                            frame.camera().applyTo(layer.use().get()), frame)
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

    public static boolean hasLayers(Frame frame) {
        return !VoxelDrawer.parts(frame, true).isEmpty()
                || !MeshDrawer.of(frame, MeshDrawer.Kind.BLENDED).isEmpty();
    }
}
