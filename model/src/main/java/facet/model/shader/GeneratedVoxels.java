package facet.model.shader;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.Rgb;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteReduction;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** What a generator makes, with a palette of its own. */
public record GeneratedVoxels(VoxelModel model, Palette palette) {
    /** Past this many colours, new ones are rounded to 5 bits a channel, so that they all fit a palette. */
    private static final int EXACT_COLORS = 2048;

    /** Fills the generator's own box, in at most its own number of colours. */
    public static GeneratedVoxels of(Shader generator, double seconds, Monitor monitor) {
        CellBox box = GeneratorSettings.box(generator.settings());
        VoxelLimits.check(box);
        FieldSampler sampler = ServiceLoader.load(FieldSampler.class)
                .findFirst()
                .orElseThrow(() -> new FacetException("generators need the renderer, which is missing"));
        Map<Integer, Integer> entries = new LinkedHashMap<>();
        Map<Long, Chunk> chunks = new HashMap<>();
        long[] keys = ChunkKey.covering(box);
        for (long key : keys) {
            monitor.progress(0.8 * chunks.size() / keys.length);
            CellBox local = ChunkKey.localPart(key, box).orElseThrow();
            chunks.put(
                    key,
                    chunkOf(
                            sampler.sample(generator, seconds, box, local.moved(ChunkKey.origin(key))),
                            local,
                            entries));
        }
        VoxelModel model = VoxelModel.EMPTY.with(chunks);
        Palette all = Palette.ofColors(
                entries.isEmpty()
                        ? List.of(new Rgb(0))
                        : entries.keySet().stream().map(Rgb::new).toList());
        PaletteReduction fewer = PaletteReduction.of(
                all,
                EntryUses.ofVoxels(List.of(model), all.size()),
                generator.settings().get(GeneratorSettings.COLORS));
        return new GeneratedVoxels(VoxelEdits.renumber(model, fewer.renumber(), monitor), fewer.palette());
    }

    private static Chunk chunkOf(int[] colors, CellBox local, Map<Integer, Integer> entries) {
        ChunkBuilder chunk = new ChunkBuilder(Chunk.EMPTY);
        Cell size = local.size();
        Cell first = local.min();
        int entry = 0;
        for (int i = 0; i < colors.length; i++) {
            if (colors[i] >>> 24 != 0) {
                entry = i > 0 && colors[i] == colors[i - 1] ? entry : entryOf(colors[i] & 0xffffff, entries);
                int row = i / size.x();
                chunk.set(
                        Chunk.index(first.x() + i % size.x(), first.y() + row / size.z(), first.z() + row % size.z()),
                        entry);
            }
        }
        return chunk.build();
    }

    private static int entryOf(int rgb, Map<Integer, Integer> entries) {
        int kept = entries.size() < EXACT_COLORS || entries.containsKey(rgb)
                ? rgb
                : (rgb & 0xf8f8f8) | (rgb >> 5 & 0x070707);
        entries.putIfAbsent(kept, entries.size() + 1);
        return requireNonNull(entries.get(kept));
    }
}
