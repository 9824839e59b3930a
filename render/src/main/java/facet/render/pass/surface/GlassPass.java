package facet.render.pass.surface;

import facet.model.base.Lists;
import facet.model.look.Glass;
import facet.model.math.Vec3;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.frame.ViewMode;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.LightUniforms;
import facet.render.pass.Targets;
import facet.render.scene.mesh.MeshBatch;
import facet.render.scene.voxel.Faces;
import facet.render.scene.voxel.GpuModel;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** Draws the nearest layer of glass over the lit scene, which it tints, bends and blurs. */
public final class GlassPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return LightUniforms.withLamps(LightUniforms.lit(new PassSpec<>("glass")))
                .when(frame -> isShownAlone(frame) || (frame.view().isLit() && hasGlass(frame)))
                .params(frame -> frame.look().get(Glass.SCHEMA))
                .watches(frame -> isShownAlone(frame) ? frame.view() : "")
                .readsWide(Targets.RADIANCE, Targets.DEPTH)
                .drawsOver(Targets.RADIANCE, Targets.SURFACE, Targets.DEPTH)
                .drawsOverWhen(Frame::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        List<String> flags = frame.lights().flags(true);
        if (isShownAlone(frame)) {
            flags = Lists.append(flags, "SHOW_" + frame.view().name());
            pass.gpu().drawInto(List.of(pass.output()));
            pass.gpu().clear();
            pass.drawIntoOutputs();
        }
        Function<String[], Program> use = variant -> {
            Program program =
                    frame.camera().applyTo(pass.program("materials/voxel.vert", "materials/glass.frag", variant));
            return LightUniforms.applyLamps(LightUniforms.applySky(program, frame), frame)
                    .set("uSample", frame.sample());
        };
        List<String> shared = flags;
        Projection camera = frame.camera().through();
        VoxelDrawer.drawStock(pass, frame, camera, Faces.of(GpuModel.GLASS), use, flags.toArray(String[]::new));
        for (MeshBatch batch : MeshDrawer.of(frame, MeshDrawer.Kind.GLASS)) {
            pass.gpu().apply(MeshDrawer.stateOf(frame, batch));
            Vec3 size = batch.boxes().get(0).size();
            MeshDrawer.drawStock(
                    pass,
                    frame,
                    batch,
                    camera,
                    own -> use.apply(Lists.concat(shared, own).toArray(String[]::new))
                            .set("uThickness", Math.min(size.x(), Math.min(size.y(), size.z())) / 2));
        }
    }

    private static boolean isShownAlone(Frame frame) {
        return frame.view() == ViewMode.GLASS || frame.view() == ViewMode.FROST;
    }

    static boolean hasGlass(Frame frame) {
        BitSet glass = frame.scene().palette().glass();
        frame.entryShaders().entries().forEach(glass::andNot);
        return !MeshDrawer.of(frame, MeshDrawer.Kind.GLASS).isEmpty()
                || (!glass.isEmpty()
                        && VoxelDrawer.stock(frame).placements().stream()
                                .anyMatch(placement -> placement.model().holdsAny(glass)));
    }
}
