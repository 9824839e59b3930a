package facet.render.pass;

import facet.model.aid.Overlays;
import facet.model.document.Placement;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.GpuModel;

/** Draws the cell grid and the boundary on the active model. */
final class CellLinesPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("cell lines")
                .when(frame ->
                        frame.hasOverlays() && frame.shot().workspace().active().isPresent())
                .when(frame -> frame.aids().get(Overlays.GRID).enabled()
                        || frame.aids().get(Overlays.BOUNDARY).enabled())
                .params(frame -> frame.aids().get(Overlays.GRID))
                .params(frame -> frame.aids().get(Overlays.BOUNDARY))
                .watches(frame -> frame.shot().workspace().active())
                .testsDepth(Targets.DEPTH)
                .drawsOver(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Placement active = frame.shot().workspace().active().orElseThrow();
        pass.gpu().apply(DrawState.DECAL);
        Program program = pass.program("overlays/cells.vert", "overlays/cell_lines.frag");
        frame.voxels()
                .of(active)
                .draw(
                        pass.gpu(),
                        program,
                        active.world(),
                        frame.steadyLens().viewProjection(),
                        GpuModel.OPAQUE | GpuModel.GLASS);
    }
}
