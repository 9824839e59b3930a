package facet.model.format.mesh.blockbench;

import facet.model.base.Monitor;
import facet.model.math.Expression;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The number in a key, which may be a formula in Minecraft's language Molang. Its arithmetic on the clip's time is understood. */
final class Molang {
    private static final int LONGEST = 1000;
    private static final Pattern TIME = Pattern.compile("\\bq(uery)?\\.(anim|life)_time\\b");

    private final String formula;
    private final double constant;

    private Molang(String formula, double constant) {
        this.formula = formula;
        this.constant = constant;
    }

    /** @param absent stands in for an empty text, and for a formula that only the game can work out */
    static Molang of(String text, double absent, Monitor monitor) {
        if (text.isBlank()) {
            return new Molang("", absent);
        }
        String formula = text.length() > LONGEST ? "" : translated(text);
        Optional<Double> first = valueOf(formula, 0);
        if (first.isEmpty()) {
            monitor.warn("formulas that need more than arithmetic and the clip's time were left out");
        }
        return new Molang(first.isPresent() && formula.contains("seconds") ? formula : "", first.orElse(absent));
    }

    /** The work that one value takes, in characters. It is 0 if the value is always the same. */
    int cost() {
        return formula.length();
    }

    double at(double seconds) {
        return formula.isEmpty() ? constant : valueOf(formula, seconds).orElse(constant);
    }

    private static Optional<Double> valueOf(String formula, double seconds) {
        return Expression.tryEvaluate(formula, Map.of("seconds", List.of(seconds)))
                .map(values -> values.get(0))
                .filter(value -> Math.abs(value) < Float.MAX_VALUE);
    }

    /** As an {@link Expression} spells it. Molang's sine and cosine take degrees. */
    private static String translated(String text) {
        String plain = TIME.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll("seconds")
                .replace("math.pi", "PI")
                .replace("math.", "")
                .replaceAll("\\s|;\\s*$", "");
        StringBuilder result = new StringBuilder();
        Deque<String> closers = new ArrayDeque<>();
        for (int at = 0; at < plain.length(); at++) {
            char letter = plain.charAt(at);
            if (letter == '(') {
                boolean angle = plain.startsWith("sin", at - 3) || plain.startsWith("cos", at - 3);
                result.append(angle ? "(radians(" : "(");
                closers.push(angle ? "))" : ")");
            } else {
                result.append(letter == ')' && !closers.isEmpty() ? closers.pop() : String.valueOf(letter));
            }
        }
        return result.toString();
    }
}
