package facet.render.scene.light;

import facet.model.document.Light;
import facet.model.document.PlacedLight;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.look.Lights;
import facet.model.math.Cell;
import facet.model.param.ParamValues;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.ModelMesh;
import facet.model.voxel.palette.Palette;
import facet.render.scene.voxel.VoxelStore;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Turns light objects and emissive voxels into lamps, redoing only what changed. For the GL thread. */
public final class LampStore {
    private final VoxelStore voxels;
    private Map<ChunkMesh, List<GlowPatch>> patches = new HashMap<>();
    private List<GlowCluster> clusters = List.of();
    private List<Object> clustered = List.of();
    private @Nullable Palette patched;
    private LampSet lamps = new LampSet(List.of(), 1);
    private @Nullable Inputs made;

    /** All that the lamps depend on. */
    public record Inputs(
            SceneLights lights, PosedScene scene, Palette palette, ParamValues shared, int mapSize, int sample) {}

    public LampStore(VoxelStore voxels) {
        this.voxels = voxels;
    }

    public LampSet of(Inputs inputs) {
        if (!inputs.equals(made)) {
            List<Lamp> plain = new ArrayList<>();
            List<Lamp> shadowed = new ArrayList<>();
            for (PlacedLight placed : inputs.lights().objects()) {
                (placed.light().get(Light.SHADOWS) ? shadowed : plain).add(Lamp.of(placed, inputs.sample()));
            }
            for (GlowCluster cluster :
                    inputs.lights().glows() ? clustersOf(inputs.scene(), inputs.palette()) : List.<GlowCluster>of()) {
                (inputs.shared().get(Lights.GLOW_SHADOWS) ? shadowed : plain)
                        .add(cluster.lamp(inputs.shared().get(Lights.GLOW), inputs.sample()));
            }
            lamps = LampSet.packed(plain, shadowed, inputs.mapSize());
            made = inputs;
        }
        return lamps;
    }

    private List<GlowCluster> clustersOf(PosedScene scene, Palette palette) {
        if (!clustered.equals(List.of(scene, palette))) {
            clusters = GlowCluster.of(patchesOf(scene, palette));
            clustered = List.of(scene, palette);
        }
        return clusters;
    }

    private List<GlowPatch> patchesOf(PosedScene scene, Palette palette) {
        Map<ChunkMesh, List<GlowPatch>> known = palette.equals(patched) ? patches : Map.of();
        patches = new HashMap<>();
        patched = palette;
        BitSet emissive = GlowPatch.emissiveIn(palette);
        List<GlowPatch> all = new ArrayList<>();
        for (VoxelPlacement placement : scene.placements()) {
            ModelMesh mesh = voxels.of(placement).mesh();
            Matrix4d normals = placement.world().normal(new Matrix4d());
            for (int i = 0; i < mesh.model().chunkCount(); i++) {
                Cell origin = ChunkKey.origin(mesh.model().keyAt(i));
                patches.computeIfAbsent(
                                mesh.chunkAt(i),
                                chunk -> Optional.ofNullable(known.get(chunk))
                                        .orElseGet(() -> GlowPatch.of(chunk, origin, palette, emissive)))
                        .forEach(patch -> all.add(patch.in(placement.world(), normals)));
            }
        }
        return all;
    }
}
