package facet.model.format.qubicle;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.grid.BinaryInput;
import facet.model.format.grid.BinaryOutput;
import facet.model.format.grid.GridExport;
import facet.model.format.grid.GridImport;
import facet.model.format.grid.ShortNames;
import facet.model.format.spi.FileFormat;
import facet.model.geometry.CellBox;
import facet.model.voxel.VoxelCursor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Qubicle's {@code .qb}: named matrices of true colours, Y up. */
public final class QubicleFormat implements FileFormat {
    /** In a compressed slice, a count and a colour follow this word. */
    static final int RUN = 2;

    static final int END_OF_SLICE = 6;

    /** 1.1.0.0, a byte each. */
    private static final int VERSION = 0x0101;

    @Override
    public String extension() {
        return "qb";
    }

    @Override
    public String description() {
        return "Qubicle model";
    }

    /** There is no signature, but the version and four switches of 0 or 1 are as good as one. */
    @Override
    public boolean recognizes(byte[] data) {
        if (data.length < 24) {
            return false;
        }
        BinaryInput in = new BinaryInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        return (in.integer() & 0xff00) == 0x0100 && IntStream.range(0, 4).allMatch(i -> in.integer() >>> 1 == 0);
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        QubicleReader reader = new QubicleReader(data, monitor);
        return GridImport.of(name, monitor, reader::readInto);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        GridExport export = new GridExport(document, monitor);
        List<GridExport.Part> parts = export.parts();
        // From the lowest byte up: red, green, blue, alpha.
        int[] words = Arrays.stream(export.colors())
                .map(argb -> Integer.reverseBytes(Integer.rotateLeft(argb, 8)))
                .toArray();
        // RGBA, right-handed, compressed, no visibility masks.
        new BinaryOutput().integers(VERSION, 0, 1, 1, 0, parts.size()).writeTo(out);
        for (GridExport.Part part : parts) {
            CellBox box = GridExport.denseBox(part.model());
            byte[] name = ShortNames.write(part.name(), monitor);
            new BinaryOutput()
                    .raw((byte) name.length)
                    .raw(name)
                    .integers(box.size().x(), box.size().y(), box.size().z())
                    .integers(box.min().x(), box.min().y(), box.min().z())
                    .writeTo(out);
            VoxelCursor cells = new VoxelCursor(part.model());
            for (int z = box.min().z(); z <= box.max().z(); z++) {
                monitor.progress((double) (z - box.min().z()) / box.size().z());
                slice(cells, box, z, words).writeTo(out);
            }
        }
    }

    private static BinaryOutput slice(VoxelCursor cells, CellBox box, int z, int[] words) {
        BinaryOutput slice = new BinaryOutput();
        int word = 0;
        int count = 0;
        for (int y = box.min().y(); y <= box.max().y(); y++) {
            for (int x = box.min().x(); x <= box.max().x(); x++) {
                int next = words[cells.get(x, y, z)];
                if (next != word) {
                    run(slice, word, count);
                    word = next;
                    count = 0;
                }
                count++;
            }
        }
        run(slice, word, count);
        return slice.integers(END_OF_SLICE);
    }

    private static void run(BinaryOutput slice, int word, int count) {
        if (count > 2) {
            slice.integers(RUN, count, word);
        } else {
            IntStream.range(0, count).forEach(i -> slice.integers(word));
        }
    }
}
