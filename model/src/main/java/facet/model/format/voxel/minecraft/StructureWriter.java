package facet.model.format.voxel.minecraft;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridExport;
import facet.model.math.Cell;
import facet.model.voxel.VoxelLimits;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Writes one document. An empty cell that no file spoke of is not listed, so the game leaves what stands there. */
final class StructureWriter {
    private final BlockChooser cells;

    StructureWriter(Document document, Monitor monitor) {
        cells = BlockChooser.ofAll(
                new GridExport(document, monitor, GridExport.Holds.MATERIALS), document.palette(), monitor);
        VoxelLimits.check(GridCanvas.sized(cells.box.size()));
        Limits.check(cells.voxels(), NbtOutline.MAX_LISTED, "block");
    }

    void writeTo(OutputStream file) throws IOException {
        IdArray chosen = cells.choose(BlockGrid.NO_BLOCK);
        Limits.check(chosen.blocks(), NbtOutline.MAX_LISTED, "block");
        Map<Cell, CompoundBinaryTag> contents = new HashMap<>();
        cells.blockEntities().forEach(each -> contents.put(each.cell(), each.saved()));
        GZIPOutputStream packed = new GZIPOutputStream(file, 1 << 13);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(packed, 1 << 16));
        Tags.open("", fields(), out);
        out.write(NbtOutline.LIST);
        out.writeUTF(NbtOutline.BLOCK_LIST);
        out.write(NbtOutline.COMPOUND);
        out.writeInt((int) chosen.blocks());
        BlockGrid.Scan ids = chosen.ids();
        Cell size = cells.box.size();
        for (int number = 0, count = (int) cells.box.volume(); number < count; number++) {
            int id = ids.next();
            if (id != BlockGrid.NO_BLOCK) {
                Cell cell = new Cell(number % size.x(), number / size.x() / size.z(), number / size.x() % size.z());
                CompoundBinaryTag.Builder block = CompoundBinaryTag.builder()
                        .put("pos", Tags.integers(cell))
                        .putInt("state", id);
                Optional.ofNullable(contents.get(cell)).ifPresent(saved -> block.put("nbt", saved));
                BinaryTagTypes.COMPOUND.write(block.build(), out);
            }
        }
        out.write(0);
        out.flush();
        packed.finish();
    }

    /** They start from those of the first structure among the objects. */
    private CompoundBinaryTag fields() {
        CompoundBinaryTag fields = cells.origins.stream()
                .map(BlockChooser.Origin::grid)
                .flatMap(grid -> grid instanceof Structure structure ? Stream.of(structure.fields) : Stream.empty())
                .findFirst()
                .orElse(CompoundBinaryTag.empty())
                .remove(NbtOutline.BLOCK_LIST)
                .remove("palettes")
                .remove(Structure.CORNER)
                .putInt("DataVersion", BlockChooser.dataVersion(cells.origins.stream()))
                .put("size", Tags.integers(cells.box.size()))
                .put("palette", Tags.palette(cells.states().keySet()))
                .put(
                        "entities",
                        Tags.list(cells.entities()
                                .map(each -> CompoundBinaryTag.empty()
                                        .put("pos", Tags.reals(each.place()))
                                        .put("blockPos", Tags.integers(each.cell()))
                                        .put("nbt", each.saved()))));
        return cells.box.min().equals(Cell.ORIGIN)
                ? fields
                : fields.put(Structure.CORNER, Tags.integers(cells.box.min()));
    }
}
