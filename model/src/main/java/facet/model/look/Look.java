package facet.model.look;

import facet.model.param.ParamGroups;

/** The lights, environment and post chain. Lengths are shares of the scene's size, so one look suits any model. */
public final class Look {
    /** Every part of a look, in the order of the property sheet. */
    public static final ParamGroups DEFAULT = ParamGroups.defaultsOf(
            Sun.SCHEMA,
            Sky.SCHEMA,
            Ground.SCHEMA,
            Fog.SCHEMA,
            Lights.SCHEMA,
            Shadows.SCHEMA,
            Ssao.SCHEMA,
            Ssr.SCHEMA,
            Toon.SCHEMA,
            Glass.SCHEMA,
            Shafts.SCHEMA,
            DepthOfField.SCHEMA,
            MotionBlur.SCHEMA,
            Bloom.SCHEMA,
            ToneMap.SCHEMA,
            Grade.SCHEMA,
            Edges.SCHEMA,
            Vignette.SCHEMA,
            Antialias.SCHEMA);

    private Look() {}

    /** The same look on a transparent background, with no ground unless that only catches shadows. */
    public static ParamGroups transparent(ParamGroups look) {
        return look.with(Sky.BACKGROUND, Sky.Background.TRANSPARENT)
                .with(Ground.ENABLED, look.get(Ground.ENABLED) && look.get(Ground.SHADOW_ONLY));
    }
}
