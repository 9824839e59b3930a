package facet.model.look;

import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.param.ParamGroups;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** The lights, environment and post chain. Lengths are shares of the scene's size, so one look suits any model. */
public final class Look {
    /** Known by its identity, which tells it from a raster engine that somebody chose. */
    private static final ParamValues BEFORE_TRACING = Engine.SCHEMA.defaults().with(Engine.KIND, Engine.Kind.RASTER);

    private static volatile @Nullable ParamGroups defaults;

    private Look() {}

    /** Every {@link LookGroup} at its defaults, in the order of the property sheet. */
    public static ParamGroups defaults() {
        ParamGroups known = defaults;
        if (known == null) {
            known = ParamGroups.defaultsOf(Plugins.registry().all(LookGroup.class).stream()
                    .map(LookGroup::schema)
                    .toArray(Schema[]::new));
            defaults = known;
        }
        return known;
    }

    /** A document's look. One that names no engine was made under raster light, and keeps it. */
    public static ParamGroups fromJson(JsonObject json, Monitor monitor) {
        ParamGroups look = defaults().withJson(json, monitor);
        return json.has(Engine.SCHEMA.id()) ? look : look.with(BEFORE_TRACING);
    }

    /** Whether it is raster only because its file named no engine. */
    @SuppressWarnings("ReferenceEquality") // An equal group may be the user's choice.
    public static boolean predatesTracing(ParamGroups look) {
        return look.get(Engine.SCHEMA) == BEFORE_TRACING;
    }

    /** Whether all has its default but the engine's group, which is the document's and no part of a look. */
    public static boolean isDefault(ParamGroups look) {
        return look.with(Engine.SCHEMA.defaults()).equals(defaults());
    }

    /** A plug-in's group is left out while it has its defaults, so that the file does not need that plug-in. */
    public static JsonObject toJson(ParamGroups look) {
        return new ParamGroups(look.groups().stream()
                        .filter(group -> Plugins.registry()
                                        .outsideSourceOf(
                                                LookGroup.class, group.schema().id())
                                        .isEmpty()
                                || !group.equals(group.schema().defaults()))
                        .toList())
                .toJson();
    }

    /** The same look on a transparent background, with no ground unless that only catches shadows. */
    public static ParamGroups transparent(ParamGroups look) {
        return look.with(Sky.BACKGROUND, Sky.Background.TRANSPARENT)
                .with(Ground.ENABLED, look.get(Ground.ENABLED) && look.get(Ground.SHADOW_ONLY));
    }
}
