package facet.model.document.map;

import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A square of the ground, seen from above with +X to the right and +Z down.
 *
 * @param centre its y is not used
 * @param side in world units
 */
public record MapArea(Vec3 centre, double side) {
    private static final double MARGIN = 1.2;

    /** It changes in steps, so that the map holds still through most edits. */
    public static MapArea around(Bounds content) {
        double wanted = MARGIN
                * Math.max(1e-6, Math.max(content.size().x(), content.size().z()));
        double side = Math.pow(2, Math.ceil(4 * Math.log(wanted) / Math.log(2)) / 4);
        double step = side / 16;
        return new MapArea(
                Vec3.ofAxes(axis ->
                        axis == 1 ? 0 : step * Math.rint(content.center().get(axis) / step)),
                side);
    }

    /** x across and y down, from 0 to 1 within the area. */
    public Vec3 onMap(Vec3 world) {
        return new Vec3(0.5 + (world.x() - centre.x()) / side, 0.5 + (world.z() - centre.z()) / side, 0);
    }

    /** The inverse of {@link #onMap}, at a height. */
    public Vec3 inWorld(double across, double down, double height) {
        return new Vec3(centre.x() + (across - 0.5) * side, height, centre.z() + (down - 0.5) * side);
    }

    /**
     * The outline on the map of what a camera sees: from its eye to where the picture's corners meet the ground, or
     * else to beyond the map.
     */
    public List<Vec3> viewOf(Camera camera, double groundLevel) {
        double beyond = camera.eye().minus(centre).with(1, 0).length() + 2 * side;
        List<Vec3> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            Ray ray = camera.ray(corner % 2, corner < 2 ? 0 : 1);
            // The ray starts on the near plane, which without perspective lies far behind the eye.
            Vec3 start = camera.isOrthographic() ? ray.at(-camera.near()) : camera.eye();
            Vec3 level = ray.direction().with(1, 0);
            double toGround = (groundLevel - start.y()) / ray.direction().y();
            double reach =
                    Math.min(toGround > 0 ? toGround : Double.MAX_VALUE, beyond / Math.max(1e-9, level.length()));
            points.add(onMap(start));
            points.add(onMap(start.plus(level.times(reach))));
        }
        points.sort(Comparator.comparingDouble(Vec3::x).thenComparingDouble(Vec3::y));
        List<Vec3> oneSide = halfHull(points);
        Collections.reverse(points);
        return Lists.concat(oneSide, halfHull(points));
    }

    /** Walks sorted points and keeps those at which the way turns left, leaving out the last. */
    private static List<Vec3> halfHull(List<Vec3> points) {
        List<Vec3> kept = new ArrayList<>();
        for (Vec3 next : points) {
            for (int last = kept.size() - 1;
                    last > 0
                            && kept.get(last)
                                            .minus(kept.get(last - 1))
                                            .cross(next.minus(kept.get(last)))
                                            .z()
                                    <= 0;
                    last--) {
                kept.remove(last);
            }
            kept.add(next);
        }
        return kept.subList(0, kept.size() - 1);
    }
}
