package facet.model.format.voxel.sponge;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridExport;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Writes one document. It starts from the fields of the first schematic among its objects. */
final class SpongeWriter {
    private static final int MAX_SIDE = 65_535;

    /** Minecraft 1.17.1, which has every block that a colour may become. */
    private static final int DATA_VERSION = 2730;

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

    private final List<SpongeCells.Origin> origins = new ArrayList<>();
    private final Optional<SpongeCells.Origin> first;
    private final CellBox box;
    private final SpongeCells cells;
    private final int version;

    /** @param wanted the version; if there is none, 3 for what was read as 3, and else 2 */
    SpongeWriter(Document document, OptionalInt wanted, Monitor monitor) {
        GridExport export = new GridExport(document, monitor, GridExport.Holds.MATERIALS);
        VoxelModel model = export.merged();
        export.keeping(Schematic.SOURCE).forEach(kept -> {
            GridTransform placement = kept.getKey().placement();
            Schematic schematic = new Schematic(kept.getValue().file().toArray());
            if (!placement.equals(GridTransform.moving(placement.step()))) {
                monitor.warn("'" + kept.getKey().node().name()
                        + "' was turned or mirrored, so it lost its block states and entities");
            } else if (schematic.hasBlocks()) {
                origins.add(new SpongeCells.Origin(schematic, placement.apply(GridCanvas.sized(schematic.size))));
            }
        });
        first = origins.stream().findFirst();
        box = GridCanvas.of(model, origins.stream().map(SpongeCells.Origin::box).reduce(CellBox::union));
        if (IntStream.range(0, 3).anyMatch(axis -> box.size().get(axis) > MAX_SIDE)) {
            throw new FacetException("a schematic is limited to 65,535 cells a side");
        }
        BinaryOutput.checkSize(box.volume());
        cells = new SpongeCells(model, box, document.palette(), monitor);
        version = wanted.orElse(
                first.filter(origin -> origin.schematic().version == 3).isPresent() ? 3 : 2);
    }

    void writeTo(OutputStream file) throws IOException {
        IdArray blocks = new IdArray();
        cells.write(origins, blocks);
        CompoundBinaryTag.Builder palette = CompoundBinaryTag.builder();
        cells.states().forEach(palette::putInt);
        CompoundBinaryTag blockFields = withList(
                CompoundBinaryTag.empty().put("Palette", palette.build()),
                "BlockEntities",
                SpongeEntities.ofBlocks(origins, cells, box.min(), version));
        Optional<SpongeCells.Origin> biomes =
                first.filter(origin -> origin.schematic().biomeLayers() > 0);
        CompoundBinaryTag biomePalette =
                biomes.map(origin -> origin.schematic().biomePalette()).orElse(CompoundBinaryTag.empty());
        GZIPOutputStream packed = new GZIPOutputStream(file, 1 << 13);
        DataOutputStream out = new DataOutputStream(packed);
        if (version == 3) {
            open("", CompoundBinaryTag.empty(), out);
            open("Schematic", fields(), out);
            open("Blocks", blockFields, out);
            blocks.writeTo("Data", out);
            out.write(0);
            if (biomes.isPresent()) {
                open("Biomes", CompoundBinaryTag.empty().put("Palette", biomePalette), out);
                biomeIds(biomes.get()).writeTo("Data", out);
                out.write(0);
            }
            out.write(0);
        } else {
            CompoundBinaryTag fields = fields().put(blockFields)
                    .putInt("PaletteMax", cells.states().size());
            open(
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

    /** Writes a compound without the zero that ends it, so that more can follow. */
    private static void open(String name, CompoundBinaryTag compound, OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryTagIO.writer().writeNamed(Map.entry(name, compound), bytes);
        out.write(bytes.toByteArray(), 0, bytes.size() - 1);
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
                        SpongeEntities.free(origins, box.min(), version))
                .putInt("Version", version)
                .putInt("DataVersion", fields.getInt("DataVersion", DATA_VERSION))
                .putShort("Width", (short) box.size().x())
                .putShort("Height", (short) box.size().y())
                .putShort("Length", (short) box.size().z())
                .putIntArray("Offset", new int[] {offset.x(), offset.y(), offset.z()});
    }

    /** A cell outside the origin takes the biome of the nearest within it. Version 2 holds only the lowest layer. */
    private IdArray biomeIds(SpongeCells.Origin origin) throws IOException {
        Schematic.Ids kept = origin.schematic().biomeIds();
        Cell size = origin.schematic().size;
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
