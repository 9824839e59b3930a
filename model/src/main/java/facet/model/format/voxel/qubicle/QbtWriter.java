package facet.model.format.voxel.qubicle;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridExport;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.ShortNames;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelLimits;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** Writes one document as {@code .qbt}, a matrix to an object, in true colours. */
final class QbtWriter {
    /** Front and back have changed places since {@code .qb}. */
    private static final List<Side> MASK =
            List.of(Side.POS_X, Side.NEG_X, Side.POS_Y, Side.NEG_Y, Side.NEG_Z, Side.POS_Z);

    private final Monitor monitor;
    private final List<GridExport.Part> parts;
    private final int[] colors;

    QbtWriter(Document document, Monitor monitor) {
        GridExport export = new GridExport(document, monitor);
        this.monitor = monitor;
        this.parts = export.parts();
        this.colors = export.colors();
        GridImport.checkVoxels(
                parts.stream().mapToLong(part -> part.model().count()).sum());
    }

    void writeTo(OutputStream out) throws IOException {
        BinaryOutput model = new BinaryOutput().integers(parts.size());
        for (GridExport.Part part : parts) {
            BinaryOutput matrix = matrix(part);
            // With room for the header.
            BinaryOutput.checkSize(64L + model.size() + matrix.size());
            model.integers(QubicleTree.MATRIX).sized(matrix);
        }
        new BinaryOutput()
                .text(QbtFormat.MARK)
                .raw((byte) 1, (byte) 0)
                .reals(1, 1, 1)
                .text(QbtFormat.COLORS)
                .integers(0)
                .text(QbtFormat.TREE)
                .integers(QubicleTree.MODEL, model.size())
                .writeTo(out);
        model.writeTo(out);
    }

    private BinaryOutput matrix(GridExport.Part part) throws IOException {
        CellBox box = part.placement().apply(GridCanvas.of(part.model(), QubicleFormat.CANVAS.in(part.node())));
        VoxelLimits.checkReach(box);
        VoxelLimits.check(GridCanvas.sized(box.size()));
        Vec3 pivot = part.node()
                .pivot()
                .asPointIn(part.placement().toMatrix())
                .minus(box.min().corner());
        byte[] name = ShortNames.write(part.node().name(), monitor);
        byte[] cells = packed(new VoxelCursor(part.inWorld(monitor)), box);
        return new BinaryOutput()
                .integers(name.length)
                .raw(name)
                .integers(box.min().x(), box.min().y(), box.min().z(), 1, 1, 1)
                .reals(pivot.x(), pivot.y(), pivot.z())
                .integers(box.size().x(), box.size().y(), box.size().z(), cells.length)
                .raw(cells);
    }

    private byte[] packed(VoxelCursor cells, CellBox box) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteBuffer column = ByteBuffer.allocate(4 * box.size().y());
        try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(bytes), 1 << 16)) {
            for (int x = box.min().x(); x <= box.max().x(); x++) {
                monitor.progress((double) (x - box.min().x()) / box.size().x());
                for (int z = box.min().z(); z <= box.max().z(); z++) {
                    column.clear();
                    for (int y = box.min().y(); y <= box.max().y(); y++) {
                        int entry = cells.get(x, y, z);
                        column.putInt(
                                entry == 0
                                        ? 0
                                        : colors[entry] << 8 | QubicleFormat.mask(cells, new Cell(x, y, z), MASK));
                    }
                    out.write(column.array());
                }
            }
        }
        return bytes.toByteArray();
    }
}
