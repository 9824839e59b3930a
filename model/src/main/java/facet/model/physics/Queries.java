package facet.model.physics;

import com.jme3.bullet.objects.PhysicsGhostObject;
import facet.model.geometry.Bounds;
import facet.model.geometry.Ray;
import facet.model.geometry.Vec3;
import facet.model.param.BitsType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Asks where the bodies and walkers of a world are, by their true colliders. Scenery is not found. All is in world space. */
public final class Queries {
    /** What a query makes of triggers. */
    public enum Triggers {
        LEFT_OUT,
        INCLUDED,
        ONLY
    }

    /**
     * Which bodies count.
     *
     * @param mask the layers that are searched
     * @param nodes is given their ids
     */
    public record Filter(Triggers triggers, int mask, IntPredicate nodes) {
        /** Everything but triggers. */
        public static final Filter SOLID = new Filter(Triggers.LEFT_OUT, BitsType.ALL, node -> true);

        public static final Filter ALL = new Filter(Triggers.INCLUDED, BitsType.ALL, node -> true);

        boolean admits(Solid solid) {
            return !solid.isScenery()
                    && (mask & solid.layer) != 0
                    && triggers != (solid.isTrigger ? Triggers.LEFT_OUT : Triggers.ONLY)
                    && nodes.test(solid.node());
        }
    }

    /** Where a ray enters a body. */
    public record Hit(int node, Vec3 position, Vec3 normal, double distance) {}

    /** No ray is longer, in cells, since the engine's precision is a share of the length. */
    private static final double LONGEST = 10_000;

    private final Optional<Space> space;

    Queries(Optional<Space> space) {
        this.space = space;
    }

    /** @param reach the greatest distance; may be infinite */
    public Optional<Hit> nearest(Ray ray, double reach, Filter filter) {
        return along(ray, reach, filter).stream().findFirst();
    }

    /** One hit for each body, nearest first. */
    public List<Hit> along(Ray ray, double reach, Filter filter) {
        if (space.isEmpty() || !(reach > 0) || ray.direction().length() == 0) {
            return List.of();
        }
        Vec3 end = ray.origin().plus(ray.direction().unit().times(Math.min(reach, LONGEST)));
        space.get().prepare(Bounds.enclosing(Stream.of(ray.origin(), end)), false);
        Map<Integer, Hit> hits = new LinkedHashMap<>();
        space.get().crossings(ray.origin(), end).stream()
                .filter(met -> filter.admits(met.solid()))
                .forEach(met -> hits.putIfAbsent(
                        met.solid().node(), new Hit(met.solid().node(), met.point(), met.normal(), met.depth())));
        return List.copyOf(hits.values());
    }

    /** The ids of the bodies that overlap a box, in rising order. */
    public List<Integer> inBox(Bounds box, Filter filter) {
        return overlapping(Part.box(box), filter);
    }

    /** The ids of the bodies that overlap a sphere, in rising order. */
    public List<Integer> inSphere(Vec3 centre, double radius, Filter filter) {
        return overlapping(new Part(new Form.Capsule(Math.max(Part.THINNEST, radius), 0), Pose.at(centre)), filter);
    }

    private List<Integer> overlapping(Part region, Filter filter) {
        return space.stream()
                .flatMap(searched -> {
                    searched.prepare(region.bounds(), false);
                    PhysicsGhostObject probe =
                            new PhysicsGhostObject(searched.shapes().of(region.form()));
                    probe.setPhysicsLocation(Jme.of(region.pose().at()));
                    return searched.meetings(probe).stream();
                })
                .map(Space.Meeting::solid)
                .filter(filter::admits)
                .map(Solid::node)
                .distinct()
                .sorted()
                .toList();
    }
}
