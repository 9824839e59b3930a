package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.LongArrayBinaryTag;

/** One region of a Litematica file. Its ids take as few bits as its palette needs, and run on from one long into the next. */
final class LitematicRegion implements BlockGrid {
    static final int MAX_REGIONS = 4096;

    final CompoundBinaryTag fields;

    /** The file's fields that say how to read a region. */
    private final CompoundBinaryTag versions;

    private final String name;
    private final Cell size;

    /** From the lowest corner to the one that the file names, which is any of the eight. Entities count from that. */
    private final Cell anchor;

    private final ListBinaryTag palette;

    private LitematicRegion(String name, CompoundBinaryTag fields, CompoundBinaryTag versions) {
        this.name = name;
        this.fields = fields;
        this.versions = versions;
        Cell signed = Tags.cell(fields.getCompound("Size"));
        size = GridImport.checkedSize(Math.abs(signed.x()), Math.abs(signed.y()), Math.abs(signed.z()));
        anchor = Cell.ofAxes(axis -> Math.max(0, -signed.get(axis) - 1));
        palette = fields.getList("BlockStatePalette");
        long held = fields.get("BlockStates") instanceof LongArrayBinaryTag longs ? longs.size() : 0;
        if (held * Long.SIZE / bitsFor(palette.size()) < GridImport.volume(size)) {
            throw new FacetException("the region '" + name + "' holds fewer blocks than its size declares");
        }
    }

    /** In the order of their names. */
    static List<BlockGrid> allOf(CompoundBinaryTag root) {
        CompoundBinaryTag regions = root.getCompound("Regions");
        Limits.check(regions.size(), MAX_REGIONS, "region");
        CompoundBinaryTag versions = CompoundBinaryTag.empty()
                .putInt("Version", root.getInt("Version"))
                .putInt("MinecraftDataVersion", root.getInt("MinecraftDataVersion"));
        return regions.keySet().stream()
                .sorted()
                .<BlockGrid>map(name -> new LitematicRegion(name, regions.getCompound(name), versions))
                .toList();
    }

    static int bitsFor(int states) {
        return Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, states - 1)));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Cell size() {
        return size;
    }

    @Override
    public Cell pastedAt() {
        return Tags.cell(fields.getCompound("Position")).minus(anchor);
    }

    /** Version 5 came with Minecraft 1.13, and the first ones name no release. */
    @Override
    public int dataVersion() {
        return Math.max(versions.getInt("MinecraftDataVersion"), versions.getInt("Version") < 5 ? 1 : 0);
    }

    @Override
    public Map<Integer, String> states() {
        return Tags.states(palette, dataVersion());
    }

    @Override
    public Scan blockIds() {
        long[] longs = fields.getLongArray("BlockStates");
        int bits = bitsFor(palette.size());
        return new Scan() {
            private long bit;

            @Override
            public int next() {
                int at = (int) (bit / Long.SIZE);
                int shift = (int) (bit % Long.SIZE);
                long value = longs[at] >>> shift | (shift + bits > Long.SIZE ? longs[at + 1] << -shift : 0);
                bit += bits;
                return (int) (value & ((1L << bits) - 1));
            }
        };
    }

    @Override
    public List<Occupant> blockEntities() {
        return Tags.compounds(fields.getList("TileEntities"))
                .map(each -> Occupant.of(
                        Tags.cell(each).corner(), each.remove("x").remove("y").remove("z")))
                .toList();
    }

    @Override
    public List<Occupant> entities() {
        return Tags.compounds(fields.getList("Entities"))
                .map(each -> Occupant.of(Tags.point(each.getList("Pos")), each.remove("Pos"))
                        .moved(anchor))
                .toList();
    }

    /** A file of this region alone. */
    @Override
    public Optional<byte[]> source() {
        return OldBlocks.areIn(dataVersion())
                ? Optional.empty()
                : Optional.of(Tags.packed(
                        versions.put("Regions", CompoundBinaryTag.empty().put(name, fields))));
    }
}
