package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** The fields of one Sponge schematic. Version 3 keeps in {@code Blocks} and {@code Biomes} what the earlier ones keep at the top. */
final class Schematic implements BlockGrid {
    final CompoundBinaryTag fields;
    final int version;
    private final Cell size;
    private final NbtOutline outline;

    Schematic(NbtOutline outline) {
        this.outline = outline;
        fields = outline.root().getCompound("Schematic", outline.root());
        version = fields.getInt("Version");
        if (version < 1) {
            throw new FacetException("it is NBT, but neither a schematic nor a structure");
        }
        if (version > 3) {
            throw new FacetException("it has version " + version + " of the Sponge format; Facet reads 1 to 3");
        }
        size = sizeOf(fields);
        if (!blocks().keySet().isEmpty() && outline.length(blockArray()) < GridImport.volume(size)) {
            throw new FacetException("it holds fewer blocks than its size declares");
        }
    }

    static Cell sizeOf(CompoundBinaryTag fields) {
        return new Cell(side(fields, "Width"), side(fields, "Height"), side(fields, "Length"));
    }

    @Override
    public Cell size() {
        return size;
    }

    @Override
    public int dataVersion() {
        return fields.getInt("DataVersion");
    }

    @Override
    public Optional<byte[]> source() {
        return Optional.of(outline.file());
    }

    /** A file without blocks is empty. */
    @Override
    public boolean hasBlocks() {
        return GridImport.volume(size) > 0 && outline.length(blockArray()) > 0;
    }

    @Override
    public Scan blockIds() throws IOException {
        return new IdArray.Reader(outline.open(blockArray()), outline.length(blockArray()));
    }

    @Override
    public Map<Integer, String> states() {
        CompoundBinaryTag palette = blocks().getCompound("Palette");
        SortedMap<Integer, String> states = new TreeMap<>();
        palette.keySet().forEach(state -> states.put(palette.getInt(state, -1), state));
        return states;
    }

    @Override
    public List<Occupant> blockEntities() {
        return Tags.compounds(blocks().getList("BlockEntities", blocks().getList("TileEntities")))
                .map(each -> occupant(Tags.cell(each, "Pos").corner(), each))
                .toList();
    }

    @Override
    public List<Occupant> entities() {
        return Tags.compounds(fields.getList("Entities"))
                .map(each -> occupant(Tags.point(each.getList("Pos")), each))
                .toList();
    }

    /** Version 3 keeps in {@code Data} what the earlier ones keep beside the id and the position. */
    private Occupant occupant(Vec3 place, CompoundBinaryTag tag) {
        return new Occupant(
                place,
                tag.getString("Id"),
                version == 3 ? tag.getCompound("Data") : tag.remove("Id").remove("Pos"));
    }

    /** How many layers of biomes it has: none, one in version 2, or one for each layer of blocks in version 3. */
    int biomeLayers() {
        int layers = version == 3 ? size.y() : 1;
        return hasBlocks() && outline.length(biomeArray()) >= (long) layers * size.x() * size.z() ? layers : 0;
    }

    Scan biomeIds() throws IOException {
        return new IdArray.Reader(outline.open(biomeArray()), outline.length(biomeArray()));
    }

    CompoundBinaryTag biomePalette() {
        return version == 3 ? fields.getCompound("Biomes").getCompound("Palette") : fields.getCompound("BiomePalette");
    }

    Cell offset() {
        return Tags.cell(fields, "Offset");
    }

    /** Where it would be pasted. In version 2 WorldEdit keeps that in the metadata, and the place in the world in Offset. */
    @Override
    public Cell pastedAt() {
        CompoundBinaryTag metadata = fields.getCompound("Metadata");
        return Cell.ofAxes(axis -> metadata.getInt("WEOffset" + "XYZ".charAt(axis), offset().get(axis)));
    }

    private CompoundBinaryTag blocks() {
        return version == 3 ? fields.getCompound("Blocks") : fields;
    }

    private String blockArray() {
        return version == 3 ? "Blocks/Data" : "BlockData";
    }

    private String biomeArray() {
        return version == 3 ? "Biomes/Data" : "BiomeData";
    }

    private static int side(CompoundBinaryTag fields, String key) {
        BinaryTag side = fields.get(key);
        if (side == null || !side.type().test(BinaryTagTypes.SHORT)) {
            throw new FacetException("its " + key + " is missing");
        }
        return Short.toUnsignedInt(fields.getShort(key));
    }
}
