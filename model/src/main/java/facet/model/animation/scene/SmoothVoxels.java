package facet.model.animation.scene;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.SkeletonPose;
import facet.model.mesh.rig.SkinnedGeometry;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.surface.FaceRectangle;
import facet.model.voxel.surface.Shell;
import facet.model.voxel.surface.Tessellator;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Puts meshes of their smooth surfaces in place of voxel objects, and remembers them for each model. For any thread. */
final class SmoothVoxels {
    /** A model with more faces stays as cubes, since smoothing it after each edit would take seconds. */
    private static final int MOST_FACES = 1_000_000;

    /** Empty for a model that is too large. */
    private final IdentityHashMap<VoxelModel, Optional<List<Coat>>> coats = new IdentityHashMap<>();

    private Object palette = "";

    /** The part of a surface that has one material. Its colours are on its vertices. */
    private record Coat(SkinnedGeometry geometry, Material material, String shader) {}

    /** @param document its palette colours the surfaces, and those of its other models are kept too */
    synchronized PosedScene of(PosedScene objects, Document document) {
        IdentityHashMap<VoxelModel, Boolean> wanted = new IdentityHashMap<>();
        if (document.palette().equals(palette)) {
            document.models().values().forEach(model -> wanted.put(model, true));
            objects.placements().forEach(object -> wanted.put(object.model(), true));
        }
        palette = document.palette();
        coats.keySet().removeIf(model -> !wanted.containsKey(model));
        List<Placement> parts = new ArrayList<>(objects.meshes());
        for (VoxelPlacement object : objects.placements()) {
            coats.computeIfAbsent(object.model(), model -> coatsOf(model, document.palette()))
                    .ifPresentOrElse(
                            all -> all.forEach(coat -> parts.add(new MeshPlacement(
                                    object.node(),
                                    coat.geometry(),
                                    coat.material(),
                                    object.world(),
                                    object.visible(),
                                    object.locked(),
                                    coat.shader().isEmpty() ? object.material() : coat.shader()))),
                            () -> parts.add(object));
        }
        return PosedScene.ofParts(parts);
    }

    private static Optional<List<Coat>> coatsOf(VoxelModel model, Palette palette) {
        List<FaceRectangle> skin = FaceRectangle.skinOf(model, true, palette.glass(), Monitor.NONE);
        long faces = FaceRectangle.areaOf(skin);
        if (faces > MOST_FACES) {
            return Optional.empty();
        }
        Tessellator smooth = Tessellator.smooth(model, palette.glass(), skin, Monitor.NONE);
        Function<FaceRectangle, Material> materialOf =
                patch -> Material.of(patch.lookIn(palette)).with(Material.COLOR, new Rgb(0xffffff));
        return Optional.of(
                FaceRectangle.grouped(
                                skin,
                                patch -> List.of(
                                        materialOf.apply(patch),
                                        patch.lookIn(palette).shader()))
                        .stream()
                        .map(patches -> {
                            Shell shell = smooth.shellOf(patches);
                            Geometry geometry = Geometry.of(shell.positions(), shell.indices())
                                    .normals(shell.normals())
                                    .colors(shell.byVertex(entry -> 0xff000000
                                            | palette.get(entry).color().packed()))
                                    .build();
                            return new Coat(
                                    new SkinnedGeometry(geometry, SkeletonPose.NONE),
                                    materialOf.apply(patches.get(0)),
                                    patches.get(0).lookIn(palette).shader());
                        })
                        .toList());
    }
}
