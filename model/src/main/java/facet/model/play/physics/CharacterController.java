package facet.model.play.physics;

import com.jme3.bullet.objects.PhysicsGhostObject;
import com.jme3.math.Vector3f;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An upright capsule that walks, climbs steps, falls, pushes dynamic bodies and sets off triggers. It moves a little,
 * asks the engine what it overlaps, and backs out of the deepest first. So a seam between two boxes, which is never
 * deeper than their faces, does not catch it.
 */
public final class CharacterController {
    /**
     * In cells.
     *
     * @param step the highest ledge that it walks up
     * @param gravity its own, downwards, in cells a second squared
     * @param lift from its feet up to its node's origin
     */
    public record Dimensions(double height, double radius, double step, double gravity, double lift) {}

    /** The least y of the normal of what it can stand on: slopes of about 50 degrees. */
    private static final double LEVEL = 0.64;

    /** What is within this share of its radius counts as touched. */
    private static final double SKIN = 0.03;

    /** It pushes with the weight of this mass, and steps on to bodies that it cannot hope to move. */
    private static final double MASS = 60;

    private static final double IMMOVABLE = 5 * MASS;
    private static final int MOST_STRIDES = 32;
    private static final int MOST_BACKINGS = 6;

    private final CollisionWorld space;
    private final Dimensions build;
    private final double skin;
    private final PhysicsGhostObject probe;
    private final Supplier<CollisionObject> self;
    private final List<CollisionWorld.Overlap> touched = new ArrayList<>();
    private Vec3 feet;
    private Vec3 wish = Vec3.ZERO;

    /** What impulses have added to its level speed. It dies away on the ground. */
    private Vec3 drift = Vec3.ZERO;

    private double rise;
    private boolean isNew = true;

    /** What it stands on, and where that was. */
    private @Nullable CollisionObject floor;

    private RigidTransform floorPose = RigidTransform.NONE;

    /** From its feet to the top of a ledge that it has stepped up, until its round foot is over that too. */
    private @Nullable Vec3 toehold;

    /** @param self gives its own collision object, which others bump into */
    CharacterController(CollisionWorld space, Dimensions build, Vec3 feet, Supplier<CollisionObject> self) {
        this.space = space;
        this.build = build;
        this.feet = feet;
        this.self = self;
        skin = SKIN * build.radius();
        probe = new PhysicsGhostObject(space.shapes().of(capsule(build.radius() + skin)));
    }

    /** Sets its level speed until further notice, in cells a second. */
    public void walk(Vec3 velocity) {
        wish = velocity.with(1, 0);
    }

    /** Does nothing unless it stands on something. */
    public void jump(double speed) {
        if (floor != null) {
            leave(speed);
        }
    }

    public Vec3 feet() {
        return feet;
    }

    public boolean isOnGround() {
        return floor != null;
    }

    /** Where its node is. */
    Vec3 origin() {
        return feet.plus(up(build.lift()));
    }

    /** Seen from its feet. It is thinner than the character, so that it does not shove what the character only leans on. */
    ColliderPart part() {
        return new ColliderPart(capsule(0.9 * build.radius()), RigidTransform.at(up(build.height() / 2)));
    }

    Vec3 velocity() {
        return wish.plus(drift).with(1, rise);
    }

    void setVelocity(Vec3 velocity) {
        drift = velocity.with(1, 0);
        leave(velocity.y());
    }

    /** As for a body of mass 1. */
    void impulse(Vec3 impulse) {
        setVelocity(drift.with(1, rise).plus(impulse));
    }

    void teleport(Vec3 origin, boolean keepVelocity) {
        feet = origin.minus(up(build.lift()));
        setVelocity(keepVelocity ? drift.with(1, rise) : Vec3.ZERO);
        isNew = true;
    }

