package facet.render.frame;

import facet.model.math.Vec3;
import facet.render.gl.Program;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** What a scene is drawn through: the camera, or the sun for its shadow. */
public record Projection(Matrix4dc view, Matrix4dc toClip, int heightInPixels) {
    public Matrix4d viewProjection() {
        return toClip.mul(view, new Matrix4d());
    }

    /** Sets the uniforms of {@code camera.glsl}. */
    public Program applyTo(Program program) {
        Matrix4d toWorld = view.invertAffine(new Matrix4d());
        boolean flat = toClip.m23() == 0;
        Vec3 eye = flat ? new Vec3(0, 0, 1).asDirectionIn(toWorld) : Vec3.ZERO.asPointIn(toWorld);
        return program.set("uView", view)
                .set("uInverseView", toWorld)
                .set("uProjection", toClip)
                .set("uInverseProjection", toClip.invert(new Matrix4d()))
                .set("uEye", eye, flat ? 0 : 1)
                .set("uPixelSpan", 2 / (toClip.m11() * heightInPixels));
    }
}
