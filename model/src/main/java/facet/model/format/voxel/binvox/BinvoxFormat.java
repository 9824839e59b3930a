package facet.model.format.voxel.binvox;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridExport;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code .binvox}: a text header, then runs of filled and empty cells along y, then z, then x. Y is up. */
public final class BinvoxFormat extends NamedFormat implements FileFormat {
    private static final String MARK = "#binvox";
    private static final int MAX_HEADER = 1 << 16;
    private static final int MAX_CUBE = 1024;
    private static final int MAX_RUN = 255;
    private static final Pattern END_OF_HEADER = Pattern.compile("\\ndata[ \\t]*\\r?\\n");
    private static final PreservedJson<Source> SOURCE = new PreservedJson<>("binvox", Source.class);

    /** @param values the bytes that mark filled cells, in the order of {@link #entryOf}; some data sets have several */
    private record Source(BinvoxHeader header, List<Integer> values) {}

    public BinvoxFormat() {
        super("binvox", "Binvox grid");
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
        BinvoxHeader header = new BinvoxHeader(start.substring(0, end.start()));
        Cell size = header.size();
        List<Integer> values = checkRuns(data, end.end(), GridImport.volume(size));
        return GridImport.of(name, monitor, result -> {
            int[] entries = new int[256];
            result.number(GridImport.PLAIN);
            IntStream.range(0, values.size()).forEach(i -> entries[values.get(i)] = result.number(entryOf(i)));
            SliceBuilder model = new SliceBuilder();
            long at = 0;
            for (int i = end.end(); at < GridImport.volume(size); i += 2) {
                monitor.progress((double) i / data.length);
                long next = at + (data[i + 1] & 0xff);
                for (; data[i] != 0 && at < next; at++) {
                    long column = at / size.y();
                    int x = (int) (column / size.z());
                    model.slice(x).set(x, (int) (at % size.y()), (int) (column % size.z()), entries[data[i] & 0xff]);
                }
                at = next;
            }
            result.add(model.build(), header.position(), SOURCE.holding(new Source(header, values)));
        });
    }

    /** A new grid is a cube, as most readers expect, unless that would be over 1,024 cells a side. */
    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        GridExport export = new GridExport(document, monitor);
        VoxelModel model = export.merged();
        Optional<Map.Entry<GridExport.Part, Source>> kept =
                export.keeping(SOURCE).findFirst();
        Optional<CellBox> canvas = kept.map(source -> source.getKey()
                .placement()
                .apply(GridCanvas.sized(source.getValue().header().size())));
        CellBox box = GridCanvas.of(model, canvas);
        int side = BinvoxHeader.longest(box.size());
        Cell size = side > MAX_CUBE || canvas.equals(Optional.of(box)) ? box.size() : new Cell(side, side, side);
        Source source = kept.map(Map.Entry::getValue).orElse(new Source(BinvoxHeader.UNIT, List.of()));
        out.write((source.header().describing(box.min(), size).text() + "\ndata\n")
                .getBytes(StandardCharsets.ISO_8859_1));
        Map<Rgb, Integer> known = new HashMap<>(Map.of(GridImport.PLAIN.color(), 1));
        IntStream.range(0, source.values().size())
                .forEach(i -> known.put(entryOf(i).color(), source.values().get(i)));
        if (export.usedEntries().anyMatch(entry -> !known.containsKey(entry.color()))) {
            monitor.warn("the format has no colours, so only the shape was written");
        }
        int[] values = Arrays.stream(export.colors())
                .map(argb -> argb == 0 ? 0 : known.getOrDefault(new Rgb(argb), 1))
                .toArray();
        VoxelCursor cells = new VoxelCursor(model);
        Runs runs = new Runs(out);
        Cell min = box.min();
        Cell filled = box.size();
        for (int x = 0; x < size.x(); x++) {
            monitor.progress((double) x / size.x());
            for (int z = 0; z < size.z(); z++) {
                int height = x < filled.x() && z < filled.z() ? filled.y() : 0;
                for (int y = 0; y < height; y++) {
                    runs.add(values[cells.get(min.x() + x, min.y() + y, min.z() + z)], 1);
                }
                runs.add(0, size.y() - height);
            }
        }
        runs.flush();
    }

    /** Grey for a file's lowest value. The odd step gives each further one a colour of its own. */
    private static PaletteEntry entryOf(int place) {
        return PaletteEntry.of(new Rgb(GridImport.PLAIN.color().packed() + place * 0x3d9b67));
    }

    /** Returns the values of the filled cells, in order. */
    private static List<Integer> checkRuns(byte[] data, int start, long volume) {
        BitSet values = new BitSet();
        long cells = 0;
        long voxels = 0;
        for (int i = start; cells < volume; i += 2) {
            if (i + 1 >= data.length) {
                throw new FacetException(BinaryInput.CUT_OFF);
            }
            values.set(data[i] & 0xff);
            cells += data[i + 1] & 0xff;
            voxels += data[i] == 0 ? 0 : data[i + 1] & 0xff;
        }
        if (cells > volume) {
            throw new FacetException("it holds more cells than its size allows");
        }
        GridImport.checkVoxels(voxels);
        return values.stream().filter(value -> value > 0).boxed().toList();
    }

    /** Joins cells into pairs of a value and a count. */
    private static final class Runs {
        private final OutputStream out;
        private int last;
        private long count;

        Runs(OutputStream out) {
            this.out = out;
        }

        void add(int value, int cells) throws IOException {
            if (cells > 0 && value != last) {
                flush();
                last = value;
            }
            count += cells;
        }

        void flush() throws IOException {
            for (; count > 0; count -= Math.min(count, MAX_RUN)) {
                out.write(last);
                out.write((int) Math.min(count, MAX_RUN));
            }
        }
    }
}
