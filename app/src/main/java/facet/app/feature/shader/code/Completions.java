package facet.app.feature.shader.code;

import facet.model.base.Labels;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.LibraryIndex;
import facet.model.shader.isf.IsfHeader;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What could be typed at a place in a shader. */
final class Completions {
    private static final Pattern IN_INCLUDE = Pattern.compile("\\s*#\\s*include\\s*<(\\w*)");
    private static final Pattern IN_ANNOTATION = Pattern.compile(".*//.*?(@\\w*)");
    private static final Pattern INCLUDED = Pattern.compile("#\\s*include\\s*<(\\w+)>");
    private static final Pattern WORD = Pattern.compile("\\b[\\p{Alpha}_]\\w{2,}");
    private static final Pattern COMMENT = Pattern.compile("(?s)//[^\\n]*|/\\*.*?(?:\\*/|(\\z))");
    private static final Pattern IN_DIRECTIVE = Pattern.compile("\\s*#\\s*(\\w*)");
    private static final List<String> DIRECTIVES =
            List.of("include", "define", "if", "ifdef", "ifndef", "else", "elif", "endif", "pragma", "undef");

    /** Parts that stand alone, like modules. The others make sense only where the shader has them already. */
    private static final Set<String> ADDABLE_PARTS = Set.of("uni_time", "uni_box");

    private static final List<Offer> ANNOTATIONS = List.of(
            new Offer(
                    "@range",
                    "@range(0, 1)",
                    "@range(least, most, step)",
                    "The limits of a slider; the step may be left out.",
                    ""),
            new Offer(
                    "@color",
                    "@color",
                    "@color",
                    "A colour picker for a vec3 or vec4, or an sRGB picture for a sampler2D.",
                    ""),
            new Offer("@enum", "@enum(A, B)", "@enum(A, B, …)", "A list of names for an int, counted from 0.", ""),
            new Offer("@group", "@group(Name)", "@group(Name)", "The heading that the control goes under.", ""));

    /** @param include the library file that must be included first; empty if there is none, or it is there */
    record Offer(String name, String text, String signature, String help, String include) {
        static Offer plain(String word) {
            return new Offer(word, word, word, "", "");
        }
    }

    /** @param typed the start of a name, which an offer replaces */
    record Offers(String typed, List<Offer> all) {}

    private Completions() {}

    /**
     * @param before the source up to the caret
     * @param asked whether the user asked; if not, a short word offers nothing
     */
    static Offers at(String source, String before, boolean asked) {
        String line = before.substring(before.lastIndexOf('\n') + 1);
        if (isInBlockComment(before)) {
            return new Offers("", List.of());
        }
        Matcher directive = IN_DIRECTIVE.matcher(line);
        if (directive.matches()) {
            return matching(directive.group(1), DIRECTIVES.stream().map(Offer::plain));
        }
        Matcher include = IN_INCLUDE.matcher(line);
        if (include.matches()) {
            return matching(
                    include.group(1),
                    LibraryIndex.ALL.stream()
                            .map(each -> new Offer(each.name(), each.name() + ">", each.name(), each.summary(), "")));
        }
        Matcher annotation = IN_ANNOTATION.matcher(line);
        if (annotation.matches()) {
            return matching(annotation.group(1), ANNOTATIONS.stream());
        }
        int start = line.length();
        while (start > 0 && Character.isJavaIdentifierPart(line.charAt(start - 1))) {
            start--;
        }
        String typed = line.substring(start);
        if (line.contains("//")
                || line.contains("\"")
                || line.startsWith(".", start - 1)
                || typed.matches("\\d.*")
                || (!asked && typed.length() < 2)) {
            return new Offers(typed, List.of());
        }
        String code = COMMENT.matcher(source).replaceAll(" ");
        Set<String> dialect =
                code.contains("mainImage") ? Glsl.SHADERTOY : IsfHeader.starts(source) ? Glsl.ISF : Set.of();
        String lower = typed.toLowerCase(Locale.ROOT);
        Map<String, Long> own = WORD.matcher(code.replaceAll("#\\s*include.*", ""))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.toLowerCase(Locale.ROOT).contains(lower))
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        own.remove(typed, 1L);
        Stream<Offer> words = Stream.of(own.keySet(), dialect, Glsl.BUILT_INS, Glsl.TYPES, Glsl.KEYWORDS)
                .flatMap(set -> set.stream().sorted())
                .map(Offer::plain);
        return matching(typed, Stream.concat(library(code), words));
    }

    private static boolean isInBlockComment(String before) {
        return before.contains("/*") && COMMENT.matcher(before).results().anyMatch(comment -> comment.group(1) != null);
    }

    /** What is included already, then what an include would add. */
    private static Stream<Offer> library(String code) {
        Set<String> included = new HashSet<>();
        addIncludes(code, included);
        return LibraryIndex.ALL.stream()
                .filter(each ->
                        included.contains(each.name()) || each.file().once() || ADDABLE_PARTS.contains(each.name()))
                .sorted(Comparator.comparing((LibraryIndex.Include each) -> !included.contains(each.name()))
                        .thenComparing(each -> !each.name().equals("frag_in")))
                .flatMap(each -> each.symbols().stream())
                .map(symbol -> new Offer(
                        symbol.name(),
                        symbol.name(),
                        symbol.signatures().get(0),
                        symbol.help(),
                        included.contains(symbol.include()) ? "" : symbol.include()));
    }

    private static void addIncludes(String code, Set<String> included) {
        INCLUDED.matcher(code).results().map(match -> match.group(1)).forEach(name -> {
            if (included.add(name) && !name.equals("frag_out")) {
                BuiltInShaders.LIBRARY.named(name).ifPresent(file -> addIncludes(file.text(), included));
            }
        });
    }

    /** The typed name itself, then those that start as it does, then those that hold it as a later word. */
    private static Offers matching(String typed, Stream<Offer> offers) {
        String lower = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<Offer> rank = offer -> offer.name().equals(typed)
                ? 0
                : offer.name().startsWith(typed)
                        ? 1
                        : offer.name().toLowerCase(Locale.ROOT).startsWith(lower)
                                ? 2
                                : lower.length() > 2
                                                && Labels.label(offer.name()).contains(" " + lower)
                                        ? 3
                                        : 4;
        Map<String, Offer> byName = new LinkedHashMap<>();
        offers.filter(offer -> rank.applyAsInt(offer) < 4).forEach(offer -> byName.putIfAbsent(offer.name(), offer));
        return new Offers(
                typed,
                byName.values().stream().sorted(Comparator.comparingInt(rank)).toList());
    }
}
