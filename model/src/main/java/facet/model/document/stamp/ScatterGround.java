package facet.model.document.stamp;

import facet.model.base.Monitor;
import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneCache;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * What pieces are scattered over: a voxel model, or meshes as they are seen from above.
 *
 * @param parts the objects that it is made of
 * @param world takes the voxels' cells to world space
 */
public record ScatterGround(PosedScene parts, VoxelModel voxels, Matrix4dc world) {
    /** A preview asks at each move of the pointer. */
    private static final SceneCache.Slot<RecentCache<PosedScene, VoxelModel>> COLUMNS =
            new SceneCache.Slot<>(() -> RecentCache.byContent(1));

    /** With a column of the world's cells up to each place of the meshes' top. */
    public static ScatterGround ofMeshes(Document document, PosedScene meshes, Monitor monitor) {
        return new ScatterGround(
                meshes, document.cached(COLUMNS).get(meshes, any -> columnsUnder(meshes, monitor)), new Matrix4d());
    }

    /** Takes a piece's own cells to world space. A mesh lies between two layers of cells, and the foot goes onto it exactly. */
    Matrix4d worldOf(Scatter.Piece piece) {
        Matrix4d placed = world.mul(piece.place().toMatrix(), new Matrix4d());
        // An image that a mirror turns upside down does not stand on the ground.
        if (parts.meshes().isEmpty() || piece.place().y() != Side.POS_Y) {
            return placed;
        }
        double lift = piece.stamp().foot().stream()
                .map(piece.place()::apply)
                .flatMap(cell -> heightAt(parts, cell.x(), cell.z()).map(height -> height - cell.y()).stream())
                .min(Double::compare)
                .orElse(0.0);
        return placed.translateLocal(0, Math.rint(1000 * lift) / 1000, 0);
    }

    private static VoxelModel columnsUnder(PosedScene meshes, Monitor monitor) {
        Bounds bounds = meshes.bounds().orElseThrow().grown(Vec3.ONE);
        CellBox box = CellBox.between(Cell.containing(bounds.min()), Cell.containing(bounds.max()));
        VoxelLimits.check(box);
        VoxelBuilder columns = new VoxelBuilder();
        for (int x = box.min().x(); x <= box.max().x(); x++) {
            monitor.progress((double) (x - box.min().x()) / box.size().x());
            for (int z = box.min().z(); z <= box.max().z(); z++) {
                Optional<Double> height = heightAt(meshes, x, z);
                if (height.isPresent()) {
                    int level = (int) Math.round(height.get());
                    for (int y = Math.max(box.min().y(), level - Footing.CLIFF); y < level; y++) {
                        columns.set(x, y, z, 1);
                    }
                }
            }
        }
        return columns.build(monitor);
    }

    private static Optional<Double> heightAt(PosedScene meshes, int x, int z) {
        Vec3 above = new Vec3(x + 0.5, meshes.bounds().orElseThrow().max().y() + 1, z + 0.5);
        return RayCast.nearest(meshes, new Ray(above, new Vec3(0, -1, 0)))
                .map(hit -> hit.point().y());
    }
}
