package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.render.export.Ffmpeg;
import facet.testing.Cli;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the scripts of docs/films.md and docs/pictures.md, with a {@code facet} on the path that makes its pictures tiny. */
@Tag("slow")
class SplitRenderTest {
    @TempDir
    static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void renderInOneRun() throws IOException {
        Path scene = home.resolve("scene.facet");
        Formats.write(
                Scripts.document(
                        "add.primitive shape=cube name=Box size=4,4,4",
                        "key.set path=nodes.Box.rotation time=0 value=0,0,0",
                        "key.set path=nodes.Box.rotation time=2 value=170,90,0",
                        "set post.motionBlur.enabled=true post.ssao.enabled=false post.bloom.enabled=false shadows.mapSize=512"),
                scene,
                Monitor.NONE);
        Path launcher = Files.writeString(
                home.resolve("facet"),
                "#!/bin/sh\n[ $1 = join ] || set -- \"$@\" --size 32x24 --samples 1\nexec '%s' -XX:TieredStopAtLevel=1 -cp '%s' facet.app.Main \"$@\"\n"
                        .formatted(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                System.getProperty("java.class.path")));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Cli.succeeding("render", scene, "-o", home.resolve("frame%04d.png"), "--size", "32x24", "--samples", "1");
        assertThat(Files.mismatch(home.resolve("frame0023.png"), home.resolve("frame0024.png")))
                .isNotNegative();
    }

    @Test
    void gnuParallelGivesTheFramesOfASingleRun() throws Exception {
        assumeTrue(start("parallel --version | grep -q GNU").waitFor() == 0, "GNU Parallel is absent");
        assertGives(documented("films.md", "parallel "), 0, 47);
    }

    @Test
    void aTaskOfASlurmArrayGivesItsShareOfThem() throws Exception {
        assertGives(documented("films.md", "#SBATCH"), 24, 35);
    }

    @Test
    void gnuParallelGivesPartsThatJoin() throws Exception {
        assumeTrue(start("parallel --version | grep -q GNU").waitFor() == 0, "GNU Parallel is absent");
        Process run = start(documented("pictures.md", "parallel ").replace("--size 7680x4320", ""));
        String said = Texts.decode(run.getInputStream().readAllBytes());
        assertThat(run.waitFor()).as(said).isZero();
        assertThat(Pictures.changed(
                        Picture.decode(UserFiles.read(folder.resolve("scene.png"))),
                        Picture.decode(UserFiles.read(home.resolve("frame0000.png"))),
                        5))
                .isLessThan(0.02);
    }

    @Test
    void anInterruptedRenderLeavesNoFile() throws Exception {
        Process render = start("exec facet render scene.facet --frames 0-99999 -o a."
                + (Ffmpeg.INSTALLED.isPresent() ? "mp4" : "gif"));
        try {
            while (render.isAlive() && written().isEmpty()) {
                Thread.sleep(20);
            }
            assertThat(written()).singleElement().asString().endsWith(".tmp");
            render.toHandle().destroy();
            assertThat(render.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(render.getInputStream()).isEmpty();
            assertThat(written()).isEmpty();
        } finally {
            render.destroyForcibly();
        }
    }

    private void assertGives(String script, int first, int last) throws Exception {
        Process run = start(script);
        String said = Texts.decode(run.getInputStream().readAllBytes());
        assertThat(run.waitFor()).as(said).isZero();
        assertThat(written())
                .isEqualTo(IntStream.rangeClosed(first, last)
                        .mapToObj("frame%04d.png"::formatted)
                        .toList());
        written().forEach(name -> assertThat(folder.resolve(name)).hasSameBinaryContentAs(home.resolve(name)));
    }

    private static String documented(String page, String words) {
        return Pattern.compile("(?s)```sh\\R(.*?)```")
                .matcher(UserFiles.readText(Project.ROOT.resolve("docs/" + page)))
                .results()
                .map(block -> block.group(1))
                .filter(script -> script.contains(words))
                .findFirst()
                .orElseThrow();
    }

    private Process start(String script) throws IOException {
        Files.copy(home.resolve("scene.facet"), folder.resolve("scene.facet"), StandardCopyOption.REPLACE_EXISTING);
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "PATH",
                        home + ":" + System.getenv("PATH"),
                        "PARALLEL_HOME",
                        home.toString(),
                        "SLURM_ARRAY_TASK_ID",
                        "2"));
        return shell.start();
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals("scene.facet"))
                    .sorted()
                    .toList();
        }
    }
}
