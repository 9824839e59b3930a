package facet.model.format.mesh;

import facet.model.base.Picture;
import facet.model.geometry.Cell;
import facet.model.geometry.Vec3;
import facet.model.palette.Palette;
import facet.model.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives patches their colours and materials. Entries that differ only in colour share a material. */
final class PaletteSurfaces {
    static final String TEXTURE = "palette";

    /** The side of a swatch, in pixels: one block of the compression that engines apply on import. */
    private static final int SWATCH = 4;

    private final Palette palette;
    private final int columns;
    private final Optional<MeshMaterial.Texture> texture;

    /** By entry, which is negative on see-through voxels. */
    private final Map<Integer, MeshMaterial> byEntry = new HashMap<>();

    private final Map<List<Object>, MeshMaterial> byValues = new HashMap<>();

    PaletteSurfaces(Palette palette, MeshOptions.Colors colors) {
        this.palette = palette;
        int side = 16;
        while (side * side < palette.size()) {
            side *= 2;
        }
        this.columns = side;
        this.texture = colors == MeshOptions.Colors.TEXTURE
                ? Optional.of(new MeshMaterial.Texture(TEXTURE, swatches(palette, side)))
                : Optional.empty();
    }

    List<MeshScene.Part> partsOf(List<Patch> patches) {
        Map<MeshMaterial, List<Patch>> groups = new LinkedHashMap<>();
        for (Patch patch : patches) {
            MeshMaterial material =
                    byEntry.computeIfAbsent(patch.glass() ? -patch.entry() : patch.entry(), key -> materialOf(patch));
            groups.computeIfAbsent(material, key -> new ArrayList<>()).add(patch);
        }
        return groups.entrySet().stream()
                .map(group -> new MeshScene.Part(group.getKey(), trianglesOf(group.getValue())))
                .toList();
    }

    private static Picture swatches(Palette palette, int columns) {
        int side = columns * SWATCH;
        int[] pixels = new int[side * side];
        Arrays.setAll(pixels, at -> {
            int entry = at / side / SWATCH * columns + at % side / SWATCH + 1;
            return 0xff000000 | (palette.has(entry) ? palette.get(entry).color().packed() : 0);
        });
        return new Picture(side, side, pixels);
    }

    /** Glass painted on a solid voxel is opaque, since there is nothing behind it to see. */
    private MeshMaterial materialOf(Patch patch) {
        PaletteEntry entry = palette.get(patch.entry());
        double roughness = entry.get(PaletteEntry.ROUGHNESS);
        double metallic = entry.get(PaletteEntry.METALLIC);
        double glow = entry.get(PaletteEntry.EMISSION);
        double transparency = patch.glass() ? entry.get(PaletteEntry.TRANSPARENCY) : 0;
        double ior = transparency > 0 ? entry.get(PaletteEntry.IOR) : 1.5;
        Vec3 emission = entry.color().linear().times(glow);
        String kind = transparency > 0 ? "Glass" : glow > 0 ? "Glow" : metallic > 0 ? "Metal" : "Surface";
        return byValues.computeIfAbsent(
                List.of(roughness, metallic, emission, transparency, ior),
                key -> new MeshMaterial(
                        kind + "_" + patch.entry(), texture, roughness, metallic, emission, transparency, ior));
    }

    private TriangleMesh trianglesOf(List<Patch> patches) {
        int vertices = 4 * patches.size();
        float[] positions = new float[3 * vertices];
        float[] normals = new float[3 * vertices];
        float[] uvs = new float[texture.isPresent() ? 2 * vertices : 0];
        int[] colors = new int[texture.isPresent() ? 0 : vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            Patch patch = patches.get(vertex / 4);
            Cell corner = patch.corner(vertex % 4);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = corner.get(axis);
            }
            normals[3 * vertex + patch.side().axis()] = patch.side().sign();
            if (texture.isPresent()) {
                // All four corners lie in the middle of the swatch, so no filter or mipmap mixes in another.
                int row = (patch.entry() - 1) / columns;
                uvs[2 * vertex] = ((patch.entry() - 1) % columns + 0.5f) / columns;
                uvs[2 * vertex + 1] = (row + 0.5f) / columns;
            } else {
                colors[vertex] = palette.get(patch.entry()).color().packed();
            }
        }
        int[] corners = {0, 1, 2, 0, 2, 3};
        int[] indices = new int[6 * patches.size()];
        Arrays.setAll(indices, at -> at / 6 * 4 + corners[at % 6]);
        return new TriangleMesh(positions, normals, uvs, colors, indices);
    }
}
