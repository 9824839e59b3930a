package facet.model.voxel.edit;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Turns and scales a model by any amount. Solid parts keep their volume, and thin walls stay closed. */
public final class Resampler {
    /** Added to a sample, in cells, so that all of those on a boundary fall to the same side of it. */
    private static final double NUDGE = 1e-7;

    private final VoxelModel source;
    private final Matrix4dc forward;
    private final Matrix4dc back;

    private Resampler(VoxelModel source, Matrix4dc forward) {
        this.source = source;
        this.forward = forward;
        this.back = forward.invertAffine(new Matrix4d()).translateLocal(NUDGE, NUDGE, NUDGE);
    }

    /** @param transform takes the model's cells to those of the result */
    public static VoxelModel apply(VoxelModel model, Matrix4dc transform, Monitor monitor) {
        GridTransform exact = GridTransform.nearest(transform);
        if (exact.matches(transform)) {
            return VoxelTransforms.apply(model, exact, monitor);
        }
        Resampler resampler = new Resampler(model, transform);
        VoxelModel closed = resampler.withSkin(resampler.withThinParts(resampler.sampled(monitor), monitor), monitor);
        return model.paintedFaces() == 0 ? closed : resampler.withFacePaint(closed, monitor);
    }

    /** Each cell takes the entry that lay at its centre. */
    private VoxelModel sampled(Monitor monitor) {
        Set<Long> wanted = new TreeSet<>();
        for (int i = 0; i < source.chunkCount(); i++) {
            CellBox image = cellsOf(source.boundsOfChunk(i), forward);
            VoxelLimits.check(image);
            Arrays.stream(ChunkKey.covering(image)).forEach(wanted::add);
            VoxelLimits.checkChunks(wanted.size());
        }
        List<Long> keys = List.copyOf(wanted);
        Map<Long, Chunk> chunks = new ConcurrentHashMap<>();
        List<Long> mixed = new ArrayList<>();
        for (long key : keys) {
            uniformBehind(key).ifPresentOrElse(chunk -> chunks.put(key, chunk), () -> mixed.add(key));
        }
        Limits.checkMemory((long) mixed.size() * VoxelLimits.MIXED_CHUNK_BYTES);
        Parallel.forEach(mixed.size(), 4, at -> {
            monitor.progress((double) at / mixed.size());
            chunks.put(mixed.get(at), sample(ChunkKey.origin(mixed.get(at))));
        });
        return VoxelModel.EMPTY.with(chunks);
    }

    private Optional<Chunk> uniformBehind(long key) {
        CellBox behind = cellsOf(ChunkKey.box(key), back);
        if (ChunkKey.count(behind) > 64) {
            return Optional.empty();
        }
        List<Chunk> chunks = Arrays.stream(ChunkKey.covering(behind))
                .mapToObj(source::chunk)
                .distinct()
                .toList();
        return Optional.of(chunks.get(0)).filter(chunk -> chunks.size() == 1 && chunk.isUniform());
    }

    private Chunk sample(Cell origin) {
        VoxelCursor cursor = new VoxelCursor(source);
        ChunkBuilder chunk = new ChunkBuilder(Chunk.EMPTY);
        Vector3d at = new Vector3d();
        long stepX = fixed(back.m00());
        long stepY = fixed(back.m01());
        long stepZ = fixed(back.m02());
        for (int row = 0; row < Chunk.ROWS; row++) {
            back.transformPosition(origin.x() + 0.5, origin.y() + (row >> 5) + 0.5, origin.z() + (row & 31) + 0.5, at);
            long x = fixed(at.x);
            long y = fixed(at.y);
            long z = fixed(at.z);
            for (int index = row << 5; index < (row + 1) << 5; index++, x += stepX, y += stepY, z += stepZ) {
                chunk.set(index, cursor.get((int) (x >> 32), (int) (y >> 32), (int) (z >> 32)));
            }
        }
        return chunk.build();
    }

    /** With 32 bits after the point, so that a shift gives the cell. */
    private static long fixed(double cells) {
        return Math.round(cells * 0x1p32);
    }

    /** The centres of cells can miss a part that is thinner than they are apart. */
    private VoxelModel withThinParts(VoxelModel sampled, Monitor monitor) {
        Vector3d scale = back.getScale(new Vector3d());
        int thinnest = (int) Math.ceil(scale.get(scale.maxComponent()) - 1e-3);
        return edited(sampled, List.of(Side.POS_X, Side.POS_Z, Side.POS_Y), monitor, (side, result) -> {
            VoxelCursor cells = new VoxelCursor(source);
            VoxelCursor known = new VoxelCursor(sampled);
            Cell step = side.step();
            Exposure.forEachExposed(source, side, monitor, (x, y, z, entry) -> {
                for (int depth = 1; depth <= thinnest; depth++) {
                    if (cells.get(x - depth * step.x(), y - depth * step.y(), z - depth * step.z()) == 0) {
                        close(new Cell(x, y, z), entry, thinnest > 1, known, result);
                        return;
                    }
                }
            });
        });
    }

