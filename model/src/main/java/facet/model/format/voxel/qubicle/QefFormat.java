package facet.model.format.voxel.qubicle;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridExport;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Qubicle Exchange Format: as text, a size, a list of colours, and a line for each voxel. Its axes are Facet's. */
public final class QefFormat extends NamedFormat implements FileFormat {
    static final String MARK = "Qubicle Exchange Format";

    /** Their lines take about 400 MB. */
    static final int MAX_VOXELS = 20_000_000;

    public QefFormat() {
        super("qef", "Qubicle exchange file");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, MARK);
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        return GridImport.of(name, monitor, new QefReader(Texts.decode(data), monitor)::readInto);
    }

    @Override
    public void write(Document document, OutputStream file, Monitor monitor) throws IOException {
        GridExport export = new GridExport(document, monitor);
        VoxelModel model = export.merged();
        Limits.check(model.count(), MAX_VOXELS, "voxel");
        CellBox box = GridCanvas.of(
                model,
                export.keeping(QubicleFormat.CANVAS)
                        .map(kept -> kept.getKey().placement().apply(kept.getValue()))
                        .reduce(CellBox::union));
        if (!box.min().equals(Cell.ORIGIN)) {
            monitor.warn("the format holds no position, so the corner at " + box.min() + " became the origin");
        }
        Map<Rgb, Integer> numbers = new LinkedHashMap<>();
        export.usedEntries().forEach(entry -> numbers.putIfAbsent(entry.color(), numbers.size()));
        int[] numberOf = Arrays.stream(export.colors())
                .map(argb -> numbers.getOrDefault(new Rgb(argb), 0))
                .toArray();
        Writer out = new OutputStreamWriter(file, StandardCharsets.US_ASCII);
        out.write(MARK + "\nVersion 0.2\nwww.minddesk.com\n" + spelled(box.size()) + "\n" + numbers.size() + "\n");
        for (Rgb color : numbers.keySet()) {
            Vec3 shares = color.encoded();
            out.write(String.format(Locale.ROOT, "%.6f %.6f %.6f\n", shares.x(), shares.y(), shares.z()));
        }
        VoxelCursor cells = new VoxelCursor(model);
        for (int chunk = 0; chunk < model.chunkCount(); chunk++) {
            monitor.progress((double) chunk / model.chunkCount());
            StringBuilder lines = new StringBuilder();
            VoxelModel.EMPTY
                    .with(Map.of(model.keyAt(chunk), model.chunkAt(chunk)))
                    .forEach((x, y, z, entry) -> {
                        Cell cell = new Cell(x, y, z);
                        // Only a walled-in voxel has the lowest bit.
                        int mask = Math.max(1, QubicleFormat.mask(cells, cell, QubicleFormat.MASK) - 1);
                        lines.append(spelled(cell.minus(box.min())) + " " + numberOf[entry] + " " + mask + "\n");
                    });
            out.append(lines);
        }
        out.flush();
    }

    private static String spelled(Cell cell) {
        return cell.x() + " " + cell.y() + " " + cell.z();
    }
}
