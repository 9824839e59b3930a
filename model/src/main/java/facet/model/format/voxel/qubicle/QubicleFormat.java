package facet.model.format.voxel.qubicle;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Qubicle's {@code .qb}: named matrices of true colours, Y up. */
public final class QubicleFormat extends NamedFormat implements FileFormat {
    /** In a compressed slice, a count and a colour follow this word. */
    static final int RUN = 2;

    static final int END_OF_SLICE = 6;

    /** The sides of a visibility mask, from its second bit up. */
    static final List<Side> MASK = List.of(Side.POS_X, Side.NEG_X, Side.POS_Y, Side.NEG_Y, Side.POS_Z, Side.NEG_Z);

    static final PreservedJson<Header> HEADER = new PreservedJson<>("qb.header", Header.class);

    /** Only of a matrix that is larger than its voxels. */
    static final PreservedJson<CellBox> CANVAS = new PreservedJson<>("qb.canvas", CellBox.class);

    /**
     * How a file stores its cells. A game may read only one of the ways.
     *
     * @param masked whether a colour's last byte tells which sides show, and is 1 for a voxel that is walled in
     */
    record Header(int version, boolean blueFirst, boolean compressed, boolean masked) {
        /** Version 1.1.0.0, a byte each. */
        static final Header USUAL = new Header(0x0101, false, true, false);
    }

    public QubicleFormat() {
        super("qb", "Qubicle model");
    }

    static ForeignData keeping(CellBox canvas, VoxelModel model) {
        return model.bounds().equals(Optional.of(canvas)) ? ForeignData.NONE : CANVAS.holding(canvas);
    }

    /** The lowest bit is set, and then one for each of the sides that is open. */
    static int mask(VoxelCursor cells, Cell cell, List<Side> sides) {
        int mask = 1;
        for (int i = 0; i < sides.size(); i++) {
            mask |= cells.get(cell.plus(sides.get(i).step())) == 0 ? 2 << i : 0;
        }
        return mask;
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
        new QubicleWriter(document, monitor).writeTo(out);
    }
}
