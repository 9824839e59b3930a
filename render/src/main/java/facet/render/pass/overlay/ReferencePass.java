package facet.render.pass.overlay;

import facet.model.document.PosedScene;
import facet.model.document.aid.Overlays;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.scene.voxel.GpuModel;

/** Draws the reference objects as grey ghosts. Only their nearest faces blend, so their insides do not show. */
public final class ReferencePass implements RenderPass<Frame> {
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
        Program program = pass.program("passes/overlay/cells.vert", "passes/overlay/reference.frag");
        frame.voxels().draw(program, references(frame), frame.steadyCamera().viewProjection(), GpuModel.OPAQUE);
    }

    private static PosedScene references(Frame frame) {
        return frame.visible().references();
    }
}
