package facet.model.card;

import facet.model.camera.Camera;
import facet.model.geometry.Ray;
import facet.model.geometry.Vec3;
import facet.model.particle.Figure;
import facet.model.particle.Sprite;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;

/**
 * A sprite as one camera sees it, for picking. {@code card.glsl} turns it in the same way. A picture is taken to be square.
 *
 * @param across from its middle to its right edge, in world space, and {@code up} to its top
 */
public record CardFace(Vec3 center, Vec3 across, Vec3 up, CardStyle style) {
    /** A thin ring can be hit this share of its radius inside it. */
    private static final double LEAST_BAND = 0.15;

    public static CardFace of(Card card, Camera camera) {
        Vec3 across = card.across();
        Vec3 up = card.up();
        if (card.style().facing() == Sprite.Facing.CAMERA) {
            Matrix4d toWorld = camera.view().invertAffine(new Matrix4d());
            across = new Vec3(1, 0, 0).asDirectionIn(toWorld);
            up = new Vec3(0, 1, 0).asDirectionIn(toWorld);
        } else if (card.style().facing() == Sprite.Facing.UPRIGHT) {
            Vec3 sideways = up.cross(
                    camera.isOrthographic()
                            ? camera.forward().times(-1)
                            : camera.eye().minus(card.center()));
            across = sideways.length() > 1e-9 ? sideways.unit() : across;
        }
        double cos = Math.cos(card.angle());
        double sin = Math.sin(card.angle());
        return new CardFace(
                card.center(),
                across.times(cos)
                        .plus(up.times(sin))
                        .times(card.width() * card.style().count() / 2),
                up.times(cos).minus(across.times(sin)).times(card.height() / 2),
                card.style());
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
                || style.figure() == Figure.BAR
                || style.figure() == Figure.BEAM
                || style.figure() == Figure.PICTURE;
        double out = boxy ? Math.max(Math.abs(x), Math.abs(y)) : Math.hypot(x, y);
        double hole = !boxy && style.figure() == Figure.RING ? 1 - Math.max(LEAST_BAND, style.thickness()) : 0;
        return out <= 1 && out >= hole ? Optional.of(ray.at(along)) : Optional.empty();
    }
}
