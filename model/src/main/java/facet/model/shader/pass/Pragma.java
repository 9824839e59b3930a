package facet.model.shader.pass;

import facet.model.base.FacetException;
import facet.model.base.Suggestions;
import facet.model.shader.glsl.SourceLine;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A line such as {@code #pragma image cells size=64 paired}. What is wrong with it is thrown as a {@link ShaderFailure}. */
record Pragma(SourceLine line, String kind, String subject, Map<String, String> options) {
    private static final Pattern LINE =
            Pattern.compile("\\s*+#\\s*+pragma\\s++(image|buffer|start|step|pass|rate|slot)\\b(.*)");
    private static final Pattern SPACED_SIGN = Pattern.compile(" ?([-+*/=,(]) ?| (\\))");
    private static final Pattern NAME = Pattern.compile("\\p{Alpha}\\w*");

    static boolean is(SourceLine line) {
        return line.isAuthors() && LINE.matcher(line.text()).matches();
    }

    static Pragma of(SourceLine line) {
        MatchResult parts = LINE.matcher(line.text()).results().findFirst().orElseThrow();
        String[] words = SPACED_SIGN
                .matcher(parts.group(2).strip().replaceAll("\\s+", " "))
                .replaceAll("$1$2")
                .split(" ", -1);
        Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 1; i < words.length; i++) {
            String[] option = words[i].split("=", 2);
            if (options.put(option[0], option.length > 1 ? option[1] : "") != null) {
                throw line.error("'" + option[0] + "' is given twice");
            }
        }
        return new Pragma(line, parts.group(1), words[0], options);
    }

    /** The subject, which must be a name. */
    String name() {
        if (!NAME.matcher(subject).matches()) {
            throw line.error("#pragma " + kind + " needs a name first");
        }
        return subject;
    }

    void allow(String... keys) {
        for (String key : options.keySet()) {
            if (Arrays.stream(keys).noneMatch(key::equalsIgnoreCase)) {
                throw line.error(FacetException.describe(Suggestions.unknown("option", key, List.of(keys))));
            }
        }
    }

    boolean has(String key) {
        return options.containsKey(key);
    }

    boolean flag(String key) {
        if (!options.getOrDefault(key, "").isEmpty()) {
            throw line.error("'" + key + "' takes no value");
        }
        return has(key);
    }

    /** The first of the choices is the default. */
    String choice(String key, String... choices) {
        String given = options.getOrDefault(key, choices[0]).toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(given)) {
            throw line.error("the " + key + " of '" + subject + "' must be one of " + String.join(", ", choices));
        }
        return given;
    }

    List<String> list(String key) {
        return Arrays.stream(options.getOrDefault(key, "").split(",", -1))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    PragmaAmount amount(String key, String otherwise, int parts, double least, double most) {
        return new PragmaAmount(line, key, options.getOrDefault(key, otherwise), parts, least, most);
    }
}
