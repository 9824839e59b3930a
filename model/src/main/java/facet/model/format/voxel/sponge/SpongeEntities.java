package facet.model.format.voxel.sponge;

import facet.model.math.Cell;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Carries the entities and block entities of the schematics that were read into the one that is written. */
final class SpongeEntities {
    private SpongeEntities() {}

    static Stream<CompoundBinaryTag> compounds(ListBinaryTag list) {
        return list.stream().filter(CompoundBinaryTag.class::isInstance).map(CompoundBinaryTag.class::cast);
    }

    /** The contents of chests, the text of signs and the like, where the block is still there. */
    static ListBinaryTag ofBlocks(List<SpongeCells.Origin> origins, SpongeCells cells, Cell corner, int version) {
        return ListBinaryTag.from(origins.stream()
                .flatMap(origin -> compounds(origin.schematic().blockEntities())
                        .filter(entity -> cells.isUnchanged(origin.cellOf(entity)))
                        .map(entity -> {
                            Cell cell = origin.cellOf(entity).minus(corner);
                            return converted(entity, origin, version)
                                    .putIntArray("Pos", new int[] {cell.x(), cell.y(), cell.z()});
                        }))
                .toList());
    }

    /** @param corner the lowest cell of what is written, from which positions count */
    static ListBinaryTag free(List<SpongeCells.Origin> origins, Cell corner, int version) {
        return ListBinaryTag.from(origins.stream()
                .flatMap(origin -> compounds(origin.schematic().fields.getList("Entities"))
                        .map(entity -> {
                            Cell moved = origin.box().min().minus(corner);
                            ListBinaryTag place = entity.getList("Pos");
                            return converted(entity, origin, version)
                                    .put(
                                            "Pos",
                                            ListBinaryTag.from(IntStream.range(0, Math.min(3, place.size()))
                                                    .mapToObj(axis -> DoubleBinaryTag.doubleBinaryTag(
                                                            place.getDouble(axis) + moved.get(axis)))
                                                    .toList()));
                        }))
                .toList());
    }

    /** Version 3 keeps in {@code Data} what the earlier ones keep beside the id and the position. */
    private static CompoundBinaryTag converted(CompoundBinaryTag entity, SpongeCells.Origin origin, int version) {
        if ((origin.schematic().version == 3) == (version == 3)) {
            return entity;
        }
        CompoundBinaryTag data = version == 3
                ? CompoundBinaryTag.empty().put("Data", entity.remove("Id").remove("Pos"))
                : entity.getCompound("Data");
        return data.putString("Id", entity.getString("Id"));
    }
}
