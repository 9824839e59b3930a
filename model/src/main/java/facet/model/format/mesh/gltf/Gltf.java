package facet.model.format.mesh.gltf;

import de.javagl.jgltf.model.GltfConstants;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Channel;
import java.util.Map;

/** The names and tables of the specification that {@link GltfConstants} lacks. */
final class Gltf {
    static final String MAGIC = "glTF";
    static final String GENERATOR = "Facet";
    static final String GENERATOR_WITHOUT_VIEW = "Facet (objects only)";
    static final String LIGHTS = "KHR_lights_punctual";
    static final String EMISSIVE_STRENGTH = "KHR_materials_emissive_strength";
    static final String GLOSSY = "KHR_materials_pbrSpecularGlossiness";
    static final String IOR = "KHR_materials_ior";
    static final String TRANSMISSION = "KHR_materials_transmission";
    static final String UNLIT = "KHR_materials_unlit";
    static final String TRANSFORM = "KHR_texture_transform";
    static final String WEBP = "EXT_texture_webp";

    static final Map<Material.Wrap, Integer> WRAPS = Map.of(
            Material.Wrap.CLAMP,
            GltfConstants.GL_CLAMP_TO_EDGE,
            Material.Wrap.REPEAT,
            GltfConstants.GL_REPEAT,
            Material.Wrap.MIRROR,
            GltfConstants.GL_MIRRORED_REPEAT);
    static final Map<Material.Alpha, String> ALPHA_MODES =
            Map.of(Material.Alpha.CUTOUT, "MASK", Material.Alpha.BLEND, "BLEND");
    static final Map<Channel.Blend, String> INTERPOLATIONS =
            Map.of(Channel.Blend.STEP, "STEP", Channel.Blend.LINEAR, "LINEAR", Channel.Blend.CUBIC, "CUBICSPLINE");

    private Gltf() {}

    /** Looks a file's code up in one of the tables. */
    static <K, V> K decode(Map<K, V> table, V code, K absent) {
        return table.keySet().stream()
                .filter(key -> code.equals(table.get(key)))
                .findAny()
                .orElse(absent);
    }
}
