package facet.render.pass.overlay;

import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Overlays;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.scene.voxel.GpuModel;

/** Draws the cell grid and the boundary on the active model. */
public final class CellLinesPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("cell lines")
                .when(frame -> frame.hasOverlays() && frame.visible().active().isPresent())
                .when(frame -> frame.aids().get(Overlays.GRID).enabled()
                        || frame.aids().get(Overlays.BOUNDARY).enabled())
                .params(frame -> frame.aids().get(Overlays.GRID))
                .params(frame -> frame.aids().get(Overlays.BOUNDARY))
                .watches(frame -> frame.visible().active())
                .testsDepth(Targets.DEPTH)
                .drawsOver(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        VoxelPlacement active = frame.visible().active().orElseThrow();
        pass.gpu().apply(DrawState.DECAL);
        Program program = pass.program("passes/overlay/cells.vert", "passes/overlay/cell_lines.frag");
        frame.voxels()
                .of(active)
                .draw(program, active.world(), frame.steadyCamera().viewProjection(), GpuModel.ALL);
    }
}
