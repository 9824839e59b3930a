package example;

import facet.model.look.Effect;
import facet.model.param.Param;
import facet.model.param.Schema;

/** An effect. Its parameters become rows of the Look panel, paths such as {@code post.scanlines.height}, and uniforms. */
final class Scanlines {
    private static final Schema SCHEMA = Schema.of(
            "post.scanlines",
            "Scanlines",
            Param.bool(Schema.ENABLED, false).help("Darken every other line, as an old screen does"),
            Param.number("strength", 0.4, 0, 1).help("How much darker"),
            Param.integer("height", 2, 1, 32).unit("px").help("The height of a line"));

    static final Effect EFFECT = new Effect(SCHEMA, Effect.Stage.AFTER_TONE_MAP, Scanlines.class, "scanlines.glsl");

    private Scanlines() {}
}
