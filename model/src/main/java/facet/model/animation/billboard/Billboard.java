package facet.model.animation.billboard;

import facet.model.animation.particle.Appearance;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Particle;
import facet.model.animation.particle.Sprite;
import facet.model.math.Vec3;
import facet.model.param.Rgba;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * One sprite, particle or shadow to draw, in world space. It holds nothing of the camera; the vertex shader turns it.
 *
 * @param across a unit vector along its width, if it does not turn to the camera
 * @param up likewise along its height. For one that faces the camera, the streak that it is drawn out along
 * @param angle in radians
 * @param light linear, and not multiplied by the opacity
 */
public record Billboard(
        Vec3 center,
        double width,
        double height,
        double angle,
        Vec3 across,
        Vec3 up,
        Vec3 light,
        double opacity,
        BillboardStyle style) {
    private static final Vec3 X = new Vec3(1, 0, 0);
    private static final Vec3 Y = new Vec3(0, 1, 0);
    private static final Vec3 AWAY = new Vec3(0, 0, -1);

    public static Billboard of(Sprite sprite, Matrix4dc world) {
        Sprite.Facing facing = sprite.get(Sprite.FACING);
        Vec3 across = X.asDirectionIn(world);
        Vec3 up = (facing == Sprite.Facing.FLAT ? AWAY : Y).asDirectionIn(world);
        double size = sprite.get(Sprite.SIZE);
        Rgba color = sprite.get(Appearance.COLOR);
        return new Billboard(
                sprite.center(world),
                size * sprite.get(Sprite.ASPECT) * across.length(),
                size * up.length(),
                Math.toRadians(sprite.get(Sprite.ANGLE)),
                across.unit(),
                facing == Sprite.Facing.CAMERA ? Vec3.ZERO : up.unit(),
                color.color().linear().times(sprite.get(Appearance.GLOW)),
                color.alpha() / 255.0,
                BillboardStyle.of(sprite));
    }

    static Billboard of(Particle particle, BillboardStyle style) {
        double size = particle.sizeNow();
        return new Billboard(
                particle.position(),
                size,
                size,
                particle.angleNow(),
                X,
                particle.velocity().times(particle.source().get(Emitter.STREAK)),
                particle.light(),
                particle.opacity(),
                style);
    }

    /** The blob below this particle; none once it is under the ground. It pales as the particle climbs. */
    Optional<Billboard> shadow(Emitter emitter) {
        double above = center.y() - emitter.get(Emitter.SHADOW_Y);
        double size = height * emitter.get(Emitter.SHADOW_SCALE);
        return above < 0 || size == 0
                ? Optional.empty()
                : Optional.of(new Billboard(
                        center.with(1, center.y() - above),
                        size,
                        size,
                        0,
                        X,
                        AWAY,
                        Vec3.ZERO,
                        opacity * emitter.get(Emitter.SHADOW_ALPHA) / (1 + above / (4 * size)),
                        BillboardStyle.SHADOW));
    }
}
