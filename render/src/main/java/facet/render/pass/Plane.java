package facet.render.pass;

import facet.model.geometry.Vec3;
import facet.render.frame.Lens;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import java.util.function.Consumer;

/** Draws a flat rectangle. */
final class Plane {
    private Plane() {}

    /** It reaches from its middle by {@code u} and {@code v} each way, in world space, and faces u × v. */
    static void draw(
            PassContext pass, Lens lens, String fragment, Vec3 middle, Vec3 u, Vec3 v, Consumer<Program> uniforms) {
        uniforms.accept(lens.applyTo(pass.program("passes/plane.vert", fragment))
                .set("uPlaneMiddle", middle)
                .set("uPlaneU", u)
                .set("uPlaneV", v));
        pass.gpu().drawGenerated(2);
    }

    static void draw(PassContext pass, Lens lens, String fragment, Vec3 middle, Vec3 u, Vec3 v) {
        draw(pass, lens, fragment, middle, u, v, program -> {});
    }
}
