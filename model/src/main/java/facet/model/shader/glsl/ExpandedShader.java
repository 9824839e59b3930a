package facet.model.shader.glsl;

import facet.model.base.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

    /** Mesa notices an unfinished statement only at the first word of the next, which is in column 1 or 2. */
    private static final Pattern SYNTAX_ERROR_AT_START = Pattern.compile("\\d+:\\d+\\([12]\\): error: syntax error");

    /** Mesa lists each overload that a call might have meant as an error of its own, further indented. */
    private static final Pattern CANDIDATE = Pattern.compile("\\d+:\\d+\\(\\d+\\): error: {2}");

    /** Drivers report these as the end of the file or an invalid token, and never say which character it was. */
    private static final Pattern FOREIGN_CHARACTER = Pattern.compile("[^\\s\\p{Graph}]");

    /** GLSL 3.30 has no line continuation, so continued lines are joined, and blank ones keep the rest at their numbers. */
    public String text() {
        StringBuilder text = new StringBuilder();
        int joined = 0;
        for (SourceLine line : lines) {
            if (line.text().endsWith("\\")) {
                text.append(line.text(), 0, line.text().length() - 1);
                joined++;
            } else {
                text.append(line.text()).append("\n".repeat(joined + 1));
                joined = 0;
            }
        }
        return text.toString();
    }

    /** Changes the lines that the user wrote, and leaves the library's alone. */
    public ExpandedShader rewriting(UnaryOperator<String> change) {
        return new ExpandedShader(lines.stream()
                .map(line -> line.isAuthors() ? line.withText(change.apply(line.text())) : line)
                .toList());
    }

    /**
     * Reads a compiler's log. Warnings about the library's lines are left out.
     *
     * @param failed if so, and no message names a line, the whole log is an error at the top of the file
     */
    public List<Diagnostic> diagnose(String log, boolean failed) {
        List<Diagnostic> found = ReservedNames.restored(log)
                .lines()
                .map(String::strip)
                .filter(message -> !CANDIDATE.matcher(message).lookingAt())
                .flatMap(message -> placed(message).stream())
                .distinct()
                .toList();
        if (!failed || found.stream().anyMatch(Diagnostic::error)) {
            return found;
        }
        String text = log.strip().replaceAll("(?im)^error: ", "").replaceAll("\\s+", " ");
        return Lists.append(
                found, new Diagnostic(lines.get(0).file(), 1, true, text.isEmpty() ? "the driver refused it" : text));
    }

    private Optional<Diagnostic> placed(String message) {
        return LOG_FORMATS.stream()
                .map(format -> format.matcher(message))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(match -> {
                    int index = Math.max(0, Math.min(lines.size(), Integer.parseInt(match.group("line"))) - 1);
                    SourceLine line = lines.get(index);
                    boolean error = match.group("level").equalsIgnoreCase("error");
                    Matcher foreign = FOREIGN_CHARACTER.matcher(line.text());
                    if (error && foreign.find()) {
                        return Optional.of(
                                line.diagnostic(true, refusalOf(foreign.group().codePointAt(0))));
                    }
                    if (SYNTAX_ERROR_AT_START.matcher(message).lookingAt()
                            || (!line.isAuthors() && message.contains("syntax error"))) {
                        Optional<SourceLine> unended = unendedBefore(index);
                        if (unended.isPresent()) {
                            return Optional.of(unended.get()
                                    .diagnostic(
                                            true,
                                            "syntax error; a ';' or a ')' may be missing at the end of the line"));
                        }
                    }
                    return error || line.isAuthors()
                            ? Optional.of(line.diagnostic(
                                    error,
                                    match.group("text")
                                            .replace("; candidates are:", "")
                                            .strip()))
                            : Optional.empty();
                });
    }

    private static String refusalOf(int character) {
        String shown =
                Character.isISOControl(character) ? "a control character" : "'" + Character.toString(character) + "'";
        return "%s (U+%04X) can only be in a comment; code is plain ASCII".formatted(shown, character);
    }

    /** The user's last line of code before another, if it stops in the middle of a statement. */
    private Optional<SourceLine> unendedBefore(int index) {
        return IntStream.iterate(index - 1, at -> at >= 0, at -> at - 1)
                .mapToObj(lines::get)
                .dropWhile(line -> !line.isAuthors() && !lines.get(index).isAuthors())
                .filter(line ->
                        !line.text().isBlank() && !line.text().stripLeading().startsWith("#"))
                .findFirst()
                .filter(line -> line.isAuthors() && !line.text().matches(".*[;{}]\\s*"));
    }
}
