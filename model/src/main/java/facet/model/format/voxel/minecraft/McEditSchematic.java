package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** The schematic of MCEdit and of WorldEdit before Minecraft 1.13. An id here is a block's number × 16 + its data value. */
final class McEditSchematic implements BlockGrid {
    private static final int NUMBERS = 4096;

    private final NbtOutline outline;
    private final CompoundBinaryTag fields;
    private final Cell size;

    McEditSchematic(NbtOutline outline) {
        this.outline = outline;
        fields = outline.root().getCompound("Schematic", outline.root());
        size = Schematic.sizeOf(fields);
        if (outline.length("Blocks") < GridImport.volume(size)) {
            throw new FacetException("it holds fewer blocks than its size declares");
        }
    }

    static boolean isOne(NbtOutline outline) {
        return outline.length("Blocks") > 0 || outline.root().get("Materials") != null;
    }

    @Override
    public Cell size() {
        return size;
    }

    @Override
    public Cell pastedAt() {
        return Cell.ofAxes(axis -> fields.getInt("WEOffset" + "XYZ".charAt(axis)));
    }

    @Override
    public int dataVersion() {
        return 0;
    }

    /** Schematica and MCEdit list the names of the blocks that mods have added. */
    @Override
    public Map<Integer, String> states() {
        Map<Integer, String> modded = new HashMap<>();
        CompoundBinaryTag numbers = fields.getCompound("SchematicaMapping");
        numbers.keySet().forEach(name -> modded.put(numbers.getInt(name), name));
        boolean classic = fields.getString("Materials").equals("Classic");
        Map<Integer, String> states = new HashMap<>();
        for (int number = 0; number < NUMBERS; number++) {
            String other = modded.getOrDefault(
                    number, fields.getCompound("BlockIDs").getString(String.valueOf(number), "number " + number));
            for (int data = 0; data < 16; data++) {
                states.put(
                        number * 16 + data,
                        OldBlocks.nameOf(number, data, classic).orElse(other));
            }
        }
        return states;
    }

    @Override
    public Scan blockIds() throws IOException {
        IntSupplier blocks = outline.bytes("Blocks");
        IntSupplier data = outline.bytes("Data");
        IntSupplier added = outline.bytes("AddBlocks");
        // The top four bits of two numbers share a byte. WorldEdit puts the first in the low half, and the rest in the
        // high.
        int firstShift = fields.get("WEOffsetX") != null ? 0 : 4;
        return new Scan() {
            private boolean second = true;
            private int pair;

            @Override
            public int next() {
                second = !second;
                pair = second ? pair : added.getAsInt();
                int high = pair >> (second ? 4 - firstShift : firstShift) & 15;
                return high << 12 | blocks.getAsInt() << 4 | (data.getAsInt() & 15);
            }
        };
    }

    @Override
    public List<Occupant> blockEntities() {
        return List.of();
    }

    @Override
    public List<Occupant> entities() {
        return List.of();
    }

    @Override
    public Optional<byte[]> source() {
        return Optional.empty();
    }
}
