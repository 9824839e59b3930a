package facet.render.frame;

import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.look.DepthOfField;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.render.scene.light.Sampling;
import org.joml.Matrix4d;

/**
 * The point of a lens through which one sample is seen.
 *
 * @param across from the lens's middle, as a share of the distance to the focus; so is {@code up}
 * @param focus the distance at which every point of the lens sees the same
 */
public record ThinLens(double across, double up, double focus) {
    static final ThinLens PINHOLE = new ThinLens(0, 0, 0);

    /** The lens is as wide as makes the blur that the look asks for, three ranges behind the focus. */
    static ThinLens of(ParamGroups look, Camera camera, double sceneRadius, int sample) {
        double focus = Math.max(DepthOfField.distance(look, camera), 1e-3 * sceneRadius);
        double behind = 3 * look.get(DepthOfField.RANGE) * sceneRadius;
        double span = 2
                * camera.viewpoint().halfSpan()
                * (camera.isOrthographic() ? camera.viewpoint().get(Viewpoint.DISTANCE) : focus + behind);
        // A disc blurs as much as the raster engine's bell curve of half its radius.
        double widest = Math.min(0.5, 2 * look.get(DepthOfField.SIZE) / 100 * span / behind);
        Vec3 point = Sampling.inDisc(sample).times(widest);
        return new ThinLens(point.x(), point.y(), focus);
    }

    /** Shears view space, so that the eye moves across the lens and the plane of focus stays. */
    Matrix4d applyTo(Matrix4d view) {
        return equals(PINHOLE)
                ? view
                : new Matrix4d()
                        .m20(-across)
                        .m21(-up)
                        .m30(-across * focus)
                        .m31(-up * focus)
                        .mul(view);
    }
}
