package facet.app.viewport.tool;

import facet.model.animation.particle.Particles;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.command.scene.MeshCommands;
import facet.model.document.SceneNode;
import facet.model.document.query.RayCast;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.primitive.Primitive;
import facet.model.mesh.primitive.Primitives;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a size and a place for a new object: standing on what is in the middle of the view, and clear of other meshes. */
public final class NewShape {
    /** The share of the picture's shorter side that a new shape spans. */
    private static final double SHARE = 0.16;

    /** Places in the picture that are tried in turn, from its middle, in shares of its shorter side; y is down. */
    private static final List<Vec3> PLACES = IntStream.range(0, 15)
            .mapToObj(at -> new Vec3(0.27 * (at % 5 - 2), 0.2 * (Math.floorDiv(at, 5) - 1), 0))
            .sorted(Comparator.comparingDouble(place -> Math.hypot(place.x(), 1.5 * place.y() - 0.01)))
            .map(place -> place.plus(new Vec3(0, 0.06, 0)))
            .toList();

    private NewShape() {}

    public static Invocation line(ViewportSnapshot snapshot, Primitive shape) {
        Bounds natural =
                Primitives.build(shape.schema().defaults(), Monitor.NONE).bounds();
        double longest = natural.size().largest();
        boolean isFloor = natural.size().y() < natural.size().x() / 6 && shape.twoSided();
        double size = sizeIn(snapshot) * (isFloor ? 2 : 1);
        Vec3 foot = footIn(snapshot, size);
        // A flat shape would flicker against what it lies on.
        double lift = natural.size().y() == 0 ? size / 500 : -natural.min().y() * size / longest;
        return MeshCommands.PRIMITIVE
                .line()
                .with(MeshCommands.SHAPE, shape.name())
                .with(SceneNode.POSITION, foot.with(1, Math.rint(1e4 * (foot.y() + lift)) / 1e4))
                .with(MeshCommands.SIZE, List.of(size));
    }

    public static Invocation testRig(ViewportSnapshot snapshot) {
        double height = Math.min(1e4, 2 * sizeIn(snapshot));
        return MeshCommands.TEST_RIG
                .line()
                .with(SceneNode.POSITION, footIn(snapshot, height / 2))
                .with(MeshCommands.RIG_HEIGHT, height)
                .with(MeshCommands.RIG_RADIUS, height * 0.45 / 8);
    }

    /** On whole cells of the ground, under the view's target. */
    public static Vec3 groundIn(ViewportSnapshot snapshot) {
        Vec3 target = snapshot.camera()
                .viewpoint()
                .get(Viewpoint.TARGET)
                .with(1, snapshot.scene().groundLevel());
        return Vec3.ofAxes(axis -> Math.rint(target.get(axis)));
    }

    /** A power of two, so that the sides of a cube lie on the grid. */
    static double sizeIn(ViewportSnapshot snapshot) {
        Viewpoint view = snapshot.camera().viewpoint();
        double wanted = SHARE * 2 * view.halfSpan() * view.get(Viewpoint.DISTANCE);
        return Math.pow(2, Math.max(-6, Math.min(14, Math.rint(Math.log(wanted) / Math.log(2)))));
    }

    /** The middle of the new object's bottom. */
    static Vec3 footIn(ViewportSnapshot snapshot, double size) {
        double step = Math.min(1, size / 4);
        List<Vec3> feet = PLACES.stream()
                .flatMap(place -> surfaceAt(snapshot, place).stream())
                .map(point -> Vec3.ofAxes(axis -> axis == 1 ? point.y() : Math.rint(point.get(axis) / step) * step))
                .toList();
        return feet.stream()
                .filter(foot -> isFree(snapshot, foot, size))
                .findFirst()
                .or(() -> feet.stream().findFirst())
                .orElseGet(() -> groundIn(snapshot));
    }

    /** The point of something level that shows at a place, or else of the ground. */
    private static Optional<Vec3> surfaceAt(ViewportSnapshot snapshot, Vec3 place) {
        Pointer pointer = snapshot.fromMiddle(place.x(), place.y());
        Optional<RayCast.Hit> hit = RayCast.nearest(snapshot.scene().objects(), snapshot.ray(pointer));
        double reach = 2 * snapshot.camera().viewpoint().get(Viewpoint.DISTANCE);
        return (hit.isEmpty()
                        ? snapshot.onGround(pointer)
                        : hit.filter(met ->
                                        met.normal().y() > 0.7 * met.normal().length())
                                .map(RayCast.Hit::point))
                .filter(point -> point.minus(snapshot.camera().eye()).length() < reach)
                .map(point -> point.with(1, Math.rint(1e4 * point.y()) / 1e4));
    }

    /** A mesh that is much wider, such as a floor, is there to be stood on. */
    private static boolean isFree(ViewportSnapshot snapshot, Vec3 foot, double size) {
        Bounds room = new Bounds(foot.minus(Vec3.ONE.times(size / 2)), foot.plus(new Vec3(size / 2, size, size / 2)));
        return Stream.concat(
                        snapshot.scene().objects().meshes().stream().flatMap(mesh -> mesh.bounds().stream()),
                        Particles.shownIn(snapshot.document()).stream()
                                .map(pose -> Vec3.ZERO.asPointIn(pose.world()))
                                .map(point -> new Bounds(point, point)))
                .noneMatch(box -> box.overlaps(room)
                        && Math.max(box.size().x(), box.size().z()) < 3 * size);
    }
}
