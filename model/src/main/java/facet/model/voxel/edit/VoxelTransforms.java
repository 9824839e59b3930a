package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.FacePaint;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Moves, turns, mirrors and scales whole models. Face paint goes with its face. */
public final class VoxelTransforms {
    private VoxelTransforms() {}

    public static VoxelModel apply(VoxelModel model, GridTransform transform, Monitor monitor) {
        if (transform.equals(GridTransform.IDENTITY)) {
            return model;
        }
        GridTransform back = transform.inverse();
        VoxelBuilder result = new VoxelBuilder(resample(model, transform::apply, back::apply, back::apply, monitor));
        forEachPainted(
                model, (cell, side, entry) -> result.setFace(transform.apply(cell), transform.apply(side), entry));
        return result.build(monitor);
    }

    /** The same for a mask, whose faces turn with it. */
    public static Mask apply(Mask mask, GridTransform transform, Monitor monitor) {
        int[] turned = IntStream.rangeClosed(0, Side.ALL_BITS)
                .map(sides -> Side.ALL.stream()
                        .filter(side -> (sides & side.bit()) != 0)
                        .mapToInt(side -> transform.apply(side).bit())
                        .sum())
                .toArray();
        return new Mask(apply(mask.cells(), transform, monitor)).mapSides(sides -> turned[sides], monitor);
    }

    /** Makes each voxel a cube of {@code factor} cells a side. The anchor's lowest corner stays in place. */
    public static VoxelModel enlarge(VoxelModel model, int factor, Cell anchor, Monitor monitor) {
        Function<Cell, CellBox> cubeOf = cell -> {
            Cell first = anchor.plus(cell.minus(anchor).times(factor));
            return new CellBox(first, first.plus(new Cell(1, 1, 1).times(factor - 1)));
        };
        UnaryOperator<Cell> back = dividing(factor, anchor);
        VoxelBuilder result = new VoxelBuilder(resample(
                model,
                box -> cubeOf.apply(box.min()).union(cubeOf.apply(box.max())),
                box -> new CellBox(back.apply(box.min()), back.apply(box.max())),
                back,
                monitor));
        forEachPainted(model, (cell, side, entry) -> {
            CellBox cube = cubeOf.apply(cell);
            int outer = (side.sign() > 0 ? cube.max() : cube.min()).get(side.axis());
            new CellBox(cube.min().with(side.axis(), outer), cube.max().with(side.axis(), outer))
                    .forEach(each -> result.setFace(each, side, entry));
        });
        return result.build(monitor);
    }

    /** Makes each cube of {@code factor} cells a side one voxel, filled if any of them was, so thin walls survive. */
    public static VoxelModel shrink(VoxelModel model, int factor, Cell anchor, Monitor monitor) {
        UnaryOperator<Cell> smaller = dividing(factor, anchor);
        VoxelBuilder result = new VoxelBuilder();
        for (int i = 0; i < model.chunkCount(); i++) {
            monitor.progress((double) i / model.chunkCount());
            Chunk chunk = model.chunkAt(i);
            Cell origin = ChunkKey.origin(model.keyAt(i));
            // Cells come bottom to top, so the topmost colour, the one most often seen, wins.
            chunk.forEachFilled(at -> result.set(smaller.apply(origin.plus(Chunk.cell(at))), chunk.get(at)));
        }
        forEachPainted(model, (cell, side, entry) -> {
            if (model.get(cell.plus(side.step())) == 0) {
                result.setFace(smaller.apply(cell), side, entry);
            }
        });
        return result.build(monitor);
    }

    /** Takes each cube of {@code factor} cells a side, counted from the anchor, to one cell. */
    private static UnaryOperator<Cell> dividing(int factor, Cell anchor) {
        return cell -> Cell.ofAxes(axis -> anchor.get(axis) + Math.floorDiv(cell.get(axis) - anchor.get(axis), factor));
    }

    /** Builds each chunk of the result by looking back into the source. Every axis must map to one axis. */
    private static VoxelModel resample(
            VoxelModel source,
            UnaryOperator<CellBox> forward,
            UnaryOperator<CellBox> backBox,
            UnaryOperator<Cell> back,
            Monitor monitor) {
        List<CellBox> images = IntStream.range(0, source.chunkCount())
                .mapToObj(i -> forward.apply(source.boundsOfChunk(i)))
                .toList();
        images.forEach(VoxelLimits::check);
        Set<Long> keys = new HashSet<>();
        for (CellBox image : images) {
            Arrays.stream(ChunkKey.covering(image)).forEach(keys::add);
            VoxelLimits.checkChunks(keys.size());
        }
        Map<Long, Chunk> chunks = new ConcurrentHashMap<>();
        List<Long> all = List.copyOf(keys);
        Parallel.forEach(all.size(), ChunkPairs.PARALLEL_FROM, at -> {
            long key = all.get(at);
            monitor.progress((double) at / all.size());
            List<Chunk> behind = Arrays.stream(ChunkKey.covering(backBox.apply(ChunkKey.box(key))))
                    .mapToObj(source::chunk)
                    .distinct()
                    .toList();
            boolean uniform = behind.size() == 1 && behind.get(0).isUniform();
            chunks.put(key, uniform ? behind.get(0) : sample(source, ChunkKey.origin(key), back));
        });
        return VoxelModel.EMPTY.with(chunks);
    }

    private static Chunk sample(VoxelModel source, Cell origin, UnaryOperator<Cell> back) {
        Cell start = back.apply(origin);
        // What each step along each axis adds to the source cell, so that the inner loop only sums.
        Cell[] steps = IntStream.range(0, 3 * Chunk.SIZE)
                .mapToObj(i -> back.apply(origin.plus(Cell.ORIGIN.with(i >> 5, i & 31)))
                        .minus(start))
                .toArray(Cell[]::new);
        VoxelCursor cursor = new VoxelCursor(source);
        ChunkBuilder chunk = new ChunkBuilder(Chunk.EMPTY);
        for (int row = 0; row < Chunk.ROWS; row++) {
            Cell base = start.plus(steps[32 + (row >> 5)]).plus(steps[64 + (row & 31)]);
            for (int x = 0; x < Chunk.SIZE; x++) {
                chunk.set(
                        row << 5 | x,
                        cursor.get(base.x() + steps[x].x(), base.y() + steps[x].y(), base.z() + steps[x].z()));
            }
        }
        return chunk.build();
    }

    private interface FaceVisitor {
        void visit(Cell cell, Side side, int entry);
    }

    private static void forEachPainted(VoxelModel model, FaceVisitor visitor) {
        for (int i = 0; i < model.chunkCount(); i++) {
            FacePaint paint = model.chunkAt(i).paint();
            for (int face = 0; face < paint.size(); face++) {
                visitor.visit(
                        ChunkKey.origin(model.keyAt(i)).plus(Chunk.cell(paint.cell(face))),
                        paint.side(face),
                        paint.entry(face));
            }
        }
    }
}
