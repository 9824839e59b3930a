package facet.render.pass;

import facet.model.camera.Camera;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.look.Ground;
import facet.render.frame.Frame;
import facet.render.frame.Lens;
import facet.render.frame.ViewMode;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.Faces;
import facet.render.voxel.GpuModel;
import java.util.List;

/** Draws the surfaces: voxels, meshes, then the ground. Views that show no light take glass as a surface like any other. */
final class GBufferPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("gbuffer")
                .watches(frame -> List.of(
                        frame.scene(),
                        frame.stage(),
                        frame.lens(),
                        frame.shot().document().palette(),
                        faces(frame),
                        hasGround(frame),
                        Surfaces.stock(frame),
                        frame.entryShaders().entries(),
                        frame.entryShaders().seeThrough(),
                        Surfaces.inputsOf(Surfaces.parts(frame, false), frame),
                        Meshes.inputsOf(Meshes.of(frame, Meshes.Kind.SOLID), frame)))
                .params(frame -> frame.look().get(Ground.SCHEMA))
                .writes(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.DEPTH)
                .drawsOverWhen(BloomPass::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Lens lens = frame.lens();
        pass.gpu().clear();
        Surfaces.drawStock(
                pass,
                frame,
                lens.through(),
                faces(frame),
                flags -> lens.applyTo(pass.program("materials/voxel.vert", "materials/voxel.frag", flags)));
        Surfaces.parts(frame, false).forEach(part -> Surfaces.drawSolid(pass, frame, part, lens.through()));
        Meshes.drawSolid(pass, frame, lens.through());
        pass.gpu().apply(DrawState.SOLID);
        if (hasGround(frame)) {
            Bounds stage = frame.stage();
            double reach = Camera.STAGE_RADII * stage.radius();
            Plane.draw(
                    pass,
                    lens,
                    "materials/ground.frag",
                    stage.center().with(1, stage.min().y()),
                    new Vec3(0, 0, reach),
                    new Vec3(reach, 0, 0));
        }
    }

    private static Faces faces(Frame frame) {
        return Faces.of(frame.view().isLit() ? GpuModel.OPAQUE : GpuModel.OPAQUE | GpuModel.GLASS)
                .coarseIn(frame.coarseRows());
    }

    private static boolean hasGround(Frame frame) {
        return frame.look().get(Ground.ENABLED) && frame.view() != ViewMode.MODELLING;
    }
}
