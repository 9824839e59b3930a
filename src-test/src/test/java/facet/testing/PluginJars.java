package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.studio.Feature;
import facet.app.ui.action.Action;
import facet.app.ui.dock.Panel;
import facet.model.command.Command;
import facet.model.look.Effect;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.plugin.Plugin;
import facet.model.plugin.Registrar;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the jars of plug-ins with the JDK's own tools. */
public final class PluginJars {
    private static final String IMPORTS = Stream.of(
                    Registrar.class,
                    Command.class,
                    Effect.class,
                    Param.class,
                    Schema.class,
                    Feature.class,
                    Action.class,
                    Panel.class)
            .map(type -> "import " + type.getName() + ";")
            .collect(Collectors.joining("", "package other;", ""));

    private PluginJars() {}

    /** @param project laid out as Maven has it */
    public static Path build(Path project, Path jar) throws IOException {
        Path classes = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "classes");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-Xlint:all,-path",
                "-Werror",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + javaFxJars()));
        try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
            files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
        }
        run("javac", arguments);
        run(
                "jar",
                List.of(
                        "--create",
                        "--file",
                        jar.toString(),
                        "-C",
                        classes.toString(),
                        ".",
                        "-C",
                        project.resolve("src/main/resources").toString(),
                        "."));
        return jar;
    }

    /**
     * A jar with one class, {@code other.NAME}.
     *
     * @param body the statements of its {@code register(Registrar registrar)}
     * @param resources texts by their names in its package
     */
    public static Path of(
            Path jar, String name, Class<? extends Plugin> service, String body, Map<String, String> resources)
            throws IOException {
        Path project = Files.createTempDirectory(Files.createDirectories(jar.getParent()), name);
        write(
                project.resolve("src/main/java/other/" + name + ".java"),
                IMPORTS
                        + "public class %s implements %s { public void register(Registrar registrar) { %s } }"
                                .formatted(name, service.getName(), body));
        write(project.resolve("src/main/resources/META-INF/services/" + service.getName()), "other." + name);
        for (Map.Entry<String, String> resource : resources.entrySet()) {
            write(project.resolve("src/main/resources/other/" + resource.getKey()), resource.getValue());
        }
        return build(project, jar);
    }

    private static String javaFxJars() throws IOException {
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("jdk.module.path")))) {
            return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter said = new StringWriter();
        int status = ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(new PrintWriter(said), new PrintWriter(said), arguments.toArray(String[]::new));
        assertThat(status).as(said.toString()).isZero();
    }
}
