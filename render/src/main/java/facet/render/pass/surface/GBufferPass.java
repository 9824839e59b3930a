package facet.render.pass.surface;

import facet.model.camera.Camera;
import facet.model.look.Ground;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.render.frame.Frame;
import facet.render.frame.FrameCamera;
import facet.render.frame.ViewMode;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.scene.voxel.Faces;
import facet.render.scene.voxel.GpuModel;
import java.util.List;

/** Draws the surfaces: voxels, meshes, then the ground. Views that show no light take glass as a surface like any other. */
public final class GBufferPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("gbuffer")
                .watches(frame -> List.of(
                        frame.objects(),
                        frame.stage(),
                        frame.camera(),
                        frame.scene().palette(),
                        faces(frame),
                        hasGround(frame),
                        VoxelDrawer.style(frame),
                        VoxelDrawer.stock(frame),
                        frame.entryShaders().entries(),
                        frame.entryShaders().seeThrough(),
                        VoxelDrawer.inputsOf(VoxelDrawer.parts(frame, false), frame),
                        MeshDrawer.inputsOf(MeshDrawer.of(frame, MeshDrawer.Kind.SOLID), frame)))
                .params(frame -> frame.look().get(Ground.SCHEMA))
                .writes(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.DEPTH)
                .drawsOverWhen(frame -> frame.hasHalo() && !frame.tracing(), Targets.EMITTED)
                .drawsOverWhen(Frame::tracing, Targets.REFLECTANCE);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        FrameCamera lens = frame.camera();
        pass.gpu().clear();
        VoxelDrawer.drawStock(
                pass,
                frame,
                lens.through(),
                faces(frame),
                flags -> VoxelDrawer.styled(
                        frame,
                        flags,
                        all -> lens.applyTo(pass.program("materials/voxel.vert", "materials/voxel.frag", all))));
        VoxelDrawer.parts(frame, false).forEach(part -> VoxelDrawer.drawSolid(pass, frame, part, lens.through()));
        MeshDrawer.drawSolid(pass, frame, lens.through());
        pass.gpu().apply(DrawState.SOLID);
        if (hasGround(frame)) {
            Bounds stage = frame.stage();
            double reach = Camera.STAGE_RADII * stage.radius();
            Vec3 middle = stage.base();
            PlaneDrawer.drawLevel(pass, lens, "materials/ground.frag", middle, reach);
        }
    }

    private static Faces faces(Frame frame) {
        return Faces.of(frame.view().isLit() ? GpuModel.OPAQUE : GpuModel.ALL).coarseIn(frame.coarseRows());
    }

    private static boolean hasGround(Frame frame) {
        return frame.look().get(Ground.ENABLED) && frame.view() != ViewMode.MODELLING;
    }
}
