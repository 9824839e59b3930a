package facet.render;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.render.frame.PictureLayer;
import facet.render.frame.RenderRequest;
import facet.render.gl.FloatRows;
import facet.render.gl.Region;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/** Draws a picture, or tiles that lie side by side, into rows as a file holds them. */
final class PictureRows {
    private final Renderer renderer;
    private final StillLayout layout;
    private final byte[][] rows;

    /** @param renderer deep, unless the file has 8 bits */
    PictureRows(Renderer renderer, StillLayout layout, int count) {
        this.renderer = renderer;
        this.layout = layout;
        this.rows = new byte[count][layout.rowBytes()];
    }

    byte[][] rows() {
        return rows;
    }

    /**
     * Returns the number of samples.
     *
     * @param kept the part of the request's picture that goes into the rows, and is as high as they are
     * @param left the column that it goes to
     */
    int draw(RenderRequest request, Region kept, int left, SampleGoal goal, Monitor monitor) {
        if (layout.format() == PictureFormat.EXR) {
            return drawLayers(request, kept, left, goal, monitor);
        }
        int samples = renderer.sample(request, goal, monitor, List.of());
        if (layout.format() == PictureFormat.PNG_16) {
            FloatRows.read(renderer.gpu(), renderer.drawn(request), kept, (y, rgba) -> put16(rgba, from(left, y)));
        } else {
            put8(renderer.read(request), kept, left);
        }
        return samples;
    }

    private int drawLayers(RenderRequest request, Region kept, int left, SampleGoal goal, Monitor monitor) {
        
        Consumer<PictureLayer> put = layer -> FloatRows.read(
                renderer.gpu(),
                renderer.drawn(request.as(layer)),
                kept,
                (y, rgba) -> ExrChannel.put(layer, rgba, rows[y], left));
        // The quick picture goes through the middle of each pixel. A mean of distances would lie on no surface.
        renderer.sample(request, SampleGoal.of(1), Monitor.NONE, List.of());
        put.accept(PictureLayer.DEPTH);
        int samples =
                renderer.sample(request, goal, monitor, layout.means());
        layout.means().forEach(put);
        put.accept(PictureLayer.LIGHT);
        return samples;
    }

    private void put8(Picture picture, Region kept, int left) {
        int top = picture.height() - kept.y() - kept.height();
        for (int y = 0; y < rows.length; y++) {
            ByteBuffer out = from(left, y);
            for (int x = 0; x < kept.width(); x++) {
                int argb = picture.argb(kept.x() + x, top + y);
                out.put((byte) (argb >> 16)).putShort((short) argb);
                if (layout.alpha()) {
                    out.put((byte) (argb >> 24));
                }
            }
        }
    }

    /** PNG's alpha is straight. */
    private void put16(float[] premultiplied, ByteBuffer out) {
        for (int at = 0; at < premultiplied.length; at += 4) {
            float alpha = Math.min(1, premultiplied[at + 3]);
            for (int channel = 0; channel < 3; channel++) {
                out.putShort(level(level(alpha) == 0 ? 0 : premultiplied[at + channel] / alpha));
            }
            if (layout.alpha()) {
                out.putShort(level(alpha));
            }
        }
    }

    private ByteBuffer from(int x, int y) {
        return ByteBuffer.wrap(rows[y]).position(x * layout.pixelBytes());
    }

    private static short level(float share) {
        return (short) Math.round(0xffff * Math.max(0, Math.min(1, share)));
    }
}
