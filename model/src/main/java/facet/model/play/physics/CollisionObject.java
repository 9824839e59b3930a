package facet.model.play.physics;

import com.jme3.math.Vector3f;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.BitsType;
import facet.model.param.ParamValues;
import facet.model.play.game.WorldSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one node is in the engine: a body, a character's capsule, or scenery. A change of its settings makes a new one. */
final class CollisionObject {
    /** Why it is there. */
    enum Role {
        BODY,
        WALKER,
        /** Scenery that stops everything. */
        SCENERY,
        /** Scenery that stops only characters. */
        BACKDROP
    }

    /**
     * All that it is made from.
     *
     * @param carrier the id of the nearest character at or above its node, or 0
     * @param world the values of {@link WorldSettings}, but for gravity, which can change without a new collision object
     */
    record Plan(int node, Role role, Body body, List<ColliderPart> parts, int carrier, ParamValues world) {}

    /** The size of the box that stands in for a plane, in cells. */
    private static final Vec3 SLAB = new Vec3(2000, 20, 2000);

    final Plan plan;

    /** Whether it is nothing but boxes. */
    final boolean isBoxy;

    final boolean isDynamic;
    final boolean isKinematic;
    final boolean isTrigger;
    final int layer;
    final int mask;
    final float restitution;

    /** Whether anything held it up in the last step. */
    boolean isSupported;

    private final CollisionWorld space;
    private final double sleepSpeed;
    private final Vector3f scratch = new Vector3f();

    /** A dynamic collision object is one rigid body. Any other has one for each part, which may wait until something comes near. */
    private final List<Piece> pieces = new ArrayList<>();

    private final List<ColliderPart> waiting = new ArrayList<>();
    private final Bounds bounds;
    private final double radius;
    private RigidTransform pose;
    private RigidTransform before;
    private boolean isStale;
    private boolean wasAwake = true;
    private Vec3 velocity = Vec3.ZERO;
    private int stillSteps;
    private @Nullable Bounds worldBounds;

    /** @param pose in the collision object's space */
    private record Piece(RigidBody rigid, RigidTransform pose) {}

    CollisionObject(CollisionWorld space, Plan plan, RigidTransform pose) {
        Body body = plan.body();
        this.space = space;
        this.plan = plan;
        this.pose = pose;
        before = pose;
        isDynamic = body.get(Body.KIND) == Body.Kind.DYNAMIC;
        isKinematic = body.get(Body.KIND) == Body.Kind.KINEMATIC;
        isTrigger = body.get(Body.TRIGGER);
        isBoxy = plan.parts().stream()
                .allMatch(part ->
                        part.shape() instanceof ColliderShape.Box || part.shape() instanceof ColliderShape.Cells);
        layer = body.get(Body.LAYER);
        mask = body.get(Body.MASK);
        restitution = (float) body.restitution(plan.world());
        sleepSpeed = plan.world().get(WorldSettings.SLEEP_SPEED);
        bounds = ColliderPart.boundsOf(plan.parts());
        radius = bounds.center().length() + bounds.radius();
        if (isDynamic) {
            buildDynamic();
        } else {
            for (ColliderPart part : plan.parts()) {
                boolean costly =
                        part.shape() instanceof ColliderShape.Cells || part.shape() instanceof ColliderShape.Mesh;
                if (isScenery() || (costly && !isKinematic)) {
                    waiting.add(part);
                } else {
                    build(part);
                }
            }
        }
    }

    int node() {
        return plan.node();
    }

    boolean isScenery() {
        return plan.role() == Role.SCENERY || plan.role() == Role.BACKDROP;
    }

    /** Whether the two collide, or report each other. */
    boolean meets(CollisionObject other) {
        return admits(other) && other.admits(this);
    }

    /** Whether there can be a collision object that it does not meet, or that some of its pieces do not. */
    boolean isChoosy() {
        return mask != BitsType.ALL
                || layer == 0
                || plan.role() == Role.BACKDROP
                || plan.role() == Role.WALKER
                || plan.parts().get(0).shape() instanceof ColliderShape.Plane;
    }

    boolean isDeadFloor() {
        return restitution == 0 && !isKinematic && plan.parts().get(0).shape() instanceof ColliderShape.Plane;
    }

