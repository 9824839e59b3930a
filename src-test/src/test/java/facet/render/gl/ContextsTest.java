package facet.render.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.scene.shader.ShaderStore;
import facet.testing.Drivers;
import facet.testing.Jvm;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL15;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.CGL;

/** Each way to a context draws the same picture, from several threads at once. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class ContextsTest {
    private static final RenderRequest SHOT =
            RenderRequest.of(Scripts.document(Scripts.BLOCK), new Size(64, 48), ViewMode.FINAL);
    private static final int THREADS = 4;

    @TempDir
    Path folder;

    @Test
    void theMacosPathDrawsAtOpenGl41() throws Exception {
        ProcessBuilder mac = Jvm.running(Draw.class, List.of("-Dorg.lwjgl.opengl.libname=" + buildCgl()), folder);
        mac.environment().putAll(Drivers.heldTo("4.1"));
        assertThat(drawnBy(mac, "cgl")).hasSize(THREADS).allMatch(line -> line.matches(".*OpenGL 4\\.1 .*through CGL"));
    }

    @Test
    void theWindowsPathStepsDownToOpenGl33AndHandlesEvents() throws Exception {
        ProcessBuilder windows = Jvm.running(DrawAndResize.class, List.of(), folder);
        windows.environment().putAll(Drivers.heldTo("3.3"));
        List<String> lines = drawnBy(windows, "glfw");
        assertThat(lines.subList(0, THREADS)).allMatch(line -> line.matches(".*OpenGL 3\\.3 .*through GLFW"));
        assertThat(lines).last().isEqualTo("resized on facet-glfw");
    }

    /** Mesa gives its highest version whatever is asked for, but remembers the question. */
    @Test
    void openGl4IsAskedForFirst() {
        try (Gpu unused = new Gpu()) {
            assumeTrue(Compute.isAvailable());
            int[] major = new int[1];
            EGL10.eglQueryContext(
                    EGL10.eglGetCurrentDisplay(), EGL15.eglGetCurrentContext(), EGL15.EGL_CONTEXT_MAJOR_VERSION, major);
            assertThat(major).containsExactly(4);
        }
    }

    @Test
    void aWorkerReplacesALostContextAndBlamesNoShader() {
        ShaderCode good =
                ShaderCode.of(ShaderRole.EFFECT, "a.frag", "#include <post_h>\nvoid main() { outColor = vec4(1); }");
        try (GlWorker<Gpu> worker = new GlWorker<>("test", Gpu::new, gpu -> gpu)) {
            Gpu first = worker.submit(gpu -> gpu).join();
            assertThat(worker.submit(gpu -> gpu).join()).isSameAs(first);
            assertThat(worker.submit(gpu -> {
                                if (gpu == first) {
                                    Drivers.loseContext();
                                }
                                return new ShaderStore(gpu).check(good);
                            })
                            .join())
                    .isEmpty();
        }
    }

    private List<String> drawnBy(ProcessBuilder process, String way) throws Exception {
        process.environment().putAll(Map.of(GlContexts.CHOICE_VARIABLE, way));
        List<String> lines = outputOf(process);
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            Picture wanted = renderer.picture(SHOT, 1, Monitor.NONE);
            for (int i = 0; i < THREADS; i++) {
                assertThat(Pictures.changed(wanted, Picture.decode(UserFiles.read(folder.resolve(i + ".png"))), 1))
                        .isZero();
            }
        }
        return lines;
    }

    /** LWJGL wants every CGL function to exist. Those that the stand-in does not offer end the process. */
    private Path buildCgl() throws Exception {
        Path others = Files.writeString(
                folder.resolve("others.c"),
                Arrays.stream(CGL.Functions.class.getFields())
                        .map(field -> "__attribute__((weak)) void CGL" + field.getName() + "() { __builtin_trap(); }\n")
                        .collect(Collectors.joining()));
        Path library = folder.resolve("libcgl.so");
        String source = Project.resource("drivers/cgl.c").toString();
        outputOf(new ProcessBuilder(
                "gcc", "-shared", "-fPIC", "-o", library.toString(), source, others.toString(), "-l:libEGL.so.1"));
        return library;
    }

    private static List<String> outputOf(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }

    /** Has each thread open a context, draw a picture into a folder, and print its driver. */
    static final class Draw {
        private Draw() {}

        public static void main(String[] args) {
            CompletableFuture.allOf(IntStream.range(0, THREADS)
                            .mapToObj(i -> CompletableFuture.runAsync(
                                    () -> draw(Path.of(args[0], i + ".png")), job -> new Thread(job).start()))
                            .toArray(CompletableFuture[]::new))
                    .join();
        }

        private static void draw(Path file) {
            try (Renderer renderer = new Renderer(Monitor.NONE)) {
                Pictures.save(renderer.picture(SHOT, 1, Monitor.NONE), file);
                System.out.println(renderer.gpu().description());
            }
        }
    }

    /** Then waits for an event of a window, whose context's thread handles none. */
    static final class DrawAndResize {
        private DrawAndResize() {}

        public static void main(String[] args) throws Exception {
            Draw.main(args);
            try (GlfwContext context = (GlfwContext) GlContexts.open()) {
                CompletableFuture<String> heard = new CompletableFuture<>();
                GlfwThread.run(() -> {
                    GLFW.glfwSetWindowSizeCallback(
                            context.window(),
                            (window, width, height) ->
                                    heard.complete(Thread.currentThread().getName()));
                    GLFW.glfwSetWindowSize(context.window(), 9, 9);
                });
                System.out.println("resized on " + heard.get(30, TimeUnit.SECONDS));
            }
        }
    }
}
