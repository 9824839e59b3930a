package facet.model.param;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable value for each parameter of a {@link Schema}. */
public final class ParamValues {
    private final Schema schema;
    private final @Nullable Object[] values;

    /** Fields that a file had and the schema lacks, which are saved again. Nothing changes their values. */
    private final Map<String, JsonElement> unknown;

    ParamValues(Schema schema, @Nullable Object[] values, Map<String, JsonElement> unknown) {
        this.schema = schema;
        this.values = values;
        this.unknown = unknown;
    }

    public Schema schema() {
        return schema;
    }

    public <T> T get(Param<T> param) {
        return find(param).orElseThrow(() -> new FacetException("'" + param.key() + "' is missing"));
    }

    /** Empty for an optional argument that was left out. */
    @SuppressWarnings("unchecked") // Only with() stores values, and it takes a T.
    public <T> Optional<T> find(Param<T> param) {
        return Optional.ofNullable((T) values[indexOf(param)]);
    }

    /** Trusts the value to be in range: what users give goes through {@link #withText}. */
    public <T> ParamValues with(Param<T> param, T value) {
        int index = indexOf(param);
        if (Objects.equals(values[index], value)) {
            return this;
        }
        @Nullable Object[] changed = values.clone();
        changed[index] = value;
        return new ParamValues(schema, changed, unknown);
    }

    public <T> ParamValues withText(Param<T> param, String text) {
        return with(param, param.type().parse(text));
    }

    public ParamValues withText(String key, String text) {
        return withText(schema.param(key), text);
    }

    /** Takes texts by their keys. An error names the key of the text that does not fit. */
    public ParamValues withArguments(Map<String, String> texts) {
        ParamValues result = this;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            Param<?> param = schema.param(text.getKey());
            try {
                result = result.withText(param, text.getValue());
            } catch (FacetException e) {
                throw e.at(param.key());
            }
        }
        return result;
    }

    /** For values that the program itself spells out, as in {@code "size=2 color=#ff0000"}. None holds a space. */
    public ParamValues withTexts(String pairs) {
        ParamValues result = this;
        for (String pair : pairs.strip().split("\\s+", -1)) {
            String[] sides = pair.split("=", 2);
            result = result.withText(sides[0], sides[1]);
        }
        return result;
    }

    public <T> String text(Param<T> param) {
        return find(param).map(param.type()::format).orElse("");
    }

    public <T> JsonElement json(Param<T> param) {
        return param.type().toJson(get(param));
    }

    /** False only if the schema has an {@value Schema#ENABLED} switch and it is off. */
    public boolean enabled() {
        return schema.find(Schema.ENABLED)
                .map(param -> Boolean.TRUE.equals(get(param)))
                .orElse(true);
    }

    /** Defaults are written too, so that a later change of a default leaves saved work as it was. */
    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        schema.params().forEach(param -> json.add(param.key(), json(param)));
        unknown.forEach((field, value) -> json.add(field, value.deepCopy()));
        return json;
    }

    /** Takes the fields that the JSON has, and warns of those that the schema lacks, which {@link #toJson} gives back. */
    public ParamValues withJson(JsonObject json, Monitor monitor) {
        ParamValues result = this;
        Map<String, JsonElement> kept = new LinkedHashMap<>(unknown);
        for (Map.Entry<String, JsonElement> field : json.entrySet()) {
            String path = schema.id() + "." + field.getKey();
            Optional<Param<?>> param = schema.find(field.getKey());
            if (param.isEmpty()) {
                monitor.warn("the unknown field '" + path + "' has no effect");
                kept.put(field.getKey(), field.getValue().deepCopy());
                continue;
            }
            try {
                result = result.withJson(param.get(), field.getValue());
            } catch (FacetException e) {
                throw e.at(path);
            }
        }
        return kept.isEmpty() ? result : new ParamValues(schema, result.values, kept);
    }

    /** For values that go into another file than the one that they came from. */
    public ParamValues withoutUnknown() {
        return new ParamValues(schema, values, Map.of());
    }

    private <T> ParamValues withJson(Param<T> param, JsonElement json) {
        return with(param, param.type().fromJson(json));
    }

    private int indexOf(Param<?> param) {
        int index = schema.indexOf(param);
        if (index < 0) {
            throw new IllegalArgumentException(param.key() + " is not declared by " + schema);
        }
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ParamValues that
                        && schema == that.schema
                        && Arrays.equals(values, that.values)
                        && unknown.equals(that.unknown));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return schema + Arrays.toString(values);
    }
}
