package facet.model.base;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * A place in a JSON file. Asking for a type that it does not have adds an error to the report and gives nothing, so
 * one pass finds every fault. A field that is absent or null gives nothing, and is no fault unless it is required.
 */
public record JsonField(JsonElement json, String path, Findings report) {
    /** Takes what is wrong, by its path. */
    @FunctionalInterface
    public interface Findings {
        void error(String path, String message);

        default void warn(String path, String message) {}
    }

    /** For JSON whose faults have been reported already, or are the caller's to report. */
    public static JsonField of(@Nullable JsonElement json) {
        return new JsonField(json == null ? JsonNull.INSTANCE : json, "", (path, message) -> {});
    }

    public JsonField get(String key) {
        JsonElement child = json instanceof JsonObject object ? object.get(key) : null;
        return new JsonField(
                child == null ? JsonNull.INSTANCE : child, path.isEmpty() ? key : path + "." + key, report);
    }

    /** The first field that is present under this key in any letter case. */
    public JsonField anyCase(String key) {
        return keys().stream()
                .filter(key::equalsIgnoreCase)
                .map(this::get)
                .filter(JsonField::isPresent)
                .findFirst()
                .orElse(get(key));
    }

    public Set<String> keys() {
        return json instanceof JsonObject object ? object.keySet() : Set.of();
    }

    public JsonField at(int index) {
        return new JsonField(
                json instanceof JsonArray array && index < array.size() ? array.get(index) : JsonNull.INSTANCE,
                path + "[" + index + "]",
                report);
    }

    public boolean isPresent() {
        return !json.isJsonNull();
    }

    public JsonField required() {
        expect(isPresent(), "is required");
        return this;
    }

    public boolean expect(boolean holds, String otherwise) {
        if (!holds) {
            report.error(path, otherwise);
        }
        return holds;
    }

    public void warn(String message) {
        report.warn(path, message);
    }

    public boolean isObject() {
        return isPresent() && expect(json.isJsonObject(), "must be an object");
    }

    public List<JsonField> items() {
        return isArray()
                ? IntStream.range(0, json.getAsJsonArray().size())
                        .mapToObj(this::at)
                        .toList()
                : List.of();
    }

    /** A lone value counts as a list of one. */
    public List<JsonField> oneOrMore() {
        return isPresent() && !json.isJsonArray() ? List.of(this) : items();
    }

    public List<JsonField> objects() {
        return items().stream().filter(item -> item.required().isObject()).toList();
    }

    public Optional<String> text() {
        return isPresent() && expect(json instanceof JsonPrimitive value && value.isString(), "must be a string")
                ? Optional.of(json.getAsString())
                : Optional.empty();
    }

    /** A string, a number or a boolean as it is written, unless that is blank. */
    public Optional<String> scalar() {
        return json.isJsonPrimitive() && !json.getAsString().isBlank()
                ? Optional.of(json.getAsString())
                : Optional.empty();
    }

    /** A required string that is not empty. */
    public Optional<String> name() {
        return required().text().filter(text -> expect(!text.isEmpty(), "must not be empty"));
    }

    public Optional<String> oneOf(Collection<String> allowed) {
        return text().filter(text -> expect(
                allowed.contains(text),
                "must be " + (allowed.size() > 1 ? "one of " : "") + String.join(", ", allowed) + ", not '" + text
                        + "'"));
    }

    public Optional<Boolean> bool() {
        return isPresent() && expect(isBoolean(), "must be true or false")
                ? Optional.of(json.getAsBoolean())
                : Optional.empty();
    }

    /** A number, or a boolean as 0 or 1. */
    public Optional<Double> amount() {
        return isBoolean() ? Optional.of(json.getAsBoolean() ? 1.0 : 0.0) : number();
    }

    public Optional<Double> number() {
        double value = valueOf(json);
        return isPresent() && expect(!Double.isNaN(value), "must be a finite number")
                ? Optional.of(value)
                : Optional.empty();
    }

    public Optional<Long> integer(long min, long max) {
        return number().filter(value -> expect(isWhole(value, min, max), wholeRange(min, max)))
                .map(Double::longValue);
    }

    /** An item that is no number is NaN. */
    public Optional<double[]> numbers() {
        if (!isArray()) {
            return Optional.empty();
        }
        double[] values = json.getAsJsonArray().asList().stream()
                .mapToDouble(JsonField::valueOf)
                .toArray();
        IntStream.range(0, values.length)
                .filter(at -> Double.isNaN(values[at]))
                .forEach(at -> at(at).required().number());
        return Optional.of(values);
    }

    public Optional<double[]> numbers(long count) {
        return numbers()
                .filter(values -> expect(
                                values.length == count,
                                "must hold " + Labels.count(count, "number") + ", not " + values.length)
                        && Arrays.stream(values).noneMatch(Double::isNaN));
    }

    /** Whole numbers within a range. */
    public Optional<int[]> integers(int min, int max) {
        return numbers().map(values -> {
            IntStream.range(0, values.length)
                    .filter(at -> !Double.isNaN(values[at]) && !isWhole(values[at], min, max))
                    .forEach(at -> at(at).expect(false, wholeRange(min, max)));
            return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
        });
    }

    public Optional<Matrix4d> matrix() {
        return numbers(16).map(values -> new Matrix4d().set(values));
    }

    /** The objects of an array by a key of theirs, which each must have for itself. */
    public Map<String, JsonField> by(String key) {
        Map<String, JsonField> named = new LinkedHashMap<>();
        for (JsonField item : objects()) {
            item.get(key)
                    .name()
                    .ifPresent(name -> item.get(key)
                            .expect(named.putIfAbsent(name, item) == null, "'" + name + "' is used twice"));
        }
        return named;
    }

    /** What this string is the name of. */
    public <T> Optional<T> in(Map<String, T> known, String kind) {
        return text().filter(name -> expect(known.containsKey(name), "there is no " + kind + " '" + name + "'"))
                .map(known::get);
    }

    /** A copy of this object without some keys; an empty object if this is none. */
    public JsonObject without(String... keys) {
        JsonObject rest = new JsonObject();
        keys().stream()
                .filter(key -> !List.of(keys).contains(key))
                .forEach(key -> rest.add(key, get(key).json().deepCopy()));
        return rest;
    }

    private boolean isArray() {
        return isPresent() && expect(json.isJsonArray(), "must be an array");
    }

    private boolean isBoolean() {
        return json instanceof JsonPrimitive value && value.isBoolean();
    }

    /** NaN for anything but a number that a vertex could hold. */
    private static double valueOf(JsonElement json) {
        double value = Json.numberOrNaN(json);
        return Math.abs(value) <= Float.MAX_VALUE ? value + 0.0 : Double.NaN;
    }

    static boolean isWhole(double value, long min, long max) {
        return value == Math.rint(value) && value >= min && value <= max;
    }

    private static String wholeRange(long min, long max) {
        return "must be a whole number"
                + (min == Integer.MIN_VALUE
                        ? ""
                        : max == Integer.MAX_VALUE ? " from " + min + " up" : " from " + min + " to " + max);
    }
}
