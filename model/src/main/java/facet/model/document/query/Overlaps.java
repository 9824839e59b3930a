package facet.model.document.query;

import facet.model.base.Monitor;
import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.TriangleTree;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Finds the objects that run into each other. To leave some out, pass a scene that is {@link PosedScene#keeping} the rest. */
public final class Overlaps {
    /** The most pairs of triangles that two objects may have between them and still be looked at closely. */
    public static final long BUDGET = 80_000;

    /** Surfaces that cross by less than this share of their size only touch. */
    private static final double TOUCH = 1e-6;

    /**
     * Two objects, in the order of the scene.
     *
     * @param boundsOnly whether only their world boxes are known to overlap
     * @param detailedSkipped whether that is because they have too many triangles
     */
    public record Pair(Placement first, Placement second, boolean boundsOnly, boolean detailedSkipped) {}

    private record Boxed(int order, Placement object, Bounds box) {}

    private Overlaps() {}

    /** Each pair whose world boxes overlap, once. Boxes that only touch do not. It is lazy, so the first comes quickly. */
    public static Stream<Pair> boxes(PosedScene scene) {
        List<Boxed> all = new ArrayList<>();
        scene.all()
                .forEach(object ->
                        object.bounds().ifPresent(box -> all.add(new Boxed(all.size(), object, shrunk(box)))));
        all.sort(Comparator.comparingDouble(each -> each.box().min().x()));
        return IntStream.range(0, all.size()).boxed().flatMap(at -> {
            Boxed one = all.get(at);
            return all.subList(at + 1, all.size()).stream()
                    .takeWhile(other -> other.box().min().x() <= one.box().max().x())
                    .filter(other -> one.box().overlaps(other.box()))
                    .map(other -> one.order() < other.order()
                            ? new Pair(one.object(), other.object(), true, false)
                            : new Pair(other.object(), one.object(), true, false));
        });
    }

    /**
     * Those of the {@link #boxes} whose triangles cross, or whose voxels hold part of the other. Voxels need no budget.
     * One mesh that lies wholly within another crosses none of its triangles.
     */
    public static Stream<Pair> detailed(PosedScene scene, long budget, Monitor monitor) {
        return boxes(scene).flatMap(pair -> {
            monitor.progress(0);
            if (pair.first() instanceof MeshPlacement one
                    && pair.second() instanceof MeshPlacement other
                    && (long) one.geometry().triangleCount() * other.geometry().triangleCount() > budget) {
                return Stream.of(new Pair(one, other, true, true));
            }
            return meet(pair.first(), pair.second())
                    ? Stream.of(new Pair(pair.first(), pair.second(), false, false))
                    : Stream.empty();
        });
    }

    /** Voxel objects come first in a scene. */
    private static boolean meet(Placement first, Placement second) {
        Matrix4d toSecond = second.toLocal().mul(first.world());
        if (first instanceof VoxelPlacement voxels) {
            Bounds shared = second.bounds().orElseThrow().transformed(first.toLocal());
            return filledCells(voxels.model(), shared)
                    .anyMatch(cell -> second instanceof VoxelPlacement other
                            ? other.model().get(Cell.containing(cell.center().asPointIn(toSecond))) != 0
                            : crossesCell(((MeshPlacement) second).geometry(), cell, toSecond));
        }
        Geometry own = ((MeshPlacement) first).geometry();
        Geometry other = ((MeshPlacement) second).geometry();
        return IntStream.range(0, own.triangleCount()).anyMatch(triangle -> {
            List<Vec3> corners = corners(own, triangle, toSecond);
            return near(other, Bounds.enclosing(corners.stream()))
                    .anyMatch(each -> cross(corners, corners(other, each, new Matrix4d())));
        });
    }

    private static Stream<Cell> filledCells(VoxelModel model, Bounds within) {
        return IntStream.range(0, model.chunkCount())
                .mapToObj(model::boundsOfChunk)
                .filter(box -> box.bounds().overlaps(within))
                .flatMap(box -> {
                    Cell size = box.size();
                    return IntStream.range(0, size.x() * size.y() * size.z())
                            .mapToObj(at -> box.min()
                                    .plus(new Cell(at % size.x(), at / size.x() % size.y(), at / size.x() / size.y())));
                })
                .filter(cell ->
                        model.get(cell) != 0 && CellBox.around(cell, 0).bounds().overlaps(within));
    }

    private static boolean crossesCell(Geometry mesh, Cell cell, Matrix4d toMesh) {
        Bounds box = shrunk(CellBox.around(cell, 0).bounds());
        Matrix4d toCells = toMesh.invertAffine(new Matrix4d());
        List<Vec3> axes = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));
        return near(mesh, box.transformed(toMesh)).anyMatch(triangle -> {
            List<Vec3> corners = corners(mesh, triangle, toCells);
            return !separated(box.corners().toList(), axes, axes, corners);
        });
    }

    private static boolean cross(List<Vec3> one, List<Vec3> other) {
        List<Vec3> edges = edges(one);
        Vec3 normal = edges.get(0).cross(edges.get(1));
        // The directions within the plane tell apart triangles that lie in one.
        List<Vec3> faces = Stream.concat(
                        Stream.of(normal),
                        Stream.concat(edges.stream(), edges(other).stream()).map(normal::cross))
                .toList();
        return !separated(one, faces, edges, other);
    }

    /** Whether some plane lies between a convex shape and a triangle. */
    private static boolean separated(List<Vec3> shape, List<Vec3> faces, List<Vec3> edges, List<Vec3> triangle) {
        List<Vec3> sides = edges(triangle);
        return Stream.of(
                        faces.stream(),
                        Stream.of(sides.get(0).cross(sides.get(1))),
                        edges.stream().flatMap(edge -> sides.stream().map(edge::cross)))
                .flatMap(axes -> axes)
                .anyMatch(axis -> {
                    DoubleSummaryStatistics one =
                            shape.stream().mapToDouble(axis::dot).summaryStatistics();
                    DoubleSummaryStatistics other =
                            triangle.stream().mapToDouble(axis::dot).summaryStatistics();
                    return one.getMax() < other.getMin() || other.getMax() < one.getMin();
                });
    }

    private static IntStream near(Geometry geometry, Bounds box) {
        IntStream.Builder found = IntStream.builder();
        TriangleTree.of(geometry).near(box, found);
        return found.build();
    }

    private static List<Vec3> corners(Geometry geometry, int triangle, Matrix4d transform) {
        return IntStream.range(0, 3)
                .mapToObj(corner ->
                        geometry.position(geometry.vertex(triangle, corner)).asPointIn(transform))
                .toList();
    }

    private static List<Vec3> edges(List<Vec3> triangle) {
        return IntStream.range(0, 3)
                .mapToObj(at -> triangle.get((at + 1) % 3).minus(triangle.get(at)))
                .toList();
    }

    /** A flat box stays flat, rather than turn inside out. */
    private static Bounds shrunk(Bounds box) {
        Vec3 margin = box.size().times(TOUCH);
        return new Bounds(box.min().plus(margin), box.max().minus(margin));
    }
}
