package facet.model.document;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.plugin.Extension;
import facet.model.plugin.Plugins;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * All that the editor needs to know of one kind of {@link Component}.
 *
 * @param id the field of a node in which it is saved
 * @param maker present for a {@link ParamComponent}
 * @param menu where the editor offers to add an object with one, such as {@code Add}; empty for nowhere
 */
public record ComponentType(
        String id, Reader reader, Optional<Maker> maker, String icon, String menu, Set<Trait> traits)
        implements Extension {
    /** Makes a component from what {@link Component#toJson} gave. */
    @FunctionalInterface
    public interface Reader {
        /** @param node holds the field of the type's id */
        Component read(JsonObject node, SharedItems.Reader shared, Monitor monitor);
    }

    /** Makes a component from the values of a schema. */
    public record Maker(Schema schema, Function<ParamValues, ? extends Component> constructor) {}

    /** Where a kind differs from the usual. */
    public enum Trait {
        /** The viewport shows its icon, and its bounds while it is chosen. A click on the icon selects it. */
        MARKED,
        /** Each format writes it, or warns by itself. For the other kinds, an export says that it left them out. */
        EXPORTED,
        /** It lies over the picture, so its node's place in the world means nothing. */
        ON_SCREEN
    }

    public static List<ComponentType> all() {
        return Plugins.registry().all(ComponentType.class);
    }

    public static ComponentType of(String id, Reader reader) {
        return new ComponentType(id, reader, Optional.empty(), "", "", Set.of());
    }

    /** For a {@link ParamComponent}, whose id is the schema's. */
    public static ComponentType of(Schema schema, Function<ParamValues, ? extends ParamComponent> constructor) {
        return new ComponentType(
                schema.id(),
                (node, shared, monitor) ->
                        constructor.apply(schema.defaults().withJson(Json.child(node, schema.id()), monitor)),
                Optional.of(new Maker(schema, constructor)),
                "",
                "",
                Set.of());
    }

    /** @param code of Ikonli's Material Design 2 pack, such as {@code mdi2f-flag} */
    public ComponentType icon(String code) {
        return new ComponentType(id, reader, maker, code, menu, traits);
    }

    /** Gives it the command {@code add.ID}, and an item for that in a menu. */
    public ComponentType menu(String path) {
        if (maker.isEmpty()) {
            throw new FacetException("the component '" + id + "' has no schema, so it needs a command of its own");
        }
        return new ComponentType(id, reader, maker, icon, path, traits);
    }

    public ComponentType with(Trait trait) {
        Set<Trait> all = EnumSet.of(trait);
        all.addAll(traits);
        return new ComponentType(id, reader, maker, icon, menu, Collections.unmodifiableSet(all));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public Component create(ParamValues values) {
        return maker.orElseThrow().constructor().apply(values);
    }
}
