package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.format.voxel.grid.GridExport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.IntArrayBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Writes one document. It starts from the fields of the first schematic among its objects. */
final class SpongeWriter {
    private static final int MAX_SIDE = 65_535;

    /** The fields that are made anew, under the names of any version. */
    private static final List<String> REWRITTEN = List.of(
            "Blocks",
            "Palette",
            "PaletteMax",
            "BlockData",
            "BlockEntities",
            "TileEntities",
            "Entities",
            "Biomes",
            "BiomePalette",
            "BiomePaletteMax",
            "BiomeData");

    private final Optional<Kept> first;
    private final CellBox box;
    private final BlockChooser cells;
    private final int version;
    private final Monitor monitor;

    /** @param box where in the world its cells now are */
    private record Kept(Schematic schematic, CellBox box) {}

    /** @param wanted the version; if there is none, 3 for what was read as 3, and else 2 */
    SpongeWriter(Document document, OptionalInt wanted, Monitor monitor) {
        this.monitor = monitor;
        cells = BlockChooser.ofAll(
                new GridExport(document, monitor, GridExport.Holds.MATERIALS), document.palette(), monitor);
        first = cells.origins.stream()
                .flatMap(origin -> origin.grid() instanceof Schematic schematic
                        ? Stream.of(new Kept(schematic, origin.box()))
                        : Stream.empty())
                .findFirst();
        box = cells.box;
        if (IntStream.range(0, 3).anyMatch(axis -> box.size().get(axis) > MAX_SIDE)) {
            throw new FacetException("a schematic is limited to 65,535 cells a side");
        }
        BinaryOutput.checkSize(box.volume());
        version = wanted.orElse(
                first.filter(origin -> origin.schematic().version == 3).isPresent() ? 3 : 2);
    }

    void writeTo(OutputStream file) throws IOException {
        IdArray blocks = cells.choose(0);
        CompoundBinaryTag.Builder palette = CompoundBinaryTag.builder();
        cells.states().forEach(palette::putInt);
        CompoundBinaryTag blockFields = withList(
                CompoundBinaryTag.empty().put("Palette", palette.build()),
                "BlockEntities",
                listOf(cells.blockEntities(), each -> IntArrayBinaryTag.intArrayBinaryTag(Tags.array(each.cell()))));
        Optional<Kept> biomes = first.filter(origin -> origin.schematic().biomeLayers() > 0);
        CompoundBinaryTag biomePalette =
                biomes.map(origin -> origin.schematic().biomePalette()).orElse(CompoundBinaryTag.empty());
        GZIPOutputStream packed = new GZIPOutputStream(file, 1 << 13);
        DataOutputStream out = new DataOutputStream(packed);
        if (version == 3) {
            Tags.open("", CompoundBinaryTag.empty(), out);
            Tags.open("Schematic", fields(), out);
            Tags.open("Blocks", blockFields, out);
            blocks.writeTo("Data", out);
            out.write(0);
            if (biomes.isPresent()) {
                Tags.open("Biomes", CompoundBinaryTag.empty().put("Palette", biomePalette), out);
                biomeIds(biomes.get()).writeTo("Data", out);
                out.write(0);
            }
            out.write(0);
        } else {
            CompoundBinaryTag fields = fields().put(blockFields)
                    .putInt("PaletteMax", cells.states().size());
            Tags.open(
                    "Schematic",
                    biomes.isEmpty()
                            ? fields
                            : fields.put("BiomePalette", biomePalette).putInt("BiomePaletteMax", biomePalette.size()),
                    out);
            blocks.writeTo("BlockData", out);
            if (biomes.isPresent()) {
                biomeIds(biomes.get()).writeTo("BiomeData", out);
            }
        }
        out.write(0);
        packed.finish();
    }

    /** Version 3 keeps in {@code Data} what version 2 keeps beside the id and the position. */
    private ListBinaryTag listOf(Stream<BlockGrid.Occupant> occupants, Function<BlockGrid.Occupant, BinaryTag> place) {
        Map<Boolean, List<BlockGrid.Occupant>> named =
                occupants.collect(Collectors.groupingBy(each -> !each.id().isEmpty()));
        if (named.containsKey(false)) {
            monitor.warn("the contents of blocks and the entities that have no id were left out");
        }
        return Tags.list(named.getOrDefault(true, List.of()).stream()
                .map(each -> (version == 3 ? CompoundBinaryTag.empty().put("Data", each.data()) : each.data())
                        .putString("Id", each.id())
                        .put("Pos", place.apply(each))));
    }

    private static CompoundBinaryTag withList(CompoundBinaryTag fields, String key, ListBinaryTag list) {
        return list.size() == 0 ? fields : fields.put(key, list);
    }

    private CompoundBinaryTag fields() {
        CompoundBinaryTag fields =
                first.map(origin -> origin.schematic().fields).orElse(CompoundBinaryTag.empty());
        for (String key : REWRITTEN) {
            fields = fields.remove(key);
        }
        Cell moved = box.min()
                .minus(first.map(origin -> origin.schematic().position()).orElse(Cell.ORIGIN));
        Cell pastedAt = first.map(origin -> origin.schematic().pastedAt())
                .orElse(Cell.ORIGIN)
                .plus(moved);
        Cell offset = first.filter(origin -> (origin.schematic().version == 3) == (version == 3))
                .map(origin -> origin.schematic().offset().plus(moved))
                .orElse(pastedAt);
        CompoundBinaryTag metadata = fields.getCompound("Metadata");
        for (int axis = 0; axis < 3; axis++) {
            String key = "WEOffset" + "XYZ".charAt(axis);
            if (metadata.get(key) != null
                    || (version == 2
                            && first.filter(origin -> origin.schematic().version < 3)
                                    .isEmpty())) {
                metadata = metadata.putInt(key, pastedAt.get(axis));
            }
        }
        return withList(
                        metadata.size() == 0 ? fields : fields.put("Metadata", metadata),
                        "Entities",
                        listOf(cells.entities(), each -> Tags.reals(each.place())))
                .putInt("Version", version)
                .putInt("DataVersion", BlockChooser.dataVersion(cells.origins.stream()))
                .putShort("Width", (short) box.size().x())
                .putShort("Height", (short) box.size().y())
                .putShort("Length", (short) box.size().z())
                .putIntArray("Offset", Tags.array(offset));
    }

    /** A cell outside the origin takes the biome of the nearest within it. Version 2 holds only the lowest layer. */
    private IdArray biomeIds(Kept origin) throws IOException {
        BlockGrid.Scan kept = origin.schematic().biomeIds();
        Cell size = origin.schematic().size();
        Cell start = box.min().minus(origin.box().min());
        int[] layer = new int[size.x() * size.z()];
        IdArray ids = new IdArray();
        int read = 0;
        for (int y = 0; y < (version == 3 ? box.size().y() : 1); y++) {
            for (; read <= nearestWithin(start.y() + y, origin.schematic().biomeLayers()); read++) {
                for (int i = 0; i < layer.length; i++) {
                    layer[i] = kept.next();
                }
            }
            for (int z = 0; z < box.size().z(); z++) {
                int row = nearestWithin(start.z() + z, size.z()) * size.x();
                for (int x = 0; x < box.size().x(); x++) {
                    ids.add(layer[row + nearestWithin(start.x() + x, size.x())]);
                }
            }
        }
        return ids;
    }

    private static int nearestWithin(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}
