package facet.model.format.vox;

import facet.model.base.Monitor;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.voxel.BoxBuilder;
import facet.model.voxel.VoxelModel;
import java.nio.ByteBuffer;

/** Decodes the voxels of one model: four bytes each, x, y, z and a colour index. */
final class VoxCells {
    /** In bytes. Many short calls let the loop be compiled early, rather than while it runs. */
    private static final int BATCH = 4096;

    /** A coordinate is a byte, whatever size a model declares. */
    private static final int REACH = 256;

    private final Cell size;
    private final Cell pivot;
    private final ByteBuffer voxels;
    private long strays;

    /** @param pivot the cell, in the file's axes, that becomes the model's origin */
    VoxCells(Cell size, Cell pivot, ByteBuffer voxels) {
        this.size = size;
        this.pivot = pivot;
        this.voxels = voxels;
    }

    /** How many voxels were left out, since they lie outside the declared size. */
    long strays() {
        return strays;
    }

    VoxelModel decode(Monitor monitor) {
        Cell last = Cell.ofAxes(axis -> Math.max(1, Math.min(REACH, size.get(axis))) - 1);
        BoxBuilder model = new BoxBuilder(CellBox.between(
                new Cell(-pivot.x(), -pivot.z(), pivot.y() - 1),
                new Cell(last.x() - pivot.x(), last.z() - pivot.z(), pivot.y() - last.y() - 1)));
        byte[] batch = new byte[BATCH];
        while (voxels.hasRemaining()) {
            monitor.progress((double) voxels.position() / voxels.limit());
            int length = Math.min(BATCH, voxels.remaining());
            voxels.get(batch, 0, length);
            place(batch, length, model);
        }
        return model.build();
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
