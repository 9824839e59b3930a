package facet.model.document;

import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;

/**
 * How the scene plays.
 *
 * @param keys of all that is not a node's: the look, shaders, layers and the palette, by their whole paths
 */
public record Timeline(ParamValues settings, Keys keys) {
    public static final Param<Double> LENGTH = Param.of("length", new NumberType(0, 86_400, 0.1), 0.0)
            .unit("s")
            .help("Where playing and exports end; 0 for where the last thing stops moving");
    public static final Param<Integer> FPS =
            Param.integer("fps", 24, 1, 240).label("Frames a second").help("What keys snap to, and exports start with");
    public static final Param<Boolean> LOOP = Param.bool("loop", true).help("Playing starts again at the end");
    public static final Schema SCHEMA = Schema.of("timeline", "Timeline", LENGTH, FPS, LOOP);
    public static final Timeline DEFAULT = new Timeline(SCHEMA.defaults(), Keys.NONE);

    public <T> T get(Param<T> param) {
        return settings.get(param);
    }

    public Timeline withKeys(Keys changed) {
        return new Timeline(settings, changed);
    }
}
