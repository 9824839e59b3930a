package facet.model.shader.glsl;

import facet.model.base.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the stages of one program so that their loops share a budget, and names the loop that passed it. */
public final class CountedLoops {
    /** Rounds for one invocation. Mesa's software driver stops at 65,535, and counts the end of a loop as a round. */
    public static final int BUDGET = 32_000;

    private static final Pattern KEYWORD = Pattern.compile("\\b(?:for|while)\\b");
    private static final Pattern TOKEN = Pattern.compile("\\w++|[^\\s\\\\]");
    private static final Pattern DEFINE = Pattern.compile("\\s*#\\s*define\\s+(\\w++)");
    private static final Pattern DECLARING = Pattern.compile("\\s*bool\\s+\\w+\\s*=");

    private static final String SPLIT_HEADER =
            "a macro splits this loop's brackets from its keyword, so its rounds cannot be counted";

    /** The library's loops are short, but for those whose length the user gives by these names. */
    private static final Set<String> LIBRARY_COUNTS = Set.of("octaves", "RM_STEPS");

    /** Where each loop starts. They are numbered from 1. */
    private final List<SourceLine> loops = new ArrayList<>();

    /** Keywords, and macros that stand for them. */
    private final Set<String> fors = new HashSet<>(Set.of("for"));

    private final Set<String> whiles = new HashSet<>(Set.of("while"));

    private final Set<String> macros = new HashSet<>();

    /** A bracket that is yet to be closed, and what to add before and after that. */
    private record Open(SourceLine line, String inside, String outside) {}

    /** Whether a stage has a loop whose length is up to the user. */
    public static boolean areIn(ExpandedShader stage) {
        return stage.lines().stream()
                        .anyMatch(line ->
                                line.isAuthors() && KEYWORD.matcher(line.text()).find())
                || (stage.lines().stream()
                                .anyMatch(line -> LIBRARY_COUNTS.stream().anyMatch(line.text()::contains))
                        && usesLibraryCount(new Declarations(stage.lines())));
    }

    private static boolean usesLibraryCount(Declarations code) {
        // A pass is called through a macro, which this follows.
        return !Collections.disjoint(code.namesUsedBy("main").keySet(), LIBRARY_COUNTS);
    }

    /**
     * @param storage whether it reports through a storage buffer, and not when it is probed
     * @throws ShaderFailure if a macro holds only a part of a loop's header
     */
    public ExpandedShader counting(ExpandedShader stage, boolean storage) {
        List<SourceLine> lines = rewritten(stage.lines());
        SourceLine top = lines.get(0);
        List<SourceLine> defines = List.of(top.withText(storage ? "#define FACET_LOOP_STORAGE" : ""));
        lines.addAll(startOfCode(lines), Lists.concat(defines, host("loops_before", top)));
        lines.addAll(host("loops_after", top));
        return new ExpandedShader(List.copyOf(lines));
    }

    /** The largest number that the stages can report. */
    public int lastReport() {
        return 2 * loops.size() + 1;
    }

    /** @param report the result of {@code facetOverrun} in {@code loops_after.glsl} */
    public Diagnostic explain(int report) {
        return loops.get(report / 2 - 1)
                .diagnostic(
                        true,
                        report % 2 == 0
                                ? String.format(
                                        Locale.ROOT,
                                        "this loop, or one around it, passes the budget of %,d rounds for all loops together",
                                        BUDGET)
                                : "the driver ended this loop, or one before it, early; it allows 65,535 rounds for all"
                                        + " loops of neighbouring pixels together");
    }

    /** A {@code for} asks at the start of its body, and a {@code while} in its test, which also suits a {@code do}. */
    private List<SourceLine> rewritten(List<SourceLine> lines) {
        List<SourceLine> result = new ArrayList<>();
        Deque<Open> code = new ArrayDeque<>();
        Deque<Open> open = code;
        String macro = "";
        String last = "";
        SourceLine lastLine = lines.get(0);
        boolean continued = false;
        for (SourceLine line : lines) {
            Matcher define = DEFINE.matcher(line.text());
            if (!continued && define.lookingAt()) {
                macro = define.group(1);
                macros.add(macro);
                last = "";
                open = new ArrayDeque<>();
            } else if (!continued && line.text().stripLeading().startsWith("#")) {
                result.add(line);
                continue;
            }
            StringBuilder text = new StringBuilder();
            int copied = 0;
            Matcher token = TOKEN.matcher(line.text());
            token.region(
                    !continued && !macro.isEmpty() ? define.end() : 0,
                    line.text().length());
            while (token.find()) {
                if (token.group().equals("(")) {
                    open.push(opening(last, lastLine));
                    if (whiles.contains(last)) {
                        Matcher declaring = DECLARING.matcher(line.text()).region(token.end(), token.regionEnd());
                        int test = declaring.lookingAt() ? declaring.end() : token.end();
                        text.append(line.text(), copied, test).append('(');
                        copied = test;
                    }
                } else if (isKeyword(last) && (!macro.isEmpty() || macros.contains(token.group()))) {
                    throw lastLine.error(SPLIT_HEADER);
                } else if (token.group().equals(")") && !open.isEmpty()) {
                    Open closed = open.pop();
                    text.append(line.text(), copied, token.start()).append(closed.inside() + ")" + closed.outside());
                    copied = token.end();
                }
                last = token.group();
                lastLine = line;
            }
            result.add(line.withText(text + line.text().substring(copied)));
            continued = line.text().endsWith("\\");
            if (!continued && !macro.isEmpty()) {
                endMacro(macro, last, open);
                macro = "";
                last = "";
                open = code;
            }
        }
        return result;
    }

    private boolean isKeyword(String word) {
        return fors.contains(word) || whiles.contains(word);
    }

    private Open opening(String keyword, SourceLine line) {
        if (!isKeyword(keyword)) {
            return new Open(line, "", "");
        }
        loops.add(line);
        // The library's loop is blamed only if none of the user's has run.
        String spent = "facetSpent(" + (line.isAuthors() ? "" : "facetLoop > 0 ? facetLoop : ") + loops.size() + ")";
        return fors.contains(keyword)
                ? new Open(line, "", " if (" + spent + ") break; else ")
                : new Open(line, ") && !" + spent, "");
    }

    private void endMacro(String name, String last, Deque<Open> unclosed) {
        for (Open open : unclosed) {
            if (!(open.inside() + open.outside()).isEmpty()) {
                throw open.line().error(SPLIT_HEADER);
            }
        }
        if (fors.contains(last)) {
            fors.add(name);
        } else if (whiles.contains(last)) {
            whiles.add(name);
        }
    }

    /** After the directives at the top, since an {@code #extension} cannot follow code, and outside any {@code #if}. */
    private static int startOfCode(List<SourceLine> lines) {
        int start = 0;
        int depth = 0;
        for (int row = 1; row < lines.size(); row++) {
            if (!lines.get(row - 1).text().endsWith("\\")) {
                String text = lines.get(row).text().replaceAll("\\s", "");
                start = depth == 0 ? row : start;
                if (!text.isEmpty() && !text.startsWith("#")) {
                    break;
                }
                depth += text.startsWith("#if") ? 1 : text.startsWith("#endif") ? -1 : 0;
            }
        }
        return start;
    }

    static List<SourceLine> host(String name, SourceLine top) {
        return BuiltInShaders.LIBRARY.file("hosts/" + name + ".glsl").lines().stream()
                .map(line -> top.withText(line.text()))
                .toList();
    }
}
