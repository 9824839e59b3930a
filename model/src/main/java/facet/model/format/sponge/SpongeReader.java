package facet.model.format.sponge;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.format.grid.GridImport;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.palette.PaletteEntry;
import facet.model.voxel.VoxelBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Reads the fields of one schematic. Version 3 keeps in {@code Blocks} what the earlier ones keep at the top. */
final class SpongeReader {
    private static final int NAMES_SHOWN = 20;

    private final CompoundBinaryTag schematic;
    private final CompoundBinaryTag blocks;
    private final Monitor monitor;
    private final Map<Integer, String> names = new HashMap<>();
    private final byte[] data;
    private final Cell size;
    private int next;

    SpongeReader(CompoundBinaryTag schematic, Monitor monitor) {
        this.schematic = schematic;
        this.monitor = monitor;
        int version = schematic.getInt("Version");
        if (version < 1) {
            throw new FacetException(
                    schematic.keySet().contains("Materials")
                            ? "an MCEdit schematic, which Facet does not read; save it as a Sponge .schem"
                            : "not a Sponge schematic: it has no version");
        }
        if (version > 3) {
            throw new FacetException("it has version " + version + " of the Sponge format; Facet reads 1 to 3");
        }
        size = new Cell(side("Width"), side("Height"), side("Length"));
        blocks = version == 3 ? schematic.getCompound("Blocks") : schematic;
        data = blocks.getByteArray(version == 3 ? "Data" : "BlockData");
        if (!blocks.keySet().isEmpty() && data.length < GridImport.volume(size)) {
            throw new FacetException("it holds fewer blocks than its size declares");
        }
        CompoundBinaryTag palette = blocks.getCompound("Palette");
        palette.keySet().forEach(state -> names.put(palette.getInt(state, -1), Blocks.nameOf(state)));
    }

    void readInto(GridImport result) {
        Map<Integer, Integer> entries = new HashMap<>();
        Set<String> unknown = new TreeSet<>();
        IntUnaryOperator entryOf = id -> entries.computeIfAbsent(id, absent -> entry(id, unknown, result));
        VoxelBuilder model = new VoxelBuilder();
        next = 0;
        for (int y = 0; y < size.y() && data.length > 0; y++) {
            monitor.progress((double) y / size.y());
            for (int z = 0; z < size.z() && size.x() > 0; z++) {
                for (int x = 0; x < size.x(); x++) {
                    int entry = entryOf.applyAsInt(nextId());
                    if (entry != 0) {
                        model.set(x, y, z, entry);
                    }
                }
            }
        }
        if (next < data.length) {
            throw new FacetException("it holds more blocks than its size declares");
        }
        if (!unknown.isEmpty()) {
            result.warn("unknown blocks are grey: "
                    + unknown.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                    + (unknown.size() > NAMES_SHOWN ? " and " + (unknown.size() - NAMES_SHOWN) + " more" : ""));
        }
        if (Stream.of(blocks.getList("BlockEntities"), blocks.getList("TileEntities"), schematic.getList("Entities"))
                .anyMatch(list -> list.size() > 0)) {
            result.warn("entities and the contents of blocks were left out");
        }
        if (schematic.keySet().contains("Biomes") || schematic.keySet().contains("BiomeData")) {
            result.warn("biomes were left out");
        }
        result.add(model.build(monitor), position(result));
    }

    private int side(String key) {
        if (schematic.get(key) == null
                || !Objects.requireNonNull(schematic.get(key)).type().test(BinaryTagTypes.SHORT)) {
            throw new FacetException("its " + key + " is missing");
        }
        return Short.toUnsignedInt(schematic.getShort(key));
    }

    private int entry(int id, Set<String> unknown, GridImport result) {
        String name = names.get(id);
        if (name == null) {
            throw new FacetException("it uses block " + id + ", which is not in its palette");
        }
        if (Blocks.isEmpty(name)) {
            return 0;
        }
        if (Blocks.isPartial(name)) {
            result.warn("stairs, slabs, fences and the like became whole voxels");
        }
        Optional<PaletteEntry> entry = Blocks.entryOf(name);
        if (entry.isEmpty()) {
            unknown.add(name.replaceAll("\\p{Cntrl}", " "));
        }
        return result.number(entry.orElse(Blocks.UNKNOWN));
    }

    private int nextId() {
        int id = 0;
        for (int shift = 0; shift < Integer.SIZE && next < data.length; shift += 7) {
            byte part = data[next++];
            id |= (part & 0x7f) << shift;
            if (part >= 0) {
                return id;
            }
        }
        throw new FacetException("its blocks are damaged or cut off");
    }

    /** Where it would be pasted. In version 2 WorldEdit keeps that in the metadata, and the place in the world in Offset. */
    private Cell position(GridImport result) {
        int[] offset = Arrays.copyOf(schematic.getIntArray("Offset"), 3);
        CompoundBinaryTag metadata = schematic.getCompound("Metadata");
        Cell position = Cell.ofAxes(axis -> metadata.getInt("WEOffset" + "XYZ".charAt(axis), offset[axis]));
        if (CellBox.EVERYWHERE.contains(new CellBox(position, position.plus(size)))) {
            return position;
        }
        result.warn("it lay more than 1,000,000 cells out, so it was moved to the origin");
        return Cell.ORIGIN;
    }
}
