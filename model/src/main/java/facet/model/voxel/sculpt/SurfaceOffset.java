package facet.model.voxel.sculpt;

import static java.util.Objects.requireNonNull;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.math.CellBox;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.CellWindow;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.MaskBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Moves a model's surface outwards or inwards, a layer of cells at a time. A new voxel takes the entry of the one that it grows
 * from, and mirror images stay alike.
 *
 * @param layers the most that any part moves, up to {@link #MOST_LAYERS}
 * @param byCorners whether a layer, counted from 0, reaches the cells that touch only by an edge or a corner
 * @param keepsSkin whether a voxel that is laid bare takes the entry of the one that covered it
 * @param lookAround how far from a cell the rule looks, up to 7
 */
public record SurfaceOffset(int layers, IntPredicate byCorners, boolean keepsSkin, int lookAround, Rule rule) {
    /** With this many, a chunk and the margin that it depends on fit a {@link CellWindow}. */
    public static final int MOST_LAYERS = 8;

    /** How far the surface moves at a cell. */
    @FunctionalInterface
    public interface Rule {
        /**
         * An empty cell is filled if no more than this many layers lie between it and the model. A negative number empties a
         * filled cell in the same way.
         *
         * @param before the model as it was, around the cell
         */
        int layersAt(CellWindow before, int x, int y, int z);
    }

    /** Dilates a model by some cells, or for a negative number erodes it. */
    public static VoxelModel evenly(
            VoxelModel model, int cells, boolean byCorners, SculptScope scope, Monitor monitor) {

        VoxelModel result = model;
        SculptScope within = scope;
        for (int left = Math.abs(cells); left > 0; left -= MOST_LAYERS) {
            int layers = Math.min(left, MOST_LAYERS);
            Sculpted step = new SurfaceOffset(
                            layers, layer -> byCorners, false, 0, (before, x, y, z) -> Integer.signum(cells) * layers)
                    .apply(result, within, monitor);
            result = step.model();
            within = left > MOST_LAYERS ? within.after(step, monitor) : within;
        }
        return result;
    }

    /** On the whole model, or on the scope's selection. */
    public Sculpted apply(VoxelModel model, SculptScope scope, Monitor monitor) {
        VoxelModel guide = scope.selection().map(Mask::cells).orElse(model);
        return apply(
                model,
                IntStream.range(0, guide.chunkCount())
                        .mapToObj(i -> guide.boundsOfChunk(i).grown(layers))
                        .toList(),
                scope,
                monitor);
    }

    /** @param regions hold every cell at which the rule is not 0 */
    public Sculpted apply(VoxelModel model, List<CellBox> regions, SculptScope scope, Monitor monitor) {
        Map<Long, CellBox> parts = new HashMap<>();
        for (CellBox region : regions) {
            // The skin is handed to the voxels next to those that the rule reaches.
            scope.allowed().flatMap(region.grown(1)::intersection).ifPresent(box -> {
                for (long key : ChunkKey.covering(box)) {
                    parts.merge(key, ChunkKey.box(key).intersection(box).orElseThrow(), CellBox::union);
                }
            });
        }
        VoxelLimits.checkChunks(parts.size() / 2);
        VoxelModel seen = scope.seen(model, monitor);
        List<Long> keys = List.copyOf(parts.keySet());
        Map<Long, Chunk> changed = new ConcurrentHashMap<>();
        MaskBuilder moved = new MaskBuilder();
        Parallel.forEach(keys.size(), 4, at -> {
            monitor.progress((double) at / keys.size());
            long key = keys.get(at);
            CellBox part = requireNonNull(parts.get(key));
            CellWindow window = new CellWindow(seen, part.grown(layers + 1 + lookAround));
            scope.ground().ifPresent(window::continueBelow);
            if (!window.isUniform()) {
                Limits.checkMemory((long) changed.size() * VoxelLimits.MIXED_CHUNK_BYTES);
                int[] written = new int[Chunk.ROWS];
                changed.put(key, new MovingSurface(this, seen, window, scope).moved(model.chunk(key), part, written));
                synchronized (moved) {
                    moved.addRows(key, written);
                }
            }
        });
        return new Sculpted(model.with(changed), moved);
    }
}
