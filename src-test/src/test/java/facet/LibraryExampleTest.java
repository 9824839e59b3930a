package facet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.Formats;
import facet.testing.Cli;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LibraryExampleTest {
    @Test
    void itRendersAsTheCommandLineDoesWithNeitherJavaFxNorTheApplication(@TempDir Path folder) throws Exception {
        Path house = folder.resolve("house.facet");
        Formats.write(Scripts.example("house"), house, Monitor.NONE);
        runExample(List.of(), house, folder.resolve("library.png"));
        Cli.facet(
                "render",
                house,
                "--look",
                "night",
                "--size",
                "320x180",
                "--samples",
                4,
                "-o",
                folder.resolve("cli.png"));
        assertThat(Cli.facet("diff", folder.resolve("cli.png"), folder.resolve("library.png"))
                        .out())
                .contains(" match: 0 pixels");
    }

    /** @param jars further entries of its class path */
    static void runExample(List<Path> jars, Path model, Path picture) throws Exception {
        String libraries = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !entry.matches(".*(javafx|/(app|ui-fxml|src-test)/target/).*"))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        libraries
                                + jars.stream()
                                        .map(jar -> File.pathSeparator + jar)
                                        .collect(Collectors.joining()),
                        Project.ROOT
                                .resolve("examples/library/src/main/java/example/NightPicture.java")
                                .toString(),
                        model.toString(),
                        picture.toString())
                .redirectErrorStream(true);
        example.environment().remove("DISPLAY");
        Process running = example.start();
        String said = Texts.decode(running.getInputStream().readAllBytes());
        assertThat(running.waitFor()).as(said).isZero();
    }
}
