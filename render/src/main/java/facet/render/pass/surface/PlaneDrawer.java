package facet.render.pass.surface;

import facet.model.math.Vec3;
import facet.render.frame.FrameCamera;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import java.util.function.Consumer;

/** Draws a flat rectangle. */
public final class PlaneDrawer {
    private PlaneDrawer() {}

    /** It reaches from its middle by {@code u} and {@code v} each way, in world space, and faces u × v. */
    public static void draw(
            PassContext pass,
            FrameCamera lens,
            String fragment,
            Vec3 middle,
            Vec3 u,
            Vec3 v,
            Consumer<Program> uniforms) {
        uniforms.accept(lens.applyTo(pass.program("passes/surface/plane.vert", fragment))
                .set("uPlaneMiddle", middle)
                .set("uPlaneU", u)
                .set("uPlaneV", v));
        pass.gpu().drawGenerated(2);
    }

    /** A level square that faces up, and reaches as far each way from its middle. */
    public static void drawLevel(PassContext pass, FrameCamera lens, String fragment, Vec3 middle, double reach) {
        draw(pass, lens, fragment, middle, new Vec3(0, 0, reach), new Vec3(reach, 0, 0), program -> {});
    }
}
