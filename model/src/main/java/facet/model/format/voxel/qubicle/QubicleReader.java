package facet.model.format.voxel.qubicle;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.ShortNames;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Reads one file. All of it is checked first, so a damaged one costs no memory. */
final class QubicleReader {
    private final Monitor monitor;
    private final QubicleFormat.Header header;
    private final boolean mirrored;
    private final List<Matrix> matrices = new ArrayList<>();

    private record Matrix(String name, Cell position, Grid grid) {}

    /** Equal ones are built once, since the format has no instances. */
    private record Grid(Cell size, ByteBuffer cells) {}

    /** Receives filled cells of a slice, which are numbered along x and then y. */
    @FunctionalInterface
    private interface Runs {
        void accept(int z, long first, long count, int word);
    }

    QubicleReader(byte[] data, Monitor monitor) {
        this.monitor = monitor;
        BinaryInput in = new BinaryInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        int version = in.integer();
        boolean blueFirst = isOn(in);
        boolean otherHand = isOn(in);
        header = new QubicleFormat.Header(version, blueFirst, isOn(in), isOn(in));
        // Qubicle and Goxel negate z under this flag. Two writers set it and did not, and their headers tell them:
        // Facet 0.1.0, which always wrote the usual one, and vengi, which gives a version of its own.
        QubicleFormat.Header usual = QubicleFormat.Header.USUAL;
        mirrored = otherHand && version == usual.version() && !header.equals(usual);
        Set<Grid> distinct = new HashSet<>();
        long voxels = 0;
        for (long left = Integer.toUnsignedLong(in.integer()); left > 0; left--) {
            String name = ShortNames.read(in.take(in.unsignedByte()));
            Cell size = GridImport.checkedSize(in.integer(), in.integer(), in.integer());
            Cell position = in.cell();
            VoxelLimits.checkReach(CellBox.around(position, 0));
            ByteBuffer cells = in.rest();
            long filled = scan(name, size, in, (z, first, count, word) -> {});
            Grid grid = new Grid(size, cells.limit(cells.limit() - in.rest().limit()));
            voxels += distinct.add(grid) ? filled : 0;
            GridImport.checkVoxels(voxels);
            Limits.checkObjects(matrices.size() + 1L);
            matrices.add(new Matrix(name, mirrored ? position.with(2, -position.z() - size.z()) : position, grid));
        }
    }

    void readInto(GridImport result) {
        IntUnaryOperator colors = result.colors();
        Map<Grid, VoxelModel> built = new HashMap<>();
        for (Matrix matrix : matrices) {
            VoxelModel model = built.computeIfAbsent(matrix.grid(), grid -> build(matrix, colors, result));
            CellBox canvas = GridCanvas.sized(matrix.grid().size());
            result.addObject(
                    matrix.name(),
                    result.addModel(model),
                    GridTransform.moving(matrix.position()),
                    true,
                    QubicleFormat.keeping(canvas, model));
        }
        result.keep(QubicleFormat.HEADER.holding(header));
    }

    private VoxelModel build(Matrix matrix, IntUnaryOperator colors, GridImport result) {
        SliceBuilder model = new SliceBuilder();
        Cell size = matrix.grid().size();
        BinaryInput in = new BinaryInput(matrix.grid().cells().duplicate(), BinaryInput.CUT_OFF);
        scan(matrix.name(), size, in, (slice, first, count, word) -> {
            if (!header.masked() && word >>> 24 != 0xff) {
                result.warn("see-through voxels were made solid");
            }
            int entry = colors.applyAsInt(header.blueFirst() ? word : Integer.reverseBytes(word) >>> 8);
            int z = mirrored ? size.z() - 1 - slice : slice;
            VoxelBuilder cells = model.slice(z);
            for (long at = first; at < first + count; at++) {
                cells.set((int) (at % size.x()), (int) (at / size.x()), z, entry);
            }
        });
        return model.build();
    }

    private static boolean isOn(BinaryInput in) {
        int value = in.integer();
        if (value >>> 1 != 0) {
            throw new FacetException("not a Qubicle file");
        }
        return value == 1;
    }

    /** Returns how many cells are filled. */
    private long scan(String name, Cell size, BinaryInput in, Runs runs) {
        boolean compressed = header.compressed();
        long filled = 0;
        long area = (long) size.x() * size.y();
        for (int z = 0; z < size.z() && (compressed || area > 0); z++) {
            monitor.progress((double) z / size.z());
            long at = 0;
            while (compressed || at < area) {
                int word = in.integer();
                long count = 1;
                if (compressed && word == QubicleFormat.END_OF_SLICE) {
                    break;
                }
                if (compressed && word == QubicleFormat.RUN) {
                    count = Integer.toUnsignedLong(in.integer());
                    word = in.integer();
                }
                if (at + count > area) {
                    throw new FacetException("the matrix '" + name + "' holds more cells than its size allows");
                }
                if (word >>> 24 != 0) {
                    runs.accept(z, at, count, word);
                    filled += count;
                }
                at += count;
            }
        }
        return filled;
    }
}
