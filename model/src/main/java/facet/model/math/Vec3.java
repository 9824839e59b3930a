package facet.model.math;

import java.util.function.IntToDoubleFunction;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An immutable point, direction or triple of numbers. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 ONE = new Vec3(1, 1, 1);

    /** Adding zero turns -0.0 into 0.0, so that equal points are equal records. */
    public Vec3 {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    public static Vec3 of(Vector3dc vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }

    public static Vec3 of(double[] xyz) {
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }

    public static Vec3 ofAxes(IntToDoubleFunction component) {
        return new Vec3(component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 with(int axis, double value) {
        return ofAxes(each -> each == axis ? value : get(each));
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** Each component times the same one of the factors. */
    public Vec3 times(Vec3 factors) {
        return new Vec3(x * factors.x, y * factors.y, z * factors.z);
    }

    public double largest() {
        return Math.max(x, Math.max(y, z));
    }

    public double smallest() {
        return Math.min(x, Math.min(y, z));
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The same direction at length 1. It must have a length. */
    public Vec3 unit() {
        return times(1 / length());
    }

    public Vec3 asPointIn(Matrix4dc transform) {
        return of(transform.transformPosition(toJoml()));
    }

    public Vec3 asDirectionIn(Matrix4dc transform) {
        return of(transform.transformDirection(toJoml()));
    }

    public Vector3d toJoml() {
        return new Vector3d(x, y, z);
    }
}
