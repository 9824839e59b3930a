package facet.model.document;

import static java.util.Objects.requireNonNull;

import facet.model.base.RecentCache;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Works out documents' scenes. A node whose pose is that of the document before keeps its very placements. */
final class Placements {
    private static final SceneCache.Slot<RecentCache<List<NodePose>, RecentCache<Map<Integer, VoxelModel>, PosedScene>>>
            RECENT = SceneCache.recent(4);
    private static final SceneCache.Slot<AtomicReference<Placements>> LAST =
            new SceneCache.Slot<>(() -> new AtomicReference<>(new Placements(List.of(), Map.of())));

    private final List<NodePose> poses;
    private final Map<Integer, VoxelModel> models;

    /** By the places of the poses; null where a node has none. */
    private final @Nullable VoxelPlacement[] voxels;

    private final @Nullable MeshPlacement[] meshes;

    private Placements(List<NodePose> poses, Map<Integer, VoxelModel> models) {
        this.poses = poses;
        this.models = models;
        this.voxels = new VoxelPlacement[poses.size()];
        this.meshes = new MeshPlacement[poses.size()];
    }

    static PosedScene sceneOf(Document document) {
        List<NodePose> poses = NodePose.allOf(document);
        return document.cached(RECENT).get(poses, any -> new RecentCache<>(1)).get(document.models(), models -> {
            Placements next = new Placements(poses, models);
            PosedScene scene =
                    next.fill(document, requireNonNull(document.cached(LAST).get()));
            document.cached(LAST).set(next);
            return scene;
        });
    }

    @SuppressWarnings("ReferenceEquality") // What an edit did not touch is the same object.
    private PosedScene fill(Document document, Placements before) {
        List<VoxelPlacement> allVoxels = new ArrayList<>();
        List<MeshPlacement> allMeshes = new ArrayList<>();
        for (int at = 0; at < poses.size(); at++) {
            NodePose pose = poses.get(at);
            boolean kept = at < before.poses.size() && before.poses.get(at) == pose;
            VoxelPlacement placement = kept && before.models == models
                    ? before.voxels[at]
                    : pose.voxels(document).orElse(null);
            MeshPlacement mesh = kept ? before.meshes[at] : pose.mesh().orElse(null);
            voxels[at] = placement;
            meshes[at] = mesh;
            if (placement != null) {
                allVoxels.add(placement);
            }
            if (mesh != null) {
                allMeshes.add(mesh);
            }
        }
        return new PosedScene(Collections.unmodifiableList(allVoxels), Collections.unmodifiableList(allMeshes));
    }
}
