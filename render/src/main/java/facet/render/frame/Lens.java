package facet.render.frame;

import facet.model.camera.Camera;
import facet.render.gl.Program;
import facet.render.gl.Size;
import org.joml.Matrix4d;

/** A camera as one frame uses it, shifted by a fraction of a pixel. */
public record Lens(Camera camera, Size size, double shiftX, double shiftY) {
    public Matrix4d projection() {
        return new Matrix4d()
                .translation(2 * shiftX / size.width(), 2 * shiftY / size.height(), 0)
                .mul(camera.projection());
    }

    public Matrix4d viewProjection() {
        return projection().mul(camera.view());
    }

    /** Sets the uniforms of {@code camera.glsl}. */
    public Program applyTo(Program program) {
        return through().applyTo(program);
    }

    public Projection through() {
        return new Projection(camera.view(), projection(), size.height());
    }
}
