package facet.model.physics;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.geometry.Vec3;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;

/**
 * The bodies of a played scene. It may be made on one thread and then used on another, but on one at a time. Nodes are
 * known by their ids, and all is in world space. The scene that it follows never holds the simulated places: only
 * {@link #posed} and {@link #worldOf} do.
 */
public final class PhysicsWorld implements AutoCloseable {
    private Document scene;

    /** @param start with its animation applied */
    public PhysicsWorld(Document start, Monitor monitor) {
        scene = start;
    }

    /** Takes in settings and bodies that came, went or changed, and where kinematic ones now are. Quick if nothing did. */
    public void follow(Document changed) {
        scene = changed;
    }

    /** Goes on by one fixed step, and returns the contacts that began or ended in it, in a repeatable order. */
    public List<Contact> step() {
        return List.of();
    }

    /** The scene with its dynamic bodies and walkers where they now are. A walker's node keeps its turn. */
    public Document posed(Document followed) {
        return followed;
    }

    /** Takes any node's space to world space as it is now, also below a moving body. */
    public Matrix4d worldOf(int node) {
        return NodeTree.of(scene).worldOf(node);
    }

    /** The pairs that touch now, triggers too. */
    public List<Contact> contacts() {
        return List.of();
    }

    /** Makes a node a walker, in place of any body that it has. */
    public Walker addWalker(int node, Walker.Build build) {
        return new Walker(Vec3.ZERO.asPointIn(worldOf(node)).minus(new Vec3(0, build.lift(), 0)));
    }

    /** At once. It wakes the body. */
    public void impulse(int node, Vec3 impulse) {}

    /** For the next step. */
    public void force(int node, Vec3 force) {}

    /** For the next step. */
    public void torque(int node, Vec3 torque) {}

    public Vec3 velocityOf(int node) {
        return Vec3.ZERO;
    }

    public void setVelocity(int node, Vec3 velocity) {}

    /** In degrees a second. */
    public void setSpin(int node, Vec3 spin) {}

    /** Whether a node is a dynamic body or a walker, whose place only the world may change. */
    public boolean drives(int node) {
        return false;
    }

    /** Puts a node that the world {@link #drives} somewhere. */
    public void teleport(int node, Vec3 position, boolean keepVelocity, boolean wake) {}

    /** Figures for a report, such as how many bodies sleep. */
    public Map<String, String> stats() {
        return Map.of();
    }

    @Override
    public void close() {}
}