    /** The larger of the two, but a box never bounces on a dead floor. */
    float restitutionWith(CollisionObject other) {
        return restitution == other.restitution || !(deadens(other) || other.deadens(this))
                ? Math.max(restitution, other.restitution)
                : 0;
    }

    /** The only one of a dynamic collision object. */
    RigidBody rigid() {
        return pieces.get(0).rigid();
    }

    List<RigidBody> rigids() {
        return pieces.stream().map(Piece::rigid).toList();
    }

    /** Of its node. It is the same object for as long as it lies still. */
    RigidTransform pose() {
        if (isStale) {
            RigidTransform centre = rigid().pose();
            pose = new RigidTransform(centre.apply(pieces.get(0).pose().at().times(-1)), centre.turn());
            isStale = false;
        }
        return pose;
    }

    /** In world space. That of a dynamic collision object holds it however it turns. */
    Bounds bounds() {
        if (isDynamic) {
            return CollisionWorld.around(pose().at(), radius);
        }
        if (worldBounds == null) {
            worldBounds = bounds.transformed(pose.toMatrix());
        }
        return worldBounds;
    }

    boolean isAwake() {
        return isDynamic && rigid().isActive();
    }

    /** Whether it was put somewhere else since the last step. */
    boolean hasMoved() {
        return !isDynamic && !pose.equals(before);
    }

    boolean isWaiting() {
        return !waiting.isEmpty();
    }

    /** A kinematic collision object travels there during the next step. Any other is there at once. */
    void place(RigidTransform wanted) {
        pose = wanted;
        isStale = false;
        worldBounds = null;
        for (Piece piece : pieces) {
            if (isKinematic) {
                piece.rigid().travel(before.apply(piece.pose()), wanted.apply(piece.pose()));
            } else {
                piece.rigid().place(wanted.apply(piece.pose()));
            }
        }
    }

    /** Builds the waiting parts that lie in a region of the world. */
    void buildWithin(Bounds region) {
        if (region.overlaps(bounds())) {
            Bounds local = region.transformed(pose.toMatrix().invertAffine());
            Map<Boolean, List<ColliderPart>> near = waiting.stream()
                    .collect(Collectors.partitioningBy(part -> part.bounds().overlaps(local)));
            waiting.clear();
            waiting.addAll(near.getOrDefault(false, List.of()));
            near.getOrDefault(true, List.of()).forEach(this::build);
        }
    }

    /** Notes how it is going, since the step's contacts will change that. */
    void beginStep(double seconds) {
        if (isDynamic) {

            velocity = wasAwake ? velocity() : Vec3.ZERO;
            // The engine would let a slow body fall asleep in the air.
            if (wasAwake && !isSupported && velocity.length() < sleepSpeed && isAwake()) {
                rigid().activate();
            }
            isSupported = false;
        } else {
            velocity = pose.at().minus(before.at()).times(1 / seconds);
            stillSteps = hasMoved() ? 0 : stillSteps + 1;
            // What lies on a kinematic body can sleep only if that does. It takes a still step to come to a halt first.
            if (isKinematic && stillSteps == 0) {
                pieces.forEach(piece -> piece.rigid().setEnableSleep(false));
            }
            if (isKinematic && stillSteps == 2) {
                pieces.forEach(piece -> piece.rigid().sleep());
            }
        }
    }

    void endStep() {
        boolean awake = isAwake();
        isStale |= isDynamic && (wasAwake || awake);
        wasAwake = awake;
        before = pose;
    }

    /** As the last step began. */
    Vec3 approach() {
        return velocity;
    }

    Vec3 velocity() {
        return isDynamic ? Jme.vec(rigid().getLinearVelocity(scratch)) : velocity;
    }

    /** In degrees a second. */
    Vec3 spin() {
        return isDynamic || isKinematic
                ? Jme.vec(rigid().getAngularVelocity(scratch)).times(180 / Math.PI)
                : Vec3.ZERO;
    }

    void setVelocity(Vec3 wanted) {
        rigid().setLinearVelocity(Jme.of(wanted));
    }

    void setSpin(Vec3 degrees) {
        if (!plan.body().get(Body.FIXED_ROTATION)) {
            rigid().setAngularVelocity(Jme.of(degrees.times(Math.PI / 180)));
        }
    }

    void feel(Vec3 gravity) {
        rigid().setGravity(Jme.of(gravity.times(plan.body().get(Body.GRAVITY_SCALE))));
    }

