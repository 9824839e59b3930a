package facet.model.physics;

import com.jme3.bullet.CollisionConfiguration;
import com.jme3.bullet.CollisionSpace;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.RayTestFlag;
import com.jme3.bullet.SolverType;
import com.jme3.bullet.StepFlag;
import com.jme3.bullet.collision.ManifoldPoints;
import com.jme3.bullet.collision.PhysicsCollisionObject;
import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.math.Vector3f;
import facet.model.game.WorldSettings;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.param.ParamValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The engine's world, with our rules for which pairs meet and how they bounce. The engine must be loaded. */
final class Space extends PhysicsSpace {
    /** The engine's iterations for each of the setting's. */
    private static final int ITERATIONS = 2;

    /** What an empty space counts as, in {@link Engine#discard}. */
    private static final int OWN_WEIGHT = 1000;

    /** The waiting parts are built this much further out than they are needed, in cells, so that it is seldom done. */
    private static final double FORESIGHT = 4;

    private final ShapeStore shapes = new ShapeStore();
    private final Map<Long, Rigid> byId = new HashMap<>();
    private final Set<Solid> solids = new LinkedHashSet<>();
    private final Set<Solid> waitingForAll = new LinkedHashSet<>();
    private final Set<Solid> waitingForWalkers = new LinkedHashSet<>();

    /** For each solid that moves, a region in which nothing waits. */
    private final Map<Solid, Bounds> cleared = new HashMap<>();

    private int entered;

    /** Calls from the engine are dear, so they are asked for only while they could change something. */
    private boolean filters;

    private boolean mixesRestitutions = true;
    private boolean isTuned;
    private Vec3 pull;

    /**
     * Where a solid touches something that asked.
     *
     * @param point on the solid
     * @param normal out of the solid
     */
    record Meeting(Solid solid, Vec3 point, Vec3 normal, double depth) {}

    Space(Vec3 gravity) {
        super(
                new Vector3f(),
                new Vector3f(1, 1, 1),
                BroadphaseType.DBVT,
                SolverType.SI,
                new CollisionConfiguration(1024, 1));
        pull = gravity;
        // The library would keep the last space of each thread alive.
        CollisionSpace.setLocalThreadPhysicsSpace(null);
        setRayTestFlags(RayTestFlag.GjkRaytest);
        setOverlapFilterEnabled(false);
        // Else getting out of an overlap would add speed, and a ball would bounce too high.
        getSolverInfo().setSplitImpulseThreshold(0);
    }

    static Bounds around(Vec3 point, double reach) {
        return new Bounds(point.minus(Vec3.ONE.times(reach)), point.plus(Vec3.ONE.times(reach)));
    }

    /** The world's gravity. */
    Vec3 pull() {
        return pull;
    }

    ShapeStore shapes() {
        return shapes;
    }

    /** In the order in which they came. */
    Set<Solid> solids() {
        return solids;
    }

    Solid solidOf(long nativeId) {
        return Objects.requireNonNull(byId.get(nativeId)).solid;
    }

    Solid add(Solid.Plan plan, Pose pose) {
        Solid solid = new Solid(this, plan, pose);
        solids.add(solid);
        if (solid.isWaiting()) {
            (plan.role() == Solid.Role.BACKDROP ? waitingForWalkers : waitingForAll).add(solid);
        }
        disturb(solid);
        return solid;
    }

    void enter(Rigid rigid) {
        byId.put(rigid.nativeId(), rigid);
        if (!filters && rigid.solid.isChoosy()) {
            filters = true;
            setOverlapFilterEnabled(true);
        }
        addCollisionObject(rigid);
        entered++;
        isTuned = false;
    }

    void take(Solid solid) {
        solids.remove(solid);
        waitingForAll.remove(solid);
        waitingForWalkers.remove(solid);
        cleared.remove(solid);
        for (Rigid rigid : solid.rigids()) {
            removeCollisionObject(rigid);
            byId.remove(rigid.nativeId());
        }
        wakeNear(solid);
    }

    void move(Solid solid, Pose pose) {
        if (!pose.equals(solid.pose())) {
            if (!solid.isKinematic) {
                wakeNear(solid);
            }
            solid.place(pose);
            disturb(solid);
        }
    }

    void wakeNear(Solid solid) {
        if (solid.plan.role() != Solid.Role.BACKDROP) {
            Bounds region = solid.bounds();
            for (Solid other : solids) {
                if (other.isDynamic && !other.isAwake() && other.bounds().overlaps(region)) {
                    other.rigid().activate();
                }
            }
        }
    }

    /** Builds what waits near a solid, and what it may reach by moving so far. */
    void prepareFor(Solid solid, double travel) {
        double reach = solid.bounds().radius() + travel;
        Vec3 middle = solid.bounds().center();
        Bounds known = cleared.get(solid);
        if (known == null
                || known.center().minus(middle).length() + reach > known.size().x() / 2) {
            Bounds region = around(middle, reach + FORESIGHT);
            prepare(region, solid.plan.role() == Solid.Role.WALKER);
            cleared.put(solid, region);
        }
    }

    void prepare(Bounds region, boolean forWalker) {
        for (Set<Solid> waiting : forWalker ? List.of(waitingForAll, waitingForWalkers) : List.of(waitingForAll)) {
            waiting.forEach(solid -> solid.buildWithin(region));
            waiting.removeIf(solid -> !solid.isWaiting());
        }
    }

