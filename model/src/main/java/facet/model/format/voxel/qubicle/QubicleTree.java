package facet.model.format.voxel.qubicle;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.ShortNames;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.zip.InflaterInputStream;

/** The objects of a {@code .qbt} or {@code .qbcl} file. Both pack a matrix with zlib, along y, then z, then x. */
final class QubicleTree {
    static final int MATRIX = 0;
    static final int MODEL = 1;
    static final int COMPOUND = 2;

    private final Columns columns;
    private final GridImport result;
    private final Monitor monitor;
    private final Map<Packed, VoxelModel> built = new HashMap<>();
    private long voxels;

    /** Equal ones are built once, since the formats have no instances. */
    record Packed(Cell size, ByteBuffer data) {
        static final Packed NONE = new Packed(Cell.ORIGIN, ByteBuffer.allocate(0));
    }

    /**
     * A matrix, or a compound. A compound's own cells are those of its children, merged.
     *
     * @param position of its lowest corner, from its parent's
     * @param pivot from its lowest corner
     */
    record Matrix(String name, boolean visible, Cell position, Vec3 pivot, Packed cells, List<Matrix> children) {}

    /** How a format stores one upright column. */
    interface Columns {
        /** Fills in 0xMMRRGGBB for each cell from the lowest up, where a mask M of 0 is an empty cell. */
        void read(DataInputStream in, int[] column) throws IOException;
    }

    private QubicleTree(Columns columns, GridImport result, Monitor monitor) {
        this.columns = columns;
        this.result = result;
        this.monitor = monitor;
    }

    static Document document(List<Matrix> tops, Columns columns, String name, Monitor monitor) {
        return GridImport.of(name, monitor, result -> {
            QubicleTree tree = new QubicleTree(columns, result, monitor);
            tops.forEach(top -> result.addTree(tree.node(top, Cell.ORIGIN)));
        });
    }

    /** Counts a file's nodes as they are met. */
    static void checkNode(int number, int depth) {
        Limits.checkObjects(number);
        if (depth >= SceneNode.MAX_DEPTH) {
            throw new FacetException("its compounds are nested more than " + SceneNode.MAX_DEPTH + " deep");
        }
    }

    static String name(BinaryInput in) {
        return ShortNames.read(in.take(in.integer()));
    }

    static Cell size(BinaryInput in) {
        Cell size = GridImport.checkedSize(in.integer(), in.integer(), in.integer());
        VoxelLimits.check(GridCanvas.sized(size));
        return size;
    }

    private SceneNode node(Matrix matrix, Cell parent) {
        VoxelLimits.checkReach(CellBox.around(matrix.position(), 0));
        Cell corner = parent.plus(matrix.position());
        CellBox canvas = GridCanvas.sized(matrix.cells().size());
        VoxelLimits.checkReach(canvas.moved(corner));
        List<SceneNode> children =
                matrix.children().stream().map(child -> node(child, corner)).toList();
        VoxelModel model = children.isEmpty() ? model(matrix) : withoutChildren(matrix, canvas);
        GridTransform placement = GridTransform.moving(matrix.position());
        SceneNode node = model.isEmpty() && !children.isEmpty()
                ? result.group(matrix.name(), placement, matrix.visible())
                : result.object(
                        matrix.name(),
                        result.addModel(model),
                        placement,
                        matrix.visible(),
                        QubicleFormat.keeping(canvas, model));
        return result.withPivot(node, matrix.pivot()).withChildren(children);
    }

    /** Nothing is left of a compound that Qubicle made. Other programs write an object with children as one. */
    private VoxelModel withoutChildren(Matrix compound, CellBox canvas) {
        VoxelModel merged = model(compound);
        VoxelBuilder own = new VoxelBuilder(merged);
        VoxelCursor filled = new VoxelCursor(merged);
        for (Matrix child : compound.children()) {
            Cell at = child.position();
            VoxelModel cells = model(child);
            if (cells.bounds()
                    .flatMap(box -> box.moved(at).intersection(canvas))
                    .isPresent()) {
                count(cells.count());
                monitor.progress(1);
                cells.forEach((x, y, z, entry) -> {
                    if (filled.get(x + at.x(), y + at.y(), z + at.z()) != 0) {
                        own.set(x + at.x(), y + at.y(), z + at.z(), 0);
                    }
                });
            }
        }
        return own.build();
    }

    private VoxelModel model(Matrix matrix) {
        return built.computeIfAbsent(matrix.cells(), cells -> {
            try (DataInputStream in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(
                    new ByteArrayInputStream(BinaryInput.copy(cells.data()).toArray()))))) {
                return GridImport.volume(cells.size()) == 0 ? VoxelModel.EMPTY : unpack(cells.size(), in);
            } catch (IOException e) {
                throw new FacetException("the cells of '" + matrix.name() + "' are damaged or cut off", e);
            }
        });
    }

    private VoxelModel unpack(Cell size, DataInputStream in) throws IOException {
        SliceBuilder model = new SliceBuilder();
        IntUnaryOperator colors = result.colors();
        int[] column = new int[size.y()];
        for (int x = 0; x < size.x(); x++) {
            monitor.progress((double) x / size.x());
            VoxelBuilder cells = model.slice(x);
            for (int z = 0; z < size.z(); z++) {
                columns.read(in, column);
                for (int y = 0; y < column.length; y++) {
                    if (column[y] >>> 24 != 0) {
                        cells.set(x, y, z, colors.applyAsInt(column[y]));
                        count(1);
                    }
                }
            }
        }
        // Zlib checks its sum at the end.
        if (in.read() >= 0) {
            throw new IOException("more cells than its size allows");
        }
        return model.build();
    }

    private void count(long more) {
        voxels += more;
        GridImport.checkVoxels(voxels);
    }
}
