package facet.model.shader.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words and signs of a shader, by number. Macros are not expanded, and a whole directive is one token. */
public final class Tokens {
    static final String DIRECTIVE = "#";

    private static final Pattern TOKEN =
            Pattern.compile("\\.?\\d[\\w.]*+(?:(?<=[eE])[+-]\\d++)?|\\w++|\\+\\+|--|(?:<<|>>|[-+*/%&|^<>=!])=|\\S");

    private final List<SourceLine> lines;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, List<List<String>>> macros = new HashMap<>();
    private final BitSet conditional = new BitSet();
    private final int[] lineOf;
    private final int[] endOf;
    private final int[] partners;

    public Tokens(List<SourceLine> lines) {
        this.lines = lines;
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder ends = IntStream.builder();
        Map<String, String> shared = new HashMap<>();
        int depth = 0;
        for (int row = 0; row < lines.size(); row++) {
            String line = lines.get(row).text();
            if (line.stripLeading().startsWith("#")) {
                texts.add(DIRECTIVE);
                rows.add(row);
                ends.add(line.length());
                StringBuilder whole = new StringBuilder(line);
                while (lines.get(row).text().endsWith("\\") && row + 1 < lines.size()) {
                    whole.deleteCharAt(whole.length() - 1)
                            .append(lines.get(++row).text());
                }
                depth += directive(whole);
                continue;
            }
            Matcher token = TOKEN.matcher(line);
            while (token.find()) {
                conditional.set(texts.size(), depth > 0);
                texts.add(shared.computeIfAbsent(token.group(), text -> text));
                rows.add(row);
                ends.add(token.end());
            }
        }
        lineOf = rows.build().toArray();
        endOf = ends.build().toArray();
        partners = pair(texts);
    }

    public int size() {
        return texts.size();
    }

    /** Empty before the first and after the last. */
    public String get(int at) {
        return at < 0 || at >= texts.size() ? "" : texts.get(at);
    }

    public boolean is(int at, String text) {
        return get(at).equals(text);
    }

    public boolean isName(int at) {
        String text = get(at);
        return !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
    }

    /** Whether it is within an {@code #if}, so that the compiler may never see it. */
    public boolean isConditional(int at) {
        return conditional.get(at);
    }

    /** The bracket that closes this one; -1 if there is none, or this opens nothing. */
    public int closing(int at) {
        return at < partners.length ? partners[at] : -1;
    }

    public SourceLine line(int at) {
        return lines.get(lineOf[at]);
    }

    List<String> between(int from, int to) {
        return texts.subList(from, to);
    }

    /** The tokens after the name in each {@code #define} of it; none if it is no macro. */
    List<List<String>> definitions(String name) {
        return macros.getOrDefault(name, List.of());
    }

    /** The lines, with text added after some tokens of the user's own. */
    List<SourceLine> adding(SortedMap<Integer, String> after) {
        List<SourceLine> result = new ArrayList<>(lines);
        StringBuilder changed = new StringBuilder();
        int row = -1;
        int copied = 0;
        for (Map.Entry<Integer, String> addition : after.entrySet()) {
            int at = addition.getKey();
            if (lineOf[at] != row) {
                finish(result, row, changed, copied);
                row = lineOf[at];
                copied = 0;
            }
            changed.append(lines.get(row).text(), copied, endOf[at]).append(addition.getValue());
            copied = endOf[at];
        }
        finish(result, row, changed, copied);
        return List.copyOf(result);
    }

    /** The lines, with spaces in the place of some tokens. Directives stay. */
    List<SourceLine> without(BitSet dropped) {
        Map<Integer, char[]> changed = new HashMap<>();
        dropped.stream()
                .filter(at -> !is(at, DIRECTIVE))
                .forEach(at -> Arrays.fill(
                        changed.computeIfAbsent(
                                lineOf[at], row -> lines.get(row).text().toCharArray()),
                        endOf[at] - get(at).length(),
                        endOf[at],
                        ' '));
        List<SourceLine> result = new ArrayList<>(lines);
        changed.forEach((row, text) -> result.set(row, lines.get(row).withText(new String(text))));
        return List.copyOf(result);
    }

    private static void finish(List<SourceLine> result, int row, StringBuilder changed, int copied) {
        if (row >= 0 && result.get(row).isAuthors()) {
            SourceLine line = result.get(row);
            result.set(row, line.withText(changed + line.text().substring(copied)));
        }
        changed.setLength(0);
    }

    /** Notes a macro, and returns the change in the depth of {@code #if}s. */
    private int directive(CharSequence text) {
        List<String> words =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        String kind = words.size() > 1 ? words.get(1) : "";
        if (kind.equals("define") && words.size() > 2) {
            macros.computeIfAbsent(words.get(2), name -> new ArrayList<>()).add(words.subList(3, words.size()));
        }
        return kind.startsWith("if") ? 1 : kind.equals("endif") ? -1 : 0;
    }

    private static int[] pair(List<String> texts) {
        int[] partners = new int[texts.size()];
        Arrays.fill(partners, -1);
        List<Deque<Integer>> open = List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
        for (int at = 0; at < partners.length; at++) {
            int kind = "([{)]}".indexOf(texts.get(at).charAt(0));
            if (kind >= 3 && !open.get(kind - 3).isEmpty()) {
                partners[open.get(kind - 3).pop()] = at;
            } else if (kind >= 0 && kind < 3) {
                open.get(kind).push(at);
            }
        }
        return partners;
    }
}
