package facet.app.viewport.tool;

import facet.model.base.Lists;
import facet.model.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Something of a gizmo that can be taken hold of. Its points are in layout pixels.
 *
 * @param axis that it runs along, or for a plane or a ring the one that stands on it; 0 for the centre
 * @param line its shaft or arc; may be empty
 * @param face its head or plate, as a convex outline; may be empty
 */
public record GizmoPart(Kind kind, int axis, List<Vec3> line, List<Vec3> face) {
    /** How a drag on it is held. */
    public enum Kind {
        AXIS,
        PLANE,
        RING,
        CENTRE
    }

    /** Such as "x", "yz" or "centre"; no two parts of a gizmo share one. */
    public String name() {
        String letter = "xyz".substring(axis, axis + 1);
        return switch (kind) {
            case AXIS, RING -> letter;
            case PLANE -> "xyz".replace(letter, "");
            case CENTRE -> "centre";
        };
    }

    /** Whether a drag on it changes things along an axis. */
    boolean frees(int other) {
        return kind == Kind.CENTRE || (kind == Kind.PLANE) != (other == axis);
    }

    /** In layout pixels; 0 within its face. */
    double distanceTo(Pointer pointer) {
        Vec3 at = new Vec3(pointer.x(), pointer.y(), 0);
        List<Vec3> rim = face.isEmpty() ? face : Lists.append(face, face.get(0));
        boolean inside = IntStream.range(0, face.size())
                        .mapToObj(edge -> rim.get(edge + 1)
                                        .minus(rim.get(edge))
                                        .cross(at.minus(rim.get(edge)))
                                        .z()
                                > 0)
                        .distinct()
                        .count()
                == 1;
        return inside ? 0 : Math.min(distance(at, line), 2 * distance(at, rim));
    }

    private static double distance(Vec3 at, List<Vec3> points) {
        return IntStream.range(1, points.size())
                .mapToDouble(end -> {
                    Vec3 along = points.get(end).minus(points.get(end - 1)).with(2, 0);
                    Vec3 offset = at.minus(points.get(end - 1)).with(2, 0);
                    return offset.minus(along.times(
                                    Math.max(0, Math.min(1, offset.dot(along) / (along.dot(along) + 1e-12)))))
                            .length();
                })
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
