package facet.model.param;

import facet.model.base.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a parameter. The property sheet row, the JSON field, the uniform, the {@code --set} path, the
 * script argument and the reference docs all come from it.
 *
 * @param defaultValue null only for a command's argument, which is then {@code required} or may be left out
 * @param group a heading within its sheet; may be empty
 */
public record Param<T>(
        String key,
        ParamType<T> type,
        @Nullable T defaultValue,
        boolean required,
        String label,
        String unit,
        String group,
        String help) {
    public static <T> Param<T> of(String key, ParamType<T> type, T defaultValue) {
        return new Param<>(key, type, defaultValue, false, Labels.label(key), "", "", "");
    }

    public static <T> Param<T> required(String key, ParamType<T> type) {
        return new Param<>(key, type, null, true, Labels.label(key), "", "", "");
    }

    public static <T> Param<T> optional(String key, ParamType<T> type) {
        return new Param<>(key, type, null, false, Labels.label(key), "", "", "");
    }

    public static Param<Boolean> bool(String key, boolean defaultValue) {
        return of(key, new BoolType(), defaultValue);
    }

    public static Param<Double> number(String key, double defaultValue, double min, double max) {
        return of(key, new NumberType(min, max, max - min > 50 ? 1 : max - min > 0.5 ? 0.01 : 0.001), defaultValue);
    }

    public static Param<Integer> integer(String key, int defaultValue, int min, int max) {
        return of(key, new IntType(min, max), defaultValue);
    }

    public static Param<Rgb> color(String key, int defaultRgb) {
        return of(key, new ColorType(), new Rgb(defaultRgb))
                .label(Labels.label(key).replace("olor", "olour"));
    }

    public static <E extends Enum<E>> Param<E> choice(String key, E defaultValue) {
        return of(key, new ChoiceType<>(List.of(defaultValue.getDeclaringClass().getEnumConstants())), defaultValue);
    }

    public Param<T> label(String text) {
        return new Param<>(key, type, defaultValue, required, text, unit, group, help);
    }

    public Param<T> unit(String text) {
        return new Param<>(key, type, defaultValue, required, label, text, group, help);
    }

    public Param<T> group(String text) {
        return new Param<>(key, type, defaultValue, required, label, unit, text, help);
    }

    public Param<T> help(String text) {
        return new Param<>(key, type, defaultValue, required, label, unit, group, text);
    }

    /** An argument with this key, type and help, which has no value unless it is given. */
    public Param<T> asOptional() {
        return optional(key, type).help(help);
    }

    /** The default as it would be typed; empty if there is none. */
    public String defaultText() {
        return defaultValue == null ? "" : type.format(defaultValue);
    }
}
