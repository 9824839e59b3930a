package facet.model.document.arrange;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Axis;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Aligns and spaces objects along one of the world's axes, by the boxes around them. */
public final class Alignment {
    /** A place across an object's box. */
    public enum Edge {
        MIN,
        MIDDLE,
        MAX
    }

    private final TransformTargets targets;
    private final int axis;
    private final Monitor monitor;
    private final Map<Integer, Bounds> boxes = new HashMap<>();

    /** @throws FacetException for a single object */
    public Alignment(TransformTargets targets, Axis axis, Monitor monitor) {
        this.targets = targets;
        this.axis = axis.index();
        this.monitor = monitor;
        if (targets.nodes().size() < 2) {
            throw new FacetException("select at least two objects");
        }
        for (SceneNode node : targets.nodes()) {
            monitor.progress((double) boxes.size() / targets.nodes().size());
            boxes.put(node.id(), Extents.tight(targets.document(), node));
        }
    }

    /** @param toLead whether the leading object gives the place, rather than the box around them all */
    public Document aligned(Edge edge, boolean toLead) {
        double wanted = at(toLead ? boxOf(targets.lead()) : all(), edge);
        return moved(node -> wanted - at(boxOf(node), edge), edge == Edge.MIDDLE);
    }

    /** With equal gaps. The first stays, and so does the last unless the gap is given. */
    public Document spaced(Optional<Double> gap) {
        List<SceneNode> row = inOrder();
        double room = all().size().get(axis)
                - row.stream().mapToDouble(node -> boxOf(node).size().get(axis)).sum();
        double between = gap.orElse(room / (row.size() - 1));
        Map<Integer, Double> shifts = new HashMap<>();
        double next = at(all(), Edge.MIN);
        for (SceneNode node : row) {
            shifts.put(node.id(), next - at(boxOf(node), Edge.MIN));
            next += boxOf(node).size().get(axis) + between;
        }
        return moved(node -> requireNonNull(shifts.get(node.id())), gap.isEmpty());
    }

    private List<SceneNode> inOrder() {
        return targets.nodes().stream()
                .sorted(Comparator.comparingDouble(node -> at(boxOf(node), Edge.MIN)))
                .toList();
    }

    /** @param keepCells whether voxels that lie on the world's cells go to the nearest whole one */
    private Document moved(ToDoubleFunction<SceneNode> distance, boolean keepCells) {
        return targets.shifted(
                node -> {
                    double exact = distance.applyAsDouble(node);
                    return Vec3.ZERO.with(
                            axis, keepCells && Extents.isOnGrid(targets.document(), node) ? Math.rint(exact) : exact);
                },
                monitor);
    }

    private Bounds all() {
        return boxes.values().stream().reduce(Bounds::union).orElseThrow();
    }

    private Bounds boxOf(SceneNode node) {
        return requireNonNull(boxes.get(node.id()));
    }

    private double at(Bounds box, Edge edge) {
        return (edge == Edge.MIN ? box.min() : edge == Edge.MAX ? box.max() : box.center()).get(axis);
    }
}
