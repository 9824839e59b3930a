package facet.render.pass;

import facet.render.frame.Frame;
import facet.render.frame.Lens;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.GpuModel;
import java.util.BitSet;

/** Draws the nearest layer of glass over the lit scene, which it tints, bends and blurs. */
final class GlassPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return LightingPass.lit("glass")
                .when(frame -> frame.view().isLit() && hasGlass(frame))
                .reads(Targets.RADIANCE, Targets.DEPTH)
                .drawsOver(Targets.RADIANCE, Targets.DEPTH);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Lens lens = frame.lens();
        pass.gpu().apply(DrawState.SOLID);
        Program program = ShadowPass.applyTo(
                lens.applyTo(pass.program("materials/voxel.vert", "materials/glass.frag", Surfaces.stockFlags(frame))),
                frame);
        frame.voxels()
                .draw(
                        pass.gpu(),
                        program.set("uSample", frame.sample()),
                        Surfaces.stock(frame),
                        lens.viewProjection(),
                        GpuModel.GLASS);
    }

    private static boolean hasGlass(Frame frame) {
        BitSet glass = frame.shot().document().palette().glass();
        frame.entryShaders().entries().forEach(glass::andNot);
        return !glass.isEmpty()
                && Surfaces.stock(frame).placements().stream()
                        .anyMatch(placement -> placement.model().holdsAny(glass));
    }
}
