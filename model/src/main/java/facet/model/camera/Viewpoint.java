package facet.model.camera;

import facet.model.base.FacetException;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import org.joml.Matrix4d;

/** Where the scene is seen from: an orbit around a target. */
public record Viewpoint(ParamValues values) {
    public static final Param<Double> YAW =
            Param.number("yaw", 35, -180, 180).unit("°").help("0 looks from the front (+Z), 90 from the right (+X)");
    public static final Param<Double> PITCH =
            Param.number("pitch", -26, -90, 90).unit("°").help("Negative looks down from above");
    public static final Param<Double> ROLL =
            Param.number("roll", 0, -180, 180).unit("°").help("Turns the picture about its middle");
    public static final Param<Double> VIEW_ANGLE = Param.number("viewAngle", 30, 1, 179)
            .unit("°")
            .help("The lens angle across the shorter side of the picture");
    public static final Param<Boolean> ORTHOGRAPHIC =
            Param.bool("orthographic", false).help("No perspective");
    public static final Param<Boolean> FIT =
            Param.bool("fit", true).help("Choose the target and distance so that everything shows");
    public static final Param<Vec3> TARGET =
            Param.of("target", VectorType.POSITION, Vec3.ZERO).help("The point orbited, unless fit is on");
    public static final Param<Double> DISTANCE =
            Param.number("distance", 60, 1e-4, 1e8).help("From the eye to the target, unless fit is on");

    public static final Param<Double> NEAR =
            Param.number("near", 0, 0, 1e8).help("Nothing nearer shows; 0 suits it to the scene");
    public static final Param<Double> FAR =
            Param.number("far", 0, 0, 1e9).help("Nothing farther shows; 0 suits it to the scene");
    public static final Schema SCHEMA =
            Schema.of("view", "View", YAW, PITCH, ROLL, VIEW_ANGLE, ORTHOGRAPHIC, FIT, TARGET, DISTANCE, NEAR, FAR);
    public static final Viewpoint DEFAULT = new Viewpoint(SCHEMA.defaults());

    /** The share of the picture that framed content fills. */
    private static final double FILL = 0.86;

    public Viewpoint {
        if (values.get(FAR) > 0 && values.get(NEAR) >= values.get(FAR)) {
            throw new FacetException("the view's near must be less than its far");
        }
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    public <T> Viewpoint with(Param<T> param, T value) {
        return new Viewpoint(values.with(param, value));
    }

    /** Takes view space to world space, rotation only. */
    public Matrix4d orientation() {
        return new Transform(Vec3.ZERO, angles(), Vec3.ONE).toMatrix();
    }

    /** Yaw, pitch and roll, as a node has them. */
    public Vec3 angles() {
        return new Vec3(get(YAW), get(PITCH), get(ROLL));
    }

    /** The unit vector along which it looks. */
    public Vec3 forward() {
        return new Vec3(0, 0, -1).asDirectionIn(orientation());
    }

    /** Of no meaning while {@link #FIT} is on. */
    public Vec3 eye() {
        return get(TARGET).minus(forward().times(get(DISTANCE)));
    }

    /** Turns the view about its target, to a yaw, pitch and roll of any size. */
    public Viewpoint withAngles(Vec3 angles) {
        Vec3 held = Math.abs(angles.y()) <= 90
                ? angles
                : Transform.nearest(new Transform(Vec3.ZERO, angles, Vec3.ONE).toMatrix())
                        .rotation();
        return with(YAW, Math.IEEEremainder(held.x(), 360) + 0.0)
                .with(PITCH, held.y())
                .with(ROLL, Math.IEEEremainder(held.z(), 360) + 0.0);
    }

    /** Looks the same way from another place, at a target this far ahead. */
    public Viewpoint standingAt(Vec3 eye, double distance) {
        double held = ((NumberType) DISTANCE.type()).clamp(distance);
        return placed(eye.plus(forward().times(held)), held);
    }

    public Viewpoint moved(Vec3 by) {
        return placed(get(TARGET).plus(by), get(DISTANCE));
    }

    /** Without what a camera object brings: the horizon is level, and the depth range suits the scene. */
    public Viewpoint free() {
        return with(ROLL, 0.0).with(NEAR, 0.0).with(FAR, 0.0);
    }

    /** Half of what the picture's shorter side spans, at a distance of 1. */
    public double halfSpan() {
        return Math.tan(Math.toRadians(get(VIEW_ANGLE)) / 2);
    }

    /** Looks from the same direction, with the points centred in the picture and all showing. */
    public Viewpoint framing(List<Vec3> content, double aspect) {
        Matrix4d toView = orientation().transpose();
        List<Vec3> points =
                content.stream().map(point -> point.asDirectionIn(toView)).toList();
        double depth = Bounds.enclosing(points.stream()).center().z();
        double[] middle = new double[2];
        double distance = 0;
        for (int axis = 0; axis < 2; axis++) {
            double slope = FILL * halfSpan() * Math.max(axis == 0 ? aspect : 1 / aspect, 1);
            // How far out each point pushes the frustum's side, measured in the plane of the target.
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (Vec3 point : points) {
                double nearer = get(ORTHOGRAPHIC) ? 0 : slope * (point.z() - depth);
                low = Math.min(low, point.get(axis) - nearer);
                high = Math.max(high, point.get(axis) + nearer);
            }
            middle[axis] = (low + high) / 2;
            distance = Math.max(distance, (high - low) / 2 / slope);
        }
        return placed(new Vec3(middle[0], middle[1], depth).asDirectionIn(orientation()), distance);
    }

    public Viewpoint orbited(double yawDegrees, double pitchDegrees) {
        return with(YAW, Math.IEEEremainder(get(YAW) + yawDegrees, 360) + 0.0)
                .with(PITCH, Math.max(-90, Math.min(90, get(PITCH) + pitchDegrees)));
    }

    /** Slides the scene right and up, by shares of the picture's shorter side. */
    public Viewpoint panned(double right, double up) {
        Vec3 slide =
                new Vec3(right, up, 0).times(2 * halfSpan() * get(DISTANCE)).asDirectionIn(orientation());
        return placed(get(TARGET).minus(slide), get(DISTANCE));
    }

    /** Scales the distance by a factor, keeping {@code anchor} at its place in the picture. */
    public Viewpoint zoomed(double factor, Vec3 anchor) {
        double distance = ((NumberType) DISTANCE.type()).clamp(get(DISTANCE) * factor);
        return placed(anchor.plus(get(TARGET).minus(anchor).times(distance / get(DISTANCE))), distance);
    }

    private Viewpoint placed(Vec3 target, double distance) {
        NumberType reach = VectorType.POSITION.component();
        return with(FIT, false)
                .with(TARGET, Vec3.ofAxes(axis -> reach.clamp(target.get(axis))))
                .with(DISTANCE, ((NumberType) DISTANCE.type()).clamp(distance));
    }
}
