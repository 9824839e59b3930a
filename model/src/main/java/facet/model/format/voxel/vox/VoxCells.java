package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.BoxBuilder;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;

/** Decodes the voxels of one model. */
final class VoxCells {
    /** In bytes. Many short calls let the loop be compiled early, rather than while it runs. */
    private static final int BATCH = 4096;

    /** A coordinate is a byte, whatever size a model declares. */
    private static final int REACH = 256;

    private final Cell size;
    private final boolean packed;
    private final Cell pivot;
    private final ByteBuffer voxels;
    private long strays;

    /**
     * @param pivot the cell, in the file's axes, that becomes the model's origin
     * @param packed true for Teardown's form, a colour index for every cell through zlib, and false for the usual four
     *     bytes to a voxel: x, y, z and its index
     */
    VoxCells(Cell size, Cell pivot, ByteBuffer voxels, boolean packed) {
        this.size = size;
        this.packed = packed;
        this.pivot = pivot;
        this.voxels = voxels;
    }

    /** How many voxels were left out, since they lie outside the declared size. */
    long strays() {
        return strays;
    }

    /** The box of its declared size, in the model's cells. */
    CellBox canvas() {
        return VoxAxes.TO_OURS.apply(GridCanvas.sized(size).moved(Cell.ORIGIN.minus(pivot)));
    }

    VoxelModel decode(Monitor monitor) {
        Cell last = Cell.ofAxes(axis -> Math.max(1, packed ? size.get(axis) : Math.min(REACH, size.get(axis))) - 1);
        BoxBuilder model = new BoxBuilder(CellBox.between(
                new Cell(-pivot.x(), -pivot.z(), pivot.y() - 1),
                new Cell(last.x() - pivot.x(), last.z() - pivot.z(), pivot.y() - last.y() - 1)));
        if (packed) {
            unpack(model, monitor);
            return model.build();
        }
        byte[] batch = new byte[BATCH];
        while (voxels.hasRemaining()) {
            monitor.progress((double) voxels.position() / voxels.limit());
            int length = Math.min(BATCH, voxels.remaining());
            voxels.get(batch, 0, length);
            place(batch, length, model);
        }
        return model.build();
    }

    private void unpack(BoxBuilder model, Monitor monitor) {
        Limits.checkMemory(GridImport.volume(size));
        byte[] row = new byte[size.x()];
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(
                new ByteArrayInputStream(BinaryInput.copy(voxels).toArray())))) {
            for (int z = 0; z < size.z() && row.length > 0; z++) {
                monitor.progress((double) z / size.z());
                for (int y = 0; y < size.y(); y++) {
                    in.readFully(row);
                    for (int x = 0; x < row.length; x++) {
                        if (row[x] != 0) {
                            model.set(x - pivot.x(), z - pivot.z(), pivot.y() - 1 - y, row[x]);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new FacetException("its TDCZ chunk is damaged", e);
        }
    }

    private void place(byte[] batch, int length, BoxBuilder model) {
        int width = size.x();
        int depth = size.y();
        int height = size.z();
        int left = pivot.x();
        int front = pivot.y() - 1;
        int bottom = pivot.z();
        for (int at = 0; at < length; at += 4) {
            int x = batch[at] & 0xff;
            int y = batch[at + 1] & 0xff;
            int z = batch[at + 2] & 0xff;
            if (x >= width || y >= depth || z >= height) {
                strays++;
            } else if (batch[at + 3] != 0) {
                model.set(x - left, z - bottom, front - y, batch[at + 3]);
            }
        }
    }
}
