package facet.model.look;

import facet.model.param.ParamGroups;

/** The lights, environment and post chain. Lengths are shares of the scene's size, so one look suits any model. */
public final class Look {
    /** Every part of a look, in the order of the property sheet. */
    public static final ParamGroups DEFAULT = ParamGroups.defaultsOf(
            Sun.SCHEMA, Sky.SCHEMA, Ground.SCHEMA, Ssao.SCHEMA, Bloom.SCHEMA, ToneMap.SCHEMA, Antialias.SCHEMA);

    private Look() {}

    /** The same look on a transparent background, with no ground. */
    public static ParamGroups transparent(ParamGroups look) {
        return look.with(Sky.BACKGROUND, Sky.Background.TRANSPARENT).with(Ground.ENABLED, false);
    }
}
