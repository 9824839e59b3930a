package facet.model.play.webg;

import facet.model.base.Monitor;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Fits a tree into a document. The meshes of a voxel model and a Scene's entry each add a level, which may be one too many. */
final class Nesting {
    private final AtomicInteger lastId = new AtomicInteger();
    private final Monitor monitor;
    private boolean lifted;

    private Nesting(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Gives the nodes ids from 1. Those that lie too deep stand beside their parents, in the same places. */
    static List<SceneNode> numbered(List<SceneNode> roots, Monitor monitor) {
        Nesting nesting = new Nesting(monitor);
        List<SceneNode> numbered = nesting.numbered(roots, 1);
        if (nesting.lifted) {
            monitor.warn("objects that were nested more than " + SceneNode.MAX_DEPTH
                    + " deep now stand beside their parents");
        }
        return numbered;
    }

    private List<SceneNode> numbered(List<SceneNode> nodes, int depth) {
        return (depth < SceneNode.MAX_DEPTH ? nodes.stream() : nodes.stream().flatMap(this::flattened))
                .map(node -> new SceneNode(
                        lastId.incrementAndGet(),
                        node.values(),
                        node.components(),
                        numbered(node.children(), depth + 1)))
                .toList();
    }

    private Stream<SceneNode> flattened(SceneNode node) {
        lifted |= !node.children().isEmpty();
        return Stream.concat(
                Stream.of(node.withChildren(List.of())),
                node.children().stream()
                        .map(child -> child.withTransform(
                                Transform.nearest(node.transform()
                                        .toMatrix()
                                        .mul(child.transform().toMatrix())),
                                monitor))
                        .flatMap(this::flattened));
    }
}
