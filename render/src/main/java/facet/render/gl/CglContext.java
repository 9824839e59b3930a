package facet.render.gl;

import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.CGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;

/** A macOS context, which any thread may own. */
record CglContext(long handle) implements GlContext {
    static GlContext open() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            if (GL.getFunctionProvider() == null) {
                GL.create();
            }
            PointerBuffer format = stack.callocPointer(1);
            PointerBuffer context = stack.callocPointer(1);
            // Asking for 3.2 core gives the newest core version that the system has.
            CGL.CGLChoosePixelFormat(
                    stack.ints(CGL.kCGLPFAOpenGLProfile, CGL.kCGLOGLPVersion_3_2_Core, 0), format, stack.callocInt(1));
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
