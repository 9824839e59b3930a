package facet.model.format.mesh;

import facet.model.geometry.Cell;
import facet.model.geometry.Side;
import facet.model.mesh.ChunkMesh;
import facet.model.mesh.ChunkMesher;
import facet.model.mesh.Quad;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * A rectangle of faces that look alike, in a model's cells.
 *
 * @param depth where its plane crosses the side's axis
 * @param u its lowest corner along {@link Quad#uAxis}
 * @param glass whether it belongs to see-through voxels
 */
record Patch(Side side, int depth, int u, int v, int width, int height, int entry, boolean glass) {
    private static final Comparator<Patch> BY_PLANE_AND_LOOK = Comparator.comparing(Patch::side)
            .thenComparingInt(Patch::depth)
            .thenComparingInt(Patch::entry)
            .thenComparing(Patch::glass);

    /**
     * The exposed faces of a model, merged.
     *
     * @param glass the entries behind which faces are kept
     * @param step called before each chunk
     */
    static List<Patch> skinOf(VoxelModel model, ChunkMesher mesher, BitSet glass, Runnable step) {
        List<Patch> skin = new ArrayList<>();
        List<Patch> atBorders = new ArrayList<>();
        for (int chunk = 0; chunk < model.chunkCount(); chunk++) {
            step.run();
            ChunkMesh mesh = mesher.mesh(model, model.keyAt(chunk), glass);
            Cell origin = ChunkKey.origin(model.keyAt(chunk));
            for (int i = 0; i < mesh.size(); i++) {
                Patch patch = of(mesh.quad(i), origin, i >= mesh.start(ChunkMesh.GLASS));
                (patch.touchesChunkBorder() ? atBorders : skin).add(patch);
            }
        }
        joinAlongU(joinAlongU(atBorders).stream().map(Patch::transposed).toList())
                .forEach(patch -> skin.add(patch.transposed()));
        return skin;
    }

    /** Corners 0 to 3 run counter-clockwise when seen from outside. */
    Cell corner(int corner) {
        int axis = side.axis();
        int turn = (axis == 2) == (side.sign() > 0) ? corner : 3 - corner;
        int alongU = turn == 1 || turn == 2 ? u + width : u;
        int alongV = turn >= 2 ? v + height : v;
        return Cell.ofAxes(each -> each == axis ? depth : each == Quad.uAxis(axis) ? alongU : alongV);
    }

    private static Patch of(long quad, Cell origin, boolean glass) {
        int axis = Quad.side(quad).axis();
        Cell first = Cell.ofAxes(each -> origin.get(each) + Quad.corner(quad, 0, each));
        return new Patch(
                Quad.side(quad),
                first.get(axis),
                first.get(Quad.uAxis(axis)),
                first.get(Quad.vAxis(axis)),
                Quad.width(quad),
                Quad.height(quad),
                Quad.entry(quad),
                glass);
    }

    private static List<Patch> joinAlongU(List<Patch> patches) {
        List<Patch> joined = new ArrayList<>();
        Comparator<Patch> byRow = BY_PLANE_AND_LOOK.thenComparingInt(Patch::v).thenComparingInt(Patch::height);
        for (Patch next :
                patches.stream().sorted(byRow.thenComparingInt(Patch::u)).toList()) {
            Patch last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.u + last.width == next.u && byRow.compare(last, next) == 0) {
                joined.set(
                        joined.size() - 1,
                        new Patch(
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

    private Patch transposed() {
        return new Patch(side, depth, v, u, height, width, entry, glass);
    }
}
