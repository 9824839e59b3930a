package facet.model.shader.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The functions and variables at the top level of a shader, so that one source can be cut into several programs. */
public final class Declarations {
    private final Tokens tokens;
    private final List<Span> variables = new ArrayList<>();
    private final Map<String, List<Span>> functions = new HashMap<>();

    /** Tokens, both ends included. */
    private record Span(int first, int last) {
        IntStream all() {
            return IntStream.rangeClosed(first, last);
        }
    }

    public Declarations(List<SourceLine> lines) {
        tokens = new Tokens(lines);
        int first = 0;
        int opening = -1;
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.is(at, Tokens.DIRECTIVE)) {
                first += first == at ? 1 : 0;
            } else if (tokens.is(at, ";")) {
                variables.add(new Span(first, at));
                first = at + 1;
            } else if (tokens.closing(at) > at) {
                if (tokens.is(at, "{") && opening > first && tokens.closing(opening) == at - 1) {
                    functions
                            .computeIfAbsent(tokens.get(opening - 1), name -> new ArrayList<>())
                            .add(new Span(first, tokens.closing(at)));
                    first = tokens.closing(at) + 1;
                }
                opening = at;
                at = tokens.closing(at);
            }
        }
    }

    /** Whether it has {@code void NAME()}. */
    public boolean hasProcedure(String name) {
        return functions.getOrDefault(name, List.of()).stream()
                .anyMatch(span -> tokens.is(span.first(), "void")
                        && (tokens.is(span.first() + 3, ")") || tokens.is(span.first() + 3, "void")));
    }

    /** The names in a function and in all that it calls, each with a line that has it: the user's own, if any does. */
    public Map<String, SourceLine> namesUsedBy(String function) {
        Map<String, SourceLine> found = new LinkedHashMap<>();
        Deque<Span> waiting = new ArrayDeque<>(functions.getOrDefault(function, List.of()));
        variables.stream()
                .filter(span -> has(span, "=") && !has(span, "uniform"))
                .forEach(waiting::add);
        while (!waiting.isEmpty()) {
            waiting.pop()
                    .all()
                    .filter(at -> tokens.isName(at) && !tokens.is(at - 1, "."))
                    .forEach(at -> note(tokens.get(at), tokens.line(at), found, waiting));
        }
        return found;
    }

    /** The declared type of each uniform, by its name. */
    public Map<String, Typed> uniforms() {
        Map<String, Typed> found = new LinkedHashMap<>();
        for (Span span : variables) {
            if (tokens.is(span.first(), "uniform")) {
                found.put(
                        tokens.get(span.first() + 2),
                        new Typed(tokens.get(span.first() + 1), tokens.line(span.first())));
            }
        }
        return found;
    }

    /** A variable's type, and the line that declares it. */
    public record Typed(String type, SourceLine line) {}

    /**
     * The same lines, less the functions that one function has no need of.
     *
     * @param qualifiers the variables that have one of these are left out too
     */
    public List<SourceLine> keeping(String function, Set<String> qualifiers) {
        Set<String> needed = namesUsedBy(function).keySet();
        BitSet dropped = new BitSet();
        Stream.concat(
                        functions.entrySet().stream()
                                .filter(each -> !needed.contains(each.getKey()))
                                .flatMap(each -> each.getValue().stream()),
                        variables.stream().filter(span -> qualifiers.stream().anyMatch(word -> has(span, word))))
                .forEach(span -> dropped.set(span.first(), span.last() + 1));
        return tokens.without(dropped);
    }

    private void note(String first, SourceLine line, Map<String, SourceLine> found, Deque<Span> waiting) {
        Deque<String> names = new ArrayDeque<>(List.of(first));
        while (!names.isEmpty()) {
            String name = names.pop();
            if (!found.containsKey(name)) {
                waiting.addAll(functions.getOrDefault(name, List.of()));
                tokens.definitions(name).forEach(names::addAll);
            }
            found.merge(name, line, (earlier, later) -> earlier.isAuthors() ? earlier : later);
        }
    }

    /** Outside brackets, where {@code in} and {@code out} would belong to a parameter. */
    private boolean has(Span span, String word) {
        for (int at = span.first(); at <= span.last(); at = Math.max(at, tokens.closing(at)) + 1) {
            if (tokens.is(at, word)) {
                return true;
            }
        }
        return false;
    }
}
