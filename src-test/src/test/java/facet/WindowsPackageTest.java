package facet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.fuzz.SeedFiles;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.render.gl.Gpu;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.windows.User32;

/**
 * Uses the programs of an unpacked Windows package, from a Windows JVM: see scripts/windows/test.sh. The names hold letters
 * that no one code page has.
 */
@EnabledIfSystemProperty(named = "facet.package", matches = ".+")
@Tag("slow")
class WindowsPackageTest {
    private static final String MODEL = "café 騎士.facet";

    private final Set<String> commandsRun = new HashSet<>();
    private Path folder;
    private Path output;

    @BeforeEach
    void saveABlock(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("Mój projekt ł"));
        output = temporary.resolve("output.txt");
        Formats.write(Scripts.document(Scripts.BLOCK), folder.resolve(MODEL), Monitor.NONE);
    }

    @Test
    void everyCommandOfTheHelpDoesItsWork() throws Exception {
        convertAndDescribe();
        draw();
        assertThat(facet("params", MODEL, "--set", "post.bloom.strength=1.25")).containsPattern("bloom.strength.*1.25");
        assertThat(facet("commands")).contains("voxel.hollow");
        assertThat(facet("completion")).contains("_complete_facet");
        assertThat(facet("doctor")).contains("Windows", "OpenGL");
        facet("sound", "sounds.pickup", "-o", "pièce.wav");
        assertThat(AudioSystem.getAudioFileFormat(folder.resolve("pièce.wav").toFile())
                        .getFrameLength())
                .isGreaterThan(1000);

        Files.writeString(
                folder.resolve("chute é.txt"),
                "add.primitive shape=cube name=Caisse_é position=0,50,0\r\nadd.body node=Caisse_é kind=dynamic\r\n");
        facet("run", "chute é.txt", "-o", "chute.facet");
        assertThat(facet("simulate", "chute.facet", "--seconds", "1", "--json"))
                .as("a body that has begun to fall")
                .containsPattern("\"Caisse_é\":\\{\"position\":\\[[^,]+,[1-4]\\d\\.");
        opensAWindow("facet-cli.exe", "café 騎士 – Facet", "play", MODEL);

        assertThat(Pattern.compile("(?m)^  ([a-z]+)  ")
                        .matcher(facet("--help"))
                        .results()
                        .map(line -> line.group(1)))
                .contains("info")
                .isSubsetOf(commandsRun);
    }

    private void convertAndDescribe() throws Exception {
        facet("convert", MODEL, "bloc é.vox");
        assertThat(voxelsIn("bloc é.vox")).isEqualTo(1000);
        // Collada is read in a process of its own.
        Files.writeString(folder.resolve("toit é.dae"), SeedFiles.COLLADA);
        assertThat(facet("info", MODEL, "*.VOX", folder + "\\t?it é.dae", "--json"))
                .contains(MODEL, "bloc é.vox", "\"voxels\":1000", "\"triangles\":1,");
        facet("palette", MODEL, "é.hex");
        assertThat(folder.resolve("é.hex")).content(UTF_8).containsIgnoringCase("ff0000");
        facet("look", MODEL, "--set", "post.bloom.strength=1.25", "-o", "allure é.json");
        assertThat(folder.resolve("allure é.json")).content(UTF_8).contains("1.25");
        Files.writeString(
                folder.resolve("é.json"), "{\"version\": \"1.0\", \"type\": \"webg-model-asset\", \"meshes\": 1}");
        assertThat(finish(start("facet-cli.exe", "validate", "é.json"), 1)).contains("é.json", "meshes");
    }

    private void draw() throws Exception {
        facet("render", MODEL, "-o", "é.png", "--size", "32x32", "--samples", "1", "--view", "albedo");
        Picture picture = Picture.decode(UserFiles.read(folder.resolve("é.png")));
        assertThat(Pictures.middle(picture)).hasToString("#ff0000");
        for (int band = 1; band <= 2; band++) {
            facet(
                    "render",
                    MODEL,
                    "-o",
                    "bande é" + band + ".png",
                    "--size",
                    "32x32",
                    "--samples",
                    "1",
                    "--view",
                    "albedo",
                    "--part",
                    band + "/2");
        }
        facet("join", "bande é2.png", "bande é1.png", "-o", "tout é.png");
        facet("diff", "é.png", "tout é.png");
        Pictures.save(new Picture(32, 32, new int[32 * 32]), folder.resolve("vide.png"));
        assertThat(finish(start("facet-cli.exe", "diff", "é.png", "vide.png"), 1))
                .contains("100");
        assertThat(facet("bench", MODEL, "--size", "32x32", "--frames", "2", "--json"))
                .contains("\"triangles\":12");
        Files.writeString(
                folder.resolve("é.frag"), "#include <post_h>\r\nvoid main() {\r\n outColor = missing;\r\n}\r\n");
        assertThat(finish(start("facet-cli.exe", "check", "é.frag"), 1)).contains("é.frag:3: error");
    }

    @Test
    void theDriverPassesTheSelfTest() throws Exception {
        assertThat(facet("doctor", "--self-test")).contains("OpenGL");
    }

    @Test
    void theEditorOpensAFileAndKeepsItsSettingsInAppData() throws Exception {
        opensAWindow("Facet.exe", MODEL + " – Facet", folder.resolve(MODEL).toString());
        assertThat(folder.resolve("AppData/facet/settings.json")).content(UTF_8).contains(MODEL);
    }

    /** A program that sends a message to every window waits for ours too, though the thread that draws is busy. */
    @Test
    void aContextsHiddenWindowAnswersMessages() throws Exception {
        long findWindow = APIUtil.apiGetFunctionAddress(User32.getLibrary(), "FindWindowW");
        try (Gpu unused = new Gpu();
                MemoryStack stack = MemoryStack.stackPush()) {
            long window = JNI.callPPP(MemoryUtil.memAddress(stack.UTF16("GLFW30")), 0L, findWindow);
            assertThat(window).isNotZero();
            assertThat(CompletableFuture.runAsync(() -> User32.SendMessage(null, window, User32.WM_NULL, 0, 0)))
                    .succeedsWithin(Duration.ofSeconds(30));
        }
    }

    /** A stream of java.io holds a file as most scanners do: others may read it, but not replace it. */
    @Test
    void aSaveWaitsForAProgramThatHoldsTheFile() throws Exception {
        Process save;
        try (InputStream scanner = new FileInputStream(folder.resolve(MODEL).toFile())) {
            save = startHollowing();
            await(
                    "a finished file",
                    () -> temporaryFiles().anyMatch(file -> file.toFile().length() > 0));
            Thread.sleep(500);
            assertThat(voxelsIn(MODEL)).isEqualTo(1000);
        }
        finish(save, 0);
        assertThat(voxelsIn(MODEL)).isEqualTo(488);
        assertThat(temporaryFiles()).isEmpty();
    }

    @Test
    void aSaveOverAFileThatStaysHeldIsKeptBesideIt() throws Exception {
        try (InputStream scanner = new FileInputStream(folder.resolve(MODEL).toFile())) {
            assertThat(finish(startHollowing(), 1))
                    .contains("kept as " + folder.toRealPath() + "\\café 騎士 (new).facet");
        }
        // The next writer in the folder clears leftovers away.
        facet("convert", MODEL, "next.vox");
        assertThat(voxelsIn(MODEL)).isEqualTo(1000);
        assertThat(voxelsIn("café 騎士 (new).facet")).isEqualTo(488);
        assertThat(temporaryFiles()).isEmpty();
    }

    /** The holder also writes, as ffmpeg does, which the temporary file's lock must allow. */
    @Test
    void aFinishedFileThatIsItselfHeldIsCopied() throws Exception {
        List<RandomAccessFile> held = new ArrayList<>();
        assertThatThrownBy(() -> UserFiles.writeBy(folder.resolve("film.mp4"), temporary -> {
                    held.add(new RandomAccessFile(temporary.toFile(), "rw"));
                    held.get(0).writeBytes("whole");
                }))
                .hasMessageEndingWith("film (new).mp4");
        held.get(0).close();
        assertThat(folder.resolve("film (new).mp4")).hasContent("whole");
    }

    private Process startHollowing() throws IOException {
        Files.writeString(folder.resolve("hollow.txt"), "voxel.hollow");
        return start("facet-cli.exe", "run", "hollow.txt", MODEL, "-o", MODEL);
    }

    /** Finds the window by its title, and closes it as its close button would. */
    private void opensAWindow(String program, String title, String... args) throws Exception {
        long findWindow = APIUtil.apiGetFunctionAddress(User32.getLibrary(), "FindWindowW");
        Process process = start(program, args);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long name = MemoryUtil.memAddress(stack.UTF16(title));
            await(title, () -> JNI.callPPP(0L, name, findWindow) != 0);
            // While a job of the start still runs, the editor asks in place of closing.
            await("the window to close", () -> {
                User32.PostMessage(null, JNI.callPPP(0L, name, findWindow), User32.WM_CLOSE, 0, 0);
                return process.waitFor(3, TimeUnit.SECONDS);
            });
            assertThat(finish(process, 0)).doesNotContain("Exception");
        } finally {
            process.destroyForcibly();
        }
    }

    private String facet(String... args) throws Exception {
        return finish(start("facet-cli.exe", args), 0);
    }

    private Process start(String program, String... args) throws IOException {
        commandsRun.add(args[0]);
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("facet.package"), program).toString());
        builder.command().addAll(List.of(args));
        builder.environment().keySet().removeAll(Set.of("FACET_CONFIG_DIR", "XDG_CONFIG_HOME", "JAVA_HOME"));
        builder.environment().put("APPDATA", folder.resolve("AppData").toString());
        return builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    private String finish(Process process, int status) throws Exception {
        await("the program to end", () -> !process.isAlive());
        String printed = Files.readString(output);
        assertThat(process.exitValue()).as(printed).isEqualTo(status);
        return printed;
    }

    private static void await(String what, Callable<Boolean> condition) throws Exception {
        for (long deadline = System.nanoTime() + 120_000_000_000L; !condition.call(); Thread.sleep(20)) {
            assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(deadline);
        }
    }

    private Stream<Path> temporaryFiles() {
        return Stream.of(folder.toFile().list())
                .filter(name -> name.endsWith(".tmp"))
                .map(folder::resolve);
    }

    private long voxelsIn(String name) {
        return Formats.read(folder.resolve(name), Monitor.NONE).activeModel().count();
    }
}
