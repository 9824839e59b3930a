package facet.render.pass;

import facet.model.aid.Overlays;
import facet.model.geometry.Vec3;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import facet.render.frame.Frame;
import facet.render.frame.Marks;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.voxel.GpuModel;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Draws a mask's faces in a flat colour, with the cell grid and an outline on top. */
record HighlightPass(String role, Schema style, Function<Frame, Marks> marksOf) implements RenderPass<Frame> {
    static final String SELECTION = "selection";
    static final String HOVER = "hover";

    static HighlightPass selection() {
        return new HighlightPass(
                SELECTION,
                Overlays.SELECTION,
                frame -> frame.shot()
                        .workspace()
                        .active()
                        .map(active -> new Marks(
                                frame.shot().workspace().selection(), active.world(), Optional.empty(), false))
                        .orElse(Marks.NONE));
    }

    static HighlightPass hover() {
        return new HighlightPass(HOVER, Overlays.HOVER, Frame::marks);
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(role)
                .when(frame ->
                        frame.hasOverlays() && !marksOf.apply(frame).hover().isEmpty())
                .params(frame -> frame.aids().get(style))
                .params(frame -> frame.aids().get(Overlays.GRID))
                .watches(marksOf::apply)
                .testsDepth(Targets.DEPTH)
                .drawsOver(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Marks marks = marksOf.apply(frame);
        pass.gpu().apply(DrawState.DECAL);
        Program program = pass.program(
                        "overlays/cells.vert",
                        "overlays/highlight.frag",
                        "OF_MASK",
                        "IS_" + role.toUpperCase(Locale.ROOT))
                .set(
                        "uFill",
                        marks.hoverFill().map(Rgb::encoded).orElse(Vec3.ZERO),
                        marks.hoverFill().isPresent() ? 1 : 0);
        frame.voxels()
                .of(role, marks.hover())
                .draw(
                        pass.gpu(),
                        program,
                        marks.hoverWorld(),
                        frame.steadyLens().viewProjection(),
                        GpuModel.OPAQUE);
    }
}
