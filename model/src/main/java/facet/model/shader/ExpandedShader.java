package facet.model.shader;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text that the driver compiles, with a map back to the authors' lines. Mesa ignores {@code #line}'s file number. */
public record ExpandedShader(List<SourceLine> lines) {
    /** Mesa: {@code 0:7(12): error: …}. AMD, Intel and Apple: {@code ERROR: 0:7: …}. NVIDIA: {@code 0(7) : error C1: …}. */
    private static final List<Pattern> LOG_FORMATS = Stream.of(
                    "\\d+:(?<line>\\d{1,9})\\(\\d+\\): (?:preprocessor )?(?<level>error|warning): (?<text>.*)",
                    "(?<level>ERROR|WARNING): \\d+:(?<line>\\d{1,9}): (?<text>.*)",
                    "\\d+\\((?<line>\\d{1,9})\\) ?: (?:fatal )?(?<level>error|warning) ?\\w*: (?<text>.*)")
            .map(Pattern::compile)
            .toList();

    public String text() {
        return lines.stream().map(SourceLine::text).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Rewrites a compiler's log as {@code FILE:LINE: error: …}. Lines that name no place are kept as they are. */
    public List<String> mapLog(String log) {
        return log.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(this::mapMessage)
                .distinct()
                .toList();
    }

    private String mapMessage(String message) {
        for (Pattern format : LOG_FORMATS) {
            Matcher match = format.matcher(message);
            if (match.matches()) {
                int index = Math.max(0, Math.min(lines.size(), Integer.parseInt(match.group("line"))) - 1);
                return lines.get(index).place() + ": " + match.group("level").toLowerCase(Locale.ROOT) + ": "
                        + match.group("text");
            }
        }
        return message;
    }
}
