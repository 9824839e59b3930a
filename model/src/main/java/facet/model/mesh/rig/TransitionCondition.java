package facet.model.mesh.rig;

import facet.model.base.FacetException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * A test of variables, such as {@code speed > 0.1 && !tired || finished}. A name alone holds if it is not 0.
 *
 * @param choices it holds if all the comparisons of any one do
 */
public record TransitionCondition(String text, List<List<Comparison>> choices) {
    /** Is 1 once what the state plays has ended. */
    public static final String FINISHED = "finished";

    private static final String NAME = "[\\p{L}_][\\p{L}\\d_]*";
    private static final String OPERAND = "(" + NAME + "|[+-]?(?:\\d++\\.?\\d*+|\\.\\d+))";
    private static final java.util.regex.Pattern COMPARISON = java.util.regex.Pattern.compile(
            "(!?)\\s*" + OPERAND + "|" + OPERAND + "\\s*(<=|>=|==|!=|<|>|=)\\s*" + OPERAND);

    /** A number, or a variable if it has a name. */
    public record Operand(String name, double number) {
        static Operand parse(String text) {
            if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
                return new Operand("", text.equalsIgnoreCase("true") ? 1 : 0);
            }
            return text.matches(NAME) ? new Operand(text, 0) : new Operand("", Double.parseDouble(text));
        }

        double value(ToDoubleFunction<String> variables) {
            return name.isEmpty() ? number : variables.applyAsDouble(name);
        }
    }

    /** Two operands and the sign between them. */
    public record Comparison(Operand left, String sign, Operand right) {
        boolean holds(ToDoubleFunction<String> variables) {
            double first = left.value(variables);
            double second = right.value(variables);
            return switch (sign) {
                case "<" -> first < second;
                case "<=" -> first <= second;
                case ">" -> first > second;
                case ">=" -> first >= second;
                case "!=" -> first != second;
                default -> first == second;
            };
        }
    }

    /** @throws FacetException naming the field and the part that is not understood */
    public static TransitionCondition parse(String text) {
        return new TransitionCondition(
                text.strip(),
                Arrays.stream(text.split("\\|\\|", -1))
                        .map(choice -> Arrays.stream(choice.split("&&", -1))
                                .map(TransitionCondition::comparison)
                                .toList())
                        .toList());
    }

    /** Whether a variable may have this name. */
    public static boolean isVariable(String name) {
        return name.matches(NAME)
                && !name.equals(FINISHED)
                && !Operand.parse(name).name().isEmpty();
    }

    public boolean holds(ToDoubleFunction<String> variables) {
        return choices.stream().anyMatch(all -> all.stream().allMatch(each -> each.holds(variables)));
    }

    public List<String> variables() {
        return choices.stream()
                .flatMap(List::stream)
                .flatMap(each -> Stream.of(each.left().name(), each.right().name()))
                .filter(TransitionCondition::isVariable)
                .distinct()
                .toList();
    }

    private static Comparison comparison(String text) {
        Matcher parts = COMPARISON.matcher(text.strip());
        if (!parts.matches()) {
            throw new FacetException("condition: '" + text.strip() + "' is not a comparison such as speed > 0.1");
        }
        return parts.group(2) != null
                ? new Comparison(
                        Operand.parse(parts.group(2)), parts.group(1).isEmpty() ? "!=" : "==", new Operand("", 0))
                : new Comparison(Operand.parse(parts.group(3)), parts.group(4), Operand.parse(parts.group(5)));
    }
}
