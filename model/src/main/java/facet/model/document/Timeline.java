package facet.model.document;

import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;

/**
 * How the scene plays.
 *
 * @param keys of all that is not a node's: the look, shaders, layers and the palette, by their whole paths
 * @param stored the named clips, and the scene's keys in those that are not chosen. The settings are the chosen one's
 */
public record Timeline(ParamValues settings, Keys keys, ClipKeys stored) {
    public static final Param<Double> LENGTH = Param.of("length", new NumberType(0, 86_400, 0.1), 0.0)
            .unit("s")
            .help("Where playing and exports end; 0 for where the last thing stops moving");
    public static final Param<Integer> FPS =
            Param.integer("fps", 24, 1, 240).label("Frames a second").help("What keys snap to, and exports start with");
    public static final Param<Boolean> LOOP = Param.bool("loop", true).help("Playing starts again at the end");
    public static final Schema SCHEMA = Schema.of("timeline", "Timeline", LENGTH, FPS, LOOP);
    public static final Timeline DEFAULT = new Timeline(SCHEMA.defaults(), Keys.NONE, ClipKeys.NONE);

    public Timeline {
        if (!stored.list().all().isEmpty()) {
            stored = stored.in(stored.list()
                    .with(new NamedClip(stored.list().chosen(), settings.get(LENGTH), settings.get(LOOP))));
        }
    }

    /** At least one. */
    public List<NamedClip> clips() {
        return hasNamedClips() ? stored.list().all() : List.of(new NamedClip(chosen(), get(LENGTH), get(LOOP)));
    }

    /** The name of the clip that shows and takes keys. */
    public String chosen() {
        return stored.list().chosen();
    }

    public boolean hasNamedClips() {
        return !stored.list().all().isEmpty();
    }

    public Timeline withSettings(ParamValues changed) {
        return new Timeline(changed, keys, stored);
    }

    public Timeline withStored(ClipKeys changed) {
        return new Timeline(settings, keys, changed);
    }

    public <T> T get(Param<T> param) {
        return settings.get(param);
    }

    public Timeline withKeys(Keys changed) {
        return new Timeline(settings, changed, stored);
    }
}
