package facet.model.format.mesh.export;

import facet.model.base.Parallel;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.ChunkMesher;
import facet.model.voxel.meshing.Quad;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A rectangle of faces that look alike, in a model's cells.
 *
 * @param depth where its plane crosses the side's axis
 * @param u its lowest corner along {@link Quad#uAxis}
 * @param glass whether it belongs to see-through voxels
 */
record FaceRectangle(Side side, int depth, int u, int v, int width, int height, int entry, boolean glass) {
    private static final ThreadLocal<ChunkMesher> BY_ENTRY = ThreadLocal.withInitial(ChunkMesher::byEntry);
    private static final ThreadLocal<ChunkMesher> BY_SHAPE = ThreadLocal.withInitial(ChunkMesher::byShape);

    /** The patches of one chunk. Those at its borders may go on in the next. */
    private record Piece(List<FaceRectangle> inner, List<FaceRectangle> atBorders) {
        static Piece of(ChunkMesh mesh, Cell origin) {
            Piece piece = new Piece(new ArrayList<>(mesh.size()), new ArrayList<>());
            for (int i = 0; i < mesh.size(); i++) {
                FaceRectangle patch = FaceRectangle.of(mesh.quad(i), origin, i >= mesh.start(ChunkMesh.GLASS));
                (patch.touchesChunkBorder() ? piece.atBorders : piece.inner).add(patch);
            }
            return piece;
        }
    }

    /**
     * The exposed faces of a model, merged.
     *
     * @param withEntries whether faces of different entries stay apart
     * @param glass the entries behind which faces are kept
     * @param step called before each chunk, from any thread
     */
    static List<FaceRectangle> skinOf(VoxelModel model, boolean withEntries, BitSet glass, Runnable step) {
        List<Piece> pieces = Parallel.map(model.chunkCount(), 16, chunk -> {
            step.run();
            long key = model.keyAt(chunk);
            return Piece.of((withEntries ? BY_ENTRY : BY_SHAPE).get().mesh(model, key, glass), ChunkKey.origin(key));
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

    /** Corners 0 to 3 run counter-clockwise when seen from outside. */
    Cell corner(int corner) {
        int axis = side.axis();
        int turn = turnOf(corner);
        int alongU = turn == 1 || turn == 2 ? u + width : u;
        int alongV = turn >= 2 ? v + height : v;
        return Cell.ofAxes(each -> each == axis ? depth : each == Quad.uAxis(axis) ? alongU : alongV);
    }

    /** Writes the x, y and z of each {@link #corner} in turn. */
    void storeCorners(float[] positions, int from) {
        int axis = side.axis();
        int uAxis = Quad.uAxis(axis);
        int vAxis = Quad.vAxis(axis);
        int backwards = turnOf(0);
        for (int corner = 0; corner < 4; corner++) {
            int turn = corner ^ backwards;
            positions[from + 3 * corner + axis] = depth;
            positions[from + 3 * corner + uAxis] = turn == 1 || turn == 2 ? u + width : u;
            positions[from + 3 * corner + vAxis] = turn >= 2 ? v + height : v;
        }
    }

    /** A corner's place on the way from the lowest one along U, then along V. */
    private int turnOf(int corner) {
        return (side.axis() == 2) == (side.sign() > 0) ? corner : 3 - corner;
    }

    private static FaceRectangle of(long quad, Cell origin, boolean glass) {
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
                glass);
    }

    /** Zero for patches that look alike and lie in one strip of a plane. */
    private int compareRows(FaceRectangle other) {
        int order = side.compareTo(other.side);
        order = order != 0 ? order : Integer.compare(depth, other.depth);
        order = order != 0 ? order : Integer.compare(entry, other.entry);
        order = order != 0 ? order : Boolean.compare(glass, other.glass);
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
                                last.glass));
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
        return new FaceRectangle(side, depth, v, u, height, width, entry, glass);
    }
}
