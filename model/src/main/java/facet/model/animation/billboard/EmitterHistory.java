package facet.model.animation.billboard;

import facet.model.animation.Animator;
import facet.model.animation.particle.Emitter;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4dc;

/** Where an emitter was and what values it had at earlier times, so that its particles stay behind when it moves. */
final class EmitterHistory {
    /** An emitter at one time. */
    record State(Emitter emitter, Matrix4dc world) {}

    private final State now;
    private final int node;
    private final double loop;

    /** Only the emitter and its ancestors, which is quick to bring to a time; empty if none of them moves. */
    private final Optional<Document> branch;

    private final Map<Double, State> known = new HashMap<>();

    /** @param loop the timeline's length in seconds */
    EmitterHistory(Document document, NodePose pose, Emitter emitter, double loop) {
        this.now = new State(emitter, pose.world());
        this.node = pose.node().id();
        this.loop = loop;
        this.branch = Animator.moves(document)
                ? Optional.of(branchOf(document, node)).filter(Animator::moves)
                : Optional.empty();
    }

    boolean isStill() {
        return branch.isEmpty();
    }

    /** Before time 0 it was where the end of the loop has it, if it comes back to where it began. */
    State at(double seconds) {
        if (branch.isEmpty()) {
            return now;
        }
        boolean wraps = seconds < 0 && loop > 0 && at(0).world().equals(at(loop).world(), 1e-3);
        return known.computeIfAbsent(
                wraps ? seconds - loop * Math.floor(seconds / loop) : Math.max(0, seconds), time -> {
                    NodeTree tree = NodeTree.of(Animator.posed(branch.orElseThrow(), time));
                    return new State(
                            tree.node(node)
                                    .flatMap(then -> then.component(Emitter.class))
                                    .orElseThrow(),
                            tree.worldOf(node));
                });
    }

    private static Document branchOf(Document document, int node) {
        List<SceneNode> path = NodeTree.of(document).pathTo(node);
        List<SceneNode> below = List.of();
        for (int at = path.size() - 1; at >= 0; at--) {
            below = List.of(path.get(at).withChildren(below));
        }
        return document.withNodes(below).withTimeline(document.timeline().withKeys(Keys.NONE));
    }
}
