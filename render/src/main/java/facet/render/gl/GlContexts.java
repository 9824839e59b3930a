package facet.render.gl;

import facet.model.base.FacetException;
import facet.model.base.OperatingSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;

/** Opens a context in the way that suits the system, with the other ways as fallback. */
public final class GlContexts {
    /** Set to {@code egl}, {@code glfw} or {@code cgl} to try that way alone. */
    public static final String CHOICE_VARIABLE = "FACET_GL";

    private static final Map<String, Supplier<GlContext>> WAYS =
            Map.of("egl", EglContext::open, "glfw", GlfwContext::open, "cgl", CglContext::open);

    private GlContexts() {}

    /** @throws FacetException saying what to install, if no way works */
    public static synchronized GlContext open() {
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        List<String> failures = new ArrayList<>();
        for (String name : waysToTry()) {
            try {
                return open(name);
            } catch (RuntimeException | LinkageError e) {
                failures.add(name.toUpperCase(Locale.ROOT) + ": "
                        + Objects.requireNonNullElse(e.getMessage(), "its library is missing"));
            }
        }
        throw new FacetException("no usable OpenGL 3.3 driver. " + advice() + " (" + String.join("; ", failures) + ")");
    }

    private static GlContext open(String name) {
        Supplier<GlContext> way = WAYS.get(name);
        if (way == null) {
            throw new IllegalStateException(CHOICE_VARIABLE + " must be egl, glfw or cgl");
        }
        GlContext context = way.get();
        try {
            loadLibrary(name.equals("egl") ? "EGL" : "native");
            if (!GL.createCapabilities().OpenGL33) {
                throw new IllegalStateException("the driver is too old");
            }
            return context;
        } catch (RuntimeException | LinkageError e) {
            context.close();
            throw e;
        }
    }

    /**
     * Only the first call does anything, since LWJGL loads OpenGL once for the whole program.
     *
     * @param contextApi where functions are looked up, as {@link Configuration#OPENGL_CONTEXT_API} names it
     */
    static void loadLibrary(String contextApi) {
        if (GL.getFunctionProvider() == null) {
            Configuration.OPENGL_CONTEXT_API.set(contextApi);
            GL.create();
        }
    }

    private static List<String> waysToTry() {
        String chosen = System.getenv(CHOICE_VARIABLE);
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen.toLowerCase(Locale.ROOT));
        }
        // On macOS both GLFW and JavaFX want the first thread, so GLFW is of no use there.
        return switch (OperatingSystem.current()) {
            case MACOS -> List.of("cgl");
            case WINDOWS -> List.of("glfw", "egl");
            case LINUX -> List.of("egl", "glfw");
        };
    }

    private static String advice() {
        return switch (OperatingSystem.current()) {
            case MACOS -> "Update macOS.";
            case WINDOWS -> "Install your graphics card's driver, or Mesa for Windows.";
            case LINUX -> "Install Mesa; on Debian or Ubuntu: sudo apt install libegl1 libgl1 libgl1-mesa-dri";
        };
    }
}
