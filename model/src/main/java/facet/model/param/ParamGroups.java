package facet.model.param;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The values of a fixed list of schemas, such as all the parts of a look. */
public record ParamGroups(List<ParamValues> groups) {
    public static ParamGroups defaultsOf(Schema... schemas) {
        return new ParamGroups(Arrays.stream(schemas).map(Schema::defaults).toList());
    }

    public ParamValues get(Schema schema) {
        return groups.get(indexWhere(schema::equals));
    }

    public <T> T get(Param<T> param) {
        return groupOf(param).get(param);
    }

    public ParamGroups with(ParamValues values) {
        int index = indexWhere(values.schema()::equals);
        return groups.get(index).equals(values) ? this : new ParamGroups(Lists.replace(groups, index, values));
    }

    public <T> ParamGroups with(Param<T> param, T value) {
        return with(groupOf(param).with(param, value));
    }

    /** The path of one of the parameters, such as {@code post.bloom.strength}. */
    public String path(Param<?> param) {
        return groupOf(param).schema().id() + "." + param.key();
    }

    /** The written values of the parameters that differ from those of the same groups elsewhere, by path. */
    public Map<String, String> differencesFrom(ParamGroups other) {
        Map<String, String> differences = new LinkedHashMap<>();
        for (ParamValues group : equals(other) ? List.<ParamValues>of() : groups) {
            group.schema().params().stream()
                    .filter(param ->
                            !group.get(param).equals(other.get(group.schema()).get(param)))
                    .forEach(param -> differences.put(group.schema().id() + "." + param.key(), group.text(param)));
        }
        return differences;
    }

    public Set<String> ids() {
        return groups.stream().map(group -> group.schema().id()).collect(Collectors.toSet());
    }

    /** Each group {@link ParamValues#withoutUnknown without its unknown fields}. */
    public ParamGroups withoutUnknown() {
        return new ParamGroups(groups.stream().map(ParamValues::withoutUnknown).toList());
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        groups.forEach(group -> json.add(group.schema().id(), group.toJson()));
        return json;
    }

    public ParamGroups withJson(JsonObject json, Monitor monitor) {
        Set<String> known = ids();
        json.keySet().stream()
                .filter(id -> !known.contains(id))
                .forEach(id -> monitor.warn("the unknown group '" + id + "' has no effect"));
        return new ParamGroups(groups.stream()
                .map(group -> group.withJson(Json.child(json, group.schema().id()), monitor))
                .toList());
    }

    private ParamValues groupOf(Param<?> param) {
        return groups.get(indexWhere(schema -> schema.indexOf(param) >= 0));
    }

    private int indexWhere(Predicate<Schema> wanted) {
        for (int i = 0; i < groups.size(); i++) {
            if (wanted.test(groups.get(i).schema())) {
                return i;
            }
        }
        throw new IllegalArgumentException("not declared by any of these groups");
    }
}