    /** Unless it may not. */
    void sleep() {
        if (plan.body().get(Body.ALLOW_SLEEP)) {
            rigid().sleep();
        }
    }

    private boolean admits(CollisionObject other) {
        return (mask & other.layer) != 0
                && switch (plan.role()) {
                    case BACKDROP -> other.plan.role() == Role.WALKER;
                    case WALKER -> other.plan.carrier() != node();
                    case BODY, SCENERY -> true;
                };
    }

    private boolean deadens(CollisionObject other) {
        return isDeadFloor()
                && other.plan.parts().size() == 1
                && other.plan.parts().get(0).shape() instanceof ColliderShape.Box;
    }

    /**
     * The engine finds one corner of a box on a plane at a time, so a box that lands flat would be thrown askew. Boxes
     * meet a great slab in its place, and beyond the slab's edge a plane that lies a little lower.
     */
    private void build(ColliderPart part) {
        if (part.shape() instanceof ColliderShape.Plane plane && !isTrigger && plan.role() != Role.BACKDROP) {

            build(part, RigidBody.CollisionFilter.OTHERS);
            build(
                    new ColliderPart(new ColliderShape.Box(SLAB), RigidTransform.at(new Vec3(0, -SLAB.y() / 2, 0)))
                            .within(RigidTransform.facing(plane.normal()))
                            .within(part.pose()),
                    RigidBody.CollisionFilter.BOXES);
            build(
                    new ColliderPart(plane, RigidTransform.at(plane.normal().times(-0.1))).within(part.pose()),
                    RigidBody.CollisionFilter.BOXES);
        } else {
            build(part, RigidBody.CollisionFilter.ALL);
        }
    }

    private void build(ColliderPart part, RigidBody.CollisionFilter audience) {
        RigidBody rigid = new RigidBody(this, space.shapes().of(part.shape()), 0);
        rigid.audience = audience;
        rigid.place(pose.apply(part.pose()));
        if (isKinematic) {
            rigid.setKinematic(true);
        }
        add(rigid, part.pose());
    }

    /** The engine's body has its origin at the centre of mass, wherever the node's is. */
    private void buildDynamic() {
        Body body = plan.body();
        List<ColliderPart> parts =
                plan.parts().stream().flatMap(ColliderPart::simple).toList();
        Vec3 centre = centreOf(parts);
        RigidBody rigid = new RigidBody(
                this,
                parts.size() == 1 && Math.abs(parts.get(0).pose().turn().w()) == 1
                        ? space.shapes().of(parts.get(0).shape())
                        : space.shapes()
                                .compound(parts.stream()
                                        .map(part -> part.within(RigidTransform.at(centre.times(-1))))
                                        .toList()),
                body.get(Body.MASS));
        rigid.place(pose.apply(RigidTransform.at(centre)));
        // The engine takes the share that is lost in a second.
        rigid.setDamping(
                (float) -Math.expm1(-body.get(Body.DAMPING)), (float) -Math.expm1(-body.get(Body.SPIN_DAMPING)));
        rigid.setSleepingThresholds(
                (float) sleepSpeed, (float) Math.toRadians(plan.world().get(WorldSettings.SLEEP_SPIN)));
        if (body.get(Body.FIXED_ROTATION)) {
            rigid.setAngularFactor(0);
            rigid.setInverseInertiaLocal(new Vector3f());
        }
        rigid.setProtectGravity(true);

        add(rigid, RigidTransform.at(centre));
        rigid.setEnableSleep(body.get(Body.ALLOW_SLEEP));
        feel(space.pull());
    }

    /** Each part weighs as its bounds do. */
    private static Vec3 centreOf(List<ColliderPart> parts) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (ColliderPart part : parts) {
            Vec3 size = part.shape().bounds().size();
            double weight = Math.max(1e-12, size.x() * size.y() * size.z());
            sum = sum.plus(part.pose().at().times(weight));
            total += weight;
        }
        return sum.times(1 / total);
    }

    /** The engine multiplies a pair's values, so it is given their roots. */
    private void add(RigidBody rigid, RigidTransform own) {
        rigid.setFriction((float) Math.sqrt(plan.body().friction(plan.world())));
        rigid.setRestitution((float) Math.sqrt(restitution));
        rigid.setContactResponse(!isTrigger);
        pieces.add(new Piece(rigid, own));
        space.enter(rigid);
    }
}
