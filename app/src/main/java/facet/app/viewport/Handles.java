package facet.app.viewport;

import facet.app.viewport.tool.CameraMarker;
import facet.app.viewport.tool.FocusGuide;
import facet.app.viewport.tool.GizmoDrag;
import facet.app.viewport.tool.GizmoPart;
import facet.app.viewport.tool.LightMarker;
import facet.app.viewport.tool.NodeMarker;
import facet.app.viewport.tool.PivotMarker;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ToolMarks;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Lists;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * What is drawn over the picture with ordinary shapes.
 *
 * @param hot the part of the gizmo that is under the pointer, or held
 * @param outline of a rectangle, a lasso or a brush, in layout pixels
 * @param activeBox the eight corners around the active object, in layout pixels; none if it needs no marking
 * @param lights the markers that show, and likewise {@code cameras}, {@code markers} and {@code pivots}
 * @param focus present while the Focus tool is in hand
 */
public record Handles(
        List<GizmoPart> gizmo,
        Optional<GizmoPart> hot,
        Optional<Readout> readout,
        List<Vec3> outline,
        List<Vec3> activeBox,
        List<LightMarker> lights,
        List<CameraMarker> cameras,
        Optional<FocusGuide> focus,
        List<NodeMarker> markers,
        List<PivotMarker> pivots) {

    /** How far a drag on a gizmo has come, in words and as its {@link GizmoDrag#trace}. */
    public record Readout(String text, Pointer at, List<Vec3> trace) {}

    /** With a tool's outline, and with the box around the object that it would change in place of the active one. */
    Handles with(ToolMarks marks, ViewportSnapshot snapshot) {
        List<Vec3> box = marks.aim()
                .map(aim -> aim.target()
                        .filter(any -> snapshot.showsSeveralObjects())
                        .map(target -> cornersOf(target.bounds(), snapshot))
                        .orElse(List.of()))
                .orElse(activeBox);
        return new Handles(gizmo, hot, readout, marks.outline(), box, lights, cameras, focus, markers, pivots);
    }

    /** The corners around what shows of the active node and its children. A lone object needs none, nor do outlined ones. */
    static List<Vec3> boxAroundActive(ViewportSnapshot snapshot) {
        PosedScene scene = snapshot.scene().objects();
        List<VoxelPlacement> references = snapshot.scene().references().placements();
        if (!snapshot.document().selection().objects().isEmpty()
                || scene.placements().size() + scene.meshes().size() + references.size() < 2) {
            return List.of();
        }
        return cornersOf(
                snapshot.document()
                        .activeNode()
                        .flatMap(node -> new PosedScene(Lists.concat(scene.placements(), references), scene.meshes())
                                .under(node)
                                .bounds()),
                snapshot);
    }

    private static List<Vec3> cornersOf(Optional<Bounds> box, ViewportSnapshot snapshot) {
        List<Vec3> corners =
                box.stream().flatMap(Bounds::corners).map(snapshot::onScreen).toList();
        return corners.stream().allMatch(corner -> Math.abs(corner.z()) <= 1) ? corners : List.of();
    }
}
