package facet.model.play.physics;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.play.game.WorldSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of a played scene. It may be made on one thread and then used on another, but on one at a time. Nodes are
 * known by their ids, and all is in world space. The scene that it follows never holds the simulated places: only
 * {@link #posed} and {@link #worldOf} do. Pushing a node that it does not {@link #drives drive} does nothing.
 */
public final class PhysicsWorld implements AutoCloseable {
    private final PhysicsNodes members;
    private final ContactTracker tracker = new ContactTracker();

    /** @param groundLevel the height at which the look's ground is drawn; asked only if that is solid */
    public PhysicsWorld(Document start, DoubleSupplier groundLevel, Monitor monitor) {
        members = new PhysicsNodes(start, groundLevel, monitor);
        Bodies.nothingToLandOn(start).ifPresent(monitor::warn);
        members.look();
    }

    /** Loads the engine and runs its code once, so that the first Play starts as quickly as later ones. For any thread. */
    public static void warmUp() {
        Document scene = Document.EMPTY.withNodes(
                List.of(SceneNode.named(1, "Body", Body.DEFAULT), SceneNode.named(2, "Walker")));
        try (PhysicsWorld world = new PhysicsWorld(scene, () -> 0, Monitor.NONE)) {
            world.addCharacter(2, new CharacterController.Dimensions(2, 0.5, 1, 10, 0));
            world.step();
            world.posed(scene);
        }
    }

    /** Takes in settings and bodies that came, went or changed, and where kinematic ones now are. Quick if nothing did. */
    public void follow(Document changed) {
        members.follow(changed);
    }

    /** Goes on by one fixed step, and returns the contacts that began or ended in it, in a repeatable order. */
    public List<Contact> step() {
        members.space().ifPresent(space -> {
            space.step(members.settings());
            for (PhysicsNode member : members.all()) {
                if (member.object != null && member.object.isKinematic) {
                    search(space, member.object, member.character);
                }
            }
            tracker.gather(space);
            members.carry();
        });
        return tracker.finish();
    }

    /** The scene with its dynamic bodies and characters where they now are. A character's node keeps its turn. */
    public Document posed(Document followed) {
        boolean moves = members.all().stream().anyMatch(member -> member.isDriven() || member.left != null);
        return moves ? followed.withNodes(posed(followed.nodes(), new Matrix4d())) : followed;
    }

    /** Takes any node's space to world space as it is now, also below a moving body. */
    public Matrix4d worldOf(int node) {
        return members.worldOf(node);
    }

    /** The pairs that touch now, triggers too. */
    public List<Contact> contacts() {
        members.space().ifPresent(tracker::refresh);
        return tracker.all();
    }

    /** Makes a node a character, in place of any body that it has. */
    public CharacterController addCharacter(int node, CharacterController.Dimensions build) {
        return members.addCharacter(
                members.scene().node(node).orElseThrow(() -> new FacetException("the object that should walk is gone")),
                build);
    }

    /** At once. It wakes the body. A character takes it as a body of mass 1 would. */
    public void impulse(int node, Vec3 impulse) {
        character(node).ifPresent(character -> character.impulse(impulse));
        dynamic(node).ifPresent(object -> {
            object.rigid().activate();
            object.rigid().applyCentralImpulse(Jme.of(impulse));
        });
    }

    /** For the next step. */
    public void force(int node, Vec3 force) {
        impulse(node, force.times(members.settings().get(WorldSettings.STEP)));
    }

    public Vec3 velocityOf(int node) {
        return character(node)
                .map(CharacterController::velocity)
                .or(() -> object(node).map(CollisionObject::velocity))
                .orElse(Vec3.ZERO);
    }

    /** In degrees a second. */
    public Vec3 spinOf(int node) {
        return object(node).map(CollisionObject::spin).orElse(Vec3.ZERO);
    }

    public void setVelocity(int node, Vec3 velocity) {
        character(node).ifPresent(character -> character.setVelocity(velocity));
        dynamic(node).ifPresent(object -> object.setVelocity(velocity));
    }

    public boolean isAsleep(int node) {
        return dynamic(node).filter(object -> !object.isAwake()).isPresent();
    }

    /** Whether a node is a dynamic body or a character, whose place only the world may change. */
    public boolean drives(int node) {
        return members.find(node).filter(PhysicsNode::isDriven).isPresent();
    }

    /** Puts a node that the world {@link #drives} somewhere. */
    public void teleport(int node, Vec3 position, boolean keepVelocity, boolean wake) {
        character(node).ifPresent(character -> {
            character.teleport(position, keepVelocity);
            members.find(node).ifPresent(members::renew);
        });
        dynamic(node).ifPresent(object -> {
            boolean sleeps = !wake && !object.isAwake();
            members.space()
                    .orElseThrow()
                    .move(object, new RigidTransform(position, object.pose().turn()));
            if (!keepVelocity) {
                object.setVelocity(Vec3.ZERO);
                object.setSpin(Vec3.ZERO);
            }
            if (sleeps) {
                object.sleep();
            } else {
                object.rigid().activate();
            }
        });
    }

    /** Figures for a report, such as how many bodies sleep. */
    public Map<String, String> stats() {
        List<CollisionObject> objects =
                members.space().map(space -> List.copyOf(space.objects())).orElse(List.of());
        Map<String, String> stats = new LinkedHashMap<>();
        BiConsumer<String, Predicate<CollisionObject>> count = (name, test) ->
                stats.put(name, String.valueOf(objects.stream().filter(test).count()));
        count.accept("bodies", object -> object.plan.role() == CollisionObject.Role.BODY);
        count.accept("awake", CollisionObject::isAwake);
        count.accept("asleep", object -> object.isDynamic && !object.isAwake());
        stats.put("contacts", String.valueOf(tracker.count()));
        return stats;
    }

    @Override
    public void close() {
        members.close();
    }

    /** The engine pairs a kinematic body only with dynamic ones, so it has to look for the rest itself. */
    private void search(CollisionWorld space, CollisionObject object, @Nullable CharacterController character) {
        if (character != null) {
            character.step(members.settings().get(WorldSettings.STEP)).forEach(met -> tracker.add(object, met));
            space.move(object, RigidTransform.at(character.feet()));
        } else {
            object.rigids().stream()
                    .flatMap(rigid -> space.overlaps(rigid).stream())
                    .filter(met -> !met.object().isDynamic
                            && met.object().node() != object.node()
                            && object.meets(met.object()))
                    .forEach(met -> tracker.add(object, met));
        }
    }

    private List<SceneNode> posed(List<SceneNode> nodes, Matrix4dc parent) {
        List<SceneNode> result = new ArrayList<>(nodes.size());
        for (SceneNode node : nodes) {
            SceneNode moved = members.find(node.id())
                    .filter(member -> member.isDriven() || member.left != null)
                    .map(member -> member.posed(parent))
                    .orElse(node);
            result.add(
                    node.children().isEmpty()
                            ? moved
                            : moved.withChildren(posed(
                                    node.children(),
                                    moved.transform().toMatrix().mulLocal(parent))));
        }
        return result;
    }

    private Optional<CollisionObject> object(int node) {
        return members.find(node).map(member -> member.object);
    }

    private Optional<CollisionObject> dynamic(int node) {
        return members.find(node).flatMap(PhysicsNode::dynamic);
    }

    private Optional<CharacterController> character(int node) {
        return members.find(node).map(member -> member.character);
    }
}