    /** Finds the voxels to set for each side, on all cores, and then sets them in the order of the sides. */
    private static VoxelModel edited(
            VoxelModel model, List<Side> sides, Monitor monitor, BiConsumer<Side, ObjIntConsumer<Cell>> find) {
        List<int[]> found = Parallel.map(sides.size(), 2, at -> {
            IntStream.Builder voxels = IntStream.builder();
            find.accept(
                    sides.get(at),
                    (cell, entry) ->
                            voxels.add(cell.x()).add(cell.y()).add(cell.z()).add(entry));
            return voxels.build().toArray();
        });
        VoxelBuilder result = new VoxelBuilder(model);
        for (int[] voxels : found) {
            for (int at = 0; at < voxels.length; at += 4) {
                result.set(voxels[at], voxels[at + 1], voxels[at + 2], voxels[at + 3]);
            }
        }
        return result.build(monitor);
    }

    /** Where the way between two empty cells leads through a voxel, fills the nearer of the two. */
    private void close(Cell voxel, int entry, boolean shrinks, VoxelCursor known, ObjIntConsumer<Cell> result) {
        CellBox own = CellBox.around(voxel, 0);
        Vec3 middle = voxel.center();
        Cell image = Cell.containing(middle.asPointIn(forward));
        if (shrinks && known.get(image) == 0) {
            result.accept(image, entry);
        }
        Bounds cube = own.bounds();
        cellsOf(own, forward).grown(1).forEach(cell -> {
            for (int axis = 0; axis < 3 && known.get(cell) == 0; axis++) {
                Cell next = cell.plus(Cell.ORIGIN.with(axis, 1));
                Vec3 from = cell.center().asPointIn(back);
                Vec3 to = next.center().asPointIn(back);
                if (known.get(next) == 0 && crosses(cube, from, to)) {
                    result.accept(
                            from.minus(middle).length() <= to.minus(middle).length() ? cell : next, entry);
                }
            }
        });
    }

    private static boolean crosses(Bounds cube, Vec3 from, Vec3 to) {
        return cube.entry(new Ray(from, to.minus(from))).orElse(2) <= 1;
    }

    /** An exposed voxel whose centre lay inside takes the entry of the surface over it, or the inside would show in specks. */
    private VoxelModel withSkin(VoxelModel model, Monitor monitor) {
        return edited(model, Side.ALL, monitor, (side, result) -> {
            VoxelCursor cells = new VoxelCursor(source);
            Exposure.forEachExposed(model, side, monitor, (x, y, z, entry) -> {
                Cell cell = new Cell(x, y, z);
                if (isInside(Cell.containing(cell.center().asPointIn(back)), cells)) {
                    int outer = cells.get(outermost(cell, side, cells));
                    if (outer != 0 && outer != entry) {
                        result.accept(cell, outer);
                    }
                }
            });
        });
    }

    private static boolean isInside(Cell cell, VoxelCursor cells) {
        for (Side side : Side.ALL) {
            if (cells.get(cell.plus(side.step())) == 0) {
                return false;
            }
        }
        return true;
    }

    /** The last of the source's voxels on the way from the centre of a cell to that of its empty neighbour. */
    private Cell outermost(Cell cell, Side side, VoxelCursor cells) {
        Vec3 from = cell.center().asPointIn(back);
        Vec3 way = side.step().corner().asDirectionIn(back);
        int steps = (int) Math.ceil(3 * way.length());
        Cell beyond = Cell.containing(from.plus(way));
        for (int step = steps - 1; step >= 0; step--) {
            Cell at = Cell.containing(from.plus(way.times((double) step / steps)));
            if (cells.get(at) != 0) {
                // Where the way leaves by an edge, the voxel beside that is the one that shows.
                int axis = at.y() != beyond.y() ? 1 : at.x() != beyond.x() ? 0 : 2;
                return isInside(at, cells) ? at.with(axis, beyond.get(axis)) : at;
            }
            beyond = at;
        }
        return Cell.containing(from);
    }

    /** Each exposed face takes the paint of the one that it came from. */
    private VoxelModel withFacePaint(VoxelModel model, Monitor monitor) {
        VoxelCursor cells = new VoxelCursor(source);
        VoxelBuilder result = new VoxelBuilder(model);
        for (Side side : Side.ALL) {
            Side was = Side.nearest(side.step().corner().asDirectionIn(back));
            Exposure.forEachExposed(model, side, monitor, (x, y, z, entry) -> {
                Cell cell = new Cell(x, y, z);
                Cell from = outermost(cell, side, cells);
                if (source.face(from, was) != source.get(from)) {
                    result.setFace(cell, side, source.face(from, was));
                }
            });
        }
        return result.build(monitor);
    }

    private static CellBox cellsOf(CellBox box, Matrix4dc transform) {
        Bounds image = box.bounds().transformed(transform);
        return new CellBox(Cell.containing(image.min()), Cell.containing(image.max()));
    }
}
