package facet.model.card;

import facet.model.param.ParamValues;
import facet.model.particle.Appearance;
import facet.model.particle.Emitter;
import facet.model.particle.Figure;
import facet.model.particle.Sprite;
import facet.model.surface.TextureSource;
import java.util.List;
import java.util.Optional;

/**
 * What the cards of one sprite or emitter have in common.
 *
 * @param count how many copies of the figure stand side by side in one card
 */
public record CardStyle(
        Figure figure,
        Optional<Image> image,
        Sprite.Facing facing,
        Meeting meeting,
        boolean additive,
        boolean lit,
        double thickness,
        double fill,
        int count) {
    /** How a card meets the scene's surfaces. Shaders receive its position in this list. */
    public enum Meeting {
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

    private static final List<Figure> FIGURES = List.of(Figure.values());
    private static final List<Sprite.Facing> FACINGS = List.of(Sprite.Facing.values());
    private static final List<Meeting> MEETINGS = List.of(Meeting.values());

    static final CardStyle SHADOW =
            new CardStyle(Figure.SOFT, Optional.empty(), Sprite.Facing.FLAT, Meeting.CLINGING, false, false, 0, 1, 1);

    static CardStyle of(Sprite sprite) {
        Figure figure = sprite.get(Appearance.SHAPE);
        boolean hazy = sprite.get(Sprite.FACING) == Sprite.Facing.CAMERA && isHazy(figure);
        return of(
                sprite.appearance(),
                sprite.get(Sprite.FACING),
                sprite.get(Sprite.ON_TOP) ? Meeting.ON_TOP : hazy ? Meeting.SOFT : Meeting.HARD,
                sprite.get(Sprite.FILL),
                sprite.get(Sprite.COUNT));
    }

    static CardStyle of(Emitter emitter) {
        return of(
                emitter.appearance(),
                Sprite.Facing.CAMERA,
                isHazy(emitter.get(Appearance.SHAPE)) ? Meeting.SOFT : Meeting.HARD,
                1,
                1);
    }

    /** As shaders read them: the figure, the facing, the meeting, and the two switches, at four bits each. */
    public int kinds() {
        return FIGURES.indexOf(figure)
                | FACINGS.indexOf(facing) << 4
                | MEETINGS.indexOf(meeting) << 8
                | (additive ? 1 : 0) << 12
                | (lit ? 1 : 0) << 13;
    }

    private static boolean isHazy(Figure figure) {
        return figure == Figure.GLOW || figure == Figure.SOFT || figure == Figure.SMOKE;
    }

    private static CardStyle of(Appearance appearance, Sprite.Facing facing, Meeting meeting, double fill, int count) {
        ParamValues values = appearance.values();
        Figure figure = values.get(Appearance.SHAPE);
        return new CardStyle(
                figure,
                appearance
                        .texture()
                        .map(source -> new Image(source, figure != Figure.PICTURE || values.get(Appearance.SMOOTH))),
                facing,
                meeting,
                values.get(Appearance.BLEND) == Appearance.Blend.ADDITIVE,
                values.get(Appearance.LIT),
                values.get(Appearance.THICKNESS),
                fill,
                count);
    }
}
