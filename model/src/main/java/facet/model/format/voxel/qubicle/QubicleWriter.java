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
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelLimits;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes one document, a matrix to an object. Cells are looked up through each placement, so no model is copied. */
final class QubicleWriter {
    private final Monitor monitor;
    private final QubicleFormat.Header header;
    private final List<GridExport.Part> parts;

    /** The colour of each entry, with the first channel in the lowest byte and no alpha. */
    private final int[] colors;

    QubicleWriter(Document document, Monitor monitor) {
        GridExport export = new GridExport(document, monitor);
        this.monitor = monitor;
        this.header = QubicleFormat.HEADER.in(document.foreignData()).orElse(QubicleFormat.Header.USUAL);
        this.parts = export.parts();
        this.colors = Arrays.stream(export.colors())
                .map(argb -> header.blueFirst() ? argb & 0xffffff : Integer.reverseBytes(argb << 8))
                .toArray();
    }

    void writeTo(OutputStream file) throws IOException {
        DataOutputStream out = new DataOutputStream(file);
        // Flag 0 for the handedness, which every program takes to mean that the cells are as they stand.
        new BinaryOutput()
                .integers(header.version(), header.blueFirst() ? 1 : 0, 0, header.compressed() ? 1 : 0)
                .integers(header.masked() ? 1 : 0, parts.size())
                .writeTo(out);
        Set<List<?>> distinct = new HashSet<>();
        long voxels = 0;
        for (GridExport.Part part : parts) {
            GridTransform placement = part.placement();
            CellBox canvas = GridCanvas.of(part.model(), QubicleFormat.CANVAS.in(part.node()));
            if (distinct.add(List.of(part.modelId(), canvas, placement.x(), placement.y(), placement.z()))) {
                voxels += part.model().count();
                GridImport.checkVoxels(voxels);
            }
            writeMatrix(part, placement.apply(canvas), out);
            BinaryOutput.checkSize(out.size());
        }
    }

    private void writeMatrix(GridExport.Part part, CellBox box, OutputStream out) throws IOException {
        VoxelLimits.checkReach(box);
        byte[] name = ShortNames.write(part.node().name(), monitor);
        new BinaryOutput()
                .raw((byte) name.length)
                .raw(name)
                .integers(box.size().x(), box.size().y(), box.size().z())
                .integers(box.min().x(), box.min().y(), box.min().z())
                .writeTo(out);
        GridTransform back = part.placement().inverse();
        VoxelCursor cells = new VoxelCursor(part.model());
        for (int z = box.min().z(); z <= box.max().z(); z++) {
            monitor.progress((double) (z - box.min().z()) / box.size().z());
            slice(cells, back, box, z).writeTo(out);
        }
    }

    /** @param back takes the cells of the box to the model's */
    private BinaryOutput slice(VoxelCursor cells, GridTransform back, CellBox box, int z) {
        BinaryOutput slice = new BinaryOutput();
        Cell step = back.x().step();
        List<Side> sides = QubicleFormat.MASK.stream().map(back::apply).toList();
        int width = box.size().x();
        int word = 0;
        int count = 0;
        for (int y = box.min().y(); y <= box.max().y(); y++) {
            Cell first = back.apply(new Cell(box.min().x(), y, z));
            for (int x = 0; x < width; x++) {
                int entry = cells.get(first.x() + x * step.x(), first.y() + x * step.y(), first.z() + x * step.z());
                int alpha = entry == 0
                        ? 0
                        : header.masked() ? QubicleFormat.mask(cells, first.plus(step.times(x)), sides) : 0xff;
                int next = colors[entry] | alpha << 24;
                if (next != word) {
                    run(slice, word, count);
                    word = next;
                    count = 0;
                }
                count++;
            }
        }
        run(slice, word, count);
        return header.compressed() ? slice.integers(QubicleFormat.END_OF_SLICE) : slice;
    }

    private void run(BinaryOutput slice, int word, int count) {
        if (count > 3 && header.compressed()) {
            slice.integers(QubicleFormat.RUN, count, word);
        } else {
            IntStream.range(0, count).forEach(i -> slice.integers(word));
        }
    }
}
