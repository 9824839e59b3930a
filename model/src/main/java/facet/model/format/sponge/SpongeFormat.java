package facet.model.format.sponge;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.base.Unpacker;
import facet.model.document.Document;
import facet.model.format.grid.BinaryInput;
import facet.model.format.grid.GridExport;
import facet.model.format.grid.GridImport;
import facet.model.format.spi.FileFormat;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.palette.Palette;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/**
 * A Sponge schematic: Minecraft blocks as gzipped NBT. Its axes are Facet's.
 *
 * @param version the one that is written, 2 or 3; any is read
 */
public record SpongeFormat(int version) implements FileFormat {
    /** The cells of a schematic's box, each of which takes a byte or two in memory. */
    private static final int MAX_CELLS = 1 << 27;

    private static final int MAX_SIDE = 65_535;
    private static final int MAX_MEGABYTES = (3 * MAX_CELLS) >> 20;
    private static final int COMPOUND = 10;

    /** Minecraft 1.17.1, which has every block that a colour may become. */
    private static final int DATA_VERSION = 2730;

    @Override
    public String extension() {
        return "schem";
    }

    @Override
    public String description() {
        return "Sponge schematic";
    }

    @Override
    public Map<String, FileFormat> variants() {
        return new TreeMap<>(Map.of("v2", new SpongeFormat(2), "v3", new SpongeFormat(3)));
    }

    @Override
    public String variantsHelp() {
        return "Version 2 opens in more programs; version 3 is the newer.";
    }

    @Override
    public boolean recognizes(byte[] data) {
        try (InputStream in = unpacked(data)) {
            byte[] start = in.readNBytes(64);
            return start.length > 0
                    && start[0] == COMPOUND
                    && new String(start, StandardCharsets.ISO_8859_1).contains("\0\tSchematic");
        } catch (IOException damaged) {
            return false;
        }
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        CompoundBinaryTag root = parse(data);
        SpongeReader reader = new SpongeReader(root.getCompound("Schematic", root), monitor);
        return GridImport.of(name, monitor, reader::readInto);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        GridExport export = new GridExport(document, monitor, GridExport.Holds.MATERIALS);
        VoxelModel model = export.merged();
        CellBox box = GridExport.denseBox(model);
        Cell size = box.size();
        if (box.volume() > MAX_CELLS || IntStream.range(0, 3).anyMatch(axis -> size.get(axis) > MAX_SIDE)) {
            throw new FacetException(
                    "a schematic is limited to 65,535 cells a side, and as many in all as a cube of 512");
        }
        Map<String, Integer> states = new LinkedHashMap<>(Map.of(Blocks.AIR, 0));
        byte[] cells = cells(model, box, chooseBlocks(document.palette(), model, states, monitor), monitor);
        CompoundBinaryTag.Builder palette = CompoundBinaryTag.builder();
        states.forEach(palette::putInt);
        Cell min = box.min();
        CompoundBinaryTag.Builder schematic = CompoundBinaryTag.builder()
                .putInt("Version", version)
                .putInt("DataVersion", DATA_VERSION)
                .putShort("Width", (short) size.x())
                .putShort("Height", (short) size.y())
                .putShort("Length", (short) size.z())
                .putIntArray("Offset", new int[] {min.x(), min.y(), min.z()});
        Map.Entry<String, CompoundBinaryTag> root;
        if (version == 2) {
            schematic
                    .putInt("PaletteMax", states.size())
                    .put("Palette", palette.build())
                    .putByteArray("BlockData", cells)
                    .put(
                            "Metadata",
                            CompoundBinaryTag.builder()
                                    .putInt("WEOffsetX", min.x())
                                    .putInt("WEOffsetY", min.y())
                                    .putInt("WEOffsetZ", min.z())
                                    .build());
            root = Map.entry("Schematic", schematic.build());
        } else {
            schematic.put(
                    "Blocks",
                    CompoundBinaryTag.builder()
                            .put("Palette", palette.build())
                            .putByteArray("Data", cells)
                            .build());
            root = Map.entry(
                    "",
                    CompoundBinaryTag.builder()
                            .put("Schematic", schematic.build())
                            .build());
        }
        BinaryTagIO.writer().writeNamed(root, out, BinaryTagIO.Compression.GZIP);
    }

    /** Adds the blocks that are needed to {@code states}, and returns their ids by entry number. */
    private static int[] chooseBlocks(Palette palette, VoxelModel model, Map<String, Integer> states, Monitor monitor) {
        long[] uses = EntryUses.ofVoxels(List.of(model), palette.size());
        int[] ids = new int[uses.length];
        int changed = 0;
        for (int number = 1; number < uses.length; number++) {
            if (uses[number] > 0) {
                String block = Blocks.nearest(palette.get(number));
                ids[number] = states.computeIfAbsent(Blocks.stateOf(block), absent -> states.size());
                changed += Blocks.entryOf(block).orElseThrow().equals(palette.get(number)) ? 0 : 1;
            }
        }
        if (changed > 0) {
            monitor.warn("the format holds blocks, so the nearest stand in for " + Spelling.count(changed, "colour"));
        }
        return ids;
    }

    /** Along x, then z, then y, each as a number of seven bits a byte. */
    private static byte[] cells(VoxelModel model, CellBox box, int[] ids, Monitor monitor) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        VoxelCursor cells = new VoxelCursor(model);
        byte[] row = new byte[2 * box.size().x()];
        for (int y = box.min().y(); y <= box.max().y(); y++) {
            monitor.progress((double) (y - box.min().y()) / box.size().y());
            for (int z = box.min().z(); z <= box.max().z(); z++) {
                int length = 0;
                for (int x = box.min().x(); x <= box.max().x(); x++) {
                    int id = ids[cells.get(x, y, z)];
                    for (; id > 0x7f; id >>= 7) {
                        row[length++] = (byte) (id | 0x80);
                    }
                    row[length++] = (byte) id;
                }
                bytes.write(row, 0, length);
            }
        }
        return bytes.toByteArray();
    }

    private static InputStream unpacked(byte[] data) throws IOException {
        InputStream in = new ByteArrayInputStream(data);
        return Unpacker.isGzip(data) ? new GZIPInputStream(in) : in;
    }

    private static CompoundBinaryTag parse(byte[] data) {
        try {
            byte[] nbt = Unpacker.isGzip(data) ? Unpacker.gunzip(data, MAX_MEGABYTES) : data;
            // The library allocates what a tag declares, up to this limit, and counts eight bytes for an item of a
            // list.
            return BinaryTagIO.reader(2L * nbt.length + (1 << 20)).read(new ByteArrayInputStream(nbt));
        } catch (java.io.EOFException e) {
            throw new FacetException(BinaryInput.CUT_OFF, e);
        } catch (IOException | IllegalArgumentException | NegativeArraySizeException e) {
            throw new FacetException("not a Sponge schematic, or a damaged one", e);
        }
    }
}
