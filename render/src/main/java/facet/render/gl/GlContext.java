package facet.render.gl;

/** A core context of OpenGL 3.3 or later, with no window. It is current on the thread that opened it, and used only there. */
public interface GlContext extends AutoCloseable {
    /** "EGL", "GLFW" or "CGL". */
    String kind();

    @Override
    void close();
}
