package facet.model.play.physics;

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
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.play.game.WorldSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The engine's world, with our rules for which pairs meet and how they bounce. The engine must be loaded. */
final class CollisionWorld extends PhysicsSpace {
    /** The engine's iterations for each of the setting's. */
    private static final int ITERATIONS = 2;

    /** What an empty space counts as, in {@link BulletLibrary#discard}. */
    private static final int OWN_WEIGHT = 1000;

    /** The waiting parts are built this much further out than they are needed, in cells, so that it is seldom done. */
    private static final double FORESIGHT = 4;

    private final ShapeStore shapes = new ShapeStore();
    private final Map<Long, RigidBody> byId = new HashMap<>();
    private final Set<CollisionObject> objects = new LinkedHashSet<>();
    private final Set<CollisionObject> waitingForAll = new LinkedHashSet<>();
    private final Set<CollisionObject> waitingForCharacters = new LinkedHashSet<>();

    /** For each collision object that moves, a region in which nothing waits. */
    private final Map<CollisionObject, Bounds> cleared = new HashMap<>();

    private int entered;

    /** Calls from the engine are dear, so they are asked for only while they could change something. */
    private boolean filters;

    private boolean mixesRestitutions = true;
    private boolean isTuned;
    private Vec3 pull;

    /**
     * Where a collision object touches something that asked.
     *
     * @param point on the collision object
     * @param normal out of the collision object
     */
    record Overlap(CollisionObject object, Vec3 point, Vec3 normal, double depth) {}

