package facet.model.format.voxel.sponge;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a voxel of each block of a schematic. */
final class SpongeReader {
    private static final int NAMES_SHOWN = 20;

    private final byte[] data;
    private final Schematic schematic;
    private final Monitor monitor;

    SpongeReader(byte[] data, Monitor monitor) {
        this.data = data;
        this.schematic = new Schematic(data);
        this.monitor = monitor;
    }

    void readInto(GridImport result) {
        Set<String> unknown = new TreeSet<>();
        Map<Integer, String> states = schematic.states();
        Map<Integer, Integer> entries = new HashMap<>();
        VoxelModel model;
        try {
            model = schematic.hasBlocks()
                    ? model(id -> entries.computeIfAbsent(id, absent -> entry(id, states.get(id), unknown, result)))
                    : VoxelModel.EMPTY;
        } catch (IOException e) {
            throw new FacetException("its blocks are damaged", e);
        }
        if (!unknown.isEmpty()) {
            result.warn("unknown blocks are grey: "
                    + unknown.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                    + (unknown.size() > NAMES_SHOWN ? " and " + (unknown.size() - NAMES_SHOWN) + " more" : ""));
        }
        if (schematic.fields.getList("Entities").size() > 0) {
            result.warn("its entities are not shown; a .schem file keeps them");
        }
        if (!schematic.position().equals(schematic.pastedAt())) {
            result.warn("it lay more than 1,000,000 cells out, so it was moved to the origin");
        }
        result.add(model, schematic.position(), Schematic.SOURCE.holding(new Schematic.Source(new Blob(data))));
    }

    private VoxelModel model(IntUnaryOperator entryOf) throws IOException {
        Cell size = schematic.size;
        Schematic.Ids ids = schematic.blockIds();
        SliceBuilder model = new SliceBuilder();
        long last = Long.MIN_VALUE;
        int entry = 0;
        for (int y = 0; y < size.y(); y++) {
            monitor.progress((double) y / size.y());
            VoxelBuilder cells = model.slice(y);
            for (int z = 0; z < size.z(); z++) {
                for (int x = 0; x < size.x(); x++) {
                    int id = ids.next();
                    if (id != last) {
                        last = id;
                        entry = entryOf.applyAsInt(id);
                    }
                    if (entry != 0) {
                        cells.set(x, y, z, entry);
                    }
                }
            }
        }
        if (ids.hasMore()) {
            throw new FacetException("it holds more blocks than its size declares");
        }
        return model.build();
    }

    private static int entry(int id, @Nullable String state, Set<String> unknown, GridImport result) {
        if (state == null) {
            throw new FacetException("it uses block " + id + ", which is not in its palette");
        }
        String name = Blocks.nameOf(state);
        if (Blocks.isEmpty(name)) {
            return 0;
        }
        if (Blocks.isPartial(name)) {
            result.warn("stairs, slabs, fences and the like show as whole voxels");
        }
        Optional<PaletteEntry> entry = Blocks.entryOf(name);
        if (entry.isEmpty()) {
            unknown.add(name.replaceAll("\\p{Cntrl}", " "));
        }
        return result.number(entry.orElse(Blocks.UNKNOWN));
    }
}
