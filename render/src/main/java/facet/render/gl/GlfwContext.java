package facet.render.gl;

import org.lwjgl.glfw.GLFW;

/** The context of a window that is never shown. {@link GlfwThread} owns the window, and the caller the context. */
record GlfwContext(long window) implements GlContext {
    static GlContext open() {
        long window = GlfwThread.call(GlfwContext::createWindow);
        if (window == 0) {
            throw new IllegalStateException("the display gives no context");
        }
        GLFW.glfwMakeContextCurrent(window);
        return new GlfwContext(window);
    }

    @Override
    public String kind() {
        return "GLFW";
    }

    @Override
    public void close() {
        GLFW.glfwMakeContextCurrent(0);
        GlfwThread.run(() -> GLFW.glfwDestroyWindow(window));
    }

    private static long createWindow() {
        GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        for (ContextRequest request : ContextRequest.BEST_FIRST) {
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, request.major());
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, request.minor());
            GLFW.glfwWindowHint(
                    GLFW.GLFW_CONTEXT_ROBUSTNESS,
                    request.reportsResets() ? GLFW.GLFW_LOSE_CONTEXT_ON_RESET : GLFW.GLFW_NO_ROBUSTNESS);
            long window = GLFW.glfwCreateWindow(1, 1, "offscreen", 0, 0);
            if (window != 0) {
                return window;
            }
        }
        return 0;
    }
}
