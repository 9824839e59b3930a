package facet.render.gl;

import org.lwjgl.glfw.GLFW;

/** The context of a window that is never shown. */
record GlfwContext(long window) implements GlContext {
    static GlContext open() {
        // With no display at all, GLFW would try Wayland, whose library then prints a complaint of its own.
        boolean headless = org.lwjgl.system.Platform.get() == org.lwjgl.system.Platform.LINUX
                && System.getenv("DISPLAY") == null
                && System.getenv("WAYLAND_DISPLAY") == null;
        if (headless || !GLFW.glfwInit()) {
            throw new IllegalStateException("there is no display");
        }
        GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        long window = GLFW.glfwCreateWindow(1, 1, "offscreen", 0, 0);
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
        GLFW.glfwDestroyWindow(window);
    }
}
