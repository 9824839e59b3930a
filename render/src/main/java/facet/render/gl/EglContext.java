package facet.render.gl;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A context with no surface, which needs no display. A hardware device is preferred. */
record EglContext(long display, long handle) implements GlContext {
    private static final int PLATFORM_DEVICE = 0x313F;
    private static final int PLATFORM_SURFACELESS = 0x31DD;
    private static final int MAX_DEVICES = 16;

    static GlContext open() {
        for (long device : hardwareDevices()) {
            Optional<GlContext> context = on(PLATFORM_DEVICE, device);
            if (context.isPresent()) {
                return context.get();
            }
        }
        return on(PLATFORM_SURFACELESS, 0).orElseThrow(() -> new IllegalStateException("no device gives a context"));
    }

    @Override
    public String kind() {
        return "EGL";
    }

    /** The display stays initialised, because other threads' contexts share it. */
    @Override
    public void close() {
        EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_CONTEXT);
        EGL10.eglDestroyContext(display, handle);
        EGL12.eglReleaseThread();
    }

    private static List<Long> hardwareDevices() {
        long query = function("eglQueryDevicesEXT");
        long describe = function("eglQueryDeviceStringEXT");
        if (query == 0 || describe == 0 || System.getenv("LIBGL_ALWAYS_SOFTWARE") != null) {
            return List.of();
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer devices = stack.callocPointer(MAX_DEVICES);
            IntBuffer count = stack.callocInt(1);
            JNI.callPPI(MAX_DEVICES, MemoryUtil.memAddress(devices), MemoryUtil.memAddress(count), query);
            return IntStream.range(0, count.get(0))
                    .mapToObj(devices::get)
                    .filter(device -> !String.valueOf(
                                    MemoryUtil.memASCIISafe(JNI.callPP(device, EGL10.EGL_EXTENSIONS, describe)))
                            .contains("device_software"))
                    .toList();
        }
    }

    private static Optional<GlContext> on(int platform, long nativeDisplay) {
        // LWJGL's wrapper rejects the null native display that the surfaceless platform needs.
        long getDisplay = function("eglGetPlatformDisplayEXT");
        long display = getDisplay == 0 ? 0 : JNI.callPPP(platform, nativeDisplay, 0L, getDisplay);
        if (display == 0
                || !EGL10.eglInitialize(display, new int[1], new int[1])
                || !EGL12.eglBindAPI(EGL14.EGL_OPENGL_API)) {
            return Optional.empty();
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer config = stack.callocPointer(1);
            IntBuffer wanted = stack.ints(
                    EGL10.EGL_SURFACE_TYPE,
                    EGL10.EGL_PBUFFER_BIT,
                    EGL12.EGL_RENDERABLE_TYPE,
                    EGL14.EGL_OPENGL_BIT,
                    EGL10.EGL_NONE);
            if (!EGL10.eglChooseConfig(display, wanted, config, stack.callocInt(1)) || config.get(0) == 0) {
                return Optional.empty();
            }
            return ContextRequest.BEST_FIRST.stream()
                    .map(request ->
                            EGL10.eglCreateContext(display, config.get(0), EGL10.EGL_NO_CONTEXT, attributes(request)))
                    .filter(handle -> handle != 0)
                    .findFirst()
                    .filter(handle -> EGL10.eglMakeCurrent(display, EGL10.EGL_NO_SURFACE, EGL10.EGL_NO_SURFACE, handle))
                    .map(handle -> new EglContext(display, handle));
        }
    }

    private static int[] attributes(ContextRequest request) {
        return new int[] {
            EGL15.EGL_CONTEXT_MAJOR_VERSION,
            request.major(),
            EGL15.EGL_CONTEXT_MINOR_VERSION,
            request.minor(),
            EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            // The list ends here for a driver that knows nothing of resets.
            request.reportsResets() ? EGL15.EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY : EGL10.EGL_NONE,
            EGL15.EGL_LOSE_CONTEXT_ON_RESET,
            EGL10.EGL_NONE
        };
    }

    private static long function(String name) {
        return EGL.getFunctionProvider().getFunctionAddress(name);
    }
}
