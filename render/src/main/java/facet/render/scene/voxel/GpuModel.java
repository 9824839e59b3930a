package facet.render.scene.voxel;

import facet.model.camera.Camera;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.ModelMesh;
import facet.render.gl.Gpu;
import facet.render.gl.Instances;
import facet.render.gl.Program;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.FrustumIntersection;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector4d;

/** One voxel model's mesh on the GPU, kept up to date chunk by chunk. */
public final class GpuModel {
    /** The {@link ChunkMesh} groups of a draw. */
    public static final int OPAQUE = Side.ALL_BITS;

    public static final int GLASS = 1 << ChunkMesh.GLASS;

    public static final int ALL = OPAQUE | GLASS;

    /** A chunk whose voxels cover fewer pixels than this may be drawn at half its resolution. */
    private static final double COARSE_BELOW = 0.7;

    private final Gpu gpu;
    private final int indexBuffer;
    private BitSet seeThrough = new BitSet();
    private ModelMesh mesh = ModelMesh.EMPTY;
    private Map<ChunkMesh, GpuChunk> chunks = new HashMap<>();

    GpuModel(Gpu gpu, int indexBuffer) {
        this.gpu = gpu;
        this.indexBuffer = indexBuffer;
    }

    public ModelMesh mesh() {
        return mesh;
    }

    /** Returns how many chunks had to be meshed. */
    int update(VoxelModel model, BitSet glass) {
        ModelMesh next = mesh.update(model, glass);
        if (next == mesh) {
            return 0;
        }
        Map<ChunkMesh, GpuChunk> kept = new HashMap<>();
        for (int i = 0; i < model.chunkCount(); i++) {
            ChunkMesh chunk = next.chunkAt(i);
            if (chunk.size() > 0) {
                GpuChunk known = chunks.remove(chunk);
                kept.put(chunk, known != null ? known : new GpuChunk(chunk, indexBuffer));
            }
        }
        delete();
        chunks = kept;
        seeThrough = glass;
        mesh = next;
        return next.remeshed();
    }

    /** Draws the chunks within the frustum, less the sides that face away from the eye. */
    public void draw(Program program, Matrix4dc world, Matrix4dc viewProjection, int groups) {
        draw(program, world, viewProjection, Faces.of(groups));
    }

    void draw(Program program, Matrix4dc world, Matrix4dc viewProjection, Faces faces) {
        Matrix4d toClip = viewProjection.mul(world, new Matrix4d());
        FrustumIntersection frustum = new FrustumIntersection(new Matrix4f(toClip));
        Vector4d eye = Camera.eyeOf(toClip);
        gpu.setMirrored(world.determinant3x3() < 0);
        program.setModel(world, toClip);
        VoxelModel model = mesh.model();
        for (int i = 0; i < model.chunkCount(); i++) {
            GpuChunk chunk = chunks.get(mesh.chunkAt(i));
            Chunk cells = model.chunkAt(i);
            if (chunk == null
                    || !faces.entries()
                            .map(wanted ->
                                    cells.holdsAny(wanted) || cells.paint().holdsAny(wanted))
                            .orElse(true)) {
                continue;
            }
            CellBox box = model.boundsOfChunk(i);
            if (faces.displaced() || isIn(frustum, box)) {
                boolean coarse =
                        faces.coarseRows() > 0 && pixelsPerCell(toClip, box, faces.coarseRows()) < COARSE_BELOW;
                program.set("uChunk", ChunkKey.origin(model.keyAt(i)).corner(), coarse ? 2 : 1);
                int sides =
                        faces.displaced() || faces.twoSided() ? OPAQUE : sidesFacing(eye, box.grown(coarse ? 1 : 0));
                (coarse
                                ? chunk.coarse(cells, seeThrough, indexBuffer)
                                : faces.displaced() ? chunk.unmerged(indexBuffer) : chunk)
                        .draw(gpu, faces.groups() & (GLASS | sides), 1);
            }
        }
    }

    void drawInstances(Program program, Instances instances, int groups) {
        for (int i = 0; i < mesh.model().chunkCount(); i++) {
            GpuChunk chunk = chunks.get(mesh.chunkAt(i));
            if (chunk != null) {
                program.set("uChunk", ChunkKey.origin(mesh.model().keyAt(i)).corner(), 1);
                chunk.bind();
                instances.attach();
                chunk.draw(gpu, groups, instances.count());
            }
        }
    }

    /** The meshes that are not empty and lie within a frustum, given from the model's cells to clip space. */
    List<ChunkMesh> chunksIn(Matrix4dc toClip) {
        FrustumIntersection frustum = new FrustumIntersection(new Matrix4f(toClip), false);
        return IntStream.range(0, mesh.model().chunkCount())
                .filter(i ->
                        mesh.chunkAt(i).size() > 0 && isIn(frustum, mesh.model().boundsOfChunk(i)))
                .mapToObj(mesh::chunkAt)
                .toList();
    }

    void delete() {
        chunks.values().forEach(GpuChunk::delete);
    }

    private static boolean isIn(FrustumIntersection frustum, CellBox box) {
        Cell min = box.min();
        Cell max = box.max();
        return frustum.testAab(min.x(), min.y(), min.z(), max.x() + 1, max.y() + 1, max.z() + 1);
    }

    private static double pixelsPerCell(Matrix4dc toClip, CellBox box, int rows) {
        double w = box.bounds().center().dot(new Vec3(toClip.m03(), toClip.m13(), toClip.m23())) + toClip.m33();
        return new Vec3(toClip.m01(), toClip.m11(), toClip.m21()).length() * rows / 2 / Math.max(w, 1e-9);
    }

    private static int sidesFacing(Vector4d eye, CellBox box) {
        int sides = 0;
        for (int axis = 0; axis < 3; axis++) {
            sides |= eye.get(axis) > box.min().get(axis) * eye.w
                    ? Side.of(axis, 1).bit()
                    : 0;
            sides |= eye.get(axis) < (box.max().get(axis) + 1) * eye.w
                    ? Side.of(axis, -1).bit()
                    : 0;
        }
        return sides;
    }
}
