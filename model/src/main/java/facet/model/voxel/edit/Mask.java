package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A set of cells, and for each of them a set of faces. Tools describe where they work with one, and so does the
 * selection.
 *
 * @param cells holds, in place of a palette entry, the {@link Side#bit()}s of each cell's faces
 */
public record Mask(VoxelModel cells) {
    public static final Mask EMPTY = new Mask(VoxelModel.EMPTY);

    private static final Chunk FULL = Chunk.uniform(Side.ALL_BITS);

    public static Mask of(Collection<Cell> cells) {
        VoxelBuilder builder = new VoxelBuilder();
        cells.forEach(cell -> builder.set(cell, Side.ALL_BITS));
        return new Mask(builder.build());
    }

    public static Mask box(CellBox box) {
        VoxelLimits.check(box);
        // However large the box, its chunks come in at most 27 shapes.
        Map<CellBox, Chunk> shapes = new HashMap<>();
        Map<Long, Chunk> chunks = new HashMap<>();
        for (long key : ChunkKey.covering(box)) {
            CellBox local = ChunkKey.localPart(key, box).orElseThrow();
            chunks.put(key, shapes.computeIfAbsent(local, Mask::boxChunk));
        }
        return new Mask(VoxelModel.EMPTY.with(chunks));
    }

    /** Every voxel of a model. */
    public static Mask filledIn(VoxelModel model, Monitor monitor) {
        return new Mask(model.mapChunks(
                (key, chunk) -> chunk.isFull() ? FULL : ChunkPairs.fill(Chunk.EMPTY, chunk::row, Side.ALL_BITS),
                monitor));
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    public boolean contains(Cell cell) {
        return cells.get(cell) != 0;
    }

    public long count() {
        return cells.count();
    }

    public long faceCount() {
        long[] counts = new long[Side.ALL_BITS + 1];
        IntStream.range(0, cells.chunkCount()).forEach(i -> cells.chunkAt(i).countEntries(counts));
        return IntStream.range(0, counts.length)
                .mapToLong(bits -> counts[bits] * Integer.bitCount(bits))
                .sum();
    }

    public Optional<CellBox> bounds() {
        return cells.bounds();
    }

    public Mask plus(Mask other, Monitor monitor) {
        return combine(other, (mine, theirs) -> mine | theirs, monitor);
    }

    public Mask minus(Mask other, Monitor monitor) {
        return combine(other, (mine, theirs) -> mine & ~theirs, monitor);
    }

    public Mask toggled(Mask other, Monitor monitor) {
        return combine(other, (mine, theirs) -> mine ^ theirs, monitor);
    }

    /** The faces that both have. */
    public Mask shared(Mask other, Monitor monitor) {
        return minus(minus(other, monitor), monitor);
    }

    /** Only the cells that are filled in a model. */
    public Mask within(VoxelModel model, Monitor monitor) {
        return new Mask(cells.mapChunks((key, chunk) -> ChunkPairs.keep(chunk, model.chunk(key)), monitor));
    }

    /** Only the cells inside a box, which may be of any size. */
    public Mask cropped(CellBox kept, Monitor monitor) {
        return new Mask(VoxelEdits.crop(cells, kept, monitor));
    }

    /** Only the cells that are empty in a model. */
    public Mask outside(VoxelModel model, Monitor monitor) {
        return new Mask(cells.mapChunks(
                (key, chunk) -> {
                    Chunk filled = model.chunk(key);
                    return filled.isFull()
                            ? Chunk.EMPTY
                            : ChunkPairs.fill(chunk, row -> chunk.row(row) & filled.row(row), 0);
                },
                monitor));
    }

    /** Changes each cell's set of faces; an empty set drops the cell. */
    public Mask mapSides(IntUnaryOperator change, Monitor monitor) {
        return new Mask(VoxelEdits.renumber(cells, change, monitor));
    }

    /** Only the faces on one side. */
    public Mask onSide(Side side, Monitor monitor) {
        return mapSides(sides -> sides & side.bit(), monitor);
    }

    private Mask combine(Mask other, IntBinaryOperator rule, Monitor monitor) {
        return new Mask(ChunkPairs.map(cells, other.cells, monitor, (mine, theirs) -> {
            if (mine.isUniform() && theirs.isUniform()) {
                return Chunk.uniform(rule.applyAsInt(mine.get(0), theirs.get(0)));
            }
            ChunkBuilder result = new ChunkBuilder(mine);
            theirs.forEachFilled(at -> result.set(at, rule.applyAsInt(mine.get(at), theirs.get(at))));
            return result.build();
        }));
    }

    static Chunk boxChunk(CellBox local) {
        int bits = -1 >>> (32 - local.size().x()) << local.min().x();
        return ChunkPairs.fill(
                Chunk.EMPTY, row -> local.contains(local.min().x(), row >> 5, row & 31) ? bits : 0, Side.ALL_BITS);
    }
}
