package facet.render.pass.surface;

import facet.model.document.MeshPlacement;
import facet.model.document.VoxelPlacement;
import facet.render.frame.Frame;
import facet.render.frame.FrameCamera;
import facet.render.frame.PreviousFrame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import facet.render.scene.mesh.MeshBatch;
import facet.render.scene.voxel.Faces;
import facet.render.scene.voxel.GpuModel;
import java.util.List;
import org.joml.Matrix4d;

/** Finds how far each pixel moved since the frame before: by the camera alone, then for each object that moved itself. */
public final class VelocityPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("velocity")
                .watches(frame -> frame.request().before())
                .reads(Targets.DEPTH)
                .writes(Targets.VELOCITY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        PreviousFrame before = frame.request()
                .before()
                .orElseGet(() -> PreviousFrame.of(frame.request().camera(), frame.objects()));
        FrameCamera lens = frame.camera();
        Matrix4d toClipBefore = new FrameCamera(
                        before.camera(), lens.size(), lens.shiftX(), lens.shiftY(), lens.crop(), lens.lens())
                .viewProjection();
        ScreenPass.use(pass, frame, "surface/velocity", List.of()).set("uToClipBefore", toClipBefore);
        pass.cover();
        pass.gpu().apply(new DrawState(DrawState.Depth.IGNORE, DrawState.Blend.REPLACE, true));
        frame.objects().all().filter(before::differsFor).forEach(object -> {
            List<String> flags = object instanceof MeshPlacement mesh
                    ? MeshBatch.flagsOf(mesh, "OF_OBJECT", "IS_MESH")
                    : List.of("OF_OBJECT");
            Program program = lens.applyTo(pass.program("materials/voxel.vert", "passes/surface/velocity.frag", flags))
                    .set("uToClipBefore", toClipBefore.mul(before.worldOf(object), new Matrix4d()));
            if (object instanceof VoxelPlacement voxels) {
                frame.voxels().draw(program, voxels, lens.viewProjection(), Faces.of(GpuModel.ALL), 0);
            } else if (object instanceof MeshPlacement mesh) {
                frame.meshes().draw(program, mesh, lens.viewProjection(), before.poseOf(mesh));
            }
        });
    }
}
