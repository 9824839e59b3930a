package facet.model.format.mesh.source;

import facet.model.base.FacetException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;

/** The nodes that a scene's roots lead to, with their parents. */
final class SourceTree {
    static final int NONE = -1;

    /** Chains of joints may be longer than a document is deep. */
    private static final int MAX_DEPTH = 600;

    private final SourceScene scene;
    private final Map<Integer, Integer> parents = new LinkedHashMap<>();

    /** @throws FacetException if the nodes are no tree */
    SourceTree(SourceScene scene) {
        this.scene = scene;
        enter(scene.roots(), NONE, 0);
    }

    SourceScene.Node node(int index) {
        return scene.nodes().get(index);
    }

    /** Parents before their children. */
    Set<Integer> all() {
        return parents.keySet();
    }

    int parent(int node) {
        return parents.getOrDefault(node, NONE);
    }

    /** From a root down to the node itself; empty for {@link #NONE}. */
    List<Integer> path(int node) {
        Deque<Integer> path = new ArrayDeque<>();
        for (int at = node; at != NONE; at = parent(at)) {
            path.addFirst(at);
        }
        return List.copyOf(path);
    }

    Matrix4d world(int node) {
        Matrix4d world = new Matrix4d();
        path(node).forEach(each -> world.mul(node(each).local()));
        return world;
    }

    /** The lowest node that is at or above both. */
    int meeting(int first, int second) {
        Set<Integer> above = Set.copyOf(path(first));
        int at = second;
        while (at != NONE && !above.contains(at)) {
            at = parent(at);
        }
        return at;
    }

    private void enter(List<Integer> nodes, int parent, int depth) {
        for (int node : nodes) {
            if (node < 0 || node >= scene.nodes().size() || parents.put(node, parent) != null) {
                throw new FacetException("node " + node + " is missing, has two parents, or lies within itself");
            }
            if (depth > MAX_DEPTH) {
                throw new FacetException("nodes are nested more than " + MAX_DEPTH + " deep");
            }
            enter(node(node).children(), node, depth + 1);
        }
    }
}
