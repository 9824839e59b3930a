package facet.model.play.physics;

import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edges of a body's collider, for drawing. It needs no engine. */
public final class ColliderEdges {
    /** A collider with more edges than this is drawn as the boxes round its parts. */
    private static final int MOST_EDGES = 4000;

    private static final int SIDES = 24;

    /** How far an endless plane is drawn, in cells each way. */
    private static final int PLANE_REACH = 10;

    /** A straight edge. */
    public record Edge(Vec3 from, Vec3 to) {}

    private Map<List<ColliderPart>, List<Edge>> drawn = new HashMap<>();
    private Map<List<ColliderPart>, List<Edge>> drawnBefore = new HashMap<>();

    /** Forgets the colliders that were not asked for since the last call. */
    public void beginPicture() {
        drawnBefore = drawn;
        drawn = new HashMap<>();
    }

    /** In world space. */
    public Stream<Edge> of(Document document, SceneNode node, Body body) {
        Transform placed = Colliders.placed(node, PosedScene.parentWorld(document, node.id()));
        List<Edge> edges = drawn.computeIfAbsent(
                Colliders.of(document, node, body, placed.scale()),
                parts -> Optional.ofNullable(drawnBefore.get(parts)).orElseGet(() -> edgesOf(parts)));
        RigidTransform pose = RigidTransform.of(placed);
        return edges.stream().map(edge -> moved(edge, pose));
    }

    private static List<Edge> edgesOf(List<ColliderPart> parts) {
        List<Edge> edges = new ArrayList<>();
        for (ColliderPart whole : parts) {
            whole.simple()
                    .forEach(part -> edgesOf(part.shape())
                            .limit(MOST_EDGES + 1L)
                            .forEach(edge -> edges.add(moved(edge, part.pose()))));
            if (edges.size() > MOST_EDGES) {
                return parts.stream()
                        .flatMap(part -> box(part.shape().bounds()).map(edge -> moved(edge, part.pose())))
                        .limit(MOST_EDGES)
                        .toList();
            }
        }
        return edges;
    }

    private static Stream<Edge> edgesOf(ColliderShape shape) {
        if (shape instanceof ColliderShape.Capsule capsule) {
            return rings(way ->
                    way.times(capsule.radius()).plus(new Vec3(0, Math.signum(way.y()) * capsule.length() / 2, 0)));
        }
        if (shape instanceof ColliderShape.Cylinder cylinder) {
            return cylinder(cylinder);
        }
        if (shape instanceof ColliderShape.Plane plane) {
            return grid(plane.normal());
        }
        if (shape instanceof ColliderShape.Mesh mesh) {
            List<Vec3> corners = mesh.corners();
            if (mesh.hull()) {
                return rings(way -> Collections.max(corners, Comparator.comparingDouble(way::dot)));
            }
            int[] ends = mesh.geometry().edges();
            return IntStream.range(0, ends.length / 2)
                    .mapToObj(at -> new Edge(corners.get(ends[2 * at]), corners.get(ends[2 * at + 1])));
        }
        return box(shape.bounds());
    }

    /** Round each axis, through the points of a convex shape that lie furthest in each direction. */
    private static Stream<Edge> rings(UnaryOperator<Vec3> furthest) {
        return IntStream.range(0, 3).boxed().flatMap(axis -> ring(axis, furthest));
    }

    private static Stream<Edge> ring(int axis, UnaryOperator<Vec3> pointOf) {
        List<Vec3> points = IntStream.rangeClosed(0, SIDES)
                .mapToDouble(at -> 2 * Math.PI * (at + 0.5) / SIDES)
                .mapToObj(angle -> pointOf.apply(
                        Vec3.ZERO.with((axis + 1) % 3, Math.cos(angle)).with((axis + 2) % 3, Math.sin(angle))))
                .toList();
        return IntStream.range(0, SIDES).mapToObj(at -> new Edge(points.get(at), points.get(at + 1)));
    }

    private static Stream<Edge> cylinder(ColliderShape.Cylinder cylinder) {
        List<Edge> top = ring(1, way -> way.times(cylinder.radius()).with(1, cylinder.height() / 2))
                .toList();
        UnaryOperator<Vec3> lowered = point -> point.with(1, -point.y());
        return Stream.of(
                        top.stream(),
                        top.stream().map(edge -> new Edge(lowered.apply(edge.from()), lowered.apply(edge.to()))),
                        IntStream.range(0, 4)
                                .mapToObj(at -> top.get(at * SIDES / 4).from())
                                .map(point -> new Edge(point, lowered.apply(point))))
                .flatMap(edges -> edges);
    }

    /** With a stalk on the side that it faces. */
    private static Stream<Edge> grid(Vec3 normal) {
        RigidTransform facing = RigidTransform.facing(normal);
        return Stream.concat(
                Stream.of(new Edge(Vec3.ZERO, normal.times(2))),
                IntStream.rangeClosed(-2, 2)
                        .map(at -> at * PLANE_REACH / 2)
                        .boxed()
                        .flatMap(at -> Stream.of(
                                new Edge(new Vec3(at, 0, -PLANE_REACH), new Vec3(at, 0, PLANE_REACH)),
                                new Edge(new Vec3(-PLANE_REACH, 0, at), new Vec3(PLANE_REACH, 0, at))))
                        .map(edge -> moved(edge, facing)));
    }

    private static Stream<Edge> box(Bounds box) {
        return box.edges().map(ends -> new Edge(ends.get(0), ends.get(1)));
    }

    private static Edge moved(Edge edge, RigidTransform pose) {
        return new Edge(pose.apply(edge.from()), pose.apply(edge.to()));
    }
}
