package facet.model.animation.billboard;

import facet.model.animation.particle.ParticleShape;
import facet.model.animation.particle.Sprite;
import facet.model.camera.Camera;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;

/**
 * A sprite as one camera sees it, for picking. {@code billboard.glsl} turns it in the same way. A picture is taken to be square.
 *
 * @param across from its middle to its right edge, in world space, and {@code up} to its top
 */
public record BillboardQuad(Vec3 center, Vec3 across, Vec3 up, BillboardStyle style) {
    /** A thin ring can be hit this share of its radius inside it. */
    private static final double LEAST_BAND = 0.15;

    public static BillboardQuad of(Billboard billboard, Camera camera) {
        Vec3 across = billboard.across();
        Vec3 up = billboard.up();
        if (billboard.style().facing() == Sprite.Facing.CAMERA) {
            Matrix4d toWorld = camera.view().invertAffine(new Matrix4d());
            across = new Vec3(1, 0, 0).asDirectionIn(toWorld);
            up = new Vec3(0, 1, 0).asDirectionIn(toWorld);
        } else if (billboard.style().facing() == Sprite.Facing.UPRIGHT) {
            Vec3 sideways = up.cross(
                    camera.isOrthographic()
                            ? camera.forward().times(-1)
                            : camera.eye().minus(billboard.center()));
            across = sideways.length() > 1e-9 ? sideways.unit() : across;
        }
        double cos = Math.cos(billboard.angle());
        double sin = Math.sin(billboard.angle());
        return new BillboardQuad(
                billboard.center(),
                across.times(cos)
                        .plus(up.times(sin))
                        .times(billboard.width() * billboard.style().count() / 2),
                up.times(cos).minus(across.times(sin)).times(billboard.height() / 2),
                billboard.style());
    }

    /** In order round it. */
    public List<Vec3> corners() {
        return List.of(
                center.minus(across).minus(up),
                center.plus(across).minus(up),
                center.plus(across).plus(up),
                center.minus(across).plus(up));
    }

    /** Where a ray meets it. It passes through the hole of a ring, and by the corners of what is round. */
    public Optional<Vec3> meet(Ray ray) {
        Vec3 normal = across.cross(up);
        double along = center.minus(ray.origin()).dot(normal) / ray.direction().dot(normal);
        if (!(along > 0 && Double.isFinite(along))) {
            return Optional.empty();
        }
        Vec3 offset = ray.at(along).minus(center);
        double x = offset.dot(across) / across.dot(across);
        double y = offset.dot(up) / up.dot(up);
        boolean boxy = style.count() > 1
                || style.shape() == ParticleShape.BAR
                || style.shape() == ParticleShape.BEAM
                || style.shape() == ParticleShape.PICTURE;
        double out = boxy ? Math.max(Math.abs(x), Math.abs(y)) : Math.hypot(x, y);
        double hole = !boxy && style.shape() == ParticleShape.RING ? 1 - Math.max(LEAST_BAND, style.thickness()) : 0;
        return out <= 1 && out >= hole ? Optional.of(ray.at(along)) : Optional.empty();
    }
}
