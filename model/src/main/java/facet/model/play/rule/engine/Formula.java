package facet.model.play.rule.engine;

import facet.model.base.FacetException;
import facet.model.math.Expression;
import facet.model.param.NumberType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the values that rules give as text. */
final class Formula {
    /** A name in braces, anywhere. */
    static final Pattern BRACES = Pattern.compile("\\{([^{}]+)}");

    /** In arithmetic: that, or a word that is neither a function nor the end of a number. */
    static final Pattern NAMES =
            Pattern.compile(BRACES.pattern() + "|(?<![\\p{L}\\w.])([\\p{L}_][\\p{L}\\w.]*+)(?!\\s*\\()");

    private static final String PI = "PI";

    private Formula() {}

    /** With each name in braces replaced. */
    static String fill(String text, UnaryOperator<String> values) {
        return text.indexOf('{') < 0
                ? text
                : BRACES.matcher(text).replaceAll(found -> Matcher.quoteReplacement(values.apply(found.group(1))));
    }

    /** Whether arithmetic gives the same whenever it is worked out. */
    static boolean isConstant(String text) {
        return !NAMES.matcher(text).find();
    }

    /**
     * One number stands for all of a vector's.
     *
     * @param values gives a name's number, or its numbers with commas between them
     */
    static List<Double> numbers(String text, int size, UnaryOperator<String> values) {
        Map<String, List<Double>> known = new HashMap<>();
        String plain = NAMES.matcher(text).replaceAll(found -> {
            String name = found.group(1) == null ? found.group(2) : found.group(1);
            if (name.equals(PI)) {
                return name;
            }
            // A value never becomes part of the arithmetic, so that a text cannot change its meaning.
            String stand = "n" + known.size();
            known.put(stand, numbersIn(name, values.apply(name)));
            return stand;
        });
        try {
            List<Double> result = Expression.evaluate(size == 1 ? plain : "vec" + size + "(" + plain + ")", known);
            if (result.size() == size) {
                return result;
            }
        } catch (FacetException | NumberFormatException e) {
            throw new FacetException(misfit(text, size), e);
        }
        throw new FacetException(misfit(text, size));
    }

    /** To a millionth, so that sums of tenths compare as they read. */
    static String spell(double number) {
        if (!Double.isFinite(number)) {
            throw new FacetException("a value cannot be worked out, as when it is divided by 0");
        }
        return NumberType.spell(Math.abs(number) > 1e12 ? number : Math.rint(number * 1e6) / 1e6 + 0.0);
    }

    static List<Double> numbersIn(String name, String text) {
        try {
            return Arrays.stream(text.split(",", -1)).map(Double::valueOf).toList();
        } catch (NumberFormatException e) {
            throw new FacetException("'" + name + "' is not a number", e);
        }
    }

    private static String misfit(String text, int size) {
        return "'" + text + "' cannot be worked out as " + (size == 1 ? "a number" : size + " numbers");
    }
}
