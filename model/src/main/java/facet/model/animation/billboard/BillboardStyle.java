package facet.model.animation.billboard;

import facet.model.animation.particle.Appearance;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.ParticleShape;
import facet.model.animation.particle.Sprite;
import facet.model.mesh.material.TextureSource;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.Optional;

/**
 * What the billboards of one sprite or emitter have in common.
 *
 * @param count how many copies of the shape stand side by side in one billboard
 */
public record BillboardStyle(
        ParticleShape shape,
        Optional<Image> image,
        Sprite.Facing facing,
        DepthMode depthMode,
        boolean additive,
        boolean lit,
        double thickness,
        double fill,
        int count) {
    /** How a billboard meets the scene's surfaces. Shaders receive its position in this list. */
    public enum DepthMode {
        /** They cut it off. */
        HARD,
        /** It fades as it nears them, so a puff shows no edge on the floor. */
        SOFT,
        /** It shows only where one lies close behind it, so a shadow never floats. */
        CLINGING,
        /** They do not hide it. */
        ON_TOP
    }

    /** A texture, and whether it is read with blending between its pixels. */
    public record Image(TextureSource source, boolean smooth) {}

    private static final List<ParticleShape> FIGURES = List.of(ParticleShape.values());
    private static final List<Sprite.Facing> FACINGS = List.of(Sprite.Facing.values());
    private static final List<DepthMode> MEETINGS = List.of(DepthMode.values());

    static final BillboardStyle SHADOW = new BillboardStyle(
            ParticleShape.SOFT, Optional.empty(), Sprite.Facing.FLAT, DepthMode.CLINGING, false, false, 0, 1, 1);

    static BillboardStyle of(Sprite sprite) {
        ParticleShape shape = sprite.get(Appearance.SHAPE);
        boolean hazy = sprite.get(Sprite.FACING) == Sprite.Facing.CAMERA && isHazy(shape);
        return of(
                sprite.appearance(),
                sprite.get(Sprite.FACING),
                sprite.get(Sprite.ON_TOP) ? DepthMode.ON_TOP : hazy ? DepthMode.SOFT : DepthMode.HARD,
                sprite.get(Sprite.FILL),
                sprite.get(Sprite.COUNT));
    }

    static BillboardStyle of(Emitter emitter) {
        return of(
                emitter.appearance(),
                Sprite.Facing.CAMERA,
                isHazy(emitter.get(Appearance.SHAPE)) ? DepthMode.SOFT : DepthMode.HARD,
                1,
                1);
    }

    /** As shaders read them: the shape, the facing, the meeting, and the two switches, at four bits each. */
    public int kinds() {
        return FIGURES.indexOf(shape)
                | FACINGS.indexOf(facing) << 4
                | MEETINGS.indexOf(depthMode) << 8
                | (additive ? 1 : 0) << 12
                | (lit ? 1 : 0) << 13;
    }

    private static boolean isHazy(ParticleShape shape) {
        return shape == ParticleShape.GLOW || shape == ParticleShape.SOFT || shape == ParticleShape.SMOKE;
    }

    private static BillboardStyle of(
            Appearance appearance, Sprite.Facing facing, DepthMode meeting, double fill, int count) {
        ParamValues values = appearance.values();
        ParticleShape shape = values.get(Appearance.SHAPE);
        return new BillboardStyle(
                shape,
                appearance
                        .texture()
                        .map(source ->
                                new Image(source, shape != ParticleShape.PICTURE || values.get(Appearance.SMOOTH))),
                facing,
                meeting,
                values.get(Appearance.BLEND) == Appearance.Blend.ADDITIVE,
                values.get(Appearance.LIT),
                values.get(Appearance.THICKNESS),
                fill,
                count);
    }
}
