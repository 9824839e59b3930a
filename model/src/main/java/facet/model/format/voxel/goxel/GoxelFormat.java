package facet.model.format.voxel.goxel;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.voxel.VoxelLimits;
import java.io.IOException;
import java.io.OutputStream;
import org.joml.Matrix4d;

/** Goxel's {@code .gox}: layers of 16³ blocks of true colours. Z is up, so its (x, y, z) is our (x, z, -y). */
public final class GoxelFormat extends NamedFormat implements FileFormat {
    static final String MARK = "GOX ";
    static final int VERSION = 2;
    static final GridTransform TO_OURS = new GridTransform(Side.POS_X, Side.NEG_Z, Side.POS_Y, Cell.ORIGIN);

    /** A block's side in cells. Its cells, along x, then y, then z, are the pixels of a square PNG. */
    static final int BLOCK = 16;

    static final int BLOCK_PICTURE = 64;

    /** From the space of a clone's matrix, where the middles of cells lie on whole numbers. */
    static Matrix4d cellsToOurs() {
        return TO_OURS.toMatrix().translate(0.5, 0.5, 0.5);
    }

    /** For the blocks of all layers together, each counted as often as it is used. */
    static void checkBlocks(long uses) {
        Limits.check(uses, 8L * VoxelLimits.MAX_CHUNKS, "block");
    }

    public GoxelFormat() {
        super("gox", "Goxel image");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, MARK);
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        if (!recognizes(data)) {
            throw new FacetException("not a Goxel file");
        }
        GoxelReader reader = new GoxelReader(data, monitor);
        return GridImport.of(name, monitor, reader::readInto);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new GoxelWriter(document, monitor).writeTo(out);
    }
}
