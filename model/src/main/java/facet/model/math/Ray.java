package facet.model.math;

import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Matrix4dc;

/** A half line. Distances along it are in lengths of its direction, so they survive a change of space. */
public record Ray(Vec3 origin, Vec3 direction) {
    public Vec3 at(double distance) {
        return origin.plus(direction.times(distance));
    }

    public Ray transformed(Matrix4dc transform) {
        return new Ray(origin.asPointIn(transform), direction.asDirectionIn(transform));
    }

    /** Where the ray meets the plane on which {@code axis} equals {@code level}. */
    public Optional<Vec3> meetPlane(int axis, double level) {
        double distance = (level - origin.get(axis)) / direction.get(axis);
        return Double.isFinite(distance) && distance > 0
                ? Optional.of(at(distance).with(axis, level))
                : Optional.empty();
    }

    /** How far along {@code line} its point nearest to this ray lies; nothing if the two are nearly parallel. */
    public OptionalDouble nearestAlong(Ray line) {
        Vec3 gap = line.origin.minus(origin);
        double lineSquared = line.direction.dot(line.direction);
        double raySquared = direction.dot(direction);
        double both = direction.dot(line.direction);
        double determinant = lineSquared * raySquared - both * both;
        if (determinant < 1e-3 * lineSquared * raySquared) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of((both * direction.dot(gap) - raySquared * line.direction.dot(gap)) / determinant);
    }
}