    /** @param world the values of {@link WorldSettings} */
    void step(ParamValues world) {
        double seconds = world.get(WorldSettings.STEP);
        if (!pull.equals(world.get(WorldSettings.GRAVITY))) {
            pull = world.get(WorldSettings.GRAVITY);
            solids.stream().filter(solid -> solid.isDynamic).forEach(solid -> {
                solid.feel(pull);
                solid.rigid().activate();
            });
        }
        solids.forEach(solid -> solid.beginStep(seconds));
        if (!waitingForAll.isEmpty()) {
            solids.stream()
                    .filter(solid -> solid.isAwake() || solid.isKinematic)
                    .forEach(solid -> prepareFor(solid, solid.approach().length() * seconds));
        }
        getSolverInfo().setNumIterations(ITERATIONS * world.get(WorldSettings.ITERATIONS));
        PhysicsBody.setDeactivationDeadline((float) (seconds * world.get(WorldSettings.SLEEP_STEPS)));
        if (!isTuned) {
            tune();
        }
        update((float) seconds, 0, mixesRestitutions ? StepFlag.contactConceived | StepFlag.contactProcessed : 0);
        solids.forEach(Solid::endStep);
    }

    /** All that an object overlaps. It need not be in the space. */
    @SuppressWarnings("ReferenceEquality") // The engine hands back the very object.
    List<Meeting> meetings(PhysicsCollisionObject probe) {
        List<Meeting> found = new ArrayList<>();
        contactTest(probe, event -> {
            boolean isFirst = event.getObjectA() == probe;
            if (event.getDistance1() <= 0
                    && (isFirst ? event.getObjectB() : event.getObjectA()) instanceof Rigid other
                    && other.audience != Rigid.Audience.BOXES) {
                found.add(new Meeting(
                        other.solid,
                        Jme.vec(isFirst ? event.getPositionWorldOnB(null) : event.getPositionWorldOnA(null)),
                        Jme.vec(event.getNormalWorldOnB(null)).times(isFirst ? 1 : -1),
                        -event.getDistance1()));
            }
        });
        return found;
    }

    /** Where a line enters each piece in its way, nearest first. A meeting's depth is its distance from the start. */
    List<Meeting> crossings(Vec3 from, Vec3 to) {
        Vec3 way = to.minus(from);
        return rayTest(Jme.of(from), Jme.of(to)).stream()
                .filter(hit -> ((Rigid) hit.getCollisionObject()).audience != Rigid.Audience.BOXES)
                .map(hit -> new Meeting(
                        ((Rigid) hit.getCollisionObject()).solid,
                        from.plus(way.times(hit.getHitFraction())),
                        Jme.vec(hit.getHitNormalLocal(null).normalize()),
                        way.length() * hit.getHitFraction()))
                .toList();
    }

    void close() {
        destroy();
        int weight = OWN_WEIGHT + entered + shapes.made();
        byId.clear();
        solids.clear();
        Engine.discard(weight);
    }

    @Override
    public boolean needsCollision(PhysicsCollisionObject first, PhysicsCollisionObject second) {
        return first instanceof Rigid one
                && second instanceof Rigid other
                && one.solid.meets(other.solid)
                && one.serves(other.solid)
                && other.serves(one.solid);
    }

    @Override
    public boolean onContactConceived(
            long point, long manifold, PhysicsCollisionObject first, PhysicsCollisionObject second) {
        onContactProcessed(first, second, point);
        return true;
    }

    /** The engine has worked out the right restitution only for a pair of equals, as {@link #tune} left them. */
    @Override
    public void onContactProcessed(PhysicsCollisionObject first, PhysicsCollisionObject second, long point) {
        if (first instanceof Rigid one
                && second instanceof Rigid other
                && one.solid.restitution != other.solid.restitution) {
            ManifoldPoints.setCombinedRestitution(point, one.solid.restitutionWith(other.solid));
        }
    }

    /**
     * The engine multiplies a pair's restitutions. If all dynamic bodies bounce alike, the others can be given what
     * makes each product right. Else each contact must be mended.
     */
    private void tune() {
        isTuned = true;
        double[] dynamic = solids.stream()
                .filter(solid -> solid.isDynamic)
                .mapToDouble(solid -> solid.restitution)
                .distinct()
                .toArray();
        double common = dynamic.length == 0 ? 0 : dynamic[0];
        List<Solid> fixed = solids.stream().filter(solid -> !solid.isDynamic).toList();
        mixesRestitutions = dynamic.length > 1
                || fixed.stream().anyMatch(solid -> common == 0 ? solid.restitution > 0 : solid.isDeadFloor());
        for (Solid solid : fixed) {
            double factor = mixesRestitutions || common == 0
                    ? Math.sqrt(solid.restitution)
                    : Math.max(common, solid.restitution) / Math.sqrt(common);
            solid.rigids().forEach(rigid -> rigid.setRestitution((float) factor));
        }
    }

    /** The engine does not notice a static body that comes to a sleeping one. */
    private void disturb(Solid solid) {
        if (solid.isWaiting()) {
            cleared.clear();
        }
        if (!solid.isDynamic && !solid.isKinematic) {
            wakeNear(solid);
        }
    }
}
