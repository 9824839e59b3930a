package facet.model.arrange;

import facet.model.base.Monitor;
import facet.model.document.SceneNode;
import facet.model.geometry.Transform;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;

/** Gives nodes the transforms nearest to matrices, and reports once on those that a matrix would have sheared. */
final class Placer {
    private final Monitor monitor;
    private final List<String> sheared = new ArrayList<>();

    Placer(Monitor monitor) {
        this.monitor = monitor;
    }

    /** @param local takes the node's space to that of its parent */
    SceneNode place(SceneNode node, Matrix4dc local) {
        Transform before = node.transform();
        Transform nearest = before.nearestLike(local);
        if (!nearest.matches(local)) {
            sheared.add(node.name());
        }
        // The angles stay as they were written if they still hold.
        Transform unturned = new Transform(nearest.position(), before.rotation(), nearest.scale());
        return node.withTransform(
                unturned.toMatrix().equals(local, 1e-9 * nearest.scale().length()) ? unturned : nearest, monitor);
    }

    void report() {
        if (!sheared.isEmpty()) {
            monitor.warn(
                    "'" + sheared.get(0) + "'" + (sheared.size() > 1 ? " and " + (sheared.size() - 1) + " more" : "")
                            + " would be sheared, which an object cannot be; the nearest shape was taken");
        }
    }
}
