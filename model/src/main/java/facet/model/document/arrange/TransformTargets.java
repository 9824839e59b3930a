package facet.model.document.arrange;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.PivotPoint;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The nodes that are worked on together.
 *
 * @param nodes in the order of the tree; at least one, and none below another
 */
public record TransformTargets(Document document, List<SceneNode> nodes) {
    /** The selected objects, or else the active one. */
    public static Optional<TransformTargets> chosenIn(Document document) {
        return Optional.of(NodeTree.of(document).outermost(document.selection().chosen()))
                .filter(nodes -> !nodes.isEmpty())
                .map(nodes -> new TransformTargets(document, nodes));
    }

    public Set<Integer> ids() {
        return nodes.stream().map(SceneNode::id).collect(Collectors.toSet());
    }

    /** The one that is or holds the active node, or else the last. */
    public SceneNode lead() {
        Set<Integer> active = NodeTree.of(document).pathTo(document.selection().node()).stream()
                .map(SceneNode::id)
                .collect(Collectors.toSet());
        return nodes.stream()
                .filter(node -> active.contains(node.id()))
                .findFirst()
                .orElse(nodes.get(nodes.size() - 1));
    }

    /** The first that is locked, or holds something that is. */
    public Optional<SceneNode> locked() {
        return nodes.stream()
                .filter(node -> document.isLocked(node.id()) || holdsLocked(node))
                .findFirst();
    }

    /** @throws FacetException if one is {@link #locked} */
    public TransformTargets unlocked() {
        locked().ifPresent(node -> {
            throw new FacetException("'" + node.name() + "' is locked, or holds something that is");
        });
        return this;
    }

    /** Such as "Crate" or "3 objects". */
    public String label() {
        return nodes.size() == 1 ? nodes.get(0).name() : Labels.count(nodes.size(), "object");
    }

    /** In world space. For {@link Pivot#ORIGIN} it is the lead's. */
    public Vec3 pointOf(Pivot wanted) {
        Pivot pivot = resolved(wanted);
        if (pivot == Pivot.ORIGIN) {
            return Extents.originOf(document, lead());
        }
        Vec3 middle = nodes.stream()
                .map(node -> Extents.middleOf(document, node))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / nodes.size());
        return pivot == Pivot.MIDDLE ? middle : middle.with(1, bounds().min().y());
    }

    /** Anything but {@link Pivot#AUTO}. */
    public Pivot resolved(Pivot pivot) {
        if (pivot != Pivot.AUTO) {
            return pivot;
        }
        return nodes.stream().allMatch(node -> node.component(PivotPoint.class).isPresent())
                ? Pivot.ORIGIN
                : Pivot.MIDDLE;
    }

    /** In world space; loose around what is turned. */
    public Bounds bounds() {
        return nodes.stream()
                .map(node -> Extents.around(document, node))
                .reduce(Bounds::union)
                .orElseThrow();
    }

    /** The turn that takes a space's axes to the world's. */
    public Matrix4d axesOf(TransformSpace space) {
        return space == TransformSpace.WORLD
                ? new Matrix4d()
                : new Transform(
                                Vec3.ZERO,
                                lead().transform()
                                        .nearestLike(Extents.worldOf(document, lead()))
                                        .rotation(),
                                Vec3.ONE)
                        .toMatrix();
    }

    /** Moves each by a distance in world space. */
    public Document shifted(Function<SceneNode, Vec3> shift, Monitor monitor) {
        return document.changingNodes(ids(), node -> {
            Vec3 local = shift.apply(node).asDirectionIn(toParent(node));
            Vec3 position = local.equals(Vec3.ZERO)
                    ? node.get(SceneNode.POSITION)
                    : Transform.tidyPosition(node.get(SceneNode.POSITION).plus(local));
            return node.withPosition(position, monitor);
        });
    }

    /**
     * Turns or stretches them about a pivot. Voxels that lie on the world's cells stay on them if the change allows it.
     *
     * @param change along the space's axes
     */
    public Document changed(Transform change, TransformSpace space, Pivot wanted, Monitor monitor) {
        Pivot pivot = resolved(wanted);
        Matrix4d axes = axesOf(space);
        Matrix4d linear = axes.mul(change.toMatrix(), new Matrix4d()).mul(axes.transpose(new Matrix4d()));
        if (linear.equals(new Matrix4d(), 1e-12)) {
            return document;
        }
        boolean whole = Arrays.stream(linear.get(new double[16]))
                        .allMatch(number -> Math.abs(number - Math.rint(number)) < 1e-9)
                && isOnGrid();
        Vec3 shared = pointOf(pivot);
        TransformFitter placer = new TransformFitter(monitor);
        Document result = document.changingNodes(ids(), node -> {
            Vec3 about = pivot == Pivot.ORIGIN ? Extents.originOf(document, node) : shared;
            Vec3 shift = about.minus(about.asDirectionIn(linear));
            Matrix4d inWorld = new Matrix4d(linear)
                    .setTranslation(
                            (whole && pivot != Pivot.ORIGIN ? Vec3.ofAxes(axis -> Math.rint(shift.get(axis))) : shift)
                                    .toJoml());
            SceneNode placed = placer.place(node, toParent(node).mul(inWorld).mul(Extents.worldOf(document, node)));
            return pivot == Pivot.ORIGIN ? placed.with(SceneNode.POSITION, node.get(SceneNode.POSITION)) : placed;
        });
        placer.report();
        return result;
    }

    /** Moves them as one, at every time: their keys go along. */
    public Document carried(Matrix4dc inWorld, Monitor monitor) {
        TransformFitter placer = new TransformFitter(monitor);
        Document result =
                document.changingNodes(ids(), node -> placer.placeThroughout(node, inParentOf(node, inWorld)));
        placer.report();
        return result;
    }

    /** Whether any of them shows voxels that lie on the world's cells. */
    public boolean isOnGrid() {
        return nodes.stream().anyMatch(node -> Extents.isOnGrid(document, node));
    }

    /** All that they draw. */
    List<Placement> parts() {
        return nodes.stream()
                .flatMap(node -> Extents.partsOf(document, node).stream())
                .toList();
    }

    /** What the document shows besides them. */
    List<Placement> others() {
        Set<Integer> own = SceneNode.idsWithin(nodes);
        return PosedScene.of(document)
                .shown()
                .all()
                .filter(part -> !own.contains(part.node()) && part.bounds().isPresent())
                .toList();
    }

    /** The box around them along other axes, given the turn from the world's to those. */
    Bounds boundsAlong(Matrix4dc toAxes) {
        return parts().stream()
                .map(part -> Extents.along(part, toAxes))
                .reduce(Bounds::union)
                .orElseGet(() -> bounds().transformed(toAxes));
    }

    /** The same change, in the space of a node's parent. */
    Matrix4d inParentOf(SceneNode node, Matrix4dc inWorld) {
        return toParent(node).mul(inWorld).mul(PosedScene.parentWorld(document, node.id()));
    }

    private Matrix4d toParent(SceneNode node) {
        NodeTree tree = NodeTree.of(document);
        return tree.node(tree.parentOf(node.id()))
                .map(parent -> Extents.worldOf(document, parent).invertAffine(new Matrix4d()))
                .orElseGet(Matrix4d::new);
    }

    private static boolean holdsLocked(SceneNode node) {
        return node.get(SceneNode.LOCKED)
                || (!node.children().isEmpty() && node.children().stream().anyMatch(TransformTargets::holdsLocked));
    }
}
