package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Labels;
import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/**
 * A place in a JSON file. Asking for a type that it does not have adds an error to the report and gives nothing, so
 * one pass finds every fault. A field that is absent or null gives nothing, and is no fault unless it is required.
 */
record JsonField(JsonElement json, String path, Validation report) {
    /** For JSON whose faults have been reported already. */
    static JsonField of(JsonElement json) {
        return new JsonField(json, "", new Validation());
    }

    JsonField get(String key) {
        JsonElement child = json instanceof JsonObject object ? object.get(key) : null;
        return new JsonField(
                child == null ? JsonNull.INSTANCE : child, path.isEmpty() ? key : path + "." + key, report);
    }

    JsonField at(int index) {
        return new JsonField(
                json instanceof JsonArray array && index < array.size() ? array.get(index) : JsonNull.INSTANCE,
                path + "[" + index + "]",
                report);
    }

    boolean isPresent() {
        return !json.isJsonNull();
    }

    JsonField required() {
        expect(isPresent(), "is required");
        return this;
    }

    boolean expect(boolean holds, String otherwise) {
        if (!holds) {
            report.error(path, otherwise);
        }
        return holds;
    }

    void warn(String message) {
        report.warn(path, message);
    }

    boolean isObject() {
        return isPresent() && expect(json.isJsonObject(), "must be an object");
    }

    List<JsonField> items() {
        return isArray()
                ? IntStream.range(0, json.getAsJsonArray().size())
                        .mapToObj(this::at)
                        .toList()
                : List.of();
    }

    List<JsonField> objects() {
        return items().stream().filter(item -> item.required().isObject()).toList();
    }

    Optional<String> text() {
        return isPresent() && expect(json instanceof JsonPrimitive value && value.isString(), "must be a string")
                ? Optional.of(json.getAsString())
                : Optional.empty();
    }

    /** A required string that is not empty. */
    Optional<String> name() {
        return required().text().filter(text -> expect(!text.isEmpty(), "must not be empty"));
    }

    Optional<String> oneOf(Collection<String> allowed) {
        return text().filter(text -> expect(
                allowed.contains(text),
                "must be " + (allowed.size() > 1 ? "one of " : "") + String.join(", ", allowed) + ", not '" + text
                        + "'"));
    }

    Optional<Boolean> bool() {
        return isPresent() && expect(isBoolean(), "must be true or false")
                ? Optional.of(json.getAsBoolean())
                : Optional.empty();
    }

    /** A number, or a boolean as 0 or 1. */
    Optional<Double> amount() {
        return isBoolean() ? Optional.of(json.getAsBoolean() ? 1.0 : 0.0) : number();
    }

    Optional<Double> number() {
        double value = valueOf(json);
        return isPresent() && expect(!Double.isNaN(value), "must be a finite number")
                ? Optional.of(value)
                : Optional.empty();
    }

    Optional<Long> integer(long min, long max) {
        return number().filter(value -> expect(isWhole(value, min, max), wholeRange(min, max)))
                .map(Double::longValue);
    }

    /** An item that is no number is NaN. */
    Optional<double[]> numbers() {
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

    Optional<double[]> numbers(long count) {
        return numbers()
                .filter(values -> expect(
                                values.length == count,
                                "must hold " + Labels.count(count, "number") + ", not " + values.length)
                        && Arrays.stream(values).noneMatch(Double::isNaN));
    }

    /** Whole numbers within a range. */
    Optional<int[]> integers(int min, int max) {
        return numbers().map(values -> {
            IntStream.range(0, values.length)
                    .filter(at -> !Double.isNaN(values[at]) && !isWhole(values[at], min, max))
                    .forEach(at -> at(at).expect(false, wholeRange(min, max)));
            return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
        });
    }

    Optional<Vec3> vector() {
        return numbers(3).map(values -> Vec3.ofAxes(axis -> values[axis]));
    }

    Optional<Matrix4d> matrix() {
        return numbers(16).map(values -> new Matrix4d().set(values));
    }

    /** The objects of an array by a key of theirs, which each must have for itself. */
    Map<String, JsonField> by(String key) {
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
    <T> Optional<T> in(Map<String, T> known, String kind) {
        return text().filter(name -> expect(known.containsKey(name), "there is no " + kind + " '" + name + "'"))
                .map(known::get);
    }

    /** A copy of this object without some keys; an empty object if this is none. */
    JsonObject without(String... keys) {
        JsonObject rest = new JsonObject();
        if (json instanceof JsonObject object) {
            object.entrySet().stream()
                    .filter(entry -> !List.of(keys).contains(entry.getKey()))
                    .forEach(entry -> rest.add(entry.getKey(), entry.getValue().deepCopy()));
        }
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
        double value =
                json instanceof JsonPrimitive primitive && primitive.isNumber() ? primitive.getAsDouble() : Double.NaN;
        return Math.abs(value) <= Float.MAX_VALUE ? value + 0.0 : Double.NaN;
    }

    private static boolean isWhole(double value, long min, long max) {
        return value == Math.rint(value) && value >= min && value <= max;
    }

    private static String wholeRange(long min, long max) {
        return "must be a whole number"
                + (min == Integer.MIN_VALUE
                        ? ""
                        : max == Integer.MAX_VALUE ? " from " + min + " up" : " from " + min + " to " + max);
    }
}
