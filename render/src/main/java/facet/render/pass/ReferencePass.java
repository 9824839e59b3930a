package facet.render.pass;

import facet.model.aid.Overlays;
import facet.model.document.PosedScene;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.GpuModel;

/** Draws the reference objects as grey ghosts. Only their nearest faces blend, so their insides do not show. */
final class ReferencePass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("references")
                .when(frame -> frame.hasOverlays()
                        && frame.aids().get(Overlays.REFERENCE).enabled()
                        && !references(frame).placements().isEmpty())
                .params(frame -> frame.aids().get(Overlays.REFERENCE))
                .watches(ReferencePass::references)
                .reads(Targets.DISPLAY)
                .drawsOver(Targets.DISPLAY, Targets.DEPTH);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        pass.gpu().apply(DrawState.SOLID);
        Program program = pass.program("overlays/cells.vert", "overlays/reference.frag");
        frame.voxels()
                .draw(pass.gpu(), program, references(frame), frame.steadyLens().viewProjection(), GpuModel.OPAQUE);
    }

    private static PosedScene references(Frame frame) {
        return frame.shot().workspace().references();
    }
}