    /** Goes on by one step, and returns what it touches. */
    List<CollisionWorld.Overlap> step(double seconds) {
        if (isNew) {
            climbOut();
            isNew = false;
        }
        if (floor != null) {
            ride(floor);
            drift = drift.times(Math.exp(-8 * seconds));
        }
        rise -= build.gravity() * seconds;
        Vec3 move = velocity().times(seconds);
        space.prepareFor(self.get(), move.length() + build.height());
        int strides = (int) Math.min(MOST_STRIDES, 1 + 2 * move.length() / build.radius());
        // It would rather be slow than pass through a wall.
        double share = Math.min(1.0 / strides, build.radius() / 2 / move.length());
        touched.clear();
        for (int stride = 0; stride < strides; stride++) {
            stride(move.with(1, 0).times(share), rise * seconds * share);
        }
        touched.stream()
                .filter(met -> met.object().isDynamic
                        && !met.object().isTrigger
                        && met.normal().y() < LEVEL)
                .collect(Collectors.toMap(
                        CollisionWorld.Overlap::object, met -> met, (first, later) -> first, LinkedHashMap::new))
                .values()
                .forEach(met -> push(met, seconds));
        return touched;
    }

    private void stride(Vec3 level, double up) {
        boolean stood = floor != null;
        Vec3 start = feet;
        floor = null;
        feet = feet.plus(level);
        if (stood) {
            List<CollisionWorld.Overlap> ahead = overlaps(feet);
            if (!stepUp(ahead, level)) {
                keepToehold();
            }
        }
        if (floor == null && stood) {
            // Pressing down keeps it on a slope that falls away.
            feet = feet.plus(up(-1.25 * level.length()));
            backOut();
            if (floor == null) {
                feet = feet.with(1, Math.max(feet.y(), start.y()));
            }
        } else {
            feet = floor == null ? feet.plus(up(up)) : feet;
            backOut();
        }
    }

    /** Gets on to what is in its way, if that has a top within reach and there is room. */
    private boolean stepUp(List<CollisionWorld.Overlap> ahead, Vec3 level) {
        for (CollisionWorld.Overlap met : ahead) {
            if (blocks(met.object())
                    && !isLoose(met.object())
                    && met.depth() > 0
                    && Math.abs(met.normal().y()) < LEVEL
                    && met.normal().dot(level) < -0.1 * level.length()) {
                Vec3 reach = met.point()
                        .minus(feet)
                        .with(1, 0)
                        .minus(met.normal().with(1, 0).unit().times(0.2 * build.radius()));
                Optional<CollisionWorld.Overlap> top = topAt(feet.plus(reach), build.step(), -skin);
                if (top.isPresent() && isFree(feet.with(1, top.get().point().y()), 0.3 * build.radius())) {
                    feet = feet.with(1, top.get().point().y());
                    toehold = reach;
                    standOn(top.get());
                    return true;
                }
            }
        }
        return false;
    }

    private void keepToehold() {
        Optional<CollisionWorld.Overlap> top =
                toehold == null ? Optional.empty() : topAt(feet.plus(toehold), 4 * skin, 4 * skin);
        if (top.isPresent() && topAt(feet, 4 * skin, 4 * skin).isEmpty()) {
            feet = feet.with(1, top.get().point().y());
            standOn(top.get());
        } else {
            toehold = null;
        }
    }

    /** The highest level face between so far above and so far below a point. */
    private Optional<CollisionWorld.Overlap> topAt(Vec3 point, double above, double below) {
        return above + below <= 0
                ? Optional.empty()
                : space.crossings(point.plus(up(above)), point.plus(up(-below))).stream()
                        .filter(met -> blocks(met.object()))
                        .findFirst()
                        .filter(met -> met.normal().y() >= LEVEL);
    }

    private void backOut() {
        for (int backing = 0; backing < MOST_BACKINGS; backing++) {
            List<CollisionWorld.Overlap> overlaps = overlaps(feet);
            Optional<CollisionWorld.Overlap> deepest = overlaps.stream()
                    .filter(met -> blocks(met.object()) && met.depth() > skin / 10)
                    .max(Comparator.comparingDouble(CollisionWorld.Overlap::depth));
            if (deepest.isEmpty()) {
                touched.addAll(overlaps);
                overlaps.stream()
                        .filter(met -> blocks(met.object()) && met.normal().y() >= LEVEL && rise <= 0)
                        .max(Comparator.comparingDouble(met -> met.normal().y()))
                        .ifPresent(this::standOn);
                return;
            }
            touched.add(deepest.get());
            backOutOf(deepest.get());
        }
    }

