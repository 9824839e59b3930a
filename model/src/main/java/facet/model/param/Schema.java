package facet.model.param;

import facet.model.base.FacetException;
import facet.model.base.Suggestions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The parameters of one kind of thing: an effect, a node, a palette entry or a command. Compared by identity. */
public final class Schema {
    /** The switch of anything that can be turned off. */
    public static final String ENABLED = "enabled";

    private final String id;
    private final String title;
    private final List<Param<?>> params;
    private final ParamValues defaults;
    private final Map<String, Predicate<ParamValues>> conditions;

    /** @param id the start of its parameters' paths, such as {@code post.bloom} */
    public Schema(String id, String title, List<Param<?>> params) {
        this(id, title, params, Map.of());
    }

    private Schema(String id, String title, List<Param<?>> params, Map<String, Predicate<ParamValues>> conditions) {
        this.conditions = conditions;
        this.id = id;
        this.title = title;
        this.params = List.copyOf(params);
        this.defaults =
                new ParamValues(this, params.stream().map(Param::defaultValue).toArray(), Map.of());
    }

    public static Schema of(String id, String title, Param<?>... params) {
        return new Schema(id, title, List.of(params));
    }

    /** A schema in which these parameters have an effect, and a row in a sheet, only while a condition holds. */
    public Schema using(Predicate<ParamValues> condition, Param<?>... dependent) {
        Map<String, Predicate<ParamValues>> all = new HashMap<>(conditions);
        Arrays.stream(dependent).forEach(param -> all.put(param.key(), condition));
        return new Schema(id, title, params, all);
    }

    public Schema titled(String text) {
        return new Schema(id, text, params, conditions);
    }

    /** The parameters that have an effect, given the others' values. */
    public List<Param<?>> paramsInUse(ParamValues values) {
        return params.stream().filter(param -> isInUse(param, values)).toList();
    }

    /** The same for one of its parameters. */
    public boolean isInUse(Param<?> param, ParamValues values) {
        return conditions.getOrDefault(param.key(), any -> true).test(values);
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public List<Param<?>> params() {
        return params;
    }

    public ParamValues defaults() {
        return defaults;
    }

    public Optional<Param<?>> find(String key) {
        return params.stream().filter(param -> param.key().equals(key)).findFirst();
    }

    /** @throws FacetException for an unknown key, suggesting the nearest */
    public Param<?> param(String key) {
        return find(key)
                .orElseThrow(() -> Suggestions.unknown(
                        "parameter", key, params.stream().map(Param::key).toList()));
    }

    /** The position of exactly this declaration, or -1. */
    @SuppressWarnings("ReferenceEquality") // Two effects may each declare an equal "enabled".
    int indexOf(Param<?> param) {
        for (int i = 0; i < params.size(); i++) {
            if (params.get(i) == param) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public String toString() {
        return id;
    }
}
