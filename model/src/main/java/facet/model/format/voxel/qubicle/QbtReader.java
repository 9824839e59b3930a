package facet.model.format.voxel.qubicle;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads one {@code .qbt} file. */
final class QbtReader {
    private final BinaryInput in;
    private final Monitor monitor;

    /** 0xRRGGBB. If there are any, a cell's red byte is a place among them. */
    private int[] colorMap = {};

    private int nodes;
    private boolean scaled;
    private boolean skipped;

    QbtReader(byte[] data, Monitor monitor) {
        this.in = new BinaryInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        this.monitor = monitor;
    }

    Document read(String name) {
        in.tag();
        int version = in.unsignedByte();
        if (version != 1) {
            throw new FacetException("it has version " + version + " of the format; Facet reads version 1");
        }
        in.unsignedByte();
        scaled = !in.point().equals(Vec3.ONE);
        String section = in.tag() + in.tag();
        if (section.equals(QbtFormat.COLORS)) {
            ByteBuffer colors = in.take(4L * in.integer());
            colorMap = IntStream.range(0, colors.limit() / 4)
                    .map(at -> Integer.reverseBytes(colors.getInt(4 * at)) >>> 8)
                    .toArray();
            section = in.tag() + in.tag();
        }
        if (!section.equals(QbtFormat.TREE)) {
            throw new FacetException("its tree of objects is missing");
        }
        Document document = QubicleTree.document(node(0), this::readColumn, name, monitor);
        if (scaled) {
            monitor.warn("its voxels are scaled, and were read as cubes of one size");
        }
        if (skipped) {
            monitor.warn("objects of an unknown kind were left out");
        }
        return document;
    }

    /** A model node has no name or place, so its children stand for it. */
    private List<QubicleTree.Matrix> node(int depth) {
        QubicleTree.checkNode(++nodes, depth);
        int type = in.integer();
        int length = in.integer();
        if (type == QubicleTree.MODEL) {
            // The root is no object.
            nodes -= depth == 0 ? 1 : 0;
            return children(depth);
        }
        if (type != QubicleTree.MATRIX && type != QubicleTree.COMPOUND) {
            in.take(length);
            skipped = true;
            return List.of();
        }
        String name = QubicleTree.name(in);
        Cell position = in.cell();
        scaled |= !in.cell().equals(new Cell(1, 1, 1));
        Vec3 pivot = in.point();
        QubicleTree.Packed cells = new QubicleTree.Packed(QubicleTree.size(in), in.take(in.integer()));
        return List.of(new QubicleTree.Matrix(
                name, true, position, pivot, cells, type == QubicleTree.COMPOUND ? children(depth) : List.of()));
    }

    private List<QubicleTree.Matrix> children(int depth) {
        List<QubicleTree.Matrix> children = new ArrayList<>();
        for (long left = Integer.toUnsignedLong(in.integer()); left > 0; left--) {
            children.addAll(node(depth + 1));
        }
        return children;
    }

    private void readColumn(DataInputStream cells, int[] column) throws IOException {
        byte[] bytes = new byte[4 * column.length];
        cells.readFully(bytes);
        ByteBuffer.wrap(bytes).asIntBuffer().get(column);
        for (int y = 0; y < column.length; y++) {
            int mask = column[y] << 24;
            int red = column[y] >>> 24;
            if (mask != 0 && colorMap.length > 0 && red >= colorMap.length) {
                throw new FacetException("it uses colour " + red + ", which is not in its colour map");
            }
            column[y] = mask == 0 ? 0 : mask | (colorMap.length > 0 ? colorMap[red] : column[y] >>> 8);
        }
    }
}
