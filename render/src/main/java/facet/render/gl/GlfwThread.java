package facet.render.gl;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

/**
 * The one thread that starts GLFW, makes and destroys its windows, and handles their events. It lasts as long as the
 * program. On Windows, a program that sends a message to all windows waits until each has answered, hidden ones too.
 */
final class GlfwThread {
    private static final Queue<Runnable> JOBS = new ConcurrentLinkedQueue<>();

    private static boolean running;

    private GlfwThread() {}

    /**
     * Waits for the job. Any other thread may call it.
     *
     * @throws IllegalStateException if there is no display
     */
    static <T> T call(Supplier<T> job) {
        start();
        CompletableFuture<T> result = CompletableFuture.supplyAsync(job, JOBS::add);
        GLFW.glfwPostEmptyEvent();
        return result.join();
    }

    static void run(Runnable job) {
        call(() -> {
            job.run();
            return true;
        });
    }

    private static synchronized void start() {
        if (!running) {
            // Loaded here, so that the caller hears of a missing library.
            GLFW.getLibrary();
            CompletableFuture<Boolean> started = new CompletableFuture<>();
            Thread thread = new Thread(() -> serve(started), "facet-glfw");
            thread.setDaemon(true);
            thread.start();
            running = started.join();
        }
        if (!running) {
            throw new IllegalStateException("there is no display");
        }
    }

    private static void serve(CompletableFuture<Boolean> started) {
        // GLFW would try Wayland first, whose library prints a complaint of its own where there is none.
        if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        boolean ready = GLFW.glfwInit();
        started.complete(ready);
        while (ready) {
            GLFW.glfwWaitEvents();
            while (!JOBS.isEmpty()) {
                JOBS.remove().run();
            }
        }
    }
}
