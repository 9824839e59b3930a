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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Masks that follow what a model holds. */
public final class Regions {
    private Regions() {}

    public static Mask ofEntry(VoxelModel model, int entry, Monitor monitor) {
        return Mask.filledIn(VoxelEdits.renumber(model, each -> each == entry ? entry : 0, monitor), monitor);
    }

    /** The exposed faces that show an entry. */
    public static Mask facesOfEntry(VoxelModel model, int entry, Monitor monitor) {
        return showing(model, skin(model, monitor), entry, monitor);
    }

    /** The cells that are filled in one of two models, and not in the other. */
    public static Mask differing(VoxelModel one, VoxelModel other, Monitor monitor) {
        MaskBuilder cells = new MaskBuilder();
        for (VoxelModel model : List.of(one, other)) {
            for (int i = 0; i < model.chunkCount(); i++) {
                Chunk first = one.chunk(model.keyAt(i));
                Chunk second = other.chunk(model.keyAt(i));
                if (!first.equals(second)) {
                    cells.addRows(
                            model.keyAt(i),
                            IntStream.range(0, Chunk.ROWS)
                                    .map(row -> first.row(row) ^ second.row(row))
                                    .toArray());
                }
            }
        }
        return cells.build(monitor);
    }

    /** Every exposed face. */
    public static Mask skin(VoxelModel model, Monitor monitor) {
        return Exposure.exposedFaces(model, Mask.filledIn(model, monitor), monitor);
    }

    public static Mask connected(VoxelModel model, Cell seed, boolean sameColor, Monitor monitor) {
        return Flood.from(
                seed, sameColor ? ofEntry(model, model.get(seed), monitor).cells() : model, monitor);
    }

    /** The exposed faces that lie in one plane with a given face and are connected to it. */
    public static Mask surface(VoxelModel model, Cell seed, Side side, boolean sameColor, Monitor monitor) {
        int axis = side.axis();
        CellBox plane = new CellBox(
                CellBox.EVERYWHERE.min().with(axis, seed.get(axis)),
                CellBox.EVERYWHERE.max().with(axis, seed.get(axis)));
        Mask layer =
                Mask.filledIn(VoxelEdits.crop(model, plane, monitor), monitor).onSide(side, monitor);
        Mask faces = Exposure.exposedFaces(model, layer, monitor);
        return Flood.from(
                        seed,
                        (sameColor ? showing(model, faces, model.face(seed, side), monitor) : faces).cells(),
                        monitor)
                .onSide(side, monitor);
    }

    /** A flat mask repeated along a direction, from {@code first} to {@code last} steps away. */
    public static Mask extruded(Mask flat, Side direction, int first, int last, Monitor monitor) {
        Cell step = direction.step();
        flat.bounds()
                .ifPresent(box -> VoxelLimits.check(box.moved(step.times(first)).union(box.moved(step.times(last)))));
        Map<List<Object>, Chunk> shapes = new HashMap<>();
        Map<Long, Chunk> chunks = new HashMap<>();
        for (int i = 0; i < flat.cells().chunkCount(); i++) {
            monitor.progress((double) i / flat.cells().chunkCount());
            Chunk section = flat.cells().chunkAt(i);
            CellBox box = flat.cells().boundsOfChunk(i);
            CellBox column = box.moved(step.times(first)).union(box.moved(step.times(last)));
            for (long key : ChunkKey.covering(column)) {
                CellBox local = ChunkKey.localPart(key, column).orElseThrow();
                chunks.put(
                        key,
                        shapes.computeIfAbsent(
                                List.of(section, local), absent -> swept(section, direction.axis(), local)));
            }
        }
        return new Mask(VoxelModel.EMPTY.with(chunks));
    }

    /** Repeats a chunk's one layer of cells along an axis, throughout a box. */
    private static Chunk swept(Chunk section, int axis, CellBox local) {
        Chunk box = Mask.boxChunk(local);
        int layer = section.bounds().min().get(axis);
        return ChunkPairs.fill(
                Chunk.EMPTY,
                row -> {
                    int bits = section.row(axis == 0 ? row : axis == 1 ? layer << 5 | (row & 31) : (row & ~31) | layer);
                    return box.row(row) & (axis == 0 && bits != 0 ? -1 : bits);
                },
                Side.ALL_BITS);
    }

    /** Those of some cells that have a cell of the guide before or behind them along an axis. */
    public static Mask inLineWith(Mask cells, Mask guide, int axis, Monitor monitor) {
        // For each column of chunks, the guide's rows as one layer. Along X, a row stands for one cell of it.
        Map<Cell, int[]> outlines = new HashMap<>();
        IntUnaryOperator flattened = row -> axis == 0 ? row : axis == 1 ? row & 31 : row >> 5;
        for (int i = 0; i < guide.cells().chunkCount(); i++) {
            Chunk chunk = guide.cells().chunkAt(i);
            int[] outline = outlines.computeIfAbsent(
                    ChunkKey.origin(guide.cells().keyAt(i)).with(axis, 0), any -> new int[Chunk.ROWS]);
            for (int row = 0; row < Chunk.ROWS; row++) {
                outline[flattened.applyAsInt(row)] |= axis == 0 && chunk.row(row) != 0 ? -1 : chunk.row(row);
            }
        }
        return new Mask(cells.cells()
                .mapChunks(
                        (key, chunk) -> {
                            int[] outline = outlines.get(ChunkKey.origin(key).with(axis, 0));
                            return outline == null
                                    ? Chunk.EMPTY
                                    : ChunkPairs.fill(
                                            chunk, row -> chunk.row(row) & ~outline[flattened.applyAsInt(row)], 0);
                        },
                        monitor));
    }

    /** The empty cells in front of a region's exposed faces. */
    public static Mask coat(VoxelModel model, Mask region, Monitor monitor) {
        VoxelBuilder cells = new VoxelBuilder();
        VoxelModel faces = Exposure.exposedFaces(model, region, monitor).cells();
        for (Side side : Side.ALL) {
            monitor.progress(side.index() / 6.0);
            Cell step = side.step();
            faces.forEach((x, y, z, sides) -> {
                if ((sides & side.bit()) != 0) {
                    cells.set(x + step.x(), y + step.y(), z + step.z(), Side.ALL_BITS);
                }
            });
        }
        return new Mask(cells.build(monitor));
    }

    /** The empty cells that no path leads to from outside. */
    public static Mask cavities(VoxelModel model, Monitor monitor) {
        return model.bounds()
                .map(box -> {
                    Mask air = Mask.box(box.grown(1)).minus(Mask.filledIn(model, monitor), monitor);
                    return air.minus(Flood.from(box.grown(1).min(), air.cells(), monitor), monitor);
                })
                .orElse(Mask.EMPTY);
    }

    private static Mask showing(VoxelModel model, Mask faces, int entry, Monitor monitor) {
        return new Mask(faces.cells()
                .mapChunks(
                        (key, wanted) -> {
                            Chunk chunk = model.chunk(key);
                            ChunkBuilder kept = new ChunkBuilder(wanted);
                            wanted.forEachFilled(at -> {
                                for (int side = 0; side < 6; side++) {
                                    if (chunk.face(at, side) != entry) {
                                        kept.set(at, kept.get(at) & ~(1 << side));
                                    }
                                }
                            });
                            return kept.build();
                        },
                        monitor));
    }
}
