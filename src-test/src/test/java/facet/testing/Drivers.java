package facet.testing;

import java.util.Map;
import org.lwjgl.egl.EGL10;

/** Makes Mesa behave as other drivers do. */
public final class Drivers {
    private Drivers() {}

    /** The environment of a process whose driver ends at a version, such as "4.1". */
    public static Map<String, String> heldTo(String version) {
        return Map.of(
                "MESA_GL_VERSION_OVERRIDE", version, "MESA_GLSL_VERSION_OVERRIDE", version.replace(".", "") + "0");
    }

    /** From now on the calling thread's GL calls do nothing, as after a reset of the GPU. */
    public static void loseContext() {
        EGL10.eglMakeCurrent(EGL10.eglGetCurrentDisplay(), 0, 0, 0);
    }
}
