package facet.render;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.render.frame.PictureLayer;
import facet.render.frame.RenderRequest;
import facet.render.gl.FloatRows;
import facet.render.gl.Region;
import java.nio.ByteBuffer;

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
        int samples = renderer.sample(request, goal, monitor);
        switch (layout.format()) {
            case PNG_8 -> put8(renderer.read(request), kept, left);
            case PNG_16 ->
                FloatRows.read(renderer.gpu(), renderer.drawn(request), kept, (y, rgba) -> put16(rgba, from(left, y)));
            case EXR -> {
                for (PictureLayer layer : PictureLayer.OF_EXR) {
                    FloatRows.read(
                            renderer.gpu(),
                            renderer.drawn(request.as(layer)),
                            kept,
                            (y, rgba) -> ExrChannel.put(layer, rgba, rows[y], left));
                }
            }
        }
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
