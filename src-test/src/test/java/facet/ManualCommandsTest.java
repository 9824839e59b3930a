package facet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.render.export.Ffmpeg;
import facet.testing.Cli;
import facet.testing.Heroes;
import facet.testing.Jvm;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every command line that the manual shows, in blocks or in tables, with tiny pictures. {@code SplitRenderTest}
 * runs those for clusters, and {@code PackageTest} the packaging.
 */
@Tag("slow")
class ManualCommandsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\\R(.*?)```");
    private static final Pattern IN_TABLE = Pattern.compile("\\| `(facet [a-z]+ [a-z]+\\.[a-z]+ [^`]*)` \\|");
    private static final Pattern COMMAND = Pattern.compile("(\\./)?facet (?!package|.*\\$)[a-z-].*");

    private static final String TINY =
            "--size\t32x24\t--samples\t1\t--fps\t2\t--set\tshadows.mapSize=512\t--set\trender.engine=raster";

    @TempDir
    Path folder;

    @Test
    void everyOneSucceeds() throws Exception {
        writeTheFilesThatTheyName();
        List<String> lines = documented();
        assertThat(lines).hasSizeGreaterThan(20);

        // A shell splits the lines, and one JVM runs them all in that folder.
        Process shell = new ProcessBuilder(
                        "sh", "-c", "facet() { printf '%s\\t' \"$@\"; echo; }\n" + String.join("\n", lines))
                .directory(folder.toFile())
                .start();
        String calls = Texts.decode(shell.getInputStream().readAllBytes());
        Process facet = Jvm.running(
                        ManualCommandsTest.class, List.of(), calls.lines().toArray())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(Texts.decode(facet.getInputStream().readAllBytes()).lines())
                .hasSameSizeAs(lines)
                .containsOnly("done");
    }

    /** Each argument is a call, with tabs between its words. */
    public static void main(String[] calls) {
        for (String call : calls) {
            String tiny = call.startsWith("render") && !call.contains("--pixel-art")
                    ? call.replaceAll("\t--(size|samples)\t\\w+", "") + TINY
                    : call;
            Cli.Result result = Cli.facet((Object[]) tiny.split("\t"));
            System.out.println(
                    result.status() == 0
                            ? "done"
                            : call + result.out().strip() + result.err().strip());
        }
        System.exit(0);
    }

    private static List<String> documented() throws IOException {
        try (Stream<Path> pages = Files.list(Project.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), pages.sorted())
                    .filter(page -> UserFiles.extension(page).equals("md"))
                    .map(UserFiles::readText)
                    .flatMap(text -> Stream.concat(
                            BLOCK.matcher(text).results(),
                            IN_TABLE.matcher(text).results()))
                    .flatMap(found -> found.group(1).lines())
                    .filter(COMMAND.asMatchPredicate())
                    .filter(line -> !line.contains(".mp4") || Ffmpeg.INSTALLED.isPresent())
                    .map(line -> line.replaceFirst("^\\./", ""))
                    .toList();
        }
    }

    private void writeTheFilesThatTheyName() throws IOException {
        Path examples = Files.createDirectory(folder.resolve("examples"));
        try (DirectoryStream<Path> scenes = Files.newDirectoryStream(Project.ROOT.resolve("examples"), "*.facet")) {
            for (Path scene : scenes) {
                Files.copy(scene, examples.resolve(scene.getFileName()));
            }
        }
        Files.createDirectory(folder.resolve("models"));
        Document block = Scripts.document(Scripts.BLOCK);
        Stream.of("house.vox", "hero.vox", "models/a.gox", "hand.glb", "street.facet")
                .forEach(name -> Formats.write(block, folder.resolve(name), Monitor.NONE));
        Formats.write(Scripts.document("add.block size=40,1,1"), folder.resolve("truck.glb"), Monitor.NONE);
        Formats.write(Scripts.on(block, "frame.add"), folder.resolve("walk.facet"), Monitor.NONE);
        Formats.write(Scripts.document("add.tune name=boss"), folder.resolve("game.facet"), Monitor.NONE);
        Formats.write(Scripts.on(Heroes.walking(), "set timeline.fps=2"), folder.resolve("hero.facet"), Monitor.NONE);
        UserFiles.writeText(folder.resolve("scan.xyz"), "0 0 0\n1.5 0.2 0.1\n");
        Pictures.save(new Picture(2, 1, new int[] {0xff404040, 0xff808080}), folder.resolve("hills.png"));
        UserFiles.writeText(
                folder.resolve("water.frag"), Scripts.material("uniform float speed;", "outColor.r *= speed;"));
        UserFiles.writeText(folder.resolve("crt.fs"), """
                /*{"INPUTS": [{"NAME": "inputImage", "TYPE": "image"}]}*/
                void main() { gl_FragColor = IMG_THIS_PIXEL(inputImage).bgra; }
                """);
    }
}
