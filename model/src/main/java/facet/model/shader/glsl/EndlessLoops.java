package facet.model.shader.glsl;

import facet.model.math.Expression;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds loops that plainly never end. A loop is often in that state while it is being typed, and drawing it would hold
 * the viewport up for minutes or reset the graphics driver. When in doubt, a loop passes.
 */
public final class EndlessLoops {
    /** Matches a header's tokens, parted by spaces. The step holds no brackets. */
    private static final Pattern COUNTING = Pattern.compile(
            "(?<type>int|uint|float) (?<name>\\w+) = (?<first>[^,;]+) ; \\k<name> (?<sign>[<>]=?) (?<limit>(?:- )?[\\w.]+(?: \\. \\w+)?) ;(?<step>[^;()]*)");

    private static final Pattern UNTESTED = Pattern.compile("[^;]*+; (?:true )?;[^;]*+");
    private static final Pattern ARITHMETIC = Pattern.compile("\\.?\\d.*|[-+*/]");
    private static final Pattern CHANGE = Pattern.compile("\\+\\+|--|(?:[-+*/%&|^]|<<|>>)?=");

    /** A directive or a continued line may hide a way out too. */
    private static final Set<String> EXITS = Set.of("break", "return", "discard", Tokens.DIRECTIVE, "\\");

    private static final Set<String> BUILT_IN_WRITERS =
            Set.of("modf", "frexp", "uaddCarry", "usubBorrow", "umulExtended", "imulExtended");

    private static final int LONGEST_HEADER = 64;

    /** Tokens of bodies to read, since nested loops share theirs. */
    private static final int EFFORT = 500_000;

    private final Tokens tokens;
    private final Set<String> functions = new HashSet<>();
    private final Set<String> writers = new HashSet<>(BUILT_IN_WRITERS);
    private final Map<String, Boolean> hiding = new HashMap<>();
    private int effort;

    private EndlessLoops(Tokens tokens) {
        this.tokens = tokens;
        String function = "";
        int end = -1;
        for (int at = 0; at < tokens.size(); at++) {
            if (at > end && tokens.is(at, "(") && tokens.isName(at - 1) && returnsFrom(at - 2)) {
                function = tokens.get(at - 1);
                functions.add(function);
                end = tokens.closing(at);
            } else if (at < end && (tokens.is(at, "out") || tokens.is(at, "inout") || hides(tokens.get(at)))) {
                writers.add(function);
            }
        }
    }

    public static List<Diagnostic> in(List<SourceLine> lines) {
        Tokens tokens = new Tokens(lines);
        EndlessLoops loops = new EndlessLoops(tokens);
        return IntStream.range(0, tokens.size())
                .filter(loops::isEndless)
                .limit(1)
                .mapToObj(at -> tokens.line(at).diagnostic(true, "this loop never ends"))
                .toList();
    }

    /** Whether a token can end the type before a function's name. */
    private boolean returnsFrom(int at) {
        return tokens.is(at, "]") || (tokens.isName(at) && !tokens.is(at, "return") && !tokens.is(at, "else"));
    }

    private boolean isEndless(int at) {
        int close = tokens.closing(at + 1);
        if (!(tokens.is(at, "for") || tokens.is(at, "while"))
                || close < 0
                || close - at > LONGEST_HEADER
                || effort > EFFORT
                || tokens.isConditional(at)
                || !tokens.line(at).isAuthors()) {
            return false;
        }
        String header = String.join(" ", tokens.between(at + 2, close));
        if (tokens.is(at, "while")) {
            return header.equals("true") && !tokens.is(close + 1, ";") && isClosed(at, endOfBody(close + 1));
        }
        if (UNTESTED.matcher(header).matches()) {
            return isClosed(at, endOfBody(close + 1));
        }
        Matcher loop = COUNTING.matcher(header);
        if (!loop.matches() || isNeverEntered(loop)) {
            return false;
        }
        String name = loop.group("name");
        int step = close;
        while (!tokens.is(step - 1, ";")) {
            step--;
        }
        String stride = loop.group("step").replace(" ", "");
        String away = loop.group("sign").startsWith("<") ? "--" : "++";
        // An unsigned counter that goes the wrong way wraps around, which is a way to count down.
        boolean leaves =
                !loop.group("type").equals("uint") && (stride.equals(name + away) || stride.equals(away + name));
        if (!leaves && mayChange(name, step, close)) {
            return false;
        }
        int end = endOfBody(close + 1);
        String limit = loop.group("limit").replace("- ", "").split(" ", 2)[0];
        boolean fixed = number(limit).isPresent();
        return isClosed(at, end)
                && !mayChange(name, close + 1, end)
                && (fixed || !mayChange(limit, step, end))
                && tokens.between(step, end).stream()
                        .noneMatch(word -> writers.contains(word) || (!fixed && functions.contains(word)));
    }

    private boolean isNeverEntered(Matcher loop) {
        Optional<Double> first = number(loop.group("first"));
        Optional<Double> limit = number(loop.group("limit"));
        if (first.isEmpty() || limit.isEmpty()) {
            return false;
        }
        double room = loop.group("sign").startsWith("<") ? limit.get() - first.get() : first.get() - limit.get();
        return room < 0 || (room == 0 && !loop.group("sign").endsWith("="));
    }

    private Optional<Double> number(String text) {
        List<List<String>> macro = tokens.definitions(text);
        String value =
                macro.size() == 1 ? macro.get(0).stream().limit(LONGEST_HEADER).collect(Collectors.joining(" ")) : text;
        return Expression.tryEvaluate(value, Map.of()).map(numbers -> numbers.get(0));
    }

    /** Whether nothing in a stretch leaves it, or could be hiding something that does. */
    private boolean isClosed(int from, int to) {
        effort += Math.max(0, to - from);
        return to > from && tokens.between(from, to).stream().noneMatch(word -> EXITS.contains(word) || hides(word));
    }

    /** Any macro but plain arithmetic may stand for an exit, an assignment or another name. */
    private boolean hides(String word) {
        List<List<String>> definitions = tokens.definitions(word);
        return !definitions.isEmpty()
                && hiding.computeIfAbsent(
                        word,
                        macro -> definitions.stream()
                                .flatMap(List::stream)
                                .anyMatch(part -> !ARITHMETIC.matcher(part).matches()));
    }

    private boolean mayChange(String name, int from, int to) {
        for (int at = from; at < to; at++) {
            if (tokens.is(at, name)) {
                int before = at - 1;
                while (tokens.is(before, "(")) {
                    before--;
                }
                int after = at + 1;
                while (tokens.is(after, ")") || tokens.is(after, ".") || tokens.is(after - 1, ".")) {
                    after++;
                }
                if (tokens.is(before, "++")
                        || tokens.is(before, "--")
                        || tokens.is(after, "[")
                        || CHANGE.matcher(tokens.get(after)).matches()) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * A body without braces may run on through an {@code else}, so it is taken to the end of the block around it.
     * Returns -1 for a brace that is never closed.
     */
    private int endOfBody(int start) {
        if (tokens.is(start, "{")) {
            return tokens.closing(start);
        }
        int at = start;
        while (at < tokens.size() && !tokens.is(at, "}")) {
            at = Math.max(at, tokens.closing(at)) + 1;
        }
        return at;
    }
}
