package facet.model.document.arrange;

import facet.model.base.Monitor;
import facet.model.document.Keyframes;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Gives nodes the transforms nearest to matrices, and reports once on those that a matrix would have sheared. */
final class TransformFitter {
    private final Monitor monitor;
    private final Map<Integer, String> sheared = new LinkedHashMap<>();

    TransformFitter(Monitor monitor) {
        this.monitor = monitor;
    }

    /** @param own takes the node's space to that of its parent */
    SceneNode place(SceneNode node, Matrix4dc own) {
        Matrix4d local = own.translate(node.pivot().toJoml(), new Matrix4d());
        Transform before = node.pivotTransform();
        Transform nearest = before.nearestLike(local);
        if (!nearest.matches(local)) {
            sheared.put(node.id(), node.name());
        }
        // The angles stay as they were written if they still hold.
        Transform unturned = new Transform(nearest.position(), before.rotation(), nearest.scale());
        return node.withPivotTransform(
                unturned.toMatrix().equals(local, 1e-9 * nearest.scale().length()) ? unturned : nearest, monitor);
    }

    /**
     * Gives a node and its keys the values that they must have under another parent.
     *
     * @param change takes the old parent's space to the new one's
     */
    SceneNode carry(SceneNode node, Matrix4dc change) {
        if (!change.equals(new Matrix4d(), 1e-9) && Rig.movesItself(node)) {
            monitor.warn("the clips of '" + node.name() + "' now move it within its new parent");
        }
        return placeThroughout(node, change);
    }

    /**
     * Moves a node and each of its keys.
     *
     * @param change in its parent's space
     */
    SceneNode placeThroughout(SceneNode node, Matrix4dc change) {
        UnaryOperator<SceneNode> moved =
                each -> place(each, each.transform().toMatrix().mulLocal(change));
        Vec3 turn = Keyframes.unwrapRotations(node, moved.apply(node))
                .get(SceneNode.ROTATION)
                .minus(node.get(SceneNode.ROTATION));
        // Keys that lie whole turns apart must stay so.
        return Keyframes.throughout(
                node,
                each -> Keyframes.unwrapRotations(
                        each.with(
                                SceneNode.ROTATION, each.get(SceneNode.ROTATION).plus(turn)),
                        moved.apply(each)));
    }

    void report() {
        if (!sheared.isEmpty()) {
            monitor.warn("'" + sheared.values().iterator().next() + "'"
                    + (sheared.size() > 1 ? " and " + (sheared.size() - 1) + " more" : "")
                    + " would be sheared, which an object cannot be; the nearest shape was taken");
        }
    }
}
