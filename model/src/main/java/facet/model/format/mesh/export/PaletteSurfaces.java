package facet.model.format.mesh.export;

import com.google.gson.JsonObject;
import facet.model.base.Picture;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.SurfaceFactors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives patches their colours and materials. Entries that differ only in colour share a material. */
final class PaletteSurfaces {
    static final String TEXTURE = "palette";

    /** The side of a swatch, in pixels: one block of the compression that engines apply on import. */
    private static final int SWATCH = 4;

    /** The corners of a patch's two triangles. */
    private static final int[] CUT = {0, 1, 2, 0, 2, 3};

    private final Palette palette;

    /** By entry. */
    private final int[] packedColors;

    private final int columns;
    private final Map<Param<String>, MeshMaterial.Texture> maps;

    private final Map<List<Object>, MeshMaterial> byValues = new HashMap<>();

    PaletteSurfaces(Palette palette, SurfaceOptions.Colors colors) {
        this.palette = palette;
        this.packedColors = new int[palette.size() + 1];
        Arrays.setAll(
                packedColors,
                entry -> entry == 0 ? 0 : palette.get(entry).color().packed());
        int side = 16;
        while (side * side < palette.size()) {
            side *= 2;
        }
        this.columns = side;
        this.maps = colors != SurfaceOptions.Colors.VERTEX
                ? Map.of(Material.TEXTURE, new MeshMaterial.Texture(TEXTURE, swatches(packedColors, side)))
                : Map.of();
    }

    List<MeshScene.Part> partsOf(List<FaceRectangle> patches) {
        Map<MeshMaterial, List<FaceRectangle>> groups = new LinkedHashMap<>();
        // A material is slow to hash, so each entry finds its group once.
        List<@Nullable List<FaceRectangle>> groupOfEntry =
                new ArrayList<>(Collections.nCopies(2 * packedColors.length, null));
        patches.forEach(patch -> {
            int slot = 2 * patch.entry() + (patch.glass() ? 1 : 0);
            List<FaceRectangle> group = groupOfEntry.get(slot);
            if (group == null) {
                group = groups.computeIfAbsent(materialOf(patch), key -> new ArrayList<>());
                groupOfEntry.set(slot, group);
            }
            group.add(patch);
        });
        return groups.entrySet().stream()
                .map(group -> new MeshScene.Part(group.getKey(), trianglesOf(group.getValue()), new JsonObject()))
                .toList();
    }

    private static Picture swatches(int[] colors, int columns) {
        int side = columns * SWATCH;
        int[] pixels = new int[side * side];
        Arrays.setAll(pixels, at -> {
            int entry = at / side / SWATCH * columns + at % side / SWATCH + 1;
            return 0xff000000 | (entry < colors.length ? colors[entry] : 0);
        });
        return new Picture(side, side, pixels);
    }

    /** Glass painted on a solid voxel is opaque, since there is nothing behind it to see. */
    private MeshMaterial materialOf(FaceRectangle patch) {
        PaletteEntry entry = palette.get(patch.entry());
        SurfaceFactors own = patch.glass() && entry.isGlass()
                ? entry.factors()
                : entry.factors().withGlass(0, 1.5);
        String kind = own.transparency() > 0
                ? "Glass"
                : own.glowStrength() > 0 ? "Glow" : own.metallic() > 0 ? "Metal" : "Surface";
        return byValues.computeIfAbsent(
                List.of(own.roughness(), own.metallic(), own.emission(), own.transparency(), own.ior()),
                key -> new MeshMaterial(kind + "_" + patch.entry(), own, maps, Optional.empty()));
    }

    private TriangleMesh trianglesOf(List<FaceRectangle> patches) {
        Corners corners = new Corners(patches.size());
        patches.forEach(corners::add);
        return TriangleMesh.of(corners.positions, corners.normals, corners.uvs, corners.colors, corners.indices);
    }

    /** The arrays of a mesh, filled four vertices at a time. */
    private final class Corners {
        final float[] positions;
        final float[] normals;
        final float[] uvs;
        final int[] colors;
        final int[] indices;
        private int first;

        Corners(int patches) {
            positions = new float[12 * patches];
            normals = new float[12 * patches];
            uvs = new float[maps.isEmpty() ? 0 : 8 * patches];
            colors = new int[maps.isEmpty() ? 4 * patches : 0];
            indices = new int[6 * patches];
        }

        void add(FaceRectangle patch) {
            patch.storeCorners(positions, 3 * first);
            int axis = patch.side().axis();
            float sign = patch.side().sign();
            for (int vertex = first; vertex < first + 4; vertex++) {
                normals[3 * vertex + axis] = sign;
            }
            if (colors.length > 0) {
                Arrays.fill(colors, first, first + 4, packedColors[patch.entry()]);
            } else {
                // All four corners lie in the middle of the swatch, so no filter or mipmap mixes in another.
                int row = (patch.entry() - 1) / columns;
                float u = ((patch.entry() - 1) % columns + 0.5f) / columns;
                float v = (row + 0.5f) / columns;
                for (int vertex = first; vertex < first + 4; vertex++) {
                    uvs[2 * vertex] = u;
                    uvs[2 * vertex + 1] = v;
                }
            }
            for (int at = 0; at < CUT.length; at++) {
                indices[first / 4 * CUT.length + at] = first + CUT[at];
            }
            first += 4;
        }
    }
}
