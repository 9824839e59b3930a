package facet.render;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.look.Sky;
import facet.render.frame.RenderRequest;
import facet.render.gl.Region;
import facet.render.gl.Size;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A picture too large to draw at once, drawn one row of tiles at a time as the PNG writer asks for its rows.
 *
 * <p>Effects that reach far, such as occlusion, reflections and bloom, read a smaller overview of the whole picture, and
 * those that reach a few pixels read a margin around each tile. So no seam shows.
 */
final class TiledPicture extends BufferedImage {
    /** In pixels. A multiple of 6, so that tiles share the patterns of half-size passes. */
    private static final int MARGIN = 60;

    private final Renderer renderer;
    private final RenderRequest request;
    private final Size tile;
    private final int samples;
    private final Monitor monitor;
    private List<Picture> band = List.of();
    private int bandIndex = -1;
    private int done;

    /** @param tile without its margin */
    TiledPicture(Renderer renderer, RenderRequest request, Size tile, int samples, Monitor monitor) {
        super(
                1,
                1,
                request.document().look().get(Sky.BACKGROUND) == Sky.Background.TRANSPARENT
                        ? TYPE_INT_ARGB
                        : TYPE_INT_RGB);
        this.renderer = renderer;
        this.request = request;
        this.tile = tile;
        this.samples = samples;
        this.monitor = monitor;
    }

    void writePng(OutputStream out) throws IOException {
        double scale =
                Math.min(1, Math.sqrt(2.0 * tile.pixels() / request.size().pixels()));
        int longSide = Math.max(getWidth(), getHeight());
        renderer.startTiles(
                request.resized(request.size().scaled(Math.min(scale, 2.0 * tile.width() / longSide))),
                samples,
                nextPart());
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(this, "png", stream);
        }
    }

    @Override
    public int getWidth() {
        return request.size().width();
    }

    @Override
    public int getHeight() {
        return request.size().height();
    }

    @Override
    public Raster getData(Rectangle part) {
        WritableRaster rows = getRaster().createCompatibleWritableRaster(part);
        int[] row = new int[part.width];
        for (int y = part.y; y < part.y + part.height; y++) {
            drawBand(y / tile.height());
            for (int x = part.x; x < part.x + part.width; x++) {
                row[x - part.x] =
                        band.get(x / tile.width()).argb(MARGIN + x % tile.width(), MARGIN + y % tile.height());
            }
            rows.setDataElements(part.x, y, part.width, 1, row);
        }
        return rows;
    }

    private void drawBand(int index) {
        if (index != bandIndex) {
            band = new ArrayList<>();
            bandIndex = index;
            int bottom = getHeight() - (index + 1) * tile.height();
            for (int left = 0; left < getWidth(); left += tile.width()) {
                Region part = new Region(
                        left - MARGIN, bottom - MARGIN, tile.width() + 2 * MARGIN, tile.height() + 2 * MARGIN);
                band.add(renderer.picture(request.tile(part), samples, nextPart()));
            }
        }
    }

    /** Reports the overview's or a tile's progress as a share of the whole. */
    private Monitor nextPart() {
        double parts =
                1 + Math.ceil((double) getWidth() / tile.width()) * Math.ceil((double) getHeight() / tile.height());
        int before = done++;
        monitor.progress(before / parts);
        return monitor.within(share -> (before + share) / parts);
    }
}
