package facet.model.camera;

import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * The one snapshot of pose and lens that every pass of a frame, and picking, share.
 *
 * @param viewpoint placed, with fit off
 * @param aspect width over height
 * @param near distance along the view; negative in an orthographic view that stands within the scene
 * @param overscan how many times as much as the lens takes in the picture spans; more than 1 around a frame guide
 */
public record Camera(Viewpoint viewpoint, double aspect, double near, double far, double overscan) {
    /** The ground reaches this many scene radii from the middle, and the depth range covers it. */
    public static final double STAGE_RADII = 8;

    public Camera(Viewpoint viewpoint, double aspect, double near, double far) {
        this(viewpoint, aspect, near, far, 1);
    }

    /** @param outline points around what is to be framed; asked for only if the view fits itself */
    public static Camera of(Viewpoint view, Bounds content, Supplier<List<Vec3>> outline, double aspect) {
        Viewpoint placed = view.get(Viewpoint.FIT) ? view.framing(outline.get(), aspect) : view;
        double distance = placed.get(Viewpoint.DISTANCE);
        // A cell, or less in a scene that is smaller than one.
        double unit = content.radius() > 0 ? Math.min(1, Math.scalb(2.0, Math.getExponent(content.radius()))) : 1;
        // In steps, so that adding a voxel at the edge of a model does not count as a new camera.
        double reach = Math.pow(
                2,
                Math.ceil(Math.log(STAGE_RADII * content.radius()
                                + content.center()
                                        .minus(placed.get(Viewpoint.TARGET))
                                        .length()
                                + 64 * unit)
                        / Math.log(2)));
        double near = placed.get(Viewpoint.ORTHOGRAPHIC) ? distance - reach : Math.max(distance / 100, 0.02 * unit);
        double far = distance + reach;
        // A limit that is given holds, and one that is not makes room for it.
        if (placed.get(Viewpoint.NEAR) > 0) {
            near = placed.get(Viewpoint.NEAR);
            far = Math.max(far, 2 * near);
        }
        if (placed.get(Viewpoint.FAR) > 0) {
            far = placed.get(Viewpoint.FAR);
            near = near < far ? near : far / 100;
        }
        return new Camera(placed, aspect, near, far);
    }

    /** The eye of a transform to clip space, as a homogeneous point: w is 0 in an orthographic view. */
    public static Vector4d eyeOf(Matrix4dc toClip) {
        return toClip.invert(new Matrix4d()).transform(new Vector4d(0, 0, -1, 0));
    }

    public boolean isOrthographic() {
        return viewpoint.get(Viewpoint.ORTHOGRAPHIC);
    }

    /** The unit vector along which the camera looks. */
    public Vec3 forward() {
        return viewpoint.forward();
    }

    /** Whether a plane with this unit normal shows as a line: the view is orthographic, and about a degree off it at most. */
    public boolean seesEdgeOn(Vec3 normal) {
        return isOrthographic() && Math.abs(forward().dot(normal)) < 0.02;
    }

    public Vec3 eye() {
        return viewpoint.eye();
    }

    public Matrix4d view() {
        return new Matrix4d()
                .translation(eye().toJoml())
                .mul(viewpoint.orientation())
                .invertAffine();
    }

    /** Half of what the picture's shorter side spans, at a distance of 1. */
    public double halfSpan() {
        return overscan * viewpoint.halfSpan();
    }

    public Matrix4d projection() {
        double halfHeight =
                halfSpan() / Math.min(aspect, 1) * (isOrthographic() ? viewpoint.get(Viewpoint.DISTANCE) : near);
        double halfWidth = halfHeight * aspect;
        return isOrthographic()
                ? new Matrix4d().setOrtho(-halfWidth, halfWidth, -halfHeight, halfHeight, near, far)
                : new Matrix4d().setFrustum(-halfWidth, halfWidth, -halfHeight, halfHeight, near, far);
    }

    /** The ray through a point of the picture, given from 0 to 1 from the top left. Its direction has length 1. */
    public Ray ray(double across, double down) {
        Matrix4d toWorld = projection().mul(view()).invert();
        Vec3 start = Vec3.of(toWorld.transformProject(new Vector3d(2 * across - 1, 1 - 2 * down, -1)));
        Vec3 along = isOrthographic() ? forward() : start.minus(eye());
        return new Ray(start, along.times(1 / along.length()));
    }

    /** The inverse of {@link #ray}: x across and y down from 0 to 1, and z within ±1 if the point is in range. */
    public Vec3 project(Vec3 world) {
        Vector3d clip = projection().mul(view()).transformProject(world.toJoml());
        return new Vec3((clip.x + 1) / 2, (1 - clip.y) / 2, clip.z);
    }
}
