package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** What a structure block saves: a list of blocks in any order, which need not name every cell. */
final class Structure implements BlockGrid {
    /** Where Facet notes the lowest corner, which the format does not hold. The game passes over it. */
    static final String CORNER = "facet:corner";

    final CompoundBinaryTag fields;
    private final NbtOutline outline;
    private final Cell size;

    /** In order, each the number of its cell in the high half and its id in the low. */
    private final long[] blocks;

    private final List<Occupant> blockEntities = new ArrayList<>();

    Structure(NbtOutline outline) {
        this.outline = outline;
        fields = outline.root();
        Cell declared = Tags.cell(fields, "size");
        size = GridImport.checkedSize(declared.x(), declared.y(), declared.z());
        CellBox box = GridCanvas.sized(size);
        VoxelLimits.check(box);
        blocks = new long[outline.length(NbtOutline.BLOCK_LIST)];
        try {
            DataInputStream in = new DataInputStream(outline.open(NbtOutline.BLOCK_LIST));
            for (int i = 0; i < blocks.length; i++) {
                CompoundBinaryTag block = BinaryTagTypes.COMPOUND.read(in);
                Cell cell = Tags.cell(block, "pos");
                if (!hasBlocks() || !box.contains(cell)) {
                    throw new FacetException("its block at " + cell + " lies outside its size");
                }
                long number = ((long) cell.y() * size.z() + cell.z()) * size.x() + cell.x();
                blocks[i] = number << Integer.SIZE | Integer.toUnsignedLong(block.getInt("state"));
                if (block.get("nbt") instanceof CompoundBinaryTag saved) {
                    blockEntities.add(Occupant.of(cell.corner(), saved));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new FacetException("its blocks are damaged", e);
        }
        Arrays.sort(blocks);
    }

    /** The game picks one by chance, as for the wood of a shipwreck. */
    boolean hasSeveralPalettes() {
        return fields.getList("palettes").size() > 1;
    }

    @Override
    public Cell size() {
        return size;
    }

    @Override
    public Cell pastedAt() {
        return Tags.cell(fields, CORNER);
    }

    /** The first structures have none. */
    @Override
    public int dataVersion() {
        return fields.getInt("DataVersion", fields.get("version") == null ? 0 : 1);
    }

    @Override
    public Map<Integer, String> states() {
        ListBinaryTag several = fields.getList("palettes");
        return Tags.states(several.size() > 0 ? several.getList(0) : fields.getList("palette"), dataVersion());
    }

    /** Only the cells that are named cost time. */
    @Override
    public VoxelModel model(IntUnaryOperator entryOf, Monitor monitor) {
        SliceBuilder model = new SliceBuilder();
        for (int i = 0; i < blocks.length; i++) {
            if (i % (1 << 16) == 0) {
                monitor.progress((double) i / blocks.length);
            }
            int number = (int) (blocks[i] >>> Integer.SIZE);
            int y = number / size.x() / size.z();
            model.slice(y).set(number % size.x(), y, number / size.x() % size.z(), entryOf.applyAsInt((int) blocks[i]));
        }
        return model.build();
    }

    @Override
    public Scan blockIds() {
        return new Scan() {
            private long cell;
            private int at;

            @Override
            public int next() {
                int id = NO_BLOCK;
                while (at < blocks.length && blocks[at] >>> Integer.SIZE == cell) {
                    id = (int) blocks[at++];
                }
                cell++;
                return id;
            }
        };
    }

    @Override
    public List<Occupant> blockEntities() {
        return blockEntities;
    }

    @Override
    public List<Occupant> entities() {
        return Tags.compounds(fields.getList("entities"))
                .map(each -> Occupant.of(Tags.point(each.getList("pos")), each.getCompound("nbt")))
                .toList();
    }

    @Override
    public Optional<byte[]> source() {
        return OldBlocks.areIn(dataVersion()) ? Optional.empty() : Optional.of(outline.file());
    }
}
