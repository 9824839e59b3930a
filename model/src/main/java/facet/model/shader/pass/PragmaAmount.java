package facet.model.shader.pass;

import facet.model.base.FacetException;
import facet.model.math.Expression;
import facet.model.param.NumberType;
import facet.model.shader.glsl.SourceLine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A size or a count in a pragma: arithmetic on constants and on the shader's uniforms.
 *
 * @param key the option that it is the value of
 * @param parts how many numbers it may have
 */
public record PragmaAmount(SourceLine line, String key, String text, int parts, double least, double most) {
    /** @param numbers the uniforms and constants, by name */
    public double of(Map<String, List<Double>> numbers) {
        return part(0, numbers);
    }

    /** Held to the limits. A single number stands for every part. */
    public double part(int index, Map<String, List<Double>> numbers) {
        List<Double> value = evaluate(numbers);
        double part = value.get(index % value.size());
        return Double.isNaN(part) ? least : Math.max(least, Math.min(most, part));
    }

    /** What is wrong with it at these values, if anything. */
    public Optional<String> fault(Map<String, List<Double>> numbers) {
        String start = spelling();
        try {
            List<Double> value = evaluate(numbers);
            if (value.size() > parts) {
                return Optional.of(
                        start + " has " + value.size() + " numbers, but needs " + (parts == 1 ? "1" : "1 or 2"));
            }
            return value.stream().allMatch(part -> part >= least && part <= most)
                    ? Optional.empty()
                    : Optional.of(start + " must be from " + NumberType.spell(least) + " to " + NumberType.spell(most));
        } catch (FacetException e) {
            return Optional.of(start + ": " + e.getMessage());
        }
    }

    /** Such as {@code size=64}. */
    String spelling() {
        return key + "=" + text;
    }

    Stream<String> names() {
        return Arrays.stream(text.split("\\W+", -1));
    }

    private List<Double> evaluate(Map<String, List<Double>> numbers) {
        return Expression.evaluate(text.replaceFirst("^(\\d+)[xX](\\d+)$", "vec2($1,$2)"), numbers);
    }
}
