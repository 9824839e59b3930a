package facet.app.cli;

import static facet.testing.Cli.facet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Cli;
import facet.testing.Cli.Result;
import facet.testing.Drivers;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line in a process whose machine lacks a driver, a display or a recent OpenGL. */
@Tag("slow")
class LackingMachineTest {
    @TempDir
    Path folder;

    private Path block;

    @BeforeEach
    void makeFile() {
        block = Cli.blockIn(folder);
    }

    @Test
    void withNoDriverTheMessageSaysWhatToInstall() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        Result result = process(
                Map.of("__EGL_VENDOR_LIBRARY_DIRS", folder.toString()),
                false,
                "render",
                block.toString(),
                "-o",
                folder.resolve("out.png").toString());
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .contains("no usable OpenGL 3.3 driver", "apt install libegl1 libgl1 libgl1-mesa-dri");
        assertThat(folder.toFile().list()).containsExactly(block.getFileName().toString());
    }

    @Test
    void withNoEglLibraryTheMessageIsStillOneLine() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        Result result = process(
                Map.of("JAVA_TOOL_OPTIONS", "-Dorg.lwjgl.egl.libname=absent"),
                false,
                "render",
                block.toString(),
                "-o",
                folder.resolve("out.png").toString());
        assertThat(result.err().lines().filter(line -> !line.startsWith("Picked up")))
                .singleElement()
                .asString()
                .contains("apt install libegl1");
    }

    @Test
    void withNoEglAHiddenWindowDraws() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        assertThat(process(Map.of("__EGL_VENDOR_LIBRARY_DIRS", folder.toString()), true, "doctor")
                        .out())
                .contains("through GLFW");
    }

    @Test
    void withNoDisplayTheCommandLineDrawsAndTheEditorSaysWhyItCannot() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        assertThat(process(Map.of(), false, "doctor").out()).contains("through EGL");
        assertThat(process(Map.of(), false).err()).contains("there is no display");
    }

    @Test
    void withoutOpenGl43AComputeShaderIsDisabledWithTheReasonAndSimulationsStillRun() throws Exception {
        Map<String, String> old = Drivers.heldTo("3.3");
        Document plain = Scripts.document(
                Scripts.BLOCK, "shader.new template=life", "shader.assign shader=Life", "set time.seconds=0.5");
        Path file = folder.resolve("old.facet");
        Formats.write(Scripts.on(plain, "shader.new template=compute"), file, Monitor.NONE);
        Path png = folder.resolve("old.png");
        Result result = process(
                old, false, "render", file.toString(), "-o", png.toString(), "--size", "96x64", "--samples", "1");
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .containsOnlyOnce("disabled: the compute pass 'count' needs OpenGL 4.3, and this driver has 3.3");
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            Picture wanted =
                    renderer.picture(RenderRequest.of(plain, new Size(96, 64), ViewMode.FINAL), 1, Monitor.NONE);
            assertThat(Pictures.changed(wanted, Picture.decodeAny(UserFiles.read(png), 96), 2))
                    .isZero();
        }
    }

    @Test
    void theSelfTestPassesAtOpenGl33AndFailsOnADriverThatCannotBlend() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        Path report = folder.resolve("report.zip");
        Result old = process(Drivers.heldTo("3.3"), false, "doctor", "--self-test", "--report", report.toString());
        assertThat(old.status()).as(old.out()).isZero();
        assertThat(old.out()).contains("compute    skipped it needs OpenGL 4.3", "All 15 pictures are right.");

        Map<String, String> broken = Map.of("LP_PERF", "no_blend", "GALLIUM_DRIVER", "llvmpipe");
        Result failed = process(broken, false, "doctor", "--self-test", "--report", report.toString());
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).contains("daylight   passed", "lamps      failed", "pictures are wrong.");
        try (FileSystem zip = FileSystems.newFileSystem(report)) {
            assertThat(Files.readString(zip.getPath("report.txt"))).contains("llvmpipe", "lamps      failed");
            assertThat(Pictures.count(Picture.decode(Files.readAllBytes(zip.getPath("lamps.png"))), 0xff00ff))
                    .isGreaterThan(1000);
        }
    }

    private static Result process(Map<String, String> environment, boolean withDisplay, String... args)
            throws Exception {
        Path target = Project.ROOT.resolve("app/target");
        ProcessBuilder builder = new ProcessBuilder(Lists.concat(
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@" + Project.ROOT.resolve("scripts/jvm.options"),
                        "@" + Project.ROOT.resolve("scripts/javafx.options"),
                        "--module-path",
                        target + "/javafx",
                        "-cp",
                        target + "/facet.jar:" + target + "/lib/*",
                        "facet.app.Main"),
                List.of(args)));
        builder.environment().putAll(environment);
        builder.environment().keySet().removeIf(name -> !withDisplay && name.endsWith("DISPLAY"));
        Process process = builder.start();
        String out = Texts.decode(process.getInputStream().readAllBytes());
        String err = Texts.decode(process.getErrorStream().readAllBytes());
        return new Result(process.waitFor(), out, err);
    }
}
