package facet.model.format.voxel.qubicle;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.spi.WordReader;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Reads one {@code .qef} file. */
final class QefReader {
    private static final int ALL_SIDES = 126;

    /** A voxel's three coordinates, its colour and its mask. */
    private static final int COLUMNS = 5;

    private final Cell size;
    private final int[] colors;
    private final int[] voxels;

    QefReader(String text, Monitor monitor) {
        if (!text.stripLeading().startsWith(QefFormat.MARK)) {
            throw new FacetException("not a Qubicle exchange file");
        }
        WordReader words = new WordReader(text);
        try {
            for (int line = 0; line < 3 && words.hasNext(); line++) {
                words.restOfLine();
            }
            size = GridImport.checkedSize(whole(words), whole(words), whole(words));
            IntStream.Builder listed = IntStream.builder();
            for (int left = whole(words); left > 0; left--) {
                listed.add(Rgb.of(level(words), level(words), level(words)).packed());
            }
            colors = listed.build().toArray();
            IntStream.Builder numbers = IntStream.builder();
            for (long count = 0; words.hasNext(); count++) {
                if (count % (1 << 16) == 0) {
                    monitor.progress(words.share());
                    Limits.checkMemory(text.length() + 8L * COLUMNS * count);
                }
                Limits.check(count + 1, QefFormat.MAX_VOXELS, "voxel");
                numbers.add(whole(words)).add(whole(words)).add(whole(words));
                int color = whole(words);
                if (color < 0 || color >= colors.length) {
                    throw new FacetException("colour " + color + " is not in its list");
                }
                numbers.add(color).add(whole(words));
            }
            voxels = numbers.build().toArray();
        } catch (FacetException e) {
            throw e.at("line " + words.line());
        }
    }

    private static int whole(WordReader words) {
        String word = words.next();
        return WordReader.whole(word, 0, word.length());
    }

    private static int level(WordReader words) {
        return Rgb.level(WordReader.number(words.next()));
    }

    void readInto(GridImport result) {
        boolean swapped = isVengis();
        IntUnaryOperator entries = result.colors();
        VoxelBuilder cells = new VoxelBuilder();
        for (int at = 0; at < voxels.length; at += COLUMNS) {
            Cell cell = new Cell(voxels[at], voxels[at + (swapped ? 2 : 1)], voxels[at + (swapped ? 1 : 2)]);
            VoxelLimits.checkReach(new CellBox(cell, cell));
            cells.set(cell, entries.applyAsInt(colors[voxels[at + 3]]));
        }
        if (swapped) {
            result.warn("it is laid out as vengi writes, so its third coordinate was taken as the height");
        }
        VoxelModel model = cells.build();
        CellBox canvas = GridCanvas.sized(swapped ? new Cell(size.x(), size.z(), size.y()) : size);
        result.add(model, Cell.ORIGIN, QubicleFormat.keeping(canvas, model));
    }

    /**
     * Vengi writes x, z, y against the specification. Its files tell themselves: the second coordinate runs fastest,
     * and voxels show all their sides even where they touch.
     */
    private boolean isVengis() {
        boolean touching = false;
        boolean outOfOrder = false;
        for (int at = COLUMNS; at < voxels.length; at += COLUMNS) {
            int x = Integer.compare(voxels[at], voxels[at - COLUMNS]);
            long second = (long) voxels[at + 1] - voxels[at + 1 - COLUMNS];
            int third = Integer.compare(voxels[at + 2], voxels[at + 2 - COLUMNS]);
            if (voxels[at + 4] != ALL_SIDES || (x != 0 ? x : third != 0 ? third : second) < 0) {
                return false;
            }
            touching |= x == 0 && third == 0 && second == 1;
            outOfOrder |= x == 0 && second < 0;
        }
        return touching && outOfOrder;
    }
}
