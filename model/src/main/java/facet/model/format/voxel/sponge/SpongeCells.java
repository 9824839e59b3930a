package facet.model.format.voxel.sponge;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Chooses the block of each cell: that of the schematic it came from if it still looks so, and else the nearest. */
final class SpongeCells {
    private final VoxelModel model;
    private final CellBox box;
    private final Palette palette;
    private final Monitor monitor;

    /** The palette that is written. */
    private final Map<String, Integer> states = new LinkedHashMap<>(Map.of(Blocks.AIR, 0));

    /** For each entry of the document, the id of its nearest block, or -1 until a cell needs one. */
    private final int[] nearest;

    /** The cells that hold a block entity and are no longer the block that they were. */
    private final Set<Cell> changed = new HashSet<>();

    private int approximated;
    private boolean placedAny;
    private boolean droppedState;

    /** A schematic, and where in the world its cells now are. */
    record Origin(Schematic schematic, CellBox box) {
        /** The world's cell of one of its block entities. */
        Cell cellOf(CompoundBinaryTag blockEntity) {
            int[] place = Arrays.copyOf(blockEntity.getIntArray("Pos"), 3);
            return Cell.ofAxes(axis -> place[axis]).plus(box.min());
        }
    }

    /**
     * A state of an origin.
     *
     * @param id in the palette that is written
     * @param shownBy the numbers of the entries that it would be read as; 0 for air and the like
     * @param isPlain whether its entry alone would give this state again
     */
    private record Block(int id, BitSet shownBy, boolean isPlain) {}

    SpongeCells(VoxelModel model, CellBox box, Palette palette, Monitor monitor) {
        this.model = model;
        this.box = box;
        this.palette = palette;
        this.monitor = monitor;
        this.nearest = IntStream.rangeClosed(0, palette.size())
                .map(number -> number == 0 ? 0 : -1)
                .toArray();
    }

    /** Complete once the cells are written. */
    Map<String, Integer> states() {
        return states;
    }

    boolean isUnchanged(Cell withEntity) {
        return !changed.contains(withEntity);
    }

    /** Along x, then z, then y. Later origins lie on top. */
    void write(List<Origin> origins, IdArray out) throws IOException {
        List<Rows> sources = new ArrayList<>();
        for (Origin origin : origins) {
            sources.add(new Rows(origin));
        }
        VoxelCursor cells = new VoxelCursor(model);
        int left = box.min().x();
        int[] entries = new int[box.size().x()];
        int[] ids = new int[entries.length];
        for (int y = box.min().y(); y <= box.max().y(); y++) {
            monitor.progress((double) (y - box.min().y()) / box.size().y());
            for (int z = box.min().z(); z <= box.max().z(); z++) {
                for (int x = 0; x < entries.length; x++) {
                    entries[x] = cells.get(left + x, y, z);
                }
                Arrays.fill(ids, -1);
                for (Rows source : sources) {
                    source.keepUnchanged(y, z, entries, ids);
                }
                for (int x = 0; x < entries.length; x++) {
                    out.add(ids[x] >= 0 ? ids[x] : nearest(entries[x]));
                }
            }
        }
        if (approximated > 0) {
            monitor.warn(
                    "the format holds blocks, so the nearest stand in for " + Labels.count(approximated, "colour"));
        }
        if (placedAny && droppedState) {
            monitor.warn("blocks that were moved or painted lost their states, such as the way that stairs face");
        }
    }

    private int nearest(int entry) {
        if (nearest[entry] < 0) {
            String block = Blocks.nearest(palette.get(entry));
            nearest[entry] = idOf(Blocks.stateOf(block));
            approximated += Blocks.entryOf(block).orElseThrow().equals(palette.get(entry)) ? 0 : 1;
            placedAny = true;
        }
        return nearest[entry];
    }

    private int idOf(String state) {
        return states.computeIfAbsent(state, absent -> states.size());
    }

    /** The rows of one origin, which come in the order of those that are written. */
    private final class Rows {
        private final CellBox place;
        private final Schematic.Ids ids;
        private final Map<Integer, Block> blocks = new HashMap<>();
        private final Set<Cell> withEntities = new HashSet<>();

        Rows(Origin origin) throws IOException {
            place = origin.box();
            ids = origin.schematic().blockIds();
            Map<PaletteEntry, BitSet> shownBy = new HashMap<>();
            origin.schematic().states().forEach((id, state) -> {
                String name = Blocks.nameOf(state);
                PaletteEntry entry = Blocks.entryOf(name).orElse(Blocks.UNKNOWN);
                blocks.put(
                        id,
                        Blocks.isEmpty(name)
                                ? new Block(idOf(state), BitSet.valueOf(new long[] {1}), true)
                                : new Block(
                                        idOf(state),
                                        shownBy.computeIfAbsent(entry, absent -> palette.where(entry::equals)),
                                        Blocks.stateOf(Blocks.nearest(entry)).equals(state)));
            });
            SpongeEntities.compounds(origin.schematic().blockEntities())
                    .forEach(each -> withEntities.add(origin.cellOf(each)));
        }

        void keepUnchanged(int y, int z, int[] entries, int[] written) throws IOException {
            if (!place.contains(place.min().x(), y, z)) {
                return;
            }
            int last = 0;
            Block block = null;
            for (int x = place.min().x(); x <= place.max().x(); x++) {
                int id = ids.next();
                if (block == null || id != last) {
                    last = id;
                    block = Optional.ofNullable(blocks.get(id))
                            .orElseThrow(() -> new FacetException("the schematic that it came from is damaged"));
                }
                int at = x - box.min().x();
                if (block.shownBy().get(entries[at])) {
                    written[at] = block.id();
                } else {
                    droppedState |= !block.isPlain();
                    if (withEntities.contains(new Cell(x, y, z))) {
                        changed.add(new Cell(x, y, z));
                    }
                }
            }
        }
    }
}