    CollisionWorld(Vec3 gravity) {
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
    Set<CollisionObject> objects() {
        return objects;
    }

    CollisionObject solidOf(long nativeId) {
        return Objects.requireNonNull(byId.get(nativeId)).object;
    }

    CollisionObject add(CollisionObject.Plan plan, RigidTransform pose) {
        CollisionObject object = new CollisionObject(this, plan, pose);
        objects.add(object);
        if (object.isWaiting()) {
            (plan.role() == CollisionObject.Role.BACKDROP ? waitingForCharacters : waitingForAll).add(object);
        }
        disturb(object);
        return object;
    }

    void enter(RigidBody rigid) {
        byId.put(rigid.nativeId(), rigid);
        if (!filters && rigid.object.isChoosy()) {
            filters = true;
            setOverlapFilterEnabled(true);
        }
        addCollisionObject(rigid);
        entered++;
        isTuned = false;
    }

    void take(CollisionObject object) {
        objects.remove(object);
        waitingForAll.remove(object);
        waitingForCharacters.remove(object);
        cleared.remove(object);
        for (RigidBody rigid : object.rigids()) {
            removeCollisionObject(rigid);
            byId.remove(rigid.nativeId());
        }
        wakeNear(object);
    }

    void move(CollisionObject object, RigidTransform pose) {
        if (!pose.equals(object.pose())) {
            if (!object.isKinematic) {
                wakeNear(object);
            }
            object.place(pose);
            disturb(object);
        }
    }

    void wakeNear(CollisionObject object) {
        if (object.plan.role() != CollisionObject.Role.BACKDROP) {
            Bounds region = object.bounds();
            for (CollisionObject other : objects) {
                if (other.isDynamic && !other.isAwake() && other.bounds().overlaps(region)) {
                    other.rigid().activate();
                }
            }
        }
    }

    /** Builds what waits near a collision object, and what it may reach by moving so far. */
    void prepareFor(CollisionObject object, double travel) {
        double reach = object.bounds().radius() + travel;
        Vec3 middle = object.bounds().center();
        Bounds known = cleared.get(object);
        if (known == null
                || known.center().minus(middle).length() + reach > known.size().x() / 2) {
            Bounds region = around(middle, reach + FORESIGHT);
            prepare(region, object.plan.role() == CollisionObject.Role.WALKER);
            cleared.put(object, region);
        }
    }

    void prepare(Bounds region, boolean forCharacter) {
        for (Set<CollisionObject> waiting :
                forCharacter ? List.of(waitingForAll, waitingForCharacters) : List.of(waitingForAll)) {
            waiting.forEach(object -> object.buildWithin(region));
            waiting.removeIf(object -> !object.isWaiting());
        }
    }

    /** @param world the values of {@link WorldSettings} */
    void step(ParamValues world) {
        double seconds = world.get(WorldSettings.STEP);
        if (!pull.equals(world.get(WorldSettings.GRAVITY))) {
            pull = world.get(WorldSettings.GRAVITY);
            objects.stream().filter(object -> object.isDynamic).forEach(object -> {
                object.feel(pull);
                object.rigid().activate();
            });
        }
        objects.forEach(object -> object.beginStep(seconds));
        if (!waitingForAll.isEmpty()) {
            objects.stream()
                    .filter(object -> object.isAwake() || object.isKinematic)
                    .forEach(object -> prepareFor(object, object.approach().length() * seconds));
        }
        getSolverInfo().setNumIterations(ITERATIONS * world.get(WorldSettings.ITERATIONS));
        PhysicsBody.setDeactivationDeadline((float) (seconds * world.get(WorldSettings.SLEEP_STEPS)));
        if (!isTuned) {
            tune();
        }
        update((float) seconds, 0, mixesRestitutions ? StepFlag.contactConceived | StepFlag.contactProcessed : 0);
        objects.forEach(CollisionObject::endStep);
    }

    /** All that an object overlaps. It need not be in the space. */
    @SuppressWarnings("ReferenceEquality") // The engine hands back the very object.
    List<Overlap> overlaps(PhysicsCollisionObject probe) {
        List<Overlap> found = new ArrayList<>();
        contactTest(probe, event -> {
            boolean isFirst = event.getObjectA() == probe;
            if (event.getDistance1() <= 0
                    && (isFirst ? event.getObjectB() : event.getObjectA()) instanceof RigidBody other
                    && other.audience != RigidBody.CollisionFilter.BOXES) {
                found.add(new Overlap(
                        other.object,
                        Jme.vec(isFirst ? event.getPositionWorldOnB(null) : event.getPositionWorldOnA(null)),
                        Jme.vec(event.getNormalWorldOnB(null)).times(isFirst ? 1 : -1),
                        -event.getDistance1()));
            }
        });
        return found;
    }

    /** Where a line enters each piece in its way, nearest first. A meeting's depth is its distance from the start. */
    List<Overlap> crossings(Vec3 from, Vec3 to) {
        Vec3 way = to.minus(from);
        return rayTest(Jme.of(from), Jme.of(to)).stream()
                .filter(hit -> ((RigidBody) hit.getCollisionObject()).audience != RigidBody.CollisionFilter.BOXES)
                .map(hit -> new Overlap(
                        ((RigidBody) hit.getCollisionObject()).object,
                        from.plus(way.times(hit.getHitFraction())),
                        Jme.vec(hit.getHitNormalLocal(null).normalize()),
                        way.length() * hit.getHitFraction()))
                .toList();
    }

    void close() {
        destroy();
        int weight = OWN_WEIGHT + entered + shapes.made();
        byId.clear();
        objects.clear();
        BulletLibrary.discard(weight);
    }

    @Override
    public boolean needsCollision(PhysicsCollisionObject first, PhysicsCollisionObject second) {
        return first instanceof RigidBody one
                && second instanceof RigidBody other
                && one.object.meets(other.object)
                && one.serves(other.object)
                && other.serves(one.object);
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
        if (first instanceof RigidBody one
                && second instanceof RigidBody other
                && one.object.restitution != other.object.restitution) {
            ManifoldPoints.setCombinedRestitution(point, one.object.restitutionWith(other.object));
        }
    }

    /**
     * The engine multiplies a pair's restitutions. If all dynamic bodies bounce alike, the others can be given what
     * makes each product right. Else each contact must be mended.
     */
    private void tune() {
        isTuned = true;
        double[] dynamic = objects.stream()
                .filter(object -> object.isDynamic)
                .mapToDouble(object -> object.restitution)
                .distinct()
                .toArray();
        double common = dynamic.length == 0 ? 0 : dynamic[0];
        List<CollisionObject> fixed =
                objects.stream().filter(object -> !object.isDynamic).toList();
        mixesRestitutions = dynamic.length > 1
                || fixed.stream().anyMatch(object -> common == 0 ? object.restitution > 0 : object.isDeadFloor());
        for (CollisionObject object : fixed) {
            double factor = mixesRestitutions || common == 0
                    ? Math.sqrt(object.restitution)
                    : Math.max(common, object.restitution) / Math.sqrt(common);
            object.rigids().forEach(rigid -> rigid.setRestitution((float) factor));
        }
    }

    /** The engine does not notice a static body that comes to a sleeping one. */
    private void disturb(CollisionObject object) {
        if (object.isWaiting()) {
            cleared.clear();
        }
        if (!object.isDynamic && !object.isKinematic) {
            wakeNear(object);
        }
    }
}
