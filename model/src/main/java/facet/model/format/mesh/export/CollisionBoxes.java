package facet.model.format.mesh.export;

import com.google.gson.JsonObject;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Normals;
import facet.model.mesh.material.Material;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.meshing.MergedBoxes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Invisible boxes that fill a voxel model, for an engine's physics. */
final class CollisionBoxes {
    /** A model that needs more is measured in larger cells. */
    private static final int MOST = 1024;

    private static final Material UNSEEN =
            Material.DEFAULT.with(Material.ALPHA, Material.Alpha.CUTOUT).with(Material.OPACITY, 0.0);

    private static final MeshMaterial MATERIAL = new MeshMaterial(
            "Collision",
            UNSEEN.factors(),
            Map.of(),
            Optional.of(new MeshMaterial.Standard(UNSEEN, Vec3.ONE, Optional.empty())));

    private CollisionBoxes() {}

    /** In the model's cells. */
    static List<Bounds> of(VoxelModel model, Monitor monitor) {
        for (int level = 0; ; level++) {
            DetailLevel detail = DetailLevel.of(model, level, monitor);
            List<Bounds> boxes = new ArrayList<>();
            for (int at = 0; at < detail.model().chunkCount() && boxes.size() <= MOST; at++) {
                Vec3 origin = ChunkKey.origin(detail.model().keyAt(at)).corner();
                MergedBoxes.of(detail.model().chunkAt(at))
                        .forEach(box -> boxes.add(box.moved(origin).transformed(detail.toOriginal())));
            }
            if (boxes.size() <= MOST) {
                if (level > 0) {
                    monitor.warn("collision follows some models only to within " + (1 << level)
                            + " cells, to stay under " + Labels.count(MOST, "shape"));
                }
                return boxes;
            }
        }
    }

    static MeshScene.Part partOf(List<Bounds> boxes) {
        return new MeshScene.Part(
                MATERIAL,
                TriangleMesh.joined(
                        boxes.stream().map(CollisionBoxes::trianglesOf).toList()),
                new JsonObject());
    }

    static boolean isCollision(MeshScene.Mesh mesh) {
        return mesh.parts().get(0).material().equals(MATERIAL);
    }

    private static TriangleMesh trianglesOf(Bounds box) {
        // A corner's number has a bit for each axis.
        int[] corners = {
            0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6
        };
        float[] positions = new float[24];
        IntStream.range(0, 24)
                .forEach(at ->
                        positions[at] = (float) (((at / 3) >> (at % 3) & 1) == 0 ? box.min() : box.max()).get(at % 3));
        return TriangleMesh.of(
                positions, Normals.smooth(positions, corners, vertex -> vertex), new float[0], new int[0], corners);
    }
}
