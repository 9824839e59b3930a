package facet.model.shader.glsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Gives variables without an initialiser, and {@code out} parameters, the value 0. WebGL does, and shaders from the web
 * count on it. What a macro makes doubtful is left as it is.
 */
public final class ZeroedVariables {
    private static final Pattern PLAIN_TYPE = Pattern.compile("float|u?int|bool|[biu]?vec[234]|mat[234](x[234])?");
    private static final Set<String> PRECISIONS = Set.of("lowp", "mediump", "highp");
    private static final Set<String> BEFORE_STATEMENT = Set.of(";", "{", "}");
    private static final Set<String> AFTER_VARIABLE = Set.of(",", ";", "=", ")");

    /** In characters. An array is written out in full, and arrays of structures of arrays multiply. */
    private static final int LONGEST_ZERO = 20_000;

    private final Tokens tokens;
    private final Map<String, Optional<String>> structures = new HashMap<>();
    private final Map<String, String> constants = new HashMap<>();
    private final SortedMap<Integer, String> additions = new TreeMap<>();
    /** Names of variables. One may hide the constructor of a structure with the same name. */
    private final Set<String> reused = new HashSet<>();

    private long added;

    /** @param zero empty if it cannot be written */
    private record Variable(int last, Optional<String> zero) {}

    private ZeroedVariables(Tokens tokens) {
        this.tokens = tokens;
        for (int at = 1; at < tokens.size(); at++) {
            if (tokens.isName(at - 1) && tokens.isName(at) && AFTER_VARIABLE.contains(tokens.get(at + 1))) {
                reused.add(tokens.get(at));
            }
        }
    }

    /** Changes only the user's own lines, and adds or loses none. */
    public static ExpandedShader in(ExpandedShader shader) {
        ZeroedVariables run = new ZeroedVariables(new Tokens(shader.lines()));
        run.scan();
        return new ExpandedShader(run.tokens.adding(run.additions));
    }

