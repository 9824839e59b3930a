package facet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.format.Formats;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.ChoiceType;
import facet.model.param.Schema;
import facet.model.shader.glsl.BuiltInShaders;
import facet.testing.Cli;
import facet.testing.Project;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What scripts, command lines and shaders may name. Each line of the list is a subject, a colon and its names. Names may
 * be added, and {@code -Dfacet.accept=true} adds them to the list, but none is ever removed.
 */
class PublicNamesTest {
    private static final Path LIST = Project.resource("public-names.txt");
    private static final Pattern FLAGS = Pattern.compile("(?m)^ {2,6}(?:(-\\w)[,= ] ?)?(--[\\w-]+)?");
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  (\\w+)");

    private final Map<String, Set<String>> names = new TreeMap<>();

    @Test
    void noCommandArgumentFlagPathOrIncludeIsEverRemoved() {
        Commands.all().forEach(command -> add("command " + command.id(), command.schema()));
        addFlags();
        addPaths();
        Stream.of(BuiltInShaders.MODULES, BuiltInShaders.PARTS)
                .flatMap(folder -> BuiltInShaders.LIBRARY.list(folder).stream())
                .map(path -> BuiltInShaders.LIBRARY.file(path).stem())
                .filter(name -> BuiltInShaders.LIBRARY.named(name).isPresent())
                .forEach(name -> add("include " + name, Stream.empty()));

        List<String> pinned = UserFiles.readText(LIST).lines().toList();
        for (String line : pinned) {
            String[] sides = line.split(":", 2);
            assertThat(names.keySet()).contains(sides[0]);
            assertThat(names.get(sides[0]))
                    .as(sides[0])
                    .containsAll(Pattern.compile(" ")
                            .splitAsStream(sides[1])
                            .filter(name -> !name.isEmpty())
                            .toList());
        }
        if (Project.ACCEPTING) {
            UserFiles.writeText(
                    LIST,
                    names.entrySet().stream()
                            .map(each -> (each.getKey() + ": " + String.join(" ", each.getValue())).strip() + "\n")
                            .collect(Collectors.joining()));
        }
        assertThat(pinned).isNotEmpty();
    }

    private void addFlags() {
        String usage = Cli.succeeding("--help");
        addFlags("facet", usage);
        SUBCOMMAND
                .matcher(usage.substring(usage.indexOf("Commands:")))
                .results()
                .forEach(found -> addFlags("facet " + found.group(1), Cli.succeeding(found.group(1), "--help")));
    }

    private void addFlags(String subject, String usage) {
        add(
                subject,
                FLAGS.matcher(usage)
                        .results()
                        .flatMap(found -> Stream.of(found.group(1), found.group(2)))
                        .filter(Objects::nonNull));
    }

    /** The sample of version 4 has a scope of every kind. Shaders' uniforms are the user's own. */
    private void addPaths() {
        Document sample = Formats.read(Project.resource("samples/version-4.facet"), Monitor.NONE);
        Set<Schema> seen = new HashSet<>();
        ParamPaths.scopes(sample)
                .filter(scope -> !scope.path().startsWith("shaders.")
                        && seen.add(scope.values().schema()))
                .forEach(scope -> add("path " + scope.path(), scope.values().schema()));
        Primitives.ALL.forEach(shape -> add("shape " + shape.name(), shape.schema()));
    }

    /** Each option of a choice is a name too. */
    private void add(String subject, Schema schema) {
        add(
                subject,
                schema.params().stream()
                        .flatMap(param -> Stream.concat(
                                Stream.of(param.key()),
                                param.type() instanceof ChoiceType<?> choice
                                        ? choice.names().stream().map(option -> param.key() + "=" + option)
                                        : Stream.empty())));
    }

    private void add(String subject, Stream<String> own) {
        own.forEach(names.computeIfAbsent(subject, absent -> new LinkedHashSet<>())::add);
    }
}
