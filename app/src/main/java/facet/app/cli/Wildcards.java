package facet.app.cli;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Windows' shells leave {@code *} and {@code ?} to the program. java.exe expands them, and a package's launcher does not. */
public final class Wildcards {
    private Wildcards() {}

    /** Only the last name of a path may hold wildcards. An argument that matches no file stays as it is. */
    public static String[] expand(String[] args) {
        return Arrays.stream(args).flatMap(Wildcards::matches).toArray(String[]::new);
    }

    private static Stream<String> matches(String argument) {
        File path = new File(argument);
        String name = path.getName();
        if (!name.contains("*") && !name.contains("?")) {
            return Stream.of(argument);
        }
        Pattern pattern = Pattern.compile(
                Pattern.quote(name).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> found = Stream.ofNullable(new File(path.getParent(), ".").list())
                .flatMap(Arrays::stream)
                .filter(pattern.asMatchPredicate())
                .sorted()
                .map(match -> new File(path.getParent(), match).getPath())
                .toList();
        return found.isEmpty() ? Stream.of(argument) : found.stream();
    }
}
