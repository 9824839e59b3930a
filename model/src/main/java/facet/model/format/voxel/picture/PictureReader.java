package facet.model.format.voxel.picture;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.voxel.VoxelLimits;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Makes voxels of a picture. A pixel that is less than half opaque is empty. */
public final class PictureReader {
    /** A picture has at most as many pixels as a square of this side. */
    static final int MAX_SIDE = 8192;

    private static final int USUAL_HEIGHT = 32;

    static final PreservedJson<Source> SOURCE = new PreservedJson<>("png", Source.class);

    private final Pixels pixels;
    private final Picture picture;
    private final Optional<PictureNote> note;
    private final Options options;
    private final Monitor monitor;

    /**
     * A number that is 0 is taken from a picture that Facet wrote, or else chosen.
     *
     * @param height the cells that white stands for in a height map
     * @param columns of a sheet of slices, and likewise {@code rows}
     */
    public record Options(PictureLayout layout, int height, int columns, int rows) {}

    /**
     * The picture that a model was opened from, and how it was read.
     *
     * @param size of the grid that the picture stands for
     */
    record Source(Blob file, PictureLayout layout, Cell size) {}

    private PictureReader(byte[] data, Options options, Monitor monitor) {
        this.pixels = Pixels.decode(data);
        this.picture = pixels.picture;
        this.note = PictureNote.find(data).filter(found -> found.layout() == options.layout());
        this.options = options;
        this.monitor = monitor;
    }

    public static Document read(byte[] data, String name, Options options, Monitor monitor) {
        PictureReader reader = new PictureReader(data, options, monitor);
        return GridImport.of(name, monitor, result -> reader.readInto(result, size -> ForeignData.NONE));
    }

    /** The same, and keeps the picture for writing it back. */
    static Document open(byte[] data, String name, PictureLayout layout, Monitor monitor) {
        PictureReader reader = new PictureReader(data, new Options(layout, 0, 0, 0), monitor);
        return GridImport.of(
                name,
                monitor,
                result -> reader.readInto(result, size -> SOURCE.holding(new Source(new Blob(data), layout, size))));
    }

    private void readInto(GridImport result, Function<Cell, ForeignData> kept) {
        int height = options.height() > 0
                ? options.height()
                : note.map(PictureNote::height).orElse(USUAL_HEIGHT);
        Cell size = switch (options.layout()) {
            case FLAT -> new Cell(picture.width(), picture.height(), 1);
            case HEIGHTMAP -> new Cell(picture.width(), height, picture.height());
            case SLICES -> sizeOfSlices();
        };
        // The last row of a sheet that Facet wrote may have spare slices.
        boolean padded = options.layout() == PictureLayout.SLICES && note.isPresent();
        VoxelLimits.check(GridCanvas.sized(padded ? size.with(1, Math.min(size.y(), height)) : size));
        IntUnaryOperator colors = result.colors();
        SliceBuilder model = new SliceBuilder();
        for (int down = 0; down < picture.height(); down++) {
            monitor.progress((double) down / picture.height());
            for (int across = 0; across < picture.width(); across++) {
                int argb = picture.argb(across, down);
                int alpha = argb >>> 24;
                if (alpha > 0 && alpha < 0xff) {
                    result.warn("partly see-through pixels were made solid or empty");
                }
                if (pixels.isFilled(across, down)) {
                    place(model, size, across, down, colors.applyAsInt(argb));
                }
            }
        }
        result.add(
                model.build(),
                note.map(PictureNote::origin).orElse(new Cell(-size.x() / 2, 0, -size.z() / 2)),
                kept.apply(size));
    }

    private void place(SliceBuilder model, Cell size, int across, int down, int entry) {
        switch (options.layout()) {
            case FLAT -> model.slice(size.y() - 1 - down).set(across, size.y() - 1 - down, 0, entry);
            case SLICES ->
                model.slice(down / size.z() * (picture.width() / size.x()))
                        .set(
                                across % size.x(),
                                down / size.z() * (picture.width() / size.x()) + across / size.x(),
                                down % size.z(),
                                entry);
            case HEIGHTMAP -> {
                int top = pixels.column(across, down, size.y());
                for (int y = 0; y < top; y++) {
                    model.slice(down).set(across, y, down, entry);
                }
            }
        }
    }

    /** With nothing to go by, the slices are square and in one row or one column. */
    private Cell sizeOfSlices() {
        int width = picture.width();
        int height = picture.height();
        int columns = Math.max(1, options.columns());
        int rows = Math.max(1, options.rows());
        if (options.columns() == 0 && options.rows() == 0) {
            int side = Math.min(width, height);
            if (note.isEmpty() && Math.max(width, height) % side != 0) {
                throw new FacetException(width + "×" + height
                        + " pixels are not a strip of square slices; give the columns and rows to Import picture");
            }
            columns = note.map(PictureNote::columns).orElse(width / side);
            rows = note.map(PictureNote::rows).orElse(height / side);
        }
        if (width % columns != 0 || height % rows != 0) {
            throw new FacetException(width + "×" + height + " pixels do not divide into "
                    + Labels.count(columns, "column") + " and " + Labels.count(rows, "row"));
        }
        return new Cell(width / columns, columns * rows, height / rows);
    }
}
