package facet.app.viewport;

import facet.app.tool.FocusGuide;
import facet.app.tool.Gizmo;
import facet.app.tool.LightMarker;
import facet.app.tool.Sight;
import facet.model.base.Lists;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * What is drawn over the picture with ordinary shapes.
 *
 * @param arrow the gizmo's axis under the pointer
 * @param activeBox the eight corners around the active object, in layout pixels; none if it needs no marking
 * @param lights the markers that show
 * @param focus present while the Focus tool is in hand
 */
public record Handles(
        Optional<Gizmo> gizmo,
        Optional<Integer> arrow,
        Optional<Bounds> rectangle,
        List<Vec3> activeBox,
        List<LightMarker> lights,
        Optional<FocusGuide> focus) {
    /** The corners around what shows of the active node and its children. A lone object needs none. */
    static List<Vec3> boxAroundActive(Sight sight) {
        List<Placement> shown = Lists.concat(
                sight.workspace().scene().placements(),
                sight.workspace().references().placements());
        List<Vec3> corners =
                sight
                        .document()
                        .activeNode()
                        .flatMap(node -> new PosedScene(shown).under(node).bounds())
                        .stream()
                        .flatMap(Bounds::corners)
                        .map(sight::onScreen)
                        .toList();
        return shown.size() > 1 && corners.stream().allMatch(corner -> Math.abs(corner.z()) <= 1) ? corners : List.of();
    }
}
