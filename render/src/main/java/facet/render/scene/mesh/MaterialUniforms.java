package facet.render.scene.mesh;

import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.render.gl.Program;
import facet.render.graph.ParamUniforms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Hands a {@link Material} to {@code mesh_surface.glsl}. */
public final class MaterialUniforms {
    /** The maps that are drawn. A height map becomes the normal map. */
    static final List<Param<String>> MAPS = List.of(
            Material.TEXTURE, Material.NORMAL_MAP, Material.SURFACE_MAP, Material.OCCLUSION_MAP, Material.GLOW_MAP);

    private MaterialUniforms() {}

    /**
     * What to define for a material's variant.
     *
     * @param lit whether the view shows light, rather than the surfaces' own colours
     */
    public static List<String> flags(Material material, boolean lit) {
        List<String> flags = new ArrayList<>(List.of("IS_MESH"));
        boolean solid = !material.get(Material.WIREFRAME);
        MAPS.stream()
                .filter(map -> solid && material.source(map).isPresent())
                .forEach(map -> flags.add("FACET_HAS_" + ParamUniforms.constantCase(map.key())));
        Map.of(
                        "FACET_IN_LIGHT", lit,
                        "FACET_FLAT", solid && material.get(Material.FLAT),
                        "FACET_CUTOUT", solid && material.get(Material.ALPHA) == Material.Alpha.CUTOUT,
                        "FACET_BLENDS", material.get(Material.ALPHA) == Material.Alpha.BLEND,
                        "FACET_SHOWS_WEIGHTS", material.get(Material.SHOW_WEIGHTS),
                        "FACET_SHOWS_BACKS", solid && material.get(Material.SHOW_BACKS),
                        "FACET_UNFOGGED", lit && !takesFog(material))
                .forEach((flag, wanted) -> flags.addAll(wanted ? List.of(flag) : List.of()));
        return flags;
    }

    public static boolean takesFog(Material material) {
        return material.get(Material.FOG) && !material.get(Material.SHOW_WEIGHTS) && !material.get(Material.SHOW_BACKS);
    }

    /** Whether the backs of its faces are drawn. */
    public static boolean showsBacks(Material material) {
        return material.get(Material.TWO_SIDED) || material.get(Material.SHOW_BACKS);
    }

    /** What the place in its maps is multiplied by, across and up, and what is then added. */
    public static List<Double> uvTransform(Material material) {
        List<Double> tiling = material.get(Material.TILING);
        List<Double> offset = material.get(Material.OFFSET);
        boolean flipped = material.get(Material.FLIP_V);
        return List.of(
                tiling.get(0),
                flipped ? -tiling.get(1) : tiling.get(1),
                offset.get(0),
                flipped ? 1 - offset.get(1) : offset.get(1));
    }

    /** All but the maps. */
    static void set(Program program, Material material) {
        boolean unlit = material.get(Material.WIREFRAME) || material.get(Material.SHOW_WEIGHTS);
        program.set("facetBaseColor", material.get(Material.COLOR).linear(), material.get(Material.OPACITY))
                .set(
                        "facetResponse",
                        Stream.of(Material.ROUGHNESS, Material.METALLIC, Material.TRANSPARENCY, Material.IOR)
                                .map(material::get)
                                .toList())
                .set("facetMultiply", material.get(Material.TINT).linear(), material.get(Material.TEXTURE_WEIGHT))
                .set("facetAdd", material.get(Material.HIGHLIGHT).linear(), material.get(Material.CUTOFF))
                .set(
                        "facetGlow",
                        material.get(Material.GLOW).linear().times(material.get(Material.GLOW_STRENGTH)),
                        unlit ? 1 : material.get(Material.UNLIT))
                .set(
                        "facetBacks",
                        material.get(Material.BACK_COLOR).linear(),
                        material.get(Material.AMBIENT) / Material.DEFAULT.get(Material.AMBIENT))
                .set("facetUvTransform", uvTransform(material))
                .set(
                        "facetOnSecondUv",
                        MAPS.stream()
                                .skip(1)
                                .map(map -> material.usesSecondUvs(map) ? 1.0 : 0.0)
                                .toList())
                .set("facetBumps", material.get(Material.NORMAL_STRENGTH), material.get(Material.INVERT_Y) ? -1 : 1);
    }
}
