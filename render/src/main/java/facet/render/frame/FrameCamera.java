package facet.render.frame;

import facet.model.camera.Camera;
import facet.render.gl.Program;
import facet.render.gl.Size;
import org.joml.Matrix4d;

/** A camera as one frame uses it: cut down to a tile, and shifted by a fraction of a pixel. */
public record FrameCamera(Camera camera, Size size, double shiftX, double shiftY, Crop crop, ThinLens lens) {
    public Matrix4d view() {
        return lens.applyTo(camera.view());
    }

    public Matrix4d projection() {
        Size whole = crop.whole();
        return new Matrix4d()
                .translation(
                        (2 * (shiftX - crop.left()) + whole.width() - size.width()) / size.width(),
                        (2 * (shiftY - crop.bottom()) + whole.height() - size.height()) / size.height(),
                        0)
                .scale((double) whole.width() / size.width(), (double) whole.height() / size.height(), 1)
                .mul(camera.projection());
    }

    public Matrix4d viewProjection() {
        return projection().mul(view());
    }

    /** Sets the uniforms of {@code camera.glsl} and {@code whole.glsl}. */
    public Program applyTo(Program program) {
        double width = crop.whole().width();
        double height = crop.whole().height();
        return through()
                .applyTo(program)
                .set("facetWholeSize", width, height)
                .set("facetTileCorner", crop.left() / width, crop.bottom() / height)
                .set("facetTileSize", size.width() / width, size.height() / height);
    }

    public Projection through() {
        return new Projection(view(), projection(), size.height());
    }
}
