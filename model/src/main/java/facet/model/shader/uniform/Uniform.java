package facet.model.shader.uniform;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A uniform of a user's shader, and the parameter that stands for it. */
public sealed interface Uniform {
    /** Its name in the program, which a dialect may have changed from the parameter's key. */
    String name();

    Param<?> param();

    /**
     * A number, switch, choice, vector or colour.
     *
     * @param whole true for {@code int} and {@code bool}
     * @param initial what the shader gets while the value is the default: exact, where a colour has only 8 bits
     */
    record Numbers<T>(
            String name, Param<T> param, boolean whole, List<Double> initial, Function<T, List<Double>> toShader)
            implements Uniform {
        /** What the shader gets, given the values that the user has set, as text by key. */
        public List<Double> numbers(Map<String, String> values) {
            T value = valueOf(param, values);
            return value.equals(param.defaultValue()) ? initial : toShader.apply(value);
        }
    }

    /** @param color true if the picture is sRGB, and the shader reads linear light */
    record Sampler(String name, Param<String> param, Fallback standIn, boolean color) implements Uniform {}

    /** What a sampler reads until a picture is chosen. */
    enum Fallback {
        WHITE,
        CLEAR,
        NOISE,
        SCENE
    }

    /** The user's value if it still suits the parameter, held to a range that has shrunk since; else the default. */
    static <T> T valueOf(Param<T> param, Map<String, String> values) {
        String text = values.get(param.key());
        try {
            return text == null
                    ? requireNonNull(param.defaultValue())
                    : param.type().parse(clamped(param.type(), text));
        } catch (FacetException | NumberFormatException ofAnotherType) {
            return requireNonNull(param.defaultValue());
        }
    }

    private static String clamped(ParamType<?> type, String text) {
        return type.range()
                .map(range -> Arrays.stream(text.split(",", -1))
                        .map(part -> NumberType.spell(range.clamp(Double.parseDouble(part))))
                        .collect(Collectors.joining(",")))
                .orElse(text);
    }
}
