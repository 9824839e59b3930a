package facet.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts a class of the tests in a JVM of its own, with the tests' libraries and display. */
public final class Jvm {
    private Jvm() {}

    public static ProcessBuilder running(Class<?> main, List<String> options, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Project.ROOT.resolve("scripts/jvm.options"),
                "@" + Project.ROOT.resolve("scripts/javafx.options"),
                "-XX:TieredStopAtLevel=1",
                "-Dprism.order=sw",
                "-Dtestfx.robot=glass",
                "--module-path",
                System.getProperty("jdk.module.path"),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main.getName());
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }
}