    private void scan() {
        boolean atStart = true;
        int depth = 0;
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.is(at, Tokens.DIRECTIVE) || PRECISIONS.contains(tokens.get(at))) {
                continue;
            }
            if (tokens.is(at, "{") && holdsFields(at, depth)) {
                at = structure(at);
                atStart = false;
                continue;
            }
            if (tokens.is(at, "const") && tokens.is(at + 1, "int") && tokens.is(at + 3, "=")) {
                constants.merge(tokens.get(at + 2), tokens.is(at + 5, ";") ? tokens.get(at + 4) : "", (a, b) -> "");
            } else if (tokens.is(at, "(") && (depth == 0 || isHeader(at))) {
                at = parameters(at);
            } else if (atStart && zeroOf(tokens.get(at)).isPresent()) {
                List<Variable> bare = new ArrayList<>();
                int end = declarators(at, bare);
                if (tokens.is(end, ";")) {
                    bare.forEach(each -> each.zero().ifPresent(zero -> add(each.last(), " = " + zero)));
                }
                at = Math.max(at, end - 1);
            }
            depth += tokens.is(at, "{") ? 1 : tokens.is(at, "}") && depth > 0 ? -1 : 0;
            atStart = BEFORE_STATEMENT.contains(tokens.get(at)) || (tokens.is(at, "(") && tokens.is(at - 1, "for"));
        }
    }

    /** The depth does not always tell, since each branch of an {@code #if} may open the same block. */
    private boolean isHeader(int open) {
        return tokens.isName(open - 1)
                && (tokens.is(open - 2, "void") || zeroOf(tokens.get(open - 2)).isPresent());
    }

    /** Outside functions, a brace after a name opens a structure or an interface block, or follows a macro. */
    private boolean holdsFields(int brace, int depth) {
        int at = brace - 1;
        while (tokens.is(at, Tokens.DIRECTIVE)) {
            at--;
        }
        return isKeyword(at, "struct")
                || (tokens.isName(at)
                        && (isKeyword(at - 1, "struct")
                                || (depth == 0
                                        && (isKeyword(at - 1, "uniform")
                                                || isKeyword(at - 1, "in")
                                                || isKeyword(at - 1, "out")))));
    }

    private boolean isKeyword(int at, String word) {
        return tokens.is(at, word) || meaning(tokens.get(at)).equals(word);
    }

    /** Notes the zero of a structure, and returns its last token. */
    private int structure(int brace) {
        int close = Math.max(brace, tokens.closing(brace));
        List<Variable> fields = new ArrayList<>();
        int at = brace + 1;
        while (at < close && zeroOf(tokens.get(at)).isPresent()) {
            at = declarators(at, fields);
            if (!tokens.is(at++, ";")) {
                break;
            }
        }
        List<String> zeros =
                fields.stream().flatMap(field -> field.zero().stream()).toList();
        if (tokens.is(brace - 2, "struct")) {
            String name = tokens.get(brace - 1);
            boolean known = at == close
                    && !reused.contains(name)
                    && tokens.is(close - 1, ";")
                    && zeros.size() == fields.size()
                    && zeros.stream().mapToLong(String::length).sum() < LONGEST_ZERO;
            structures.merge(
                    name,
                    known ? Optional.of(name + "(" + String.join(", ", zeros) + ")") : Optional.empty(),
                    (first, second) -> Optional.empty());
        }
        return close;
    }

    /** Zeroes a function's {@code out} parameters at the start of its body, and returns the end of its header. */
    private int parameters(int open) {
        int close = Math.max(open, tokens.closing(open));
        if (tokens.is(close + 1, "{") && !tokens.between(open, close).contains(Tokens.DIRECTIVE)) {
            StringBuilder zeroing = new StringBuilder();
            for (int at = open; at < close; at++) {
                int type = PRECISIONS.contains(tokens.get(at + 1)) ? at + 2 : at + 1;
                if (tokens.is(at, "out")
                        && isVariable(type + 1)
                        && (tokens.is(type + 2, ",") || type + 2 == close)
                        && added + zeroing.length() < Preprocessor.MAX_CHARACTERS) {
                    zeroOf(tokens.get(type))
                            .ifPresent(zero -> zeroing.append(" " + tokens.get(type + 1) + " = " + zero + ";"));
                }
            }
            add(close + 1, zeroing.toString());
        }
        return close;
    }

    /**
     * Reads a declaration as far as it is plain, and returns where it stopped: at the semicolon, if all of it is.
     *
     * @param bare receives the variables that have no initialiser
     */
    private int declarators(int type, List<Variable> bare) {
        int shared = tokens.is(type + 1, "[") ? type + 1 : -1;
        int at = Math.max(type, tokens.closing(shared < 0 ? type : shared));
        do {
            if (!tokens.isName(++at)) {
                return tokens.is(at, ";") ? at + 1 : at;
            }
            boolean plain = isVariable(at);
            int bracket = tokens.is(at + 1, "[") ? at + 1 : shared;
            at = Math.max(at, bracket < 0 ? at : tokens.closing(bracket)) + 1;
            if (tokens.is(at, "=")) {
                while (at < tokens.size() && !",;{})".contains(tokens.get(at))) {
                    at = Math.max(at, tokens.closing(at)) + 1;
                }
            } else {
                Optional<String> zero = bracket < 0 ? zeroOf(tokens.get(type)) : zeroOfArray(tokens.get(type), bracket);
                bare.add(new Variable(at - 1, zero.filter(any -> plain)));
            }
        } while (tokens.is(at, ","));
        return at;
    }

    private boolean isVariable(int at) {
        return tokens.isName(at) && tokens.definitions(tokens.get(at)).isEmpty();
    }

    private Optional<String> zeroOf(String word) {
        String type = meaning(word);
        return PLAIN_TYPE.matcher(type).matches()
                ? Optional.of(word + "(0)")
                : structures.getOrDefault(type, Optional.empty());
    }

    private Optional<String> zeroOfArray(String type, int bracket) {
        String given = meaning(tokens.get(bracket + 1));
        String size = constants.getOrDefault(given, given);
        if (tokens.closing(bracket) != bracket + 2
                || !size.matches("[1-9]\\d{0,3}")
                || added > Preprocessor.MAX_CHARACTERS) {
            return Optional.empty();
        }
        int count = Integer.parseInt(size);
        Optional<String> all = zeroOf(type)
                .filter(zero -> (long) zero.length() * count < LONGEST_ZERO)
                .map(zero -> type + "[](" + String.join(", ", Collections.nCopies(count, zero)) + ")");
        added += all.map(String::length).orElse(0);
        return all;
    }

    /** What a word stands for: itself, or the one word of a macro that is defined once. Else it is empty. */
    private String meaning(String word) {
        List<List<String>> definitions = tokens.definitions(word);
        return definitions.isEmpty()
                ? word
                : definitions.size() == 1 && definitions.get(0).size() == 1
                        ? definitions.get(0).get(0)
                        : "";
    }

    private void add(int after, String text) {
        added += text.length();
        if (added < Preprocessor.MAX_CHARACTERS) {
            additions.put(after, text);
        }
    }
}
