package facet.model.animation.particle;

import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Rgba;

/** Sprites that are made to fit an object and follow it. */
public enum MarkerSprite {
    SHIELD,
    HEALTH,
    RANK;

    /**
     * @param size that of the object's box, in the world
     * @return its values for a node at the middle of that box, with the world's scale
     */
    public ParamValues fitting(Vec3 size) {
        double span = Math.max(size.y() / 2, Math.max(size.x(), size.z()));
        ParamValues badge = Sprite.SCHEMA
                .defaults()
                .with(Appearance.BLEND, Appearance.Blend.ALPHA)
                .with(Sprite.ON_TOP, true);
        return switch (this) {
            case SHIELD ->
                Sprite.startFor(ParticleShape.RING)
                        .with(Sprite.SIZE, rounded(1.1 * size.length()))
                        .with(Appearance.THICKNESS, 0.05)
                        .with(Appearance.GLOW, 2.0);
            case HEALTH ->
                above(badge, ParticleShape.BAR, 0x46e060, span / 8, size.y() / 2 + span * 0.3)
                        .with(Sprite.ASPECT, 8.0)
                        .with(Sprite.FILL, 0.75);
            case RANK ->
                above(badge, ParticleShape.STAR, 0xffc61e, span / 4, size.y() / 2 + span * 0.6)
                        .with(Sprite.COUNT, 3);
        };
    }

    public String title() {
        return switch (this) {
            case SHIELD -> "Shield ring";
            case HEALTH -> "Health bar";
            case RANK -> "Rank stars";
        };
    }

    private static ParamValues above(ParamValues badge, ParticleShape shape, int color, double size, double height) {
        return badge.with(Appearance.SHAPE, shape)
                .with(Appearance.COLOR, new Rgba(new Rgb(color), 255))
                .with(Sprite.SIZE, rounded(size))
                .with(Sprite.OFFSET, new Vec3(0, rounded(height), 0));
    }

    private static double rounded(double length) {
        return Sprite.SIZE.type().range().orElseThrow().clamp(Math.rint(1000 * length) / 1000);
    }
}
