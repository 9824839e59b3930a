package facet.render.gl;

import facet.model.shader.glsl.ExpandedShader;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GL43C;

/** What OpenGL 4.3 adds. For the GL thread; all but {@link #isAvailable} need that version. */
public final class Compute {
    /** The most groups along one axis that every driver takes. */
    public static final int MAX_GROUPS = 65_535;

    private Compute() {}

    public static boolean isAvailable() {
        return GL.getCapabilities().OpenGL43;
    }

    /** The driver's, such as "4.1". */
    public static String version() {
        return GL33C.glGetInteger(GL33C.GL_MAJOR_VERSION) + "." + GL33C.glGetInteger(GL33C.GL_MINOR_VERSION);
    }

    /** @throws ShaderFailure with the compiler's messages */
    public static Program link(ExpandedShader source) {
        return Program.link(GL43C.GL_COMPUTE_SHADER, source);
    }

    /** For reading and writing, as an {@code image2D}. */
    public static void bind(int binding, Texture image) {
        GL43C.glBindImageTexture(binding, image.id, 0, false, 0, GL43C.GL_READ_WRITE, image.format().internal);
    }

    /**
     * Runs the program in use. Whatever follows sees what it wrote.
     *
     * @param invocations those that have work to do
     */
    public static void dispatch(Gpu gpu, int groupsX, int groupsY, long invocations) {
        Runnable call = () -> {
            GL43C.glDispatchCompute(groupsX, groupsY, 1);
            gpu.countDraw(0);
        };
        gpu.meter().ifPresentOrElse(meter -> meter.dispatch(gpu, groupsX * groupsY, invocations, call), () -> {
            call.run();
            gpu.splitter().count((double) DrawSplitter.PIXEL_ROUNDS * invocations);
        });
        GL43C.glMemoryBarrier(GL43C.GL_ALL_BARRIER_BITS);
    }
}
