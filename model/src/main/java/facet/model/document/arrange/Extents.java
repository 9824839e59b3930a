package facet.model.document.arrange;

import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.Placement;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.GridTransform;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Measures nodes together with all that shows below them. A node with nothing to draw is a point. */
public final class Extents {
    private Extents() {}

    /** What a node and those below it draw. A hidden node is measured as if it showed. */
    static List<Placement> partsOf(Document document, SceneNode node) {
        List<NodePose> poses = NodePose.allOf(document);
        int first = NodeTree.of(document).placeOf(node.id());
        List<Placement> parts = new ArrayList<>();
        for (NodePose pose : poses.subList(first, first + sizeOf(node))) {
            if (pose.visible() || !poses.get(first).visible()) {
                pose.voxels(document)
                        .filter(voxels -> !voxels.model().isEmpty())
                        .ifPresent(parts::add);
                pose.mesh().ifPresent(parts::add);
            }
        }
        return parts;
    }

    /** Takes a node's own space to world space. */
    public static Matrix4dc worldOf(Document document, SceneNode node) {
        return NodePose.allOf(document)
                .get(NodeTree.of(document).placeOf(node.id()))
                .world();
    }

    /** Where its pivot stands, in world space. */
    public static Vec3 originOf(Document document, SceneNode node) {
        return node.pivot().asPointIn(worldOf(document, node));
    }

    /** In world space. Quick, and loose around what is turned. */
    public static Bounds around(Document document, SceneNode node) {
        return union(document, node, part -> part.bounds().orElseThrow());
    }

    /** In world space, touching the surface on every side. */
    public static Bounds tight(Document document, SceneNode node) {
        return union(document, node, part -> along(part, new Matrix4d()));
    }

    /** As {@link #tight}, but without the node's children if it draws something itself, as a part of a character does. */
    public static Bounds ownOrTight(Document document, SceneNode node) {
        return ownAlong(document, node, new Matrix4d());
    }

    /** The same, in the space that a matrix takes the world to. */
    public static Bounds ownAlong(Document document, SceneNode node, Matrix4dc fromWorld) {
        List<Placement> parts = partsOf(document, node);
        boolean draws = parts.stream().anyMatch(part -> part.node() == node.id());
        return parts.stream()
                .filter(part -> !draws || part.node() == node.id())
                .map(part -> along(part, fromWorld))
                .reduce(Bounds::union)
                .orElseGet(() ->
                        Bounds.enclosing(Stream.of(originOf(document, node).asPointIn(fromWorld))));
    }

    /** In world space: the middle of the box along the node's own axes, which stays where it is as the node turns. */
    public static Vec3 middleOf(Document document, SceneNode node) {
        List<Placement> parts = partsOf(document, node);
        Matrix4dc world = worldOf(document, node);
        if (parts.size() < 2) {
            return parts.isEmpty()
                    ? Vec3.ZERO.asPointIn(world)
                    : ownBox(parts.get(0)).center().asPointIn(parts.get(0).world());
        }
        Matrix4d toLocal = world.invertAffine(new Matrix4d());
        return parts.stream()
                .map(part -> ownBox(part).transformed(toLocal.mul(part.world(), new Matrix4d())))
                .reduce(Bounds::union)
                .orElseThrow()
                .center()
                .asPointIn(world);
    }

    /** Whether a node shows voxels that lie on the world's cells. */
    static boolean isOnGrid(Document document, SceneNode node) {
        return partsOf(document, node).stream()
                .anyMatch(part -> part instanceof VoxelPlacement
                        && GridTransform.nearest(part.world()).matches(part.world()));
    }

    /** Whether each of a matrix's axes lies along one of the world's. */
    public static boolean isUpright(Matrix4dc matrix) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Vec3.ZERO.with(axis, 1).asDirectionIn(matrix).unit())
                .allMatch(along -> Math.abs(along.x()) + Math.abs(along.y()) + Math.abs(along.z()) < 1 + 1e-9);
    }

    /** A vertex or a voxel's corner that nothing of the part lies below, in world space. */
    static Vec3 lowestPoint(Placement part) {
        Vec3[] lowest = {new Vec3(0, Double.POSITIVE_INFINITY, 0)};
        forEachPoint(part, point -> lowest[0] = point.y() < lowest[0].y() ? point : lowest[0]);
        return lowest[0];
    }

    /** The box that touches a part on every side, in the space that a matrix takes the world to. */
    static Bounds along(Placement part, Matrix4dc fromWorld) {
        Matrix4d whole = fromWorld.mul(part.world(), new Matrix4d());
        if (isUpright(whole)) {
            return ownBox(part).transformed(whole);
        }
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        forEachPoint(part, point -> {
            Vector3d there = fromWorld.transformPosition(point.toJoml());
            low.min(there);
            high.max(there);
        });
        return new Bounds(Vec3.of(low), Vec3.of(high));
    }

    private static void forEachPoint(Placement part, Consumer<Vec3> visit) {
        if (part instanceof MeshPlacement mesh) {
            for (int vertex = 0; vertex < mesh.geometry().vertexCount(); vertex++) {
                visit.accept(mesh.geometry().position(vertex).asPointIn(part.world()));
            }
            return;
        }
        VoxelModel model = ((VoxelPlacement) part).model();
        VoxelCursor cursor = new VoxelCursor(model);
        // Only the two ends of a row of voxels can lie farthest in any direction.
        model.forEach((x, y, z, entry) -> {
            for (int end = 0; end < 2; end++) {
                if (cursor.get(x + 2 * end - 1, y, z) == 0) {
                    for (int corner = 0; corner < 4; corner++) {
                        visit.accept(new Vec3(x + end, y + (corner & 1), z + (corner >> 1)).asPointIn(part.world()));
                    }
                }
            }
        });
    }

    private static Bounds union(Document document, SceneNode node, Function<Placement, Bounds> measure) {
        return partsOf(document, node).stream()
                .map(measure)
                .reduce(Bounds::union)
                .orElseGet(() -> Bounds.enclosing(Stream.of(originOf(document, node))));
    }

    /** In the part's own space. */
    static Bounds ownBox(Placement part) {
        return part instanceof MeshPlacement mesh
                ? mesh.skinned().bounds()
                : ((VoxelPlacement) part).model().bounds().orElseThrow().bounds();
    }

    private static int sizeOf(SceneNode node) {
        int size = 1;
        for (SceneNode child : node.children()) {
            size += sizeOf(child);
        }
        return size;
    }
}
