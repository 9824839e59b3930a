package facet.model.format.voxel.minecraft;

import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.voxel.grid.GridExport;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.format.voxel.grid.ShortNames;
import facet.model.math.CellBox;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Writes one document. It starts from the header of the file that was opened. */
final class LitematicWriter {
    /** A file without its regions. */
    static final PreservedJson<BlockGrid.Source> HEADER = new PreservedJson<>("litematic", BlockGrid.Source.class);

    /** The data versions of Minecraft 1.18 and 1.20.5, with which Litematica began to write versions 6 and 7. */
    private static final int SIXTH_FROM = 2860;

    private static final int SEVENTH_FROM = 3837;

    private final Document document;
    private final Map<String, BlockChooser> regions = new LinkedHashMap<>();

    LitematicWriter(Document document, Monitor monitor) {
        this.document = document;
        // Each region would repeat the warnings of the others.
        Set<String> said = new HashSet<>();
        Monitor once = monitor.warningTo(message -> {
            if (said.add(message)) {
                monitor.warn(message);
            }
        });
        GridExport export = new GridExport(document, monitor, GridExport.Holds.MATERIALS);
        List<GridExport.Part> parts = export.all();
        List<BlockChooser> apart = parts.size() > LitematicRegion.MAX_REGIONS
                ? List.of()
                : parts.stream()
                        .map(part -> BlockChooser.of(part, document.palette(), once))
                        .toList();
        if (apart.isEmpty() || overlap(apart)) {
            regions.put("Model", BlockChooser.ofAll(export, document.palette(), once));
        } else {
            for (GridExport.Part part : export.parts()) {
                String name = new String(ShortNames.write(part.node().name(), monitor), StandardCharsets.UTF_8);
                regions.put(Labels.unused(name, regions::containsKey), apart.get(regions.size()));
            }
        }
    }

    /** One region's air would be pasted over the blocks of another. Regions that came from a file may do that. */
    private static boolean overlap(List<BlockChooser> regions) {
        List<Boolean> read = regions.stream()
                .map(region -> region.origins.stream().anyMatch(origin -> origin.grid() instanceof LitematicRegion))
                .toList();
        return IntStream.range(0, regions.size())
                .anyMatch(one -> IntStream.range(0, one)
                        .anyMatch(other -> !(read.get(one) && read.get(other))
                                && regions.get(one)
                                        .box
                                        .intersection(regions.get(other).box)
                                        .isPresent()));
    }

    void writeTo(OutputStream out) throws IOException {
        long volume = 0;
        for (BlockChooser region : regions.values()) {
            volume += region.box.volume();
            NbtOutline.checkSize(volume / 4);
        }
        CompoundBinaryTag.Builder written = CompoundBinaryTag.builder();
        long blocks = 0;
        for (Map.Entry<String, BlockChooser> region : regions.entrySet()) {
            written.put(region.getKey(), region(region.getValue()));
            blocks += region.getValue().voxels();
        }
        CompoundBinaryTag header = HEADER.in(document.foreignData())
                .map(kept -> new NbtOutline(kept.file().toArray()).root())
                .orElse(CompoundBinaryTag.empty());
        CompoundBinaryTag metadata = CompoundBinaryTag.empty()
                .putString("Name", regions.keySet().iterator().next())
                .putString("Author", "")
                .putString("Description", "")
                .putLong("TimeCreated", 0)
                .putLong("TimeModified", 0)
                .put(header.getCompound("Metadata"))
                .putInt("RegionCount", regions.size())
                .putInt("TotalVolume", (int) volume)
                .putInt("TotalBlocks", (int) blocks)
                .put(
                        "EnclosingSize",
                        Tags.withCell(
                                CompoundBinaryTag.empty(),
                                regions.values().stream()
                                        .map(region -> region.box)
                                        .reduce(CellBox::union)
                                        .orElseThrow()
                                        .size()));
        int release = BlockChooser.dataVersion(regions.values().stream().flatMap(region -> region.origins.stream()));
        int version = release >= SEVENTH_FROM ? 7 : release >= SIXTH_FROM ? 6 : 5;
        out.write(Tags.packed(header.putInt("MinecraftDataVersion", release)
                .putInt("Version", Math.max(version, header.getInt("Version")))
                .put("Metadata", metadata)
                .put("Regions", written.build())));
    }

    private static CompoundBinaryTag region(BlockChooser cells) throws IOException {
        BlockGrid.Scan ids = cells.choose(0).ids();
        int bits = LitematicRegion.bitsFor(cells.states().size());
        long length = cells.box.volume() * bits;
        NbtOutline.checkSize(length / Byte.SIZE);
        long[] longs = new long[(int) ((length + Long.SIZE - 1) / Long.SIZE)];
        for (long bit = 0; bit < length; bit += bits) {
            long id = ids.next();
            int shift = (int) (bit % Long.SIZE);
            longs[(int) (bit / Long.SIZE)] |= id << shift;
            if (shift + bits > Long.SIZE) {
                longs[(int) (bit / Long.SIZE) + 1] = id >>> -shift;
            }
        }
        return CompoundBinaryTag.builder()
                .put("Position", Tags.withCell(CompoundBinaryTag.empty(), cells.box.min()))
                .put("Size", Tags.withCell(CompoundBinaryTag.empty(), cells.box.size()))
                .put("BlockStatePalette", Tags.palette(cells.states().keySet()))
                .putLongArray("BlockStates", longs)
                .put(
                        "TileEntities",
                        Tags.list(cells.blockEntities().map(each -> Tags.withCell(each.saved(), each.cell()))))
                .put(
                        "Entities",
                        Tags.list(cells.entities().map(each -> each.saved().put("Pos", Tags.reals(each.place())))))
                .put("PendingBlockTicks", ticks(cells, "PendingBlockTicks"))
                .put("PendingFluidTicks", ticks(cells, "PendingFluidTicks"))
                .build();
    }

    /** A tick names its block, so the game drops one whose cell has changed. */
    private static ListBinaryTag ticks(BlockChooser cells, String key) {
        return Tags.list(cells.origins.stream()
                .flatMap(origin -> origin.grid() instanceof LitematicRegion region
                        ? Tags.compounds(region.fields.getList(key))
                                .map(tick -> Tags.withCell(tick, Tags.cell(tick).plus(cells.cornerOf(origin))))
                        : Stream.empty()));
    }
}
