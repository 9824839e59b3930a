package facet.render.pass.overlay;

import facet.model.base.Monitor;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Overlays;
import facet.model.math.Cell;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.scene.voxel.CornerMarkers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws a sphere on the corners of the selected and hovered faces, or of all the active model's. */
public final class MarkersPass implements RenderPass<Frame> {
    private final Monitor monitor;
    private @Nullable CornerMarkers markers;
    private boolean wasCutShort;

    public MarkersPass(Monitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("markers")
                .when(frame -> frame.hasOverlays()
                        && frame.aids().get(Overlays.MARKERS).enabled()
                        && frame.visible().active().isPresent())
                .params(frame -> frame.aids().get(Overlays.MARKERS))
                .watches(frame ->
                        List.of(frame.visible().active(), frame.visible().selectedCells(), frame.overlays()))
                .drawsOver(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        VoxelPlacement active = frame.visible().active().orElseThrow();
        Map<Cell, Boolean> corners = new HashMap<>();
        CornerMarkers.collect(
                frame.voxels()
                        .of(HighlightPass.SELECTION, frame.visible().selectedCells())
                        .mesh(),
                true,
                true,
                corners);
        if (frame.aids().get(Overlays.MARKER_CORNERS) == Overlays.Corners.ALL) {
            CornerMarkers.collect(frame.voxels().of(active).mesh(), false, false, corners);
        }
        if (frame.overlays().hoverWorld().equals(active.world())) {
            CornerMarkers.collect(
                    frame.voxels()
                            .of(HighlightPass.HOVER, frame.overlays().hover())
                            .mesh(),
                    true,
                    false,
                    corners);
        }
        boolean cutShort = corners.size() > CornerMarkers.LIMIT;
        if (cutShort && !wasCutShort) {
            monitor.warn("only the first 250,000 vertex markers are drawn");
        }
        wasCutShort = cutShort;
        markers = markers == null ? new CornerMarkers() : markers;
        pass.gpu().apply(DrawState.FULLSCREEN.with(DrawState.Blend.ADD));
        frame.steadyCamera()
                .applyTo(pass.program("passes/overlay/marker.vert", "passes/overlay/marker.frag"))
                .set("uModel", active.world());
        markers.draw(pass.gpu(), corners);
    }
}
