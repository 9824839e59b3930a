package facet.render.pass;

import facet.model.base.Lists;
import facet.model.look.Glass;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.Faces;
import facet.render.voxel.GpuModel;
import java.util.BitSet;
import java.util.List;

/** Draws the nearest layer of glass over the lit scene, which it tints, bends and blurs. */
final class GlassPass implements RenderPass<Frame> {
    @Override
    public PassSpec<Frame> declare() {
        return Illumination.withLamps(Illumination.lit(new PassSpec<>("glass")))
                .when(frame -> isShownAlone(frame) || (frame.view().isLit() && hasGlass(frame)))
                .params(frame -> frame.look().get(Glass.SCHEMA))
                .watches(frame -> isShownAlone(frame) ? frame.view() : "")
                .readsWide(Targets.RADIANCE, Targets.DEPTH)
                .drawsOver(Targets.RADIANCE, Targets.SURFACE, Targets.DEPTH);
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
        Surfaces.drawStock(
                pass,
                frame,
                frame.lens().through(),
                Faces.of(GpuModel.GLASS),
                variant -> {
                    Program program =
                            frame.lens().applyTo(pass.program("materials/voxel.vert", "materials/glass.frag", variant));
                    return Illumination.applyLamps(Illumination.applySky(program, frame), frame)
                            .set("uSample", frame.sample());
                },
                flags.toArray(String[]::new));
    }

    private static boolean isShownAlone(Frame frame) {
        return frame.view() == ViewMode.GLASS || frame.view() == ViewMode.FROST;
    }

    private static boolean hasGlass(Frame frame) {
        BitSet glass = frame.shot().document().palette().glass();
        frame.entryShaders().entries().forEach(glass::andNot);
        return !glass.isEmpty()
                && Surfaces.stock(frame).placements().stream()
                        .anyMatch(placement -> placement.model().holdsAny(glass));
    }
}
