package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.FacePaint;
import facet.model.voxel.VoxelModel;
import java.util.function.IntUnaryOperator;

/** What can be done to a model where a {@link Mask} lies. Each returns the same model if nothing changes. */
public final class VoxelEdits {
    private VoxelEdits() {}

    /** Fills the cells, replacing what was there. */
    public static VoxelModel add(VoxelModel model, Mask mask, int entry, Monitor monitor) {
        return ChunkPairs.map(
                model,
                mask.cells(),
                monitor,
                (chunk, guide) -> guide.isFull() ? Chunk.uniform(entry) : ChunkPairs.fill(chunk, guide::row, entry));
    }

    public static VoxelModel erase(VoxelModel model, Mask mask, Monitor monitor) {
        return paint(model, mask, 0, monitor);
    }

    /** Recolours whole voxels, and leaves empty cells empty. */
    public static VoxelModel paint(VoxelModel model, Mask mask, int entry, Monitor monitor) {
        return ChunkPairs.map(
                model,
                mask.cells(),
                monitor,
                (chunk, guide) -> guide.isFull() && (chunk.isFull() || entry == 0)
                        ? Chunk.uniform(entry)
                        : ChunkPairs.fill(chunk, row -> guide.row(row) & chunk.row(row), entry));
    }

    /** Paints the mask's faces; entry 0 takes their paint off. */
    public static VoxelModel paintFaces(VoxelModel model, Mask mask, int entry, Monitor monitor) {
        return ChunkPairs.map(model, mask.cells(), monitor, (chunk, guide) -> {
            ChunkBuilder result = new ChunkBuilder(chunk);
            guide.forEachFilled(at -> {
                for (int sides = guide.get(at); sides != 0; sides &= sides - 1) {
                    result.setFace(at, Side.ALL.get(Integer.numberOfTrailingZeros(sides)), entry);
                }
            });
            return result.build();
        });
    }

    /** Only the voxels under the mask, with their face paint. */
    public static VoxelModel extract(VoxelModel model, Mask mask, Monitor monitor) {
        return model.mapChunks(
                (key, chunk) -> ChunkPairs.keep(chunk, mask.cells().chunk(key)), monitor);
    }

    /** Only the voxels that another model lacks. */
    public static VoxelModel subtract(VoxelModel model, VoxelModel other, Monitor monitor) {
        return erase(model, new Mask(other), monitor);
    }

    /** Only the voxels that another model has too. */
    public static VoxelModel intersect(VoxelModel model, VoxelModel other, Monitor monitor) {
        return extract(model, new Mask(other), monitor);
    }

    /** Only the voxels inside a box, which may be of any size. */
    public static VoxelModel crop(VoxelModel model, CellBox kept, Monitor monitor) {
        return new Slicer().crop(model, kept, monitor);
    }

    /** Lays the voxels of {@code top}, with their face paint, over the model. */
    public static VoxelModel overlay(VoxelModel model, VoxelModel top, Monitor monitor) {
        return ChunkPairs.map(
                model,
                top,
                monitor,
                (chunk, upper) -> chunk.isEmpty() || upper.isFull() ? upper : copy(upper, chunk, entry -> entry));
    }

    /** Changes the entry of every voxel and painted face; a voxel that becomes 0 is removed. The change is asked on any thread. */
    public static VoxelModel renumber(VoxelModel model, IntUnaryOperator change, Monitor monitor) {
        return ChunkPairs.map(
                model,
                model,
                monitor,
                (chunk, same) -> chunk.isUniform()
                        ? Chunk.uniform(change.applyAsInt(chunk.get(0)))
                        : copy(chunk, chunk, change));
    }

    private static Chunk copy(Chunk source, Chunk onto, IntUnaryOperator change) {
        ChunkBuilder result = new ChunkBuilder(onto);
        source.forEachFilled(at -> result.set(at, change.applyAsInt(source.get(at))));
        FacePaint paint = source.paint();
        for (int i = 0; i < paint.size(); i++) {
            result.setFace(paint.cell(i), paint.side(i), change.applyAsInt(paint.entry(i)));
        }
        return result.build();
    }
}
