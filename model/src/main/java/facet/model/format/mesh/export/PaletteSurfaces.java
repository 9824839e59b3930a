package facet.model.format.mesh.export;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.SurfaceFactors;
import facet.model.voxel.surface.FaceRectangle;
import facet.model.voxel.surface.Shell;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives shells their palette's colours and materials. Entries that differ only in colour share a material. */
final class PaletteSurfaces {
    static final String TEXTURE = "palette";

    /** The side of a swatch, in pixels: one block of the compression that engines apply on import. */
    static final int SWATCH = 4;

    private static final MeshMaterial.Standard UNLIT =
            new MeshMaterial.Standard(MeshMaterial.OF_VOXELS.with(Material.UNLIT, 1.0), Vec3.ONE, Optional.empty());

    private final Palette palette;
    private final boolean unlit;

    /** By entry. */
    private final int[] packedColors;

    private final int columns;
    private final Map<Object, MeshMaterial> byValues = new HashMap<>();

    /** @param unlit whether all but glass has its light in its colours */
    PaletteSurfaces(Palette palette, boolean unlit) {
        this.palette = palette;
        this.unlit = unlit;
        this.packedColors = new int[palette.size() + 1];
        Arrays.setAll(
                packedColors,
                entry -> entry == 0 ? 0 : palette.get(entry).color().packed());
        int side = 16;
        while (side * side < palette.size()) {
            side *= 2;
        }
        this.columns = side;
    }

    /** As 0xRRGGBB. */
    int colorOf(int entry) {
        return packedColors[entry];
    }

    /** Equal for rectangles that share a material. */
    Object kindOf(FaceRectangle patch) {
        return kindOf(factorsOf(patch));
    }

    /** The model with one entry in place of all that share a material, so that their faces merge. */
    VoxelModel byMaterial(VoxelModel model, Monitor monitor) {
        long[] uses = EntryUses.ofVoxelsAndFaces(List.of(model), palette.size());
        Map<Object, Integer> firsts = new HashMap<>();
        int[] standIns = new int[uses.length];
        Arrays.setAll(
                standIns,
                entry -> entry == 0 || uses[entry] == 0
                        ? entry
                        : firsts.computeIfAbsent(kindOf(palette.get(entry).factors()), any -> entry));
        return VoxelEdits.renumber(model, entry -> standIns[entry], monitor);
    }

    /** @param texture the same for a whole export */
    MeshMaterial materialOf(Shell shell, Optional<MeshMaterial.Texture> texture) {
        FaceRectangle patch = shell.patches().get(0);
        SurfaceFactors own = factorsOf(patch);
        Map<Param<String>, MeshMaterial.Texture> maps =
                texture.map(only -> Map.of(Material.TEXTURE, only)).orElse(Map.of());
        String kind = own.transparency() > 0
                ? "Glass"
                : own.glowStrength() > 0 ? "Glow" : own.metallic() > 0 ? "Metal" : "Surface";
        return byValues.computeIfAbsent(
                kindOf(own),
                key -> isUnlit(own)
                        ? new MeshMaterial("Baked", Material.DEFAULT.factors(), maps, Optional.of(UNLIT))
                        : new MeshMaterial(kind + "_" + patch.entry(), own, maps, Optional.empty()));
    }

    TriangleMesh withVertexColors(Shell shell) {
        return TriangleMesh.of(shell, new float[0], shell.byVertex(this::colorOf));
    }

    /** All vertices lie in the middles of their {@link #swatches}, so no filter or mipmap mixes in another. */
    TriangleMesh onSwatches(Shell shell) {
        float[] uvs = new float[2 * shell.vertexCount()];
        for (int patch = 0; patch < shell.patches().size(); patch++) {
            int swatch = shell.patches().get(patch).entry() - 1;
            int row = swatch / columns;
            float u = (swatch % columns + 0.5f) / columns;
            float v = (row + 0.5f) / columns;
            for (int at = 2 * shell.start(patch), end = 2 * shell.start(patch + 1); at < end; at += 2) {
                uvs[at] = u;
                uvs[at + 1] = v;
            }
        }
        return TriangleMesh.of(shell, uvs, new int[0]);
    }

    MeshMaterial.Texture swatches() {
        int side = columns * SWATCH;
        int[] pixels = new int[side * side];
        Arrays.setAll(pixels, at -> {
            int entry = at / side / SWATCH * columns + at % side / SWATCH + 1;
            return 0xff000000 | (entry < packedColors.length ? packedColors[entry] : 0);
        });
        return new MeshMaterial.Texture(TEXTURE, new Picture(side, side, pixels));
    }

    private boolean isUnlit(SurfaceFactors factors) {
        return unlit && factors.transparency() == 0;
    }

    private Object kindOf(SurfaceFactors own) {
        return isUnlit(own)
                ? List.of()
                : List.of(
                        own.roughness(),
                        own.metallic(),
                        own.emission(),
                        own.transparency(),
                        own.transparency() > 0 ? own.ior() : 0);
    }

    private SurfaceFactors factorsOf(FaceRectangle patch) {
        PaletteEntry entry = patch.lookIn(palette);
        return entry.isGlass() ? entry.factors() : entry.factors().withGlass(0, 1.5);
    }
}
