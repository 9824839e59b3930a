package facet.model.document.arrange;

import static java.util.Objects.requireNonNull;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Lets objects down until they rest on the ground, which is at height 0, or on what lies beneath them. */
public final class Dropping {

    /** How many upright rays are tried at most along each side of the area that two boxes share. */
    private static final int MOST_RAYS = 64;

    private static final double SLACK = 1e-6;
    private static final Vec3 UP = new Vec3(0, 1, 0);

    /** @param fall how far it has come down already */
    private record Support(PosedScene scene, Bounds box, double fall) {
        static Support of(Placement part, double fall) {
            return new Support(PosedScene.ofParts(List.of(part)), part.bounds().orElseThrow(), fall);
        }

        /** The height of its first surface below a point. */
        Optional<Double> topUnder(Vec3 point) {
            return RayCast.nearest(scene, new Ray(point.plus(UP.times(fall)), UP.times(-1)))
                    .map(hit -> hit.point().y() - fall);
        }
    }

    private Dropping() {}

    public static Document toGround(TransformTargets targets, Monitor monitor) {
        return targets.shifted(
                node -> UP.times(-Extents.tight(targets.document(), node).min().y()), monitor);
    }

    /** The lowest goes first, so they stack. One that has sunk into its support comes up, unless it is buried. */
    public static Document ontoSupports(TransformTargets targets, Monitor monitor) {
        Document document = targets.document();
        Set<Integer> falling = SceneNode.idsWithin(targets.nodes());
        List<Support> supports = PosedScene.of(document)
                .shown()
                .all()
                .filter(part -> !falling.contains(part.node()) && part.bounds().isPresent())
                .map(part -> Support.of(part, 0))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Map.Entry<SceneNode, Bounds>> lowestFirst = targets.nodes().stream()
                .map(node -> Map.entry(node, Extents.tight(document, node)))
                .sorted(Comparator.comparingDouble(each -> each.getValue().min().y()))
                .toList();
        Map<Integer, Double> falls = new HashMap<>();
        for (Map.Entry<SceneNode, Bounds> each : lowestFirst) {
            List<Placement> parts = Extents.partsOf(document, each.getKey());
            double fall = fallOf(
                    parts,
                    each.getValue(),
                    supports,
                    monitor.within(share -> (double) falls.size() / lowestFirst.size()));
            falls.put(each.getKey().id(), fall);
            parts.stream().filter(Placement::visible).forEach(part -> supports.add(Support.of(part, fall)));
        }
        return targets.shifted(node -> UP.times(-requireNonNull(falls.get(node.id()))), monitor);
    }

    private static double fallOf(List<Placement> parts, Bounds box, List<Support> supports, Monitor monitor) {
        PosedScene own = PosedScene.ofParts(parts);
        // Rays would miss the tip of a ball or of a tilted box.
        List<Vec3> tips = parts.isEmpty()
                ? List.of(box.min())
                : parts.stream()
                        .filter(part -> part instanceof MeshPlacement || !Extents.isUpright(part.world()))
                        .map(Extents::lowestPoint)
                        .toList();
        double least = Double.POSITIVE_INFINITY;
        for (Support support : supports) {
            Bounds under = support.box();
            if (under.min().x() < box.max().x() - SLACK
                    && under.max().x() > box.min().x() + SLACK
                    && under.min().z() < box.max().z() - SLACK
                    && under.max().z() > box.min().z() + SLACK
                    && box.min().y() - (under.max().y() - support.fall()) < least) {
                monitor.progress(0);
                for (Vec3 point : Lists.concat(tips, undersideOver(own, box, under))) {
                    // What stands on the object's own floor, as a chair in a house does, must not lift it.
                    boolean reachesBelow = under.min().y() - support.fall() <= point.y() + SLACK;
                    Vec3 from = reachesBelow
                            ? RayCast.nearest(
                                            own, new Ray(point.with(1, box.max().y() + 1), UP.times(-1)))
                                    .map(RayCast.Hit::point)
                                    .orElse(point)
                            : point;
                    Optional<Double> top = support.topUnder(from.plus(UP.times(SLACK)));
                    least = top.isPresent() ? Math.min(least, point.y() - top.get()) : least;
                }
            }
        }
        // Above the ground, nothing falls through it. Below it, a cellar's floor holds.
        return Double.isFinite(least) && box.min().y() < 0
                ? least
                : Math.min(least, box.min().y());
    }

    /** Points of an object's underside, over the area that its box shares with another. */
    private static List<Vec3> undersideOver(PosedScene own, Bounds box, Bounds under) {
        Vec3 from =
                Vec3.ofAxes(axis -> Math.max(box.min().get(axis), under.min().get(axis)));
        Vec3 to = Vec3.ofAxes(axis -> Math.min(box.max().get(axis), under.max().get(axis)));
        return Footprint.underside(own, new Bounds(from.with(1, box.min().y()), to), MOST_RAYS);
    }
}
