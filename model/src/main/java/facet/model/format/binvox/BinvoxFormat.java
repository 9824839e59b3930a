package facet.model.format.binvox;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.format.grid.BinaryInput;
import facet.model.format.grid.GridExport;
import facet.model.format.grid.GridImport;
import facet.model.format.spi.FileFormat;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code .binvox}: a text header, then runs of filled and empty cells along y, then z, then x. Y is up. */
public final class BinvoxFormat implements FileFormat {
    private static final String MARK = "#binvox";
    private static final int MAX_HEADER = 1 << 16;
    private static final int MAX_CUBE = 1024;
    private static final int MAX_RUN = 255;
    private static final Pattern END_OF_HEADER = Pattern.compile("\\ndata[ \\t]*\\r?\\n");

    @Override
    public String extension() {
        return "binvox";
    }

    @Override
    public String description() {
        return "Binvox grid";
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, MARK);
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        if (!recognizes(data)) {
            throw new FacetException("not a binvox file");
        }
        String start = new String(data, 0, Math.min(data.length, MAX_HEADER), StandardCharsets.ISO_8859_1);
        Matcher end = END_OF_HEADER.matcher(start);
        if (!end.find()) {
            throw new FacetException("its header has no 'data' line");
        }
        String header = start.substring(0, end.start());
        double[] dim = numbers(header, "dim", 3).orElseThrow(() -> new FacetException("its header has no 'dim' line"));
        Cell size = GridImport.checkedSize((int) dim[0], (int) dim[2], (int) dim[1]);
        checkRuns(data, end.end(), GridImport.volume(size));
        return GridImport.of(name, monitor, result -> {
            int entry = result.number(GridImport.PLAIN);
            VoxelBuilder model = new VoxelBuilder();
            long at = 0;
            for (int i = end.end(); at < GridImport.volume(size); i += 2) {
                monitor.progress((double) i / data.length);
                long next = at + (data[i + 1] & 0xff);
                for (; data[i] != 0 && at < next; at++) {
                    long column = at / size.y();
                    model.set((int) (column / size.z()), (int) (at % size.y()), (int) (column % size.z()), entry);
                }
                at = next;
            }
            result.add(model.build(monitor), position(header, size, result));
        });
    }

    /** Writes a cube, as most readers expect, unless that would be over 1,024 cells a side. */
    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        GridExport export = new GridExport(document, monitor);
        if (export.usedEntries().anyMatch(entry -> !entry.color().equals(GridImport.PLAIN.color()))) {
            monitor.warn("the format has no colours, so only the shape was written");
        }
        VoxelModel model = export.merged();
        CellBox box = GridExport.denseBox(model);
        Cell filled = box.size();
        int side = longest(filled);
        Cell size = side <= MAX_CUBE ? new Cell(side, side, side) : filled;
        Cell min = box.min();
        out.write(String.format(
                        Locale.ROOT,
                        "%s 1\ndim %d %d %d\ntranslate %d %d %d\nscale %d\ndata\n",
                        MARK,
                        size.x(),
                        size.z(),
                        size.y(),
                        min.x(),
                        min.y(),
                        min.z(),
                        side)
                .getBytes(StandardCharsets.US_ASCII));
        VoxelCursor cells = new VoxelCursor(model);
        Runs runs = new Runs(out);
        for (int x = 0; x < size.x(); x++) {
            monitor.progress((double) x / size.x());
            for (int z = 0; z < size.z(); z++) {
                int height = x < filled.x() && z < filled.z() ? filled.y() : 0;
                for (int y = 0; y < height; y++) {
                    runs.add(cells.get(min.x() + x, min.y() + y, min.z() + z) != 0, 1);
                }
                runs.add(false, size.y() - height);
            }
        }
        runs.flush();
    }

    private static int longest(Cell size) {
        return Math.max(size.x(), Math.max(size.y(), size.z()));
    }

    private static void checkRuns(byte[] data, int start, long volume) {
        long cells = 0;
        long voxels = 0;
        for (int i = start; cells < volume; i += 2) {
            if (i + 1 >= data.length) {
                throw new FacetException(BinaryInput.CUT_OFF);
            }
            cells += data[i + 1] & 0xff;
            voxels += data[i] == 0 ? 0 : data[i + 1] & 0xff;
        }
        if (cells > volume) {
            throw new FacetException("it holds more cells than its size allows");
        }
        GridImport.checkVoxels(voxels);
        Limits.checkMemory(voxels * Character.BYTES);
    }

    /** The header's place is in the units of the mesh that was voxelised, so it is used only where those are cells. */
    private static Cell position(String header, Cell size, GridImport result) {
        double[] place = numbers(header, "translate", 3).orElse(new double[3]);
        double scale = numbers(header, "scale", 1).map(values -> values[0]).orElse((double) longest(size));
        if (scale == longest(size) && Arrays.stream(place).allMatch(value -> value == Math.rint(value))) {
            return Cell.ofAxes(axis -> (int) place[axis]);
        }
        result.warn("its scale and position were left out; a voxel is one cell, and the grid stands on the origin");
        return new Cell(-size.x() / 2, 0, -size.z() / 2);
    }

    private static Optional<double[]> numbers(String header, String key, int count) {
        return header.lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(words -> words[0].equals(key))
                .findFirst()
                .map(words -> {
                    String problem = "its '" + key + "' line should hold " + Spelling.count(count, "number");
                    if (words.length != count + 1) {
                        throw new FacetException(problem);
                    }
                    try {
                        return Arrays.stream(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray();
                    } catch (NumberFormatException e) {
                        throw new FacetException(problem, e);
                    }
                });
    }

    /** Joins cells into pairs of a value and a count. */
    private static final class Runs {
        private final OutputStream out;
        private boolean filled;
        private long count;

        Runs(OutputStream out) {
            this.out = out;
        }

        void add(boolean value, int cells) throws IOException {
            if (cells > 0 && value != filled) {
                flush();
                filled = value;
            }
            count += cells;
        }

        void flush() throws IOException {
            for (; count > 0; count -= Math.min(count, MAX_RUN)) {
                out.write(filled ? 1 : 0);
                out.write((int) Math.min(count, MAX_RUN));
            }
        }
    }
}
