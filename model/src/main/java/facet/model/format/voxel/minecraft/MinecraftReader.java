package facet.model.format.voxel.minecraft;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.GridTransform;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a voxel of each block. A file's fields tell its format, since people save any of them as {@code .schematic}. */
final class MinecraftReader {
    private static final int NAMES_SHOWN = 20;

    private final NbtOutline outline;
    private final List<BlockGrid> grids;
    private final Monitor monitor;

    private MinecraftReader(byte[] data, Monitor monitor) {
        this.outline = new NbtOutline(data);
        this.grids = gridsOf(outline);
        this.monitor = monitor;
    }

    static Document read(byte[] data, String name, Monitor monitor) {
        return GridImport.of(name, monitor, new MinecraftReader(data, monitor)::readInto);
    }

    static List<BlockGrid> gridsOf(NbtOutline outline) {
        Set<String> keys = outline.root().keySet();
        if (keys.contains("Regions")) {
            return LitematicRegion.allOf(outline.root());
        }
        if (keys.contains("size") && keys.contains("blocks")) {
            return List.of(new Structure(outline));
        }
        return List.of(McEditSchematic.isOne(outline) ? new McEditSchematic(outline) : new Schematic(outline));
    }

    private void readInto(GridImport result) {
        Set<String> unknown = new TreeSet<>();
        for (BlockGrid grid : grids) {
            Optional<byte[]> source = grid.source();
            if (source.isEmpty()) {
                result.warn(
                        "it is from before Minecraft 1.13, so its block states, contents and entities are not kept");
            } else if (!grid.entities().isEmpty()) {
                result.warn("its entities are not shown; a .schem, .litematic or .nbt file keeps them");
            }
            if (grid instanceof Structure structure && structure.hasSeveralPalettes()) {
                result.warn("only the first of its palettes was read");
            }
            if (!grid.position().equals(grid.pastedAt())) {
                result.warn("it lay more than 1,000,000 cells out, so it was moved to the origin");
            }
            result.addObject(
                    grid.name(),
                    result.addModel(grid.hasBlocks() ? model(grid, unknown, result) : VoxelModel.EMPTY),
                    GridTransform.moving(grid.position()),
                    true,
                    source.map(file -> BlockGrid.SOURCE.holding(new BlockGrid.Source(new Blob(file))))
                            .orElse(ForeignData.NONE));
        }
        if (!unknown.isEmpty()) {
            result.warn("unknown blocks are grey: "
                    + unknown.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                    + (unknown.size() > NAMES_SHOWN ? " and " + (unknown.size() - NAMES_SHOWN) + " more" : ""));
        }
        if (outline.root().get("Regions") != null) {
            result.keep(LitematicWriter.HEADER.holding(
                    new BlockGrid.Source(new Blob(Tags.packed(outline.root().remove("Regions"))))));
        }
    }

    private VoxelModel model(BlockGrid grid, Set<String> unknown, GridImport result) {
        Map<Integer, String> states = grid.states();
        Map<Integer, Integer> entries = new HashMap<>();
        try {
            return grid.model(
                    id -> entries.computeIfAbsent(id, absent -> entry(id, states.get(id), unknown, result)), monitor);
        } catch (IOException e) {
            throw new FacetException("its blocks are damaged", e);
        }
    }

    private static int entry(int id, @Nullable String state, Set<String> unknown, GridImport result) {
        if (state == null) {
            throw new FacetException("it uses block " + id + ", which is not in its palette");
        }
        String name = Blocks.nameOf(state);
        if (Blocks.isEmpty(name)) {
            return 0;
        }
        if (Blocks.isPartial(name)) {
            result.warn("stairs, slabs, fences and the like show as whole voxels");
        }
        Optional<PaletteEntry> entry = Blocks.entryOf(name);
        if (entry.isEmpty()) {
            unknown.add(name.replaceAll("\\p{Cntrl}", " "));
        }
        return result.number(entry.orElse(Blocks.UNKNOWN));
    }
}
