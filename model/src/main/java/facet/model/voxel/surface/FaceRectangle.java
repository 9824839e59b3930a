package facet.model.voxel.surface;

import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.ChunkMesher;
import facet.model.voxel.meshing.Quad;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of faces that look alike, in a model's cells.
 *
 * @param depth where its plane crosses the side's axis
 * @param u its lowest corner along {@link Quad#uAxis}
 */
public record FaceRectangle(Side side, int depth, int u, int v, int width, int height, int entry, Body body) {
    /** What it bounds. */
    public enum Body {
        SOLID,
        GLASS,
        /** Glass, where it lies against a solid. */
        GLASS_ON_SOLID
    }

    private static final ThreadLocal<ChunkMesher> BY_ENTRY = ThreadLocal.withInitial(ChunkMesher::byEntry);
    private static final ThreadLocal<ChunkMesher> BY_SHAPE = ThreadLocal.withInitial(ChunkMesher::byShape);

    /** The patches of one chunk. Those at its borders may go on in the next. */
    private record Piece(List<FaceRectangle> inner, List<FaceRectangle> atBorders) {
        void add(ChunkMesh mesh, Cell origin, Body ofGlass) {
            for (int i = 0; i < mesh.size(); i++) {
                FaceRectangle patch =
                        FaceRectangle.of(mesh.quad(i), origin, i >= mesh.start(ChunkMesh.GLASS) ? ofGlass : Body.SOLID);
                (patch.touchesChunkBorder() ? atBorders : inner).add(patch);
            }
        }
    }

    /**
     * The faces that enclose a model's solids, and those that enclose its glass, merged.
     *
     * @param withEntries whether faces of different entries stay apart
     * @param glass the entries behind which faces are kept
     */
    public static List<FaceRectangle> skinOf(VoxelModel model, boolean withEntries, BitSet glass, Monitor monitor) {
        AtomicInteger done = new AtomicInteger();
        List<Piece> pieces = Parallel.map(model.chunkCount(), 16, chunk -> {
            monitor.progress((double) done.getAndIncrement() / model.chunkCount());
            long key = model.keyAt(chunk);
            ChunkMesher mesher = (withEntries ? BY_ENTRY : BY_SHAPE).get();
            ChunkMesh exposed = mesher.mesh(model, key, glass);
            Piece piece = new Piece(new ArrayList<>(exposed.size()), new ArrayList<>());
            piece.add(exposed, ChunkKey.origin(key), Body.GLASS);
            piece.add(mesher.contacts(model, key, glass), ChunkKey.origin(key), Body.GLASS_ON_SOLID);
            return piece;
        });
        List<FaceRectangle> skin = new ArrayList<>();
        List<FaceRectangle> atBorders = new ArrayList<>();
        for (Piece piece : pieces) {
            skin.addAll(piece.inner());
            atBorders.addAll(piece.atBorders());
        }
        joinAlongU(joinAlongU(atBorders).stream().map(FaceRectangle::transposed).toList())
                .forEach(patch -> skin.add(patch.transposed()));
        return skin;
    }

    /** The rectangles in groups of equal kind, which must depend only on the entry and on whether it is glass. */
    public static List<List<FaceRectangle>> grouped(List<FaceRectangle> skin, Function<FaceRectangle, Object> kindOf) {
        Map<Object, List<FaceRectangle>> groups = new LinkedHashMap<>();
        // A kind is slow to make, so each entry finds its group once.
        List<@Nullable List<FaceRectangle>> known = new ArrayList<>();
        skin.forEach(patch -> {
            int slot = 2 * patch.entry + (patch.isGlass() ? 1 : 0);
            while (known.size() <= slot) {
                known.add(null);
            }
            List<FaceRectangle> group = known.get(slot);
            if (group == null) {
                group = groups.computeIfAbsent(kindOf.apply(patch), key -> new ArrayList<>());
                known.set(slot, group);
            }
            group.add(patch);
        });
        return List.copyOf(groups.values());
    }

    /** In faces. */
    public static long areaOf(List<FaceRectangle> patches) {
        return patches.stream()
                .mapToLong(patch -> (long) patch.width * patch.height)
                .sum();
    }

    /** Its entry. Glass painted on a solid voxel is opaque, since there is nothing behind it to see. */
    public PaletteEntry lookIn(Palette palette) {
        PaletteEntry look = palette.get(entry);
        return isGlass() || !look.isGlass() ? look : look.with(PaletteEntry.TRANSPARENCY, 0.0);
    }

    /** What each of its faces shows in a model of the same shape, in rows along U. */
    public int[] entriesIn(VoxelModel model) {
        int[] entries = new int[width * height];
        Cell behind = side.sign() > 0 ? side.step() : Cell.ORIGIN;
        Arrays.setAll(
                entries,
                at -> model.face(
                        Cell.ofAxes(axis -> coordinate(axis, at % width, at / width))
                                .minus(behind),
                        side));
        return entries;
    }

    boolean isGlass() {
        return body != Body.SOLID;
    }

    boolean isSunk() {
        return body == Body.GLASS_ON_SOLID;
    }

    int uAxis() {
        return Quad.uAxis(side.axis());
    }

    int vAxis() {
        return Quad.vAxis(side.axis());
    }

    /** Of the point that lies so many faces from its lowest corner. */
    int coordinate(int axis, int alongU, int alongV) {
        return axis == side.axis() ? depth : axis == uAxis() ? u + alongU : v + alongV;
    }

    /** Whether going along U and then along V is counter-clockwise when seen from outside. */
    boolean turnsOutwards() {
        return (side.axis() == 2) == (side.sign() > 0);
    }

    private static FaceRectangle of(long quad, Cell origin, Body body) {
        Side side = Quad.side(quad);
        int uAxis = Quad.uAxis(side.axis());
        int vAxis = Quad.vAxis(side.axis());
        return new FaceRectangle(
                side,
                origin.get(side.axis()) + Quad.corner(quad, 0, side.axis()),
                origin.get(uAxis) + Quad.cell(quad, uAxis),
                origin.get(vAxis) + Quad.cell(quad, vAxis),
                Quad.width(quad),
                Quad.height(quad),
                Quad.entry(quad),
                body);
    }

    /** Zero for patches that look alike and lie in one strip of a plane. */
    private int compareRows(FaceRectangle other) {
        int order = side.compareTo(other.side);
        order = order != 0 ? order : Integer.compare(depth, other.depth);
        order = order != 0 ? order : Integer.compare(entry, other.entry);
        order = order != 0 ? order : body.compareTo(other.body);
        order = order != 0 ? order : Integer.compare(v, other.v);
        return order != 0 ? order : Integer.compare(height, other.height);
    }

    private static List<FaceRectangle> joinAlongU(List<FaceRectangle> patches) {
        List<FaceRectangle> joined = new ArrayList<>();
        List<FaceRectangle> sorted = new ArrayList<>(patches);
        sorted.sort((one, other) -> {
            int order = one.compareRows(other);
            return order != 0 ? order : Integer.compare(one.u, other.u);
        });
        for (FaceRectangle next : sorted) {
            FaceRectangle last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.u + last.width == next.u && last.compareRows(next) == 0) {
                joined.set(
                        joined.size() - 1,
                        new FaceRectangle(
                                last.side,
                                last.depth,
                                last.u,
                                last.v,
                                last.width + next.width,
                                last.height,
                                last.entry,
                                last.body));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    private boolean touchesChunkBorder() {
        return u % Chunk.SIZE == 0
                || v % Chunk.SIZE == 0
                || (u + width) % Chunk.SIZE == 0
                || (v + height) % Chunk.SIZE == 0;
    }

    private FaceRectangle transposed() {
        return new FaceRectangle(side, depth, v, u, height, width, entry, body);
    }
}
