package facet.model.format.qubicle;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.grid.BinaryInput;
import facet.model.format.grid.GridImport;
import facet.model.format.grid.ShortNames;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Reads one file. All of it is checked first, so a damaged one costs no memory. */
final class QubicleReader {
    private final Monitor monitor;
    private final boolean blueFirst;
    private final boolean leftHanded;
    private final boolean compressed;
    private final boolean masked;
    private final List<Matrix> matrices = new ArrayList<>();
    private long voxels;

    /** @param cells the file from where this matrix's cells start */
    private record Matrix(String name, Cell size, Cell position, ByteBuffer cells) {}

    /** Receives filled cells of a slice, which are numbered along x and then y. */
    @FunctionalInterface
    private interface Runs {
        void accept(int z, long first, long count, int word);
    }

    QubicleReader(byte[] data, Monitor monitor) {
        this.monitor = monitor;
        BinaryInput in = new BinaryInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        in.take(4);
        blueFirst = isOn(in);
        leftHanded = !isOn(in);
        compressed = isOn(in);
        masked = isOn(in);
        for (long left = Integer.toUnsignedLong(in.integer()); left > 0; left--) {
            Matrix matrix = new Matrix(
                    ShortNames.read(in.take(in.unsignedByte())),
                    GridImport.checkedSize(in.integer(), in.integer(), in.integer()),
                    new Cell(in.integer(), in.integer(), in.integer()),
                    in.rest());
            VoxelLimits.checkReach(CellBox.around(matrix.position(), 0));
            long before = voxels;
            scan(matrix, in, (z, first, count, word) -> {
                voxels += count;
                GridImport.checkVoxels(voxels);
            });
            Limits.checkMemory((voxels - before) * Character.BYTES);
            Limits.checkObjects(matrices.size() + 1L);
            matrices.add(matrix);
        }
    }

    void readInto(GridImport result) {
        IntUnaryOperator colors = result.colors();
        for (Matrix matrix : matrices) {
            VoxelBuilder model = new VoxelBuilder();
            Cell size = matrix.size();
            scan(matrix, new BinaryInput(matrix.cells().duplicate(), BinaryInput.CUT_OFF), (z, first, count, word) -> {
                // With masks, the last byte tells which sides show, and is 1 for a voxel that is walled in.
                if (!masked && word >>> 24 != 0xff) {
                    result.warn("see-through voxels were made solid");
                }
                int entry = colors.applyAsInt(blueFirst ? word : Integer.reverseBytes(word) >>> 8);
                for (long at = first; at < first + count; at++) {
                    model.set((int) (at % size.x()), (int) (at / size.x()), leftHanded ? size.z() - 1 - z : z, entry);
                }
            });
            Cell position = matrix.position();
            result.add(
                    matrix.name(),
                    model.build(monitor),
                    leftHanded ? position.with(2, -position.z() - size.z()) : position,
                    true);
        }
    }

    private static boolean isOn(BinaryInput in) {
        int value = in.integer();
        if (value >>> 1 != 0) {
            throw new FacetException("not a Qubicle file");
        }
        return value == 1;
    }

    private void scan(Matrix matrix, BinaryInput in, Runs runs) {
        Cell size = matrix.size();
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
                    throw new FacetException(
                            "the matrix '" + matrix.name() + "' holds more cells than its size allows");
                }
                if (word >>> 24 != 0) {
                    runs.accept(z, at, count, word);
                }
                at += count;
            }
        }
    }
}
