package facet.model.document;

import facet.model.base.Labels;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Clip;
import facet.model.param.NumberType;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelModel;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A document in numbers, counted over all instances, hidden ones too, but not references.
 *
 * @param size of the world bounding box of the filled cells and the meshes
 * @param colors distinct RGB values of voxels
 */
public record Summary(
        long voxels,
        Vec3 size,
        int colors,
        int objects,
        long paintedFaces,
        long triangles,
        int joints,
        List<String> clips) {

    /** Such as "398 voxels, 18 × 15 × 8, 21 colours, 1 object". */
    public String describe() {
        return describeSize()
                + (voxels == 0 && triangles > 0 ? "" : ", " + Labels.count(colors, "colour"))
                + ", " + Labels.count(objects, "object")
                + (joints == 0 ? "" : ", " + Labels.count(joints, "joint"))
                + (clips.isEmpty() ? "" : ", " + Labels.count(clips.size(), "clip"));
    }

    /** Such as "398 voxels, 18 × 15 × 8". */
    public String describeSize() {
        String extent = IntStream.range(0, 3)
                .mapToObj(axis -> NumberType.spell(Math.round(size.get(axis) * 100) / 100.0))
                .collect(Collectors.joining(" × "));
        String ofVoxels = Labels.count(voxels, "voxel");
        String ofMeshes = Labels.count(triangles, "triangle");
        return (triangles == 0 ? ofVoxels : voxels == 0 ? ofMeshes : ofVoxels + ", " + ofMeshes)
                + (voxels + triangles == 0 ? "" : ", " + extent);
    }

    public static Summary of(Document document) {
        PosedScene scene = PosedScene.of(document).keeping(placement -> !placement.reference());
        List<Rig> rigs =
                document.allNodes().flatMap(node -> node.rig().stream()).toList();
        List<VoxelModel> models =
                scene.placements().stream().map(VoxelPlacement::model).toList();
        IdentityHashMap<VoxelModel, Integer> copies = new IdentityHashMap<>();
        models.forEach(model -> copies.merge(model, 1, Integer::sum));
        long[] uses = EntryUses.ofVoxels(copies.keySet(), document.palette().size());
        long colors = IntStream.range(1, uses.length)
                .filter(entry -> uses[entry] > 0)
                .mapToObj(entry -> document.palette().get(entry).color())
                .distinct()
                .count();
        return new Summary(
                total(copies, VoxelModel::count),
                scene.bounds().map(Bounds::size).orElse(Vec3.ZERO),
                (int) colors,
                models.size() + scene.meshes().size(),
                total(copies, VoxelModel::paintedFaces),
                scene.meshes().stream()
                        .mapToLong(mesh -> mesh.skinned().bound().triangleCount())
                        .sum(),
                rigs.stream().mapToInt(rig -> rig.skeleton().joints().size()).sum(),
                clipsOf(document));
    }

    /** The names of a document's own clips, and then of those that were imported. */
    public static List<String> clipsOf(Document document) {
        return Stream.concat(
                        document.timeline().stored().list().names().stream(),
                        document.allNodes()
                                .flatMap(node -> node.rig().stream())
                                .flatMap(rig -> rig.clips().stream())
                                .map(Clip::name))
                .distinct()
                .toList();
    }

    private static long total(IdentityHashMap<VoxelModel, Integer> copies, ToLongFunction<VoxelModel> count) {
        return copies.entrySet().stream()
                .mapToLong(model -> model.getValue() * count.applyAsLong(model.getKey()))
                .sum();
    }
}
