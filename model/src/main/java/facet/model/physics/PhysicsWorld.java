package facet.model.physics;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.game.WorldSettings;
import facet.model.geometry.Vec3;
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
    private final Members members;
    private final Touches touches = new Touches();

    /** @param groundLevel the height at which the look's ground is drawn; asked only if that is solid */
    public PhysicsWorld(Document start, DoubleSupplier groundLevel, Monitor monitor) {
        members = new Members(start, groundLevel, monitor);
        Bodies.nothingToLandOn(start).ifPresent(monitor::warn);
        members.look();
    }

    /** Loads the engine and runs its code once, so that the first Play starts as quickly as later ones. For any thread. */
    public static void warmUp() {
        Document scene = Document.EMPTY.withNodes(
                List.of(SceneNode.named(1, "Body", Body.DEFAULT), SceneNode.named(2, "Walker")));
        try (PhysicsWorld world = new PhysicsWorld(scene, () -> 0, Monitor.NONE)) {
            world.addWalker(2, new Walker.Build(2, 0.5, 1, 10, 0));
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
            for (Member member : members.all()) {
                if (member.solid != null && member.solid.isKinematic) {
                    search(space, member.solid, member.walker);
                }
            }
            touches.gather(space);
            members.carry();
        });
        return touches.finish();
    }

    /** The scene with its dynamic bodies and walkers where they now are. A walker's node keeps its turn. */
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
        members.space().ifPresent(touches::refresh);
        return touches.all();
    }

    /** Makes a node a walker, in place of any body that it has. */
    public Walker addWalker(int node, Walker.Build build) {
        return members.addWalker(
                members.scene().node(node).orElseThrow(() -> new FacetException("the object that should walk is gone")),
                build);
    }

    /** At once. It wakes the body. A walker takes it as a body of mass 1 would. */
    public void impulse(int node, Vec3 impulse) {
        walker(node).ifPresent(walker -> walker.impulse(impulse));
        woken(node).ifPresent(rigid -> rigid.applyCentralImpulse(Jme.of(impulse)));
    }

    /** For the next step. */
    public void force(int node, Vec3 force) {
        impulse(node, force.times(members.settings().get(WorldSettings.STEP)));
    }

    public Vec3 velocityOf(int node) {
        return walker(node)
                .map(Walker::velocity)
                .or(() -> solid(node).map(Solid::velocity))
                .orElse(Vec3.ZERO);
    }

    /** In degrees a second. */
    public Vec3 spinOf(int node) {
        return solid(node).map(Solid::spin).orElse(Vec3.ZERO);
    }

    public void setVelocity(int node, Vec3 velocity) {
        walker(node).ifPresent(walker -> walker.setVelocity(velocity));
        dynamic(node).ifPresent(solid -> solid.setVelocity(velocity));
    }

    public boolean isAsleep(int node) {
        return dynamic(node).filter(solid -> !solid.isAwake()).isPresent();
    }

    /** Whether a node is a dynamic body or a walker, whose place only the world may change. */
    public boolean drives(int node) {
        return members.find(node).filter(Member::isDriven).isPresent();
    }

    /** Puts a node that the world {@link #drives} somewhere. */
    public void teleport(int node, Vec3 position, boolean keepVelocity, boolean wake) {
        walker(node).ifPresent(walker -> {
            walker.teleport(position, keepVelocity);
            members.find(node).ifPresent(members::renew);
        });
        dynamic(node).ifPresent(solid -> {
            boolean sleeps = !wake && !solid.isAwake();
            members.space()
                    .orElseThrow()
                    .move(solid, new Pose(position, solid.pose().turn()));
            if (!keepVelocity) {
                solid.setVelocity(Vec3.ZERO);
                solid.setSpin(Vec3.ZERO);
            }
            if (sleeps) {
                solid.sleep();
            } else {
                solid.rigid().activate();
            }
        });
    }

    /** Figures for a report, such as how many bodies sleep. */
    public Map<String, String> stats() {
        List<Solid> solids =
                members.space().map(space -> List.copyOf(space.solids())).orElse(List.of());
        Map<String, String> stats = new LinkedHashMap<>();
        BiConsumer<String, Predicate<Solid>> count = (name, test) ->
                stats.put(name, String.valueOf(solids.stream().filter(test).count()));
        count.accept("bodies", solid -> solid.plan.role() == Solid.Role.BODY);
        count.accept("awake", Solid::isAwake);
        count.accept("asleep", solid -> solid.isDynamic && !solid.isAwake());
        stats.put("contacts", String.valueOf(touches.count()));
        return stats;
    }

    @Override
    public void close() {
        members.close();
    }

    /** The engine pairs a kinematic body only with dynamic ones, so it has to look for the rest itself. */
    private void search(Space space, Solid solid, @Nullable Walker walker) {
        if (walker != null) {
            walker.step(members.settings().get(WorldSettings.STEP)).forEach(met -> touches.add(solid, met));
            space.move(solid, Pose.at(walker.feet()));
        } else {
            solid.rigids().stream()
                    .flatMap(rigid -> space.meetings(rigid).stream())
                    .filter(met ->
                            !met.solid().isDynamic && met.solid().node() != solid.node() && solid.meets(met.solid()))
                    .forEach(met -> touches.add(solid, met));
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

    private Optional<Solid> solid(int node) {
        return members.find(node).map(member -> member.solid);
    }

    private Optional<Solid> dynamic(int node) {
        return members.find(node).flatMap(Member::dynamic);
    }

    private Optional<Walker> walker(int node) {
        return members.find(node).map(member -> member.walker);
    }

    private Optional<Rigid> woken(int node) {
        Optional<Rigid> rigid = dynamic(node).map(Solid::rigid);
        rigid.ifPresent(Rigid::activate);
        return rigid;
    }
}
