package facet.render.pass.overlay;

import facet.model.document.VoxelPlacement;
import facet.model.document.aid.OnionSkin;
import facet.model.param.Rgb;
import facet.render.frame.Frame;
import facet.render.frame.FrameCamera;
import facet.render.gl.Program;
import facet.render.gl.TextureFormat;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.Targets;
import facet.render.scene.voxel.Faces;
import facet.render.scene.voxel.GpuModel;
import java.util.List;
import java.util.stream.Stream;

/** Draws ghosts of the frames before and after the active model's. */
public final class OnionPass implements RenderPass<Frame> {
    private static final Target GHOSTS = Target.of("Ghosts", TextureFormat.DEPTH, 1);

    private record Ghost(VoxelPlacement placement, Rgb color) {}

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("onion skin")
                .when(frame -> frame.overlays().toolInHand()
                        && frame.aids().get(OnionSkin.ENABLED)
                        && !ghosts(frame).isEmpty())
                .params(frame -> frame.aids().get(OnionSkin.SCHEMA))
                .watches(OnionPass::ghosts)
                .reads(Targets.DISPLAY, Targets.DEPTH)
                .drawsOver(Targets.DISPLAY)
                .writes(GHOSTS);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        pass.gpu().drawInto(pass.outputs().subList(1, 2));
        pass.gpu().clear();
        pass.drawIntoOutputs();
        FrameCamera lens = frame.steadyCamera();
        Program program = lens.applyTo(pass.program("passes/overlay/cells.vert", "passes/overlay/onion.frag"));
        ghosts(frame)
                .forEach(ghost -> frame.voxels()
                        .draw(
                                program.set("uGhost", ghost.color().encoded()),
                                ghost.placement(),
                                lens.viewProjection(),
                                Faces.of(GpuModel.ALL),
                                0));
    }

    private static List<Ghost> ghosts(Frame frame) {
        return Stream.of(-1, 1)
                .flatMap(step -> frame
                        .scene()
                        .neighbouringFrame(step)
                        .map(placement ->
                                new Ghost(placement, frame.aids().get(step < 0 ? OnionSkin.BEFORE : OnionSkin.AFTER)))
                        .stream())
                .toList();
    }
}
