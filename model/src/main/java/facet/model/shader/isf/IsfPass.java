package facet.model.shader.isf;

import facet.model.math.Expression;
import facet.model.shader.uniform.Uniform;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One run of an ISF shader.
 *
 * @param target the name by which passes read its result; may be empty
 * @param persistent whether the result lasts into the next frame
 * @param precise whether it holds 32-bit floats
 * @param width an expression of {@code $WIDTH}, {@code $HEIGHT} and the inputs
 */
public record IsfPass(String target, boolean persistent, boolean precise, String width, String height) {
    /** The longest side of a target, in pixels, unless the picture's own is longer. */
    private static final int MAX_SIDE = 4096;

    /** The names that size expressions may use. */
    public static Map<String, List<Double>> variables(
            List<Uniform> inputs, Map<String, String> values, int width, int height) {
        Map<String, List<Double>> names = new HashMap<>();
        for (Uniform input : inputs) {
            if (input instanceof Uniform.Numbers<?> numbers) {
                names.put("$" + input.param().key(), numbers.numbers(values));
            }
        }
        names.put("$WIDTH", List.of((double) width));
        names.put("$HEIGHT", List.of((double) height));
        return names;
    }

    /** In pixels, at least 1. */
    public static int side(String expression, Map<String, List<Double>> variables, int pictureSide) {
        int side = Expression.evaluate(expression, variables).get(0).intValue();
        return Math.max(1, Math.min(side, Math.max(MAX_SIDE, pictureSide)));
    }
}
