package facet.render.pass.overlay;

import facet.model.document.aid.Overlays;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import facet.render.frame.EditorOverlays;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.scene.voxel.GpuModel;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Draws a mask's faces in a flat colour, with the cell grid and an outline on top. */
public record HighlightPass(String role, Schema style, Function<Frame, EditorOverlays> marksOf)
        implements RenderPass<Frame> {
    static final String SELECTION = "selection";
    static final String HOVER = "hover";

    /** The share of its intensity that a selection keeps while it is a mask. */
    private static final float MASK_COVER = 0.2f;

    public static HighlightPass selection() {
        return new HighlightPass(
                SELECTION,
                Overlays.SELECTION,
                frame -> frame.visible()
                        .active()
                        .map(active -> new EditorOverlays(
                                frame.visible().selectedCells(),
                                active.world(),
                                Optional.empty(),
                                false,
                                frame.overlays().masking()))
                        .orElse(EditorOverlays.NONE));
    }

    public static HighlightPass hover() {
        return new HighlightPass(HOVER, Overlays.HOVER, Frame::overlays);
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
        EditorOverlays overlays = marksOf.apply(frame);
        pass.gpu().apply(DrawState.DECAL);
        Program program = pass.program(
                        "passes/overlay/cells.vert",
                        "passes/overlay/highlight.frag",
                        "OF_MASK",
                        "IS_" + role.toUpperCase(Locale.ROOT))
                .set(
                        "uFill",
                        overlays.hoverFill().map(Rgb::encoded).orElse(Vec3.ZERO),
                        overlays.hoverFill().isPresent() ? 1 : 0)
                .set("uCover", role.equals(SELECTION) && overlays.masking() ? MASK_COVER : 1f);
        frame.voxels()
                .of(role, overlays.hover())
                .draw(program, overlays.hoverWorld(), frame.steadyCamera().viewProjection(), GpuModel.OPAQUE);
    }
}
