package facet.model.math;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one parser and evaluator of expressions on numbers and vectors. A use chooses its tokens, which of them are
 * operators, and what its names stand for. Truth is 1 or 0, and any number but 0 counts as true.
 */
public final class Expression {
    /** The operators of a condition. It has no arithmetic and no brackets. */
    public static final Set<String> LOGIC = Set.of("||", "&&", "!", "<", "<=", ">", ">=", "==", "=", "!=");

    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "(", ",");
    private static final int MAX_DEPTH = 64;
    private static final Pattern TOKEN =
            Pattern.compile("0[xX]\\p{XDigit}+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?[fFuU]?|\\$?\\w+|\\S");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,8}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\.?\\d[^xX]*");

    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.ofEntries(
            Map.entry("float", x -> x),
            Map.entry("int", x -> (double) (long) x),
            Map.entry("bool", x -> x == 0 ? 0 : 1),
            Map.entry("abs", Math::abs),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("round", x -> Math.floor(x + 0.5)),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", Math::exp),
            Map.entry("log", Math::log),
            Map.entry("log2", x -> Math.log(x) / Math.log(2)),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("radians", Math::toRadians),
            Map.entry("degrees", Math::toDegrees),
            Map.entry("srgbToLinear", Srgb::decode));

    private static final Map<String, DoubleBinaryOperator> OF_TWO = Map.of(
            "+", (a, b) -> a + b,
            "-", (a, b) -> a - b,
            "*", (a, b) -> a * b,
            "/", (a, b) -> a / b,
            "%", (a, b) -> a % b,
            "min", Math::min,
            "max", Math::max,
            "pow", Math::pow,
            "mod", (a, b) -> a - b * Math.floor(a / b));

    private static final Map<String, List<Double>> CONSTANTS =
            Map.of("PI", List.of(Math.PI), "TPI", List.of(2 * Math.PI), "true", List.of(1.0), "false", List.of(0.0));

    private final Deque<String> tokens;
    private final Set<String> operators;
    private final Function<String, @Nullable List<Double>> names;
    private int depth;

    private Expression(List<String> tokens, Set<String> operators, Function<String, @Nullable List<Double>> names) {
        this.tokens = new ArrayDeque<>(tokens);
        this.operators = operators;
        this.names = names;
    }

    public static List<String> tokens(String text, Pattern token) {
        return token.matcher(text).results().map(MatchResult::group).toList();
    }

    /**
     * Nothing is short-circuited, so one evaluation asks for every name and finds any fault.
     *
     * @param names gives null for a token that it does not know
     * @throws FacetException naming what it does not understand
     */
    public static List<Double> evaluate(
            List<String> tokens, Set<String> operators, Function<String, @Nullable List<Double>> names) {
        Expression reader = new Expression(tokens, operators, names);
        List<Double> value = reader.chain(() -> reader.chain(reader::comparison, "&&"), "||");
        if (!reader.tokens.isEmpty()) {
            throw new FacetException("'" + reader.tokens.element() + "' is out of place");
        }
        return value;
    }

    /** Arithmetic as GLSL writes it: a uniform's initialiser, the size of a pass, or a rule's value. */
    public static List<Double> evaluate(String text, Map<String, List<Double>> names) {
        return evaluate(tokens(text, TOKEN), ARITHMETIC, name -> names.getOrDefault(name, CONSTANTS.get(name)));
    }

    /** Empty for anything but constant arithmetic. */
    public static Optional<List<Double>> tryEvaluate(String text, Map<String, List<Double>> names) {
        try {
            return Optional.of(evaluate(text, names));
        } catch (FacetException notConstant) {
            return Optional.empty();
        }
    }

    /** Comparisons do not chain, since {@code 0 < x < 1} would not mean what it reads as. */
    private List<Double> comparison() {
        if (nextIs("!")) {
            return test(tokens.remove(), operand(), List.of(0.0));
        }
        List<Double> value = sum();
        return nextIs("<", "<=", ">", ">=", "==", "=", "!=") ? test(tokens.remove(), value, sum()) : value;
    }

    private List<Double> sum() {
        return chain(() -> chain(this::operand, "*", "/", "%"), "+", "-");
    }

    /** Reads terms joined by left-associative operators of one precedence. */
    private List<Double> chain(Supplier<List<Double>> term, String... signs) {
        List<Double> value = term.get();
        while (nextIs(signs)) {
            String sign = tokens.remove();
            value = LOGIC.contains(sign) ? test(sign, value, term.get()) : apply(sign, List.of(value, term.get()));
        }
        return value;
    }

    private List<Double> operand() {
        if (tokens.isEmpty() || ++depth > MAX_DEPTH) {
            throw new FacetException(tokens.isEmpty() ? "it ends too early" : "it is nested too deeply");
        }
        boolean opens = nextIs("(");
        boolean signed = nextIs("+", "-");
        String token = tokens.remove();
        List<Double> value;
        if (signed) {
            value = apply(token, List.of(List.of(0.0), operand()));
        } else if (opens) {
            value = apply("float", arguments());
        } else if (HEXADECIMAL.matcher(token).matches()) {
            value = List.of((double) Long.parseLong(token.substring(2), 16));
        } else if (DECIMAL.matcher(token).matches()) {
            value = List.of(Double.parseDouble(token.replace("u", "").replace("U", "")));
        } else if (nextIs("(")) {
            tokens.remove();
            value = apply(token, arguments());
        } else {
            value = Optional.ofNullable(names.apply(token))
                    .orElseThrow(() -> new FacetException("'" + token + "' is not a known constant"));
        }
        depth--;
        return value;
    }

    /** Reads up to and including the closing bracket. */
    private List<List<Double>> arguments() {
        List<List<Double>> arguments = new ArrayList<>(List.of(sum()));
        while (nextIs(",")) {
            tokens.remove();
            arguments.add(sum());
        }
        if (!")".equals(tokens.poll())) {
            throw new FacetException("a bracket is not closed");
        }
        return arguments;
    }

    private boolean nextIs(String... signs) {
        return !tokens.isEmpty()
                && operators.contains(tokens.element())
                && Arrays.asList(signs).contains(tokens.element());
    }

    private static List<Double> test(String sign, List<Double> left, List<Double> right) {
        double a = left.get(0);
        double b = right.get(0);
        boolean holds = switch (sign) {
            case "||" -> a != 0 || b != 0;
            case "&&" -> a != 0 && b != 0;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            case "!=" -> a != b;
            default -> a == b; // Also "!", which compares with 0.
        };
        return List.of(holds ? 1.0 : 0.0);
    }

    private static List<Double> apply(String function, List<List<Double>> arguments) {
        List<Double> first = arguments.get(0);
        DoubleUnaryOperator ofOne = OF_ONE.get(function);
        DoubleBinaryOperator ofTwo = OF_TWO.get(function);
        if (ofOne != null && arguments.size() == 1) {
            return first.stream().map(ofOne::applyAsDouble).toList();
        }
        if (ofTwo != null && arguments.size() > 1) {
            return arguments.stream()
                    .reduce((a, b) -> IntStream.range(0, Math.max(a.size(), b.size()))
                            .mapToObj(i -> ofTwo.applyAsDouble(a.get(i % a.size()), b.get(i % b.size())))
                            .toList())
                    .orElseThrow();
        }
        if (function.equals("normalize")) {
            double length = Math.sqrt(first.stream().mapToDouble(x -> x * x).sum());
            return first.stream().map(x -> x / length).toList();
        }
        if (function.matches("i?vec[234]")) {
            int size = function.charAt(function.length() - 1) - '0';
            List<Double> all = arguments.stream().flatMap(List::stream).toList();
            if (all.size() == 1 || all.size() >= size) {
                return all.size() == 1 ? Collections.nCopies(size, all.get(0)) : all.subList(0, size);
            }
        }
        throw new FacetException(
                "'" + function + "' is not a known function of " + Labels.count(arguments.size(), "argument"));
    }
}
