package facet.model.shader.uniform;

import facet.model.base.Suggestions;
import facet.model.math.Expression;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the comment after a uniform says.
 *
 * @param range empty, or the least, the most and perhaps the step
 * @param help the rest of the comment
 */
record UniformHints(List<Double> range, boolean color, List<String> options, String group, String help) {
    static final UniformHints NONE = new UniformHints(List.of(), false, List.of(), "", "");

    /** The arguments may hold one level of brackets. */
    private static final Pattern MARK =
            Pattern.compile("(?<![^\\s),;])@(\\w+)(?:\\s*\\(((?:[^()]++|\\([^()]*+\\))*+)\\))?");

    /** @param complain hears of each annotation that is passed over */
    static UniformHints of(String comment, Map<String, List<Double>> constants, Consumer<String> complain) {
        List<Double> range = List.of();
        List<String> options = List.of();
        boolean color = false;
        String group = "";
        StringBuilder help = new StringBuilder();
        Matcher mark = MARK.matcher(comment);
        while (mark.find()) {
            String arguments = Objects.requireNonNullElse(mark.group(2), "").strip();
            String name = mark.group(1).toLowerCase(Locale.ROOT).replace("colour", "color");
            switch (name) {
                case "range" -> range = range(arguments, constants, complain);
                case "enum" -> options = options(arguments, complain);
                case "group" -> group = arguments;
                case "color" -> color = true;
                default ->
                    complain.accept(Suggestions.unknown(
                                    "annotation", "@" + mark.group(1), List.of("@range", "@color", "@enum", "@group"))
                            .getMessage());
            }
            mark.appendReplacement(help, name.equals("color") && !arguments.isEmpty() ? "($2)" : "");
        }
        return new UniformHints(
                range,
                color,
                options,
                group,
                mark.appendTail(help).toString().strip().replaceAll("\\s+", " "));
    }

    private static List<String> options(String arguments, Consumer<String> complain) {
        List<String> options = Arrays.stream(arguments.split(","))
                .map(String::strip)
                .filter(option -> !option.isEmpty())
                .toList();
        if (options.isEmpty()) {
            complain.accept("@enum needs names, as in @enum(Flat, Bands)");
        }
        return options;
    }

    private static List<Double> range(
            String arguments, Map<String, List<Double>> constants, Consumer<String> complain) {
        List<Double> numbers = Arrays.stream(arguments.split(",", -1))
                .map(part -> Expression.tryEvaluate(part, constants)
                        .map(value -> value.get(0))
                        .orElse(Double.NaN))
                .toList();
        if (numbers.size() < 2
                || numbers.size() > 3
                || !numbers.stream().allMatch(Double::isFinite)
                || numbers.get(0) >= numbers.get(1)
                || (numbers.size() == 3 && numbers.get(2) <= 0)) {
            complain.accept("@range needs the least value, a greater one and perhaps a step, as in @range(0, 4)");
            return List.of();
        }
        return numbers;
    }
}
