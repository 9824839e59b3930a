package facet.app.viewport.tool;

import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.look.DepthOfField;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where the depth of field is sharp, in layout pixels.
 *
 * @param outline where the plane of focus cuts the box around the scene; empty if it misses the box
 */
public record FocusGuide(Vec3 point, List<Vec3> outline) {
    /** Nothing while the effect is off, or its focus is behind the eye. */
    public static Optional<FocusGuide> of(ViewportSnapshot snapshot) {
        ParamGroups look = snapshot.document().look();
        Camera camera = snapshot.camera();
        Vec3 sharp = look.get(DepthOfField.FOCUS) == DepthOfField.Focus.POINT
                ? look.get(DepthOfField.POINT)
                : camera.eye().plus(camera.forward().times(DepthOfField.distance(look, camera)));
        return look.get(DepthOfField.ENABLED) && snapshot.isInRange(sharp)
                ? Optional.of(new FocusGuide(snapshot.onScreen(sharp), outline(snapshot, sharp)))
                : Optional.empty();
    }

    private static List<Vec3> outline(ViewportSnapshot snapshot, Vec3 sharp) {
        List<Vec3> corners = snapshot.scene().stage().corners().toList();
        List<Vec3> cuts = new ArrayList<>();
        // A corner's index has a bit for each axis. Each edge is met from both ends, and taken from its nearer one.
        for (int edge = 0; edge < 24; edge++) {
            Vec3 from = corners.get(edge / 3);
            Vec3 to = corners.get((edge / 3) ^ (1 << (edge % 3)));
            double before = sharp.minus(from).dot(snapshot.camera().forward());
            double behind = to.minus(sharp).dot(snapshot.camera().forward());
            if (before >= 0 && behind > 0) {
                cuts.add(snapshot.onScreen(from.plus(to.minus(from).times(before / (before + behind)))));
            }
        }
        if (cuts.isEmpty()) {
            return List.of();
        }
        Vec3 middle = cuts.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / cuts.size());
        cuts.sort(Comparator.comparingDouble(cut -> Math.atan2(cut.y() - middle.y(), cut.x() - middle.x())));
        return Lists.append(cuts, cuts.get(0));
    }
}
