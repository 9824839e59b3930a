package facet.render.pass.surface;

import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.scene.mesh.MeshBatch;
import facet.render.scene.voxel.Faces;
import facet.render.scene.voxel.GpuModel;
import java.util.List;
import java.util.function.Function;

/** Adds the nearest glass to the G-buffer of a picture whose light is traced, for the effects and overlays that follow. */
public final class GlassDepthPass implements RenderPass<Frame> {
    public static final String NAME = "glass depth";

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(NAME)
                .when(frame -> frame.traced().isPresent() && GlassPass.hasGlass(frame))
                .drawsOver(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.DEPTH)
                .drawsOverWhen(Frame::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Projection camera = frame.camera().through();
        Function<List<String>, Program> use =
                flags -> camera.applyTo(pass.program("materials/voxel.vert", "materials/voxel.frag", flags));
        VoxelDrawer.drawStock(pass, frame, camera, Faces.of(GpuModel.GLASS), use);
        for (MeshBatch batch : MeshDrawer.of(frame, MeshDrawer.Kind.GLASS)) {
            pass.gpu().apply(MeshDrawer.stateOf(frame, batch));
            MeshDrawer.drawStock(frame, batch, camera, use);
        }
    }
}
