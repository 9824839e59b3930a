package facet.app.viewport.tool;

import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;

/**
 * Where a gizmo stands, and the shapes of its parts there. It is the same size on screen at any distance.
 *
 * @param space takes the directions that a drag is counted in to world space
 * @param middle in world space
 */
public record GizmoFrame(ViewportSnapshot snapshot, Matrix4dc space, Vec3 middle) {
    /** In layout pixels: an arrow that is seen from the side, and a ring's radius. */
    static final double SIZE = 88;

    private static final int RING_SEGMENTS = 64;

    /** In layout pixels. */
    Vec3 base() {
        return snapshot.onScreen(middle);
    }

    /** One unit along an axis of the space, in world space. */
    Vec3 step(int axis) {
        return Vec3.ZERO.with(axis, 1).asDirectionIn(space);
    }

    /** The unit vector along which the eye looks at the middle. */
    Vec3 gaze() {
        return snapshot.camera().isOrthographic()
                ? snapshot.camera().forward()
                : middle.minus(snapshot.camera().eye()).unit();
    }

    /** The point that lies this many of the gizmo's sizes from the middle, in layout pixels. */
    Vec3 at(Vec3 offset) {
        return snapshot.onScreen(middle.plus(offset.times(SIZE * snapshot.cellsPerPixelAt(middle))));
    }

    /** An arrow, or a stalk with a block. One that points at the eye is left out. */
    Stream<GizmoPart> axes(boolean blocks) {
        return IntStream.range(0, 3)
                .filter(axis -> at(step(axis).unit()).minus(base()).length() > SIZE / 5)
                .mapToObj(axis -> {
                    Vec3 tip = at(step(axis).unit());
                    Vec3 along = tip.minus(base()).with(2, 0).unit();
                    Vec3 side = new Vec3(-along.y(), along.x(), 0).times(5.5);
                    Vec3 neck = tip.minus(along.times(blocks ? 11 : 15));
                    List<Vec3> head = blocks
                            ? List.of(neck.plus(side), tip.plus(side), tip.minus(side), neck.minus(side))
                            : List.of(
                                    neck.plus(side),
                                    tip.plus(along.times(2)),
                                    neck.minus(side),
                                    neck.minus(along.times(1.5)));
                    // The middle is left free, so that the voxels there can still be clicked.
                    return new GizmoPart(
                            GizmoPart.Kind.AXIS,
                            axis,
                            List.of(at(step(axis).unit().times(0.2)), neck),
                            head);
                });
    }

    /** A plate between each two axes. One that is seen edge-on is left out. */
    Stream<GizmoPart> planes() {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(step(axis).unit().dot(gaze())) > 0.2)
                .mapToObj(axis -> {
                    Vec3 u = step((axis + 1) % 3).unit();
                    Vec3 v = step((axis + 2) % 3).unit();
                    return new GizmoPart(
                            GizmoPart.Kind.PLANE,
                            axis,
                            List.of(),
                            Stream.of(Vec3.ZERO, u, u.plus(v), v)
                                    .map(corner -> at(u.plus(v).times(0.32).plus(corner.times(0.22))))
                                    .toList());
                });
    }

    /** The part of each ring that lies towards the eye; all of one that faces it. */
    Stream<GizmoPart> rings() {
        return IntStream.range(0, 3).mapToObj(axis -> {
            double u = -step((axis + 1) % 3).unit().dot(gaze());
            double v = -step((axis + 2) % 3).unit().dot(gaze());
            double half = Math.acos(Math.max(-1, -0.25 / Math.hypot(u, v)));
            return new GizmoPart(GizmoPart.Kind.RING, axis, arc(axis, Math.atan2(v, u) - half, 2 * half), List.of());
        });
    }

    GizmoPart centre() {
        return new GizmoPart(
                GizmoPart.Kind.CENTRE,
                0,
                List.of(),
                IntStream.range(0, 20)
                        .mapToObj(at -> base().plus(
                                        new Vec3(Math.cos(at * Math.PI / 10), Math.sin(at * Math.PI / 10), 0).times(7)))
                        .toList());
    }

    /** Part of the ring about an axis, in layout pixels. Angles are in radians from the next axis. */
    List<Vec3> arc(int axis, double from, double sweep) {
        return IntStream.rangeClosed(0, RING_SEGMENTS)
                .mapToDouble(step -> from + sweep * step / RING_SEGMENTS)
                .mapToObj(angle -> at(step((axis + 1) % 3)
                        .unit()
                        .times(Math.cos(angle))
                        .plus(step((axis + 2) % 3).unit().times(Math.sin(angle)))))
                .toList();
    }

    /** From the middle to where the pointer meets the line or the plane that a part slides on, in world space. */
    Optional<Vec3> reach(GizmoPart part, Pointer pointer) {
        Ray ray = snapshot.ray(pointer);
        if (part.kind() == GizmoPart.Kind.AXIS) {
            return ray.nearestAlong(new Ray(middle, step(part.axis()))).stream()
                    .mapToObj(step(part.axis())::times)
                    .findFirst();
        }
        Vec3 normal = part.kind() == GizmoPart.Kind.CENTRE ? snapshot.camera().forward() : step(part.axis());
        double distance =
                middle.minus(ray.origin()).dot(normal) / ray.direction().dot(normal);
        return Double.isFinite(distance) && distance > 0
                ? Optional.of(ray.at(distance).minus(middle))
                : Optional.empty();
    }
}
