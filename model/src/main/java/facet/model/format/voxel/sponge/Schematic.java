package facet.model.format.voxel.sponge;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** The fields of one file. Version 3 keeps in {@code Blocks} and {@code Biomes} what the earlier ones keep at the top. */
final class Schematic {
    /** The whole file, since a block's state, its contents and its biome all belong to its place in it. */
    static final PreservedJson<Source> SOURCE = new PreservedJson<>("schem", Source.class);

    record Source(Blob file) {}

    final CompoundBinaryTag fields;
    final int version;
    final Cell size;
    private final NbtOutline outline;

    Schematic(byte[] data) {
        outline = new NbtOutline(data);
        fields = outline.root().getCompound("Schematic", outline.root());
        version = fields.getInt("Version");
        if (version < 1) {
            throw new FacetException(
                    fields.keySet().contains("Materials")
                            ? "an MCEdit schematic, which Facet does not read; save it as a Sponge .schem"
                            : "not a Sponge schematic: it has no version");
        }
        if (version > 3) {
            throw new FacetException("it has version " + version + " of the Sponge format; Facet reads 1 to 3");
        }
        size = new Cell(side("Width"), side("Height"), side("Length"));
        if (!blocks().keySet().isEmpty() && outline.length(blockArray()) < GridImport.volume(size)) {
            throw new FacetException("it holds fewer blocks than its size declares");
        }
    }

    /** Ids along x, then z, then y, each as a number of seven bits a byte. */
    static final class Ids {
        private final InputStream in;
        private final byte[] buffer = new byte[1 << 13];
        private long left;
        private int at;
        private int end;

        private Ids(InputStream in, long length) {
            this.in = in;
            this.left = length;
        }

        boolean hasMore() {
            return at < end || left > 0;
        }

        int next() throws IOException {
            int id = 0;
            for (int shift = 0; shift < Integer.SIZE && hasMore(); shift += 7) {
                if (at == end) {
                    end = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
                    left -= end;
                    at = 0;
                }
                byte part = buffer[at++];
                id |= (part & 0x7f) << shift;
                if (part >= 0) {
                    return id;
                }
            }
            throw new FacetException("its blocks or biomes are damaged or cut off");
        }
    }

    /** A file without blocks is empty. */
    boolean hasBlocks() {
        return GridImport.volume(size) > 0 && outline.length(blockArray()) > 0;
    }

    Ids blockIds() throws IOException {
        return new Ids(outline.open(blockArray()), outline.length(blockArray()));
    }

    /** By id. */
    SortedMap<Integer, String> states() {
        CompoundBinaryTag palette = blocks().getCompound("Palette");
        SortedMap<Integer, String> states = new TreeMap<>();
        palette.keySet().forEach(state -> states.put(palette.getInt(state, -1), state));
        return states;
    }

    ListBinaryTag blockEntities() {
        return blocks().getList("BlockEntities", blocks().getList("TileEntities"));
    }

    /** How many layers of biomes it has: none, one in version 2, or one for each layer of blocks in version 3. */
    int biomeLayers() {
        int layers = version == 3 ? size.y() : 1;
        return hasBlocks() && outline.length(biomeArray()) >= (long) layers * size.x() * size.z() ? layers : 0;
    }

    Ids biomeIds() throws IOException {
        return new Ids(outline.open(biomeArray()), outline.length(biomeArray()));
    }

    CompoundBinaryTag biomePalette() {
        return version == 3 ? fields.getCompound("Biomes").getCompound("Palette") : fields.getCompound("BiomePalette");
    }

    Cell offset() {
        int[] offset = Arrays.copyOf(fields.getIntArray("Offset"), 3);
        return Cell.ofAxes(axis -> offset[axis]);
    }

    /** Where it would be pasted. In version 2 WorldEdit keeps that in the metadata, and the place in the world in Offset. */
    Cell pastedAt() {
        CompoundBinaryTag metadata = fields.getCompound("Metadata");
        return Cell.ofAxes(axis -> metadata.getInt("WEOffset" + "XYZ".charAt(axis), offset().get(axis)));
    }

    /** Where its object stands: where it would be pasted, or at the origin if that is off the grid. */
    Cell position() {
        return CellBox.EVERYWHERE.contains(new CellBox(pastedAt(), pastedAt().plus(size))) ? pastedAt() : Cell.ORIGIN;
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

    private int side(String key) {
        BinaryTag side = fields.get(key);
        if (side == null || !side.type().test(BinaryTagTypes.SHORT)) {
            throw new FacetException("its " + key + " is missing");
        }
        return Short.toUnsignedInt(fields.getShort(key));
    }
}
