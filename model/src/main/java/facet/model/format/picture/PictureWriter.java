package facet.model.format.picture;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.format.grid.GridExport;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Lays a model's cells out as pixels, and warns of what a layout cannot show. */
final class PictureWriter {
    private final GridExport export;
    private final VoxelModel model;
    private final Cell min;
    private final Cell size;
    private final Monitor monitor;

    PictureWriter(Document document, Monitor monitor) {
        this.export = new GridExport(document, monitor);
        this.model = export.merged();
        CellBox box = GridExport.denseBox(model);
        this.min = box.min();
        this.size = box.size();
        this.monitor = monitor;
    }

    void write(PictureLayout layout, OutputStream out) throws IOException {
        // As near to a square as whole slices allow.
        int columns = layout != PictureLayout.SLICES
                ? 1
                : (int) Math.min(size.y(), Math.ceil(Math.sqrt((double) size.y() * size.z() / size.x())));
        int rows = layout != PictureLayout.SLICES ? 1 : (size.y() + columns - 1) / columns;
        Picture picture = switch (layout) {
            case FLAT -> flat();
            case HEIGHTMAP -> heights();
            case SLICES -> slices(columns, rows);
        };
        new PictureNote(layout, columns, rows, size.y(), min).writeWith(picture, out);
    }

    private static int[] pixels(long width, long height) {
        if (width * height > (long) PictureReader.MAX_SIDE * PictureReader.MAX_SIDE) {
            throw new FacetException(
                    "it would take " + width + "×" + height + " pixels, which is more than the limit of 8,192 × 8,192");
        }
        return new int[(int) (width * height)];
    }

    private Picture slices(int columns, int rows) {
        int[] pixels = pixels((long) columns * size.x(), (long) rows * size.z());
        int[] colors = export.colors();
        int width = columns * size.x();
        model.forEach((x, y, z, entry) -> {
            int slice = y - min.y();
            pixels[(slice / columns * size.z() + z - min.z()) * width + slice % columns * size.x() + x - min.x()] =
                    colors[entry];
        });
        return new Picture(width, rows * size.z(), pixels);
    }

    private Picture flat() {
        int[] pixels = pixels(size.x(), size.y());
        int[] nearest = new int[pixels.length];
        int[] colors = export.colors();
        model.forEach((x, y, z, entry) -> {
            int at = (size.y() - 1 - y + min.y()) * size.x() + x - min.x();
            if (z - min.z() >= nearest[at]) {
                nearest[at] = z - min.z();
                pixels[at] = colors[entry];
            }
        });
        if (size.z() > 1) {
            monitor.warn("a flat picture has no depth, so only the view from the front was written");
        }
        return new Picture(size.x(), size.y(), pixels);
    }

    private Picture heights() {
        int[] tops = pixels(size.x(), size.z());
        model.forEach((x, y, z, entry) -> {
            int at = (z - min.z()) * size.x() + x - min.x();
            tops[at] = Math.max(tops[at], y - min.y() + 1);
        });
        monitor.warn("a height map has no colours, so only the shape was written");
        long filled = Arrays.stream(tops).asLongStream().sum() - model.count();
        if (filled > 0) {
            monitor.warn("a height map has no hollows, so it fills " + Spelling.count(filled, "empty cell"));
        }
        if (size.y() > 255) {
            monitor.warn("the " + size.y() + " heights were rounded to 255 levels of grey");
        }
        return new Picture(
                size.x(),
                size.z(),
                Arrays.stream(tops)
                        .map(top -> top == 0 ? 0 : 0xff000000 | 0x010101 * Rgb.level((double) top / size.y()))
                        .toArray());
    }
}