    /** Straight up from a floor, so that it does not creep downhill; and level from a steep slope, so that it cannot climb that. */
    private void backOutOf(CollisionWorld.Overlap met) {
        Vec3 normal = met.normal();
        Vec3 way =
                normal.y() >= LEVEL ? up(1) : normal.y() > 0 ? normal.with(1, 0).unit() : normal;
        feet = feet.plus(way.times(met.depth() / way.dot(normal)));
        if (normal.y() >= LEVEL && rise <= 0) {
            standOn(met);
        }
        if (normal.y() < -LEVEL) {
            rise = Math.min(rise, 0);
        }
    }

    private void standOn(CollisionWorld.Overlap met) {
        floor = met.object();
        floorPose = met.object().pose();
        touched.add(met);
        rise = 0;
    }

    private void leave(double speed) {
        rise = speed;
        floor = null;
        toehold = null;
    }

    private void ride(CollisionObject platform) {
        if (!isLoose(platform) && !platform.pose().equals(floorPose)) {
            feet = platform.pose().apply(feet.asPointIn(floorPose.toMatrix().invertAffine()));
        }
    }

    /** Rises until there is room, if it is deep in something. */
    private void climbOut() {
        for (int tries = 0; tries < 1000; tries++) {
            space.prepare(CollisionWorld.around(feet, 2 * build.height()), true);
            if (isFree(feet, build.radius() / 2)) {
                return;
            }
            feet = feet.plus(up(build.radius() * (0.5 + tries / 20.0)));
        }
    }

    /** Brings the place where it leans on a body up to its own speed, as far as its strength goes. */
    private void push(CollisionWorld.Overlap met, double seconds) {
        Vec3 way = met.normal().with(1, 0).times(-1);
        if (way.length() < 0.1 || way.dot(wish) <= 0) {
            return;
        }
        way = way.unit();
        RigidBody rigid = met.object().rigid();
        Vec3 centre = rigid.pose().at();
        // It pushes with its chest, which topples what is tall.
        double chest = Math.min(feet.y() + 0.7 * build.height(), centre.y() + Math.max(0, centre.y() - feet.y()) / 2);
        Vec3 arm = met.point().with(1, chest).minus(centre);
        Vec3 lever = arm.cross(way);
        double give = 1 / rigid.getMass()
                + lever.dot(Jme.vec(rigid.getInverseInertiaWorld(null).mult(Jme.of(lever), new Vector3f())));
        double lacking = wish.minus(met.object().velocity()).dot(way)
                - Jme.vec(rigid.getAngularVelocity(null)).dot(lever);
        if (lacking > 0) {
            rigid.applyImpulse(
                    Jme.of(way.times(Math.min(lacking / give, MASS * Math.max(10, build.gravity()) * seconds))),
                    Jme.of(arm));
            rigid.activate();
        }
    }

    private boolean isFree(Vec3 place, double allowed) {
        return overlaps(place).stream().noneMatch(met -> blocks(met.object()) && met.depth() > allowed);
    }

    /** Their depths are those of the character itself, and below 0 for what is only within its skin. */
    private List<CollisionWorld.Overlap> overlaps(Vec3 place) {
        probe.setPhysicsLocation(Jme.of(place.plus(up(build.height() / 2))));
        return space.overlaps(probe).stream()
                .filter(met -> self.get().meets(met.object()))
                .map(met -> new CollisionWorld.Overlap(met.object(), met.point(), met.normal(), met.depth() - skin))
                .toList();
    }

    private boolean blocks(CollisionObject object) {
        return !object.isTrigger && self.get().meets(object);
    }

    private static boolean isLoose(CollisionObject object) {
        return object.isDynamic && object.plan.body().get(Body.MASS) < IMMOVABLE;
    }

    private ColliderShape capsule(double radius) {
        return new ColliderShape.Capsule(radius, Math.max(0, build.height() - 2 * build.radius()));
    }

    private static Vec3 up(double cells) {
        return new Vec3(0, cells, 0);
    }
}
