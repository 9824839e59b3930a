package facet.model.format.voxel.qubicle;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.ReadOnlyFormat;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Qubicle's own project file, which is only read. It has the tree of a {@code .qbt}, and its objects may be hidden. */
public final class QbclFormat extends ReadOnlyFormat {
    private static final int VERSION = 2;

    /** A title, a description, tags, an author, a company, a website and a copyright. */
    private static final int TEXTS = 7;

    /** The mask of a word whose first byte is a count. The colour that is repeated follows. */
    private static final int RUN = 2;

    public QbclFormat() {
        super("qbcl", "Qubicle project");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, "QBCL");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        if (!recognizes(data)) {
            throw new FacetException("not a Qubicle project");
        }
        BinaryInput in = new BinaryInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        // The mark, and the version of the program.
        in.take(8);
        int version = in.integer();
        if (version != VERSION) {
            throw new FacetException("it has version " + version + " of the format; Facet reads version " + VERSION);
        }
        // The thumbnail, the texts and an identifier.
        in.take(4L * in.integer() * in.integer());
        IntStream.range(0, TEXTS).forEach(text -> in.take(in.integer()));
        in.take(16);
        QubicleTree.Matrix root = node(in, new AtomicInteger(), 0);
        return QubicleTree.document(
                root.cells().equals(QubicleTree.Packed.NONE) ? root.children() : List.of(root),
                QbclFormat::readColumn,
                name,
                monitor);
    }

    private static QubicleTree.Matrix node(BinaryInput in, AtomicInteger count, int depth) {
        QubicleTree.checkNode(count.getAndIncrement(), depth);
        int type = in.integer();
        in.integer();
        String name = QubicleTree.name(in);
        boolean visible = in.take(3).get() != 0;
        if (type == QubicleTree.MODEL) {
            // Nine numbers that place nothing.
            in.take(36);
            return new QubicleTree.Matrix(
                    name, visible, Cell.ORIGIN, Vec3.ZERO, QubicleTree.Packed.NONE, children(in, count, depth));
        }
        if (type != QubicleTree.MATRIX && type != QubicleTree.COMPOUND) {
            throw new FacetException("'" + name + "' is an object of the unknown kind " + type);
        }
        Cell size = QubicleTree.size(in);
        return new QubicleTree.Matrix(
                name,
                visible,
                in.cell(),
                in.point(),
                new QubicleTree.Packed(size, in.take(in.integer())),
                type == QubicleTree.COMPOUND ? children(in, count, depth) : List.of());
    }

    private static List<QubicleTree.Matrix> children(BinaryInput in, AtomicInteger count, int depth) {
        List<QubicleTree.Matrix> children = new ArrayList<>();
        for (long left = Integer.toUnsignedLong(in.integer()); left > 0; left--) {
            children.add(node(in, count, depth + 1));
        }
        return children;
    }

    /** A count of words, each of red, green, blue and a mask. */
    private static void readColumn(DataInputStream in, int[] column) throws IOException {
        int y = 0;
        for (int words = Character.reverseBytes(in.readChar()); words > 0; words--) {
            int word = in.readInt();
            int count = 1;
            if ((word & 0xff) == RUN) {
                count = word >>> 24;
                word = in.readInt();
                words--;
            }
            if (y + count > column.length) {
                throw new IOException("a column is too high");
            }
            Arrays.fill(column, y, y + count, Integer.rotateRight(word, 8));
            y += count;
        }
        Arrays.fill(column, y, column.length, 0);
    }
}
