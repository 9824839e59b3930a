package facet.model.format.voxel.picture;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridExport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Lays a model's cells out as pixels, and warns of what a layout cannot show. */
final class PictureWriter {
    private final GridExport export;
    private final VoxelModel model;
    private final PictureLayout layout;
    private final Cell min;
    private final Cell size;
    private final Monitor monitor;

    /** The picture that the model was opened from, if it has the same layout and size, and still lines up. */
    private final Optional<Pixels> before;

    PictureWriter(Document document, Optional<PictureLayout> wanted, Monitor monitor) {
        this.export = new GridExport(document, monitor);
        this.model = export.merged();
        this.monitor = monitor;
        Optional<Map.Entry<GridExport.Part, PictureReader.Source>> kept = export.keeping(PictureReader.SOURCE)
                .filter(each -> each.getKey()
                        .placement()
                        .equals(GridTransform.moving(each.getKey().placement().step())))
                .findFirst();
        Optional<PictureReader.Source> source = kept.map(Map.Entry::getValue);
        Optional<CellBox> canvas = kept.map(each ->
                each.getKey().placement().apply(GridCanvas.sized(each.getValue().size())));
        this.layout = wanted.or(() -> source.map(PictureReader.Source::layout)
                        .filter(own -> holdsShape(own, GridCanvas.of(model, canvas))))
                .orElse(PictureLayout.SLICES);
        Optional<CellBox> own = canvas.filter(box -> source.orElseThrow().layout() == layout);
        CellBox box = GridCanvas.of(model, own);
        this.min = box.min();
        this.size = box.size();
        this.before = own.filter(box::equals)
                .map(same -> Pixels.decode(source.orElseThrow().file().toArray()));
    }

    void writeTo(OutputStream out) throws IOException {
        // As near to a square as whole slices allow.
        int columns = layout != PictureLayout.SLICES
                ? 1
                : before.map(old -> Math.max(1, old.picture.width() / size.x())).orElse((int)
                        Math.min(size.y(), Math.ceil(Math.sqrt((double) size.y() * size.z() / size.x()))));
        int rows = layout != PictureLayout.SLICES ? 1 : (size.y() + columns - 1) / columns;
        byte[] png = switch (layout) {
            case FLAT -> png(size.x(), withKeptAlpha(flat()));
            case HEIGHTMAP -> heights();
            case SLICES -> png(columns * size.x(), withKeptAlpha(slices(columns, rows)));
        };
        new PictureNote(layout, columns, rows, size.y(), min).writeWith(png, out);
    }

    private boolean holdsShape(PictureLayout own, CellBox box) {
        return switch (own) {
            case FLAT -> box.size().z() == 1;
            case HEIGHTMAP ->
                Arrays.stream(tops(box.min(), box.size())).asLongStream().sum() == model.count();
            case SLICES -> true;
        };
    }

    private static byte[] png(int width, int[] pixels) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new Picture(width, pixels.length / width, pixels).writePng(png);
        return png.toByteArray();
    }

    /** The old picture, if it has this many pixels. */
    private Optional<Pixels> before(int[] pixels) {
        return before.filter(old -> old.picture.width() * old.picture.height() == pixels.length);
    }

    /** Puts back each old pixel that would be read as the new one, since it may be partly see-through. */
    private int[] withKeptAlpha(int[] pixels) {
        before(pixels)
                .ifPresent(old -> Arrays.setAll(pixels, i -> {
                    int x = i % old.picture.width();
                    int y = i / old.picture.width();
                    int argb = old.picture.argb(x, y);
                    return pixels[i] == (old.isFilled(x, y) ? argb | 0xff000000 : 0) ? argb : pixels[i];
                }));
        return pixels;
    }

    private static int[] pixels(long width, long height) {
        if (width * height > (long) PictureReader.MAX_SIDE * PictureReader.MAX_SIDE) {
            throw new FacetException(
                    "it would take " + width + "×" + height + " pixels, which is more than the limit of 8,192 × 8,192");
        }
        return new int[(int) (width * height)];
    }

    private int[] slices(int columns, int rows) {
        int[] pixels = pixels((long) columns * size.x(), (long) rows * size.z());
        int[] colors = export.colors();
        int width = columns * size.x();
        model.forEach((x, y, z, entry) -> {
            int slice = y - min.y();
            pixels[(slice / columns * size.z() + z - min.z()) * width + slice % columns * size.x() + x - min.x()] =
                    colors[entry];
        });
        return pixels;
    }

    private int[] flat() {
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
        return pixels;
    }

    /** The height of each column of a box. */
    private int[] tops(Cell corner, Cell sides) {
        int[] tops = pixels(sides.x(), sides.z());
        model.forEach((x, y, z, entry) -> {
            int at = (z - corner.z()) * sides.x() + x - corner.x();
            tops[at] = Math.max(tops[at], y - corner.y() + 1);
        });
        return tops;
    }

    /** Eight bits to a pixel where they tell all heights apart, and else sixteen. Unchanged columns keep their pixels. */
    private byte[] heights() throws IOException {
        int[] tops = tops(min, size);
        monitor.warn("a height map has no colours, so only the shape was written");
        long filled = Arrays.stream(tops).asLongStream().sum() - model.count();
        if (filled > 0) {
            monitor.warn("a height map has no hollows, so it fills " + Labels.count(filled, "empty cell"));
        }
        if (size.y() > Pixels.WHITE) {
            monitor.warn("the " + size.y() + " heights were rounded to 65,535 levels of grey");
        }
        Pixels old =
                before(tops).filter(each -> each.picture.width() == size.x()).orElse(null);
        boolean deep = size.y() > 255 || (old != null && old.isDeep());
        int[] pixels = new int[tops.length];
        for (int i = 0; i < tops.length; i++) {
            int x = i % size.x();
            int z = i / size.x();
            double grey = (double) tops[i] / size.y();
            if (old != null && tops[i] > 0 && old.column(x, z, size.y()) == tops[i]) {
                pixels[i] = deep ? (int) Math.round(old.grey(x, z) * Pixels.WHITE) : old.picture.argb(x, z);
            } else if (deep) {
                pixels[i] = tops[i] == 0 ? -1 : (int) Math.round(grey * Pixels.WHITE);
            } else {
                pixels[i] = tops[i] == 0 ? 0 : 0xff000000 | 0x010101 * Rgb.level(grey);
            }
        }
        return deep ? Pixels.deepPng(size.x(), pixels) : png(size.x(), pixels);
    }
}
