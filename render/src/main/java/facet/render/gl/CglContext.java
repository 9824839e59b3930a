package facet.render.gl;

import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.CGL;
import org.lwjgl.system.MemoryStack;

/** A macOS context, which any thread may own. */
record CglContext(long handle) implements GlContext {
    static GlContext open() {
        // CGL's own functions lie in the OpenGL library.
        GlContexts.loadLibrary("native");
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer format = stack.callocPointer(1);
            PointerBuffer context = stack.callocPointer(1);
            // Asking for 3.2 core gives the newest core version that the system has. A GPU is "offline" while it
            // drives no display.
            IntBuffer wanted = stack.ints(
                    CGL.kCGLPFAOpenGLProfile, CGL.kCGLOGLPVersion_3_2_Core, CGL.kCGLPFAAllowOfflineRenderers, 0);
            CGL.CGLChoosePixelFormat(wanted, format, stack.callocInt(1));
            if (format.get(0) == 0 || CGL.CGLCreateContext(format.get(0), 0, context) != CGL.kCGLNoError) {
                throw new IllegalStateException("the system gives no context");
            }
            CGL.CGLDestroyPixelFormat(format.get(0));
            CGL.CGLSetCurrentContext(context.get(0));
            return new CglContext(context.get(0));
        }
    }

    @Override
    public String kind() {
        return "CGL";
    }

    @Override
    public void close() {
        CGL.CGLSetCurrentContext(0);
        CGL.CGLDestroyContext(handle);
    }
}
