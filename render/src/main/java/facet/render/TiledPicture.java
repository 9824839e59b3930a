package facet.render;

import facet.model.base.Monitor;
import facet.render.frame.Frame;
import facet.render.frame.RenderRequest;
import facet.render.gl.Region;
import facet.render.gl.Size;
import java.io.IOException;
import java.util.Optional;

/**
 * A picture too large to draw at once, or a part of one, drawn and written one row of tiles at a time.
 *
 * <p>Effects that reach far, such as occlusion, reflections and bloom, read a smaller overview of the whole picture, and
 * those that reach a few pixels read a margin around each tile. So no seam shows.
 */
final class TiledPicture {
    /** In pixels. A multiple of {@link PicturePart#GRID}. */
    private static final int MARGIN = 60;
    /** Every part draws the overview again, which would else take longer than its own rows. */
    private static final int MOST_SAMPLES_OF_SHARED_OVERVIEW = 24;

    private final Renderer renderer;
    private final RenderRequest request;
    private final StillLayout layout;
    private final Size overview;
    /** Without its margin. */
    private final Size tile;

    private final int tiles;
    private final Monitor monitor;
    private int done;

    /** @param largest the size of a tile without its margin, which a part may make smaller */
    TiledPicture(Renderer renderer, RenderRequest request, StillLayout layout, Size largest, Monitor monitor) {
        this.renderer = renderer;
        this.request = request;
        this.layout = layout;
        this.monitor = monitor;
        Size size = request.size();
        double scale = Math.min(1, Math.sqrt(2.0 * largest.pixels() / size.pixels()));
        overview = size.scaled(Math.min(scale, 2.0 * largest.width() / Math.max(size.width(), size.height())));
        tile = isPart()
                ? new Size(evenly(size.width(), largest.width()), evenly(layout.rows(), largest.height()))
                : largest;
        tiles = pieces(size.width(), tile.width()) * pieces(layout.rows(), tile.height());
    }

    /**
     * Returns the number of samples, which all tiles share.
     *
     * @param count unless the picture is timed
     * @param timed the overview gets its share of this time, and the tiles as many samples as it reaches in that
     */
    int writeTo(RowWriter writer, int count, Optional<SampleGoal> timed) throws IOException {
        double tilePixels = (double) tiles * (tile.width() + 2 * MARGIN) * (tile.height() + 2 * MARGIN);
        // Tiles take only blurs of traced light.
        int most =
                request.isTraced() ? Frame.SMOOTH_FROM : isPart() ? MOST_SAMPLES_OF_SHARED_OVERVIEW : Integer.MAX_VALUE;
        SampleGoal goal = timed.map(time -> time.portion(overview.pixels() / (overview.pixels() + tilePixels)))
                .orElse(SampleGoal.of(Math.min(count, most)));
        int reached = renderer.startTiles(request.resized(overview), goal, most, nextShare());
        int samples = timed.isPresent() ? reached : count;
        for (int above = 0; above < layout.rows(); above += tile.height()) {
            writer.write(band(layout.top() + above, Math.min(tile.height(), layout.rows() - above), samples));
        }
        return samples;
    }

    private byte[][] band(int top, int height, int samples) {
        PictureRows rows = new PictureRows(renderer, layout, height);
        Size size = request.size();
        int bottom = size.height() - top - tile.height();
        for (int left = 0; left < size.width(); left += tile.width()) {
            Region drawn =
                    new Region(left - MARGIN, bottom - MARGIN, tile.width() + 2 * MARGIN, tile.height() + 2 * MARGIN);
            Region kept = new Region(
                    MARGIN, MARGIN + tile.height() - height, Math.min(tile.width(), size.width() - left), height);
            rows.draw(request.tile(drawn), kept, left, SampleGoal.of(samples), nextShare());
        }
        return rows.rows();
    }

    private boolean isPart() {
        return layout.part().count() > 1;
    }

    /** Reports the overview's or a tile's progress as a share of the whole. */
    private Monitor nextShare() {
        int before = done++;
        monitor.progress(before / (1.0 + tiles));
        return monitor.within(share -> (before + share) / (1 + tiles));
    }

    /** The side of the fewest equal tiles that cover a length. */
    private static int evenly(int length, int most) {
        return PicturePart.GRID * pieces(length, PicturePart.GRID * pieces(length, most));
    }

    private static int pieces(int length, int each) {
        return (length + each - 1) / each;
    }
}
