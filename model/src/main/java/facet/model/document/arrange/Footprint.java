package facet.model.document.arrange;

import facet.model.base.Lists;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/**
 * What some objects stand on the ground with, such as a tree's trunk. All is in world space.
 *
 * @param box around all of them
 * @param sole around their lowest points
 * @param points some of those, spread over the sole
 */
record Footprint(Bounds box, Bounds sole, List<Vec3> points) {
    private static final int FEWEST_RAYS = 9;

    /** Along each side of the box, to find the sole, and then along each side of the sole. */
    private static final int SEARCHING_RAYS = 40;

    private static final int STANDING_RAYS = 16;

    /** With more parts than this on the ground, each stands on the middle of its box. Rays at them all would be slow. */
    private static final int MOST_PARTS = 16;

    /** The share of the height within which a point counts as lowest. */
    private static final double FLATNESS = 1e-3;

    /** How many times the area of its sole the box of a slender piece covers. */
    private static final double SLENDER = 6;

    /** Of objects that draw nothing, it is a point. */
    static Footprint of(TransformTargets targets) {
        return of(targets.parts(), targets.boundsAlong(new Matrix4d()));
    }

    static Footprint of(List<Placement> parts, Bounds box) {
        double highest = box.min().y() + FLATNESS * box.size().y() + Floors.SLACK;
        Predicate<Vec3> lowest = point -> point.y() <= highest;
        List<Placement> low = parts.stream()
                .filter(part -> lowest.test(part.bounds().orElseThrow().min()))
                .toList();
        if (low.size() > MOST_PARTS) {
            List<Bounds> boxes =
                    low.stream().map(part -> part.bounds().orElseThrow()).toList();
            Bounds all = boxes.stream().reduce(Bounds::union).orElseThrow();
            return new Footprint(
                    box,
                    new Bounds(
                            all.min().with(1, box.min().y()),
                            all.max().with(1, box.min().y())),
                    Lists.runsOf(boxes, 1 + boxes.size() / (STANDING_RAYS * STANDING_RAYS)).stream()
                            .map(run -> run.get(0).base())
                            .toList());
        }
        PosedScene own = PosedScene.ofParts(low);
        List<Vec3> found =
                underside(own, box, SEARCHING_RAYS).stream().filter(lowest).toList();
        if (found.isEmpty()) {
            // Rays miss the tip of a ball or of a tilted box.
            Vec3 tip = low.stream()
                    .map(Extents::lowestPoint)
                    .min(Comparator.comparingDouble(Vec3::y))
                    .orElse(box.base());
            return new Footprint(box, new Bounds(tip, tip), List.of(tip));
        }
        Vec3 pitch = Vec3.ofAxes(axis -> axis == 1 ? 0 : box.size().get(axis) / raysAlong(box, axis, SEARCHING_RAYS));
        Bounds sole = Bounds.enclosing(found.stream()).grown(pitch.times(0.5));
        List<Vec3> spread =
                underside(own, sole, STANDING_RAYS).stream().filter(lowest).toList();
        return new Footprint(box, sole, spread.isEmpty() ? found.subList(0, 1) : spread);
    }

    /** Where a grid of rays from below an area meets a scene. */
    static List<Vec3> underside(PosedScene scene, Bounds area, int mostAlongASide) {
        int across = raysAlong(area, 0, mostAlongASide);
        int deep = raysAlong(area, 2, mostAlongASide);
        return IntStream.range(0, across * deep)
                .mapToObj(ray -> new Vec3(
                        area.min().x() + area.size().x() * (ray % across + 0.5) / across,
                        area.min().y() - 1,
                        area.min().z() + area.size().z() * (Math.floorDiv(ray, across) + 0.5) / deep))
                .flatMap(start -> RayCast.nearest(scene, new Ray(start, Floors.UP)).stream())
                .map(RayCast.Hit::point)
                .toList();
    }

    /** The middle of the sole, at the height of the box's bottom. */
    Vec3 foot() {
        return sole.center().with(1, box.min().y());
    }

    /** What goes flush with neighbours: the box, or for a tree or a lamp post only the column over its sole. */
    Bounds body() {
        return box.size().x() * box.size().z()
                                > SLENDER * sole.size().x() * sole.size().z()
                        && sole.radius() > 0
                ? new Bounds(
                        sole.min().with(1, box.min().y()),
                        sole.max().with(1, box.max().y()))
                : box;
    }

    /** How far the ground under the sole may rise above its middle, and still be a slope to stand on. */
    double climb() {
        return 1 + Math.max(sole.size().x(), sole.size().z());
    }

    /** Whether something is so much wider that it is a floor for this, and no neighbour. */
    boolean fitsOn(Bounds other) {
        return other.size().x() * other.size().z()
                > 1.5 * sole.size().x() * sole.size().z();
    }

    /** A whole number to each cell, as far as they go round, so that voxels are met evenly. */
    private static int raysAlong(Bounds area, int axis, int most) {
        double cells = Math.max(1, Math.ceil(area.size().get(axis) - Floors.SLACK));
        return (int) Math.min(most, cells * Math.ceil(FEWEST_RAYS / cells));
    }
}
