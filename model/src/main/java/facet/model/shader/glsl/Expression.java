package facet.model.shader.glsl;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.param.Rgb;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out constant arithmetic on numbers and vectors: a uniform's initialiser, or the size of an ISF pass. */
public final class Expression {
    private static final int MAX_DEPTH = 64;
    private static final Pattern TOKEN =
            Pattern.compile("0[xX]\\p{XDigit}+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?[fFuU]?|\\$?\\w+|\\S");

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
            Map.entry("srgbToLinear", Rgb::decode));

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

    private static final Map<String, Double> CONSTANTS =
            Map.of("PI", Math.PI, "TPI", 2 * Math.PI, "true", 1.0, "false", 0.0);

    private final Deque<String> tokens;
    private final Map<String, List<Double>> names;
    private int depth;

    private Expression(String text, Map<String, List<Double>> names) {
        this.tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
        this.names = names;
    }

    /** @throws FacetException naming what it does not understand */
    public static List<Double> evaluate(String text, Map<String, List<Double>> names) {
        Expression reader = new Expression(text, names);
        List<Double> value = reader.sum();
        if (!reader.tokens.isEmpty()) {
            throw new FacetException("'" + reader.tokens.element() + "' is out of place");
        }
        return value;
    }

    /** Empty for anything but constant arithmetic. */
    public static Optional<List<Double>> tryEvaluate(String text, Map<String, List<Double>> names) {
        try {
            return Optional.of(evaluate(text, names));
        } catch (FacetException notConstant) {
            return Optional.empty();
        }
    }

    private List<Double> sum() {
        List<Double> value = product();
        while (nextIs("+-")) {
            value = apply(tokens.remove(), List.of(value, product()));
        }
        return value;
    }

    private List<Double> product() {
        List<Double> value = operand();
        while (nextIs("*/%")) {
            value = apply(tokens.remove(), List.of(value, operand()));
        }
        return value;
    }

    private List<Double> operand() {
        if (tokens.isEmpty() || ++depth > MAX_DEPTH) {
            throw new FacetException(tokens.isEmpty() ? "it ends too early" : "it is nested too deeply");
        }
        String token = tokens.remove();
        List<Double> value;
        if (token.equals("-") || token.equals("+")) {
            value = apply(token, List.of(List.of(0.0), operand()));
        } else if (token.equals("(")) {
            value = apply("float", arguments());
        } else if (token.matches("0[xX]\\p{XDigit}{1,8}")) {
            value = List.of((double) Long.parseLong(token.substring(2), 16));
        } else if (token.matches("\\.?\\d[^xX]*")) {
            value = List.of(Double.parseDouble(token.replaceFirst("[uU]$", "")));
        } else if (nextIs("(")) {
            tokens.remove();
            value = apply(token, arguments());
        } else {
            value = Optional.ofNullable(names.get(token))
                    .or(() -> Optional.ofNullable(CONSTANTS.get(token)).map(List::of))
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

    private boolean nextIs(String signs) {
        return !tokens.isEmpty() && tokens.element().length() == 1 && signs.contains(tokens.element());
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
