package facet.render.pass.surface;

import facet.model.base.Lists;
import facet.model.look.Glass;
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
                .when(frame -> isShownAlone(frame)
                        || (frame.view().isLit() && frame.traced().isEmpty() && hasGlass(frame)))
                .params(frame -> frame.look().get(Glass.SCHEMA))
                .watches(frame -> isShownAlone(frame) ? frame.view() : "")
                .readsWide(Targets.RADIANCE, Targets.DEPTH)
                .drawsOver(Targets.RADIANCE, Targets.SURFACE, Targets.DEPTH)
                .drawsOverWhen(Frame::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        List<String> lights = frame.lights().flags(true);
        List<String> flags = isShownAlone(frame)
                ? Lists.append(lights, "SHOW_" + frame.view().name())
                : lights;
        if (isShownAlone(frame)) {
            pass.gpu().drawInto(List.of(pass.output()));
            pass.gpu().clear();
            pass.drawIntoOutputs();
        }
        Function<List<String>, Program> use = own -> {
            Program program = frame.camera()
                    .applyTo(pass.program("materials/voxel.vert", "materials/glass.frag", Lists.concat(flags, own)));
            return LightUniforms.applyLamps(LightUniforms.applySky(program, frame), frame)
                    .set("uSample", frame.sample());
        };
        Projection camera = frame.camera().through();
        VoxelDrawer.drawStock(pass, frame, camera, Faces.of(GpuModel.GLASS), use);
        for (MeshBatch batch : MeshDrawer.of(frame, MeshDrawer.Kind.GLASS)) {
            pass.gpu().apply(MeshDrawer.stateOf(frame, batch));
            double thickness = batch.boxes().get(0).size().smallest() / 2;
            MeshDrawer.drawStock(frame, batch, camera, own -> use.apply(own).set("uThickness", thickness));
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
