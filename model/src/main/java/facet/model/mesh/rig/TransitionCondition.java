package facet.model.mesh.rig;

import facet.model.base.FacetException;
import facet.model.math.Expression;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** A test of variables, such as {@code speed > 0.1 && !tired || finished}. A name alone holds if it is not 0. */
public record TransitionCondition(String text, List<String> tokens) {
    /** Is 1 once what the state plays has ended. */
    public static final String FINISHED = "finished";

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern TOKEN =
            Pattern.compile(NAME + "|[+-]?(?:\\d+\\.?\\d*|\\.\\d+)|[<>=!]=|&&|\\|\\||\\P{javaWhitespace}");

    /** @throws FacetException naming the field and the part that is not understood */
    public static TransitionCondition parse(String text) {
        for (String part : text.split("\\|\\||&&", -1)) {
            try {
                Expression.evaluate(
                        tokensOf(part),
                        Expression.LOGIC,
                        name -> NAME.matcher(name).matches() ? List.of(0.0) : null);
            } catch (FacetException e) {
                throw new FacetException(
                        "condition: '" + part.strip() + "' is not a comparison such as speed > 0.1", e);
            }
        }
        return new TransitionCondition(text.strip(), tokensOf(text));
    }

    /** Whether a variable may have this name. */
    public static boolean isVariable(String name) {
        return NAME.matcher(literal(name)).matches() && !name.equals(FINISHED);
    }

    public boolean holds(ToDoubleFunction<String> variables) {
        List<Double> value =
                Expression.evaluate(tokens, Expression.LOGIC, name -> List.of(variables.applyAsDouble(name)));
        return value.get(0) != 0;
    }

    public List<String> variables() {
        return tokens.stream()
                .filter(TransitionCondition::isVariable)
                .distinct()
                .toList();
    }

    private static List<String> tokensOf(String text) {
        return Expression.tokens(text, TOKEN).stream()
                .map(TransitionCondition::literal)
                .toList();
    }

    private static String literal(String token) {
        return token.equalsIgnoreCase("true") ? "1" : token.equalsIgnoreCase("false") ? "0" : token;
    }
}
