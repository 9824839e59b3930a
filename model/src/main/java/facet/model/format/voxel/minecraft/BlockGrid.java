package facet.model.format.voxel.minecraft;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.PreservedJson;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** A box of blocks as a file holds it. Its axes are Facet's, and its cells count from its lowest corner. */
interface BlockGrid {
    /** The id of a cell of which a structure says nothing. */
    int NO_BLOCK = -1;

    /** A file of one grid in any of the formats, since a block's state, contents and biome belong to its place in it. */
    PreservedJson<Source> SOURCE = new PreservedJson<>("schem", Source.class);

    record Source(Blob file) {}

    /** The id of each cell, along x, then z, then y. */
    interface Scan {
        int next() throws IOException;

        /** Whether the file holds more than were taken. */
        default boolean hasMore() {
            return false;
        }
    }

    /**
     * An entity, or what a block holds, such as a chest's items.
     *
     * @param place that of a block entity is its cell's lowest corner
     * @param id empty if the file gives none
     * @param data its other fields
     */
    record Occupant(Vec3 place, String id, CompoundBinaryTag data) {
        /** From the fields that the game saves. */
        static Occupant of(Vec3 place, CompoundBinaryTag saved) {
            return new Occupant(place, saved.getString("id"), saved.remove("id"));
        }

        CompoundBinaryTag saved() {
            return id.isEmpty() ? data : data.putString("id", id);
        }

        Occupant moved(Cell step) {
            return new Occupant(place.plus(step.corner()), id, data);
        }

        Cell cell() {
            return Cell.containing(place);
        }
    }

    Cell size();

    /** Where the file puts its lowest corner. */
    Cell pastedAt();

    /** The game's number for the release that saved it, or 0. */
    int dataVersion();

    /** Such as {@code minecraft:oak_stairs[facing=east]}, by id. */
    Map<Integer, String> states();

    Scan blockIds() throws IOException;

    List<Occupant> blockEntities();

    List<Occupant> entities();

    /** What {@link #SOURCE} keeps. Empty before Minecraft 1.13, whose states cannot stand beside those of today. */
    Optional<byte[]> source();

    /** Empty to take the file's name. */
    default String name() {
        return "";
    }

    default boolean hasBlocks() {
        return GridImport.volume(size()) > 0;
    }

    /** Where its object stands: where it would be pasted, or at the origin if that is off the grid. */
    default Cell position() {
        return CellBox.EVERYWHERE.contains(pastedAt())
                        && CellBox.EVERYWHERE.contains(pastedAt().plus(size()))
                ? pastedAt()
                : Cell.ORIGIN;
    }

    /** @param entryOf gives the palette entry of an id, or 0 for none */
    default VoxelModel model(IntUnaryOperator entryOf, Monitor monitor) throws IOException {
        Cell size = size();
        Scan ids = blockIds();
        SliceBuilder model = new SliceBuilder();
        long last = Long.MIN_VALUE;
        int entry = 0;
        for (int y = 0; y < size.y(); y++) {
            monitor.progress((double) y / size.y());
            VoxelBuilder cells = model.slice(y);
            for (int z = 0; z < size.z(); z++) {
                for (int x = 0; x < size.x(); x++) {
                    int id = ids.next();
                    if (id != last) {
                        last = id;
                        entry = entryOf.applyAsInt(id);
                    }
                    if (entry != 0) {
                        cells.set(x, y, z, entry);
                    }
                }
            }
        }
        if (ids.hasMore()) {
            throw new FacetException("it holds more blocks than its size declares");
        }
        return model.build();
    }
}
