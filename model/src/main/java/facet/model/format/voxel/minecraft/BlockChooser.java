package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridExport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the block of each cell: that of the file it came from if it still looks so, and else the nearest. */
final class BlockChooser {
    /** Minecraft 1.17.1, which has every block that a colour may become. */
    private static final int DATA_VERSION = 2730;

    /** Later ones lie on top. */
    final List<Origin> origins;

    /** What is written, in the world. */
    final CellBox box;

    private final VoxelModel model;
    private final Palette palette;
    private final Monitor monitor;

    /** The palette that is written. */
    private final Map<String, Integer> states = new LinkedHashMap<>(Map.of(Blocks.AIR, 0));

    /** For each entry of the document, the id of its nearest block, or -1 until a cell needs one. */
    private final int[] nearest;

    /** By the world's cell, those whose block is still there. */
    private final Map<Cell, BlockGrid.Occupant> blockEntities = new LinkedHashMap<>();

    private int approximated;
    private boolean placedAny;
    private boolean droppedState;

    /** What a file held, and where in the world its cells now are. */
    record Origin(BlockGrid grid, CellBox box) {}

    /**
     * A state of an origin.
     *
     * @param id in the palette that is written
     * @param shownBy the numbers of the entries that it would be read as; 0 for air and the like
     * @param isPlain whether its entry alone would give this state again
     */
    private record Block(int id, BitSet shownBy, boolean isPlain) {}

    private BlockChooser(VoxelModel model, List<GridExport.Part> parts, Palette palette, Monitor monitor) {
        this.model = model;
        this.origins = parts.stream().flatMap(part -> originsOf(part, monitor)).toList();
        this.box = GridCanvas.of(model, origins.stream().map(Origin::box).reduce(CellBox::union));
        this.palette = palette;
        this.monitor = monitor;
        this.nearest = IntStream.rangeClosed(0, palette.size())
                .map(number -> number == 0 ? 0 : -1)
                .toArray();
    }

    static BlockChooser ofAll(GridExport export, Palette palette, Monitor monitor) {
        return new BlockChooser(export.merged(), export.all(), palette, monitor);
    }

    static BlockChooser of(GridExport.Part part, Palette palette, Monitor monitor) {
        return new BlockChooser(part.inWorld(monitor), List.of(part), palette, monitor);
    }

    /** That of the first file which names one. */
    static int dataVersion(Stream<Origin> origins) {
        return origins.mapToInt(origin -> origin.grid().dataVersion())
                .filter(version -> version > 0)
                .findFirst()
                .orElse(DATA_VERSION);
    }

    private static Stream<Origin> originsOf(GridExport.Part part, Monitor monitor) {
        Optional<BlockGrid.Source> source = BlockGrid.SOURCE.in(part.node());
        GridTransform placement = part.placement();
        if (source.isPresent() && !placement.equals(GridTransform.moving(placement.step()))) {
            monitor.warn(
                    "'" + part.node().name() + "' was turned or mirrored, so it lost its block states and entities");
            return Stream.empty();
        }
        return source.stream()
                .flatMap(kept ->
                        MinecraftReader.gridsOf(new NbtOutline(kept.file().toArray())).stream())
                .filter(BlockGrid::hasBlocks)
                .map(grid -> new Origin(grid, placement.apply(GridCanvas.sized(grid.size()))));
    }

    long voxels() {
        return model.count();
    }

    /** Where an origin starts in what is written. */
    Cell cornerOf(Origin origin) {
        return origin.box().min().minus(box.min());
    }

    /** Their places count from the lowest corner of what is written. */
    Stream<BlockGrid.Occupant> entities() {
        return origins.stream()
                .flatMap(origin -> origin.grid().entities().stream().map(each -> each.moved(cornerOf(origin))));
    }

    /** The same for the contents of chests, the text of signs and the like, once the blocks are chosen. */
    Stream<BlockGrid.Occupant> blockEntities() {
        return blockEntities.values().stream();
    }

    /** In the order of their ids. Complete once the blocks are chosen. */
    Map<String, Integer> states() {
        return states;
    }

    /** @param unspoken the id for an empty cell of which no file said anything; air is 0 */
    IdArray choose(int unspoken) throws IOException {
        IdArray out = new IdArray();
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
                    out.add(ids[x] >= 0 ? ids[x] : entries[x] == 0 ? unspoken : nearest(entries[x]));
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
        return out;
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
        private final BlockGrid.Scan ids;
        private final Map<Integer, Block> blocks = new HashMap<>();
        private final Map<Cell, BlockGrid.Occupant> contents = new HashMap<>();

        Rows(Origin origin) throws IOException {
            place = origin.box();
            ids = origin.grid().blockIds();
            Map<PaletteEntry, BitSet> shownBy = new HashMap<>();
            origin.grid().states().forEach((id, state) -> {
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
            for (BlockGrid.Occupant each : origin.grid().blockEntities()) {
                contents.put(each.cell().plus(place.min()), each.moved(cornerOf(origin)));
            }
        }

        void keepUnchanged(int y, int z, int[] entries, int[] written) throws IOException {
            if (!place.contains(place.min().x(), y, z)) {
                return;
            }
            int last = 0;
            Block block = null;
            for (int x = place.min().x(); x <= place.max().x(); x++) {
                int id = ids.next();
                if (id == BlockGrid.NO_BLOCK) {
                    continue;
                }
                if (block == null || id != last) {
                    last = id;
                    block = Optional.ofNullable(blocks.get(id))
                            .orElseThrow(() -> new FacetException("the schematic that it came from is damaged"));
                }
                int at = x - box.min().x();
                if (block.shownBy().get(entries[at])) {
                    written[at] = block.id();
                    if (!contents.isEmpty() || !blockEntities.isEmpty()) {
                        // Null takes away that of an origin beneath.
                        blockEntities.compute(new Cell(x, y, z), (cell, beneath) -> contents.get(cell));
                    }
                } else {
                    droppedState |= !block.isPlain();
                    if (entries[at] == 0 && written[at] < 0) {
                        written[at] = 0;
                    }
                }
            }
        }
    }
}
