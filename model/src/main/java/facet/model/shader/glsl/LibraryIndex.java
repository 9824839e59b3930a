package facet.model.shader.glsl;

import facet.model.base.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the include library offers, read from its comments. Completion and the reference page show it. */
public final class LibraryIndex {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?:FACET_NORMAL |flat )?(?<signature>(?:(?:const|uniform|in|out) )?\\w+ (?<name>\\w+)(?:\\([^)]*\\)(?= \\{)|(?=[ ;])))(?:;| =| \\{).*");
    private static final Pattern SHARED =
            Pattern.compile("#include \"(\\.\\./internal/(?:camera|surface|model)\\.glsl|model\\.glsl)\"");
    private static final Pattern MEMBER = Pattern.compile(" +(\\w+ \\w+);");

    /** The modules, then the parts. */
    public static final List<Include> ALL = Stream.of(BuiltInShaders.MODULES, BuiltInShaders.PARTS)
            .flatMap(folder -> BuiltInShaders.LIBRARY.list(folder).stream())
            .map(BuiltInShaders.LIBRARY::file)
            .map(file -> new Include(file.stem(), file, file.lines().get(0).comment(), symbolsOf(file, file.stem())))
            .toList();

    /** @param name what goes between the angle brackets */
    public record Include(String name, ShaderFile file, String summary, List<Symbol> symbols) {}

    /**
     * A function, constant, struct or variable.
     *
     * @param signatures more than one for an overloaded function
     */
    public record Symbol(String name, List<String> signatures, String help, String include) {}

    private LibraryIndex() {}

    /** A declaration at the start of a line counts if the line before is its comment, or another form of it. */
    private static List<Symbol> symbolsOf(ShaderFile file, String include) {
        List<Symbol> symbols = new ArrayList<>();
        List<String> lines = file.text().lines().toList();
        for (int i = 1; i < lines.size(); i++) {
            Matcher declaration = DECLARATION.matcher(lines.get(i));
            Matcher shared = SHARED.matcher(lines.get(i));
            if (shared.matches() && include.equals("frag_h")) {
                symbols.addAll(symbolsOf(
                        BuiltInShaders.LIBRARY.beside(file, shared.group(1)).orElseThrow(), include));
            } else if (declaration.matches()
                    && !declaration.group("name").toLowerCase(Locale.ROOT).startsWith("facet")) {
                String name = declaration.group("name");
                String signature = declaration.group("signature").replaceFirst("^(const|uniform|in|out) ", "")
                        + membersOf(lines, i);
                Symbol last = symbols.isEmpty() ? null : symbols.get(symbols.size() - 1);
                if (last != null && last.name().equals(name)) {
                    symbols.set(
                            symbols.size() - 1,
                            new Symbol(name, Lists.append(last.signatures(), signature), last.help(), include));
                } else if (i > 1 && lines.get(i - 1).startsWith("// ")) {
                    symbols.add(new Symbol(
                            name, List.of(signature), lines.get(i - 1).substring(3), include));
                }
            }
        }
        return List.copyOf(symbols);
    }

    private static String membersOf(List<String> lines, int index) {
        return !lines.get(index).startsWith("struct ")
                ? ""
                : lines.subList(index + 1, lines.size()).stream()
                        .map(MEMBER::matcher)
                        .takeWhile(Matcher::matches)
                        .map(member -> member.group(1))
                        .collect(Collectors.joining(", ", "(", ")"));
    }
}
