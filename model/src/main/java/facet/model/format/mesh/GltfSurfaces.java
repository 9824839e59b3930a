package facet.model.format.mesh;

import static facet.model.format.source.JsonValues.object;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.format.source.JsonValues;
import facet.model.geometry.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.surface.Material;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes a glTF file's materials, with their textures, samplers and images, each once. */
final class GltfSurfaces {
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int MIPMAPPED = 9987;

    private final GltfJson json;
    private final GltfBuffer buffer;
    private final MeshOptions.Glass glass;
    private final Consumer<String> losses;
    private final Map<MeshMaterial, Integer> materials = new HashMap<>();
    private final Map<MeshMaterial.Texture, Integer> images = new HashMap<>();
    private final Map<JsonObject, Integer> samplers = new HashMap<>();
    private final Map<JsonObject, Integer> textures = new HashMap<>();

    GltfSurfaces(GltfJson json, GltfBuffer buffer, MeshOptions.Glass glass, Consumer<String> losses) {
        this.json = json;
        this.buffer = buffer;
        this.glass = glass;
        this.losses = losses;
    }

    int indexOf(MeshMaterial material) {
        return materials.computeIfAbsent(material, each -> json.add("materials", describe(each)));
    }

    private JsonObject describe(MeshMaterial material) {
        Material settings = material.settings();
        JsonObject surface = object("metallicFactor", material.metallic(), "roughnessFactor", material.roughness());
        JsonObject result = object("name", material.name(), "pbrMetallicRoughness", surface);
        addMap(surface, "baseColorTexture", material, Material.TEXTURE);
        addMap(surface, "metallicRoughnessTexture", material, Material.SURFACE_MAP);
        addMap(result, "occlusionTexture", material, Material.OCCLUSION_MAP);
        addMap(result, "emissiveTexture", material, Material.GLOW_MAP);
        addMap(result, "normalTexture", material, Material.NORMAL_MAP)
                .ifPresent(map -> map.addProperty("scale", settings.get(Material.NORMAL_STRENGTH)));
        Vec3 emission = material.emission();
        double strength = Math.max(Math.max(1, emission.x()), Math.max(emission.y(), emission.z()));
        if (!emission.equals(Vec3.ZERO)) {
            result.add("emissiveFactor", JsonValues.element(Vec3.ofAxes(channel -> emission.get(channel) / strength)));
        }
        if (settings.get(Material.TWO_SIDED)) {
            result.addProperty("doubleSided", true);
        }
        boolean blendedGlass = material.isGlass() && glass == MeshOptions.Glass.BLEND;
        addAlpha(result, material, blendedGlass);
        if (settings.get(Material.UNLIT) >= 0.5) {
            // The specification lets it have none of the other extensions.
            json.extend(result, "KHR_materials_unlit", object());
            return result;
        }
        if (strength > 1) {
            json.extend(result, "KHR_materials_emissive_strength", object("emissiveStrength", strength));
        }
        if (material.isGlass()) {
            json.extend(result, "KHR_materials_ior", object("ior", material.ior()));
        }
        if (material.isGlass() && !blendedGlass) {
            json.extend(result, "KHR_materials_transmission", object("transmissionFactor", material.transparency()));
        }
        return result;
    }

    private void addAlpha(JsonObject result, MeshMaterial material, boolean blendedGlass) {
        double alpha = blendedGlass ? material.opacity() : material.alpha();
        if (alpha < 1 || !material.color().equals(Vec3.ONE)) {
            Stream<Double> channels = Stream.of(
                    material.color().x(), material.color().y(), material.color().z(), alpha);
            result.getAsJsonObject("pbrMetallicRoughness")
                    .add("baseColorFactor", Json.array(channels.toList(), new NumberType(0, 1, 0.01)::toJson));
        }
        Material.Alpha mode =
                blendedGlass ? Material.Alpha.BLEND : material.settings().get(Material.ALPHA);
        if (mode == Material.Alpha.BLEND) {
            result.addProperty("alphaMode", "BLEND");
        } else if (mode == Material.Alpha.CUTOUT) {
            result.addProperty("alphaMode", "MASK");
            result.addProperty("alphaCutoff", material.settings().get(Material.CUTOFF));
        }
        if (blendedGlass) {
            losses.accept(
                    "glass was written as a partly opaque surface; as transmission it would refract, but fewer programs show that");
        }
    }

    private Optional<JsonObject> addMap(JsonObject owner, String field, MeshMaterial material, Param<String> map) {
        MeshMaterial.Texture texture = material.maps().get(map);
        if (texture == null) {
            return Optional.empty();
        }
        int image = images.computeIfAbsent(
                texture,
                each -> json.add(
                        "images",
                        object(
                                "name",
                                each.name(),
                                "mimeType",
                                each.isPng() ? "image/png" : "image/jpeg",
                                "bufferView",
                                buffer.addFile(each.file()))));
        int sampler = samplers.computeIfAbsent(samplerOf(material.settings()), each -> json.add("samplers", each));
        JsonObject use = object(
                "index",
                textures.computeIfAbsent(
                        object("source", image, "sampler", sampler), each -> json.add("textures", each)));
        List<Double> placing = MeshSurfaces.placingOf(material.settings());
        if (!placing.equals(MeshSurfaces.placingOf(Material.DEFAULT))) {
            json.extend(
                    use,
                    "KHR_texture_transform",
                    object("scale", placing.subList(0, 2), "offset", placing.subList(2, 4)));
        }
        owner.add(field, use);
        return Optional.of(use);
    }

    private static JsonObject samplerOf(Material settings) {
        boolean smooth = settings.get(Material.SMOOTH);
        return object(
                "magFilter",
                smooth ? LINEAR : NEAREST,
                "minFilter",
                smooth ? MIPMAPPED : NEAREST,
                "wrapS",
                codeOf(settings.get(Material.WRAP_U)),
                "wrapT",
                codeOf(settings.get(Material.WRAP_V)));
    }

    private static int codeOf(Material.Wrap wrap) {
        return switch (wrap) {
            case CLAMP -> 33_071;
            case REPEAT -> 10_497;
            case MIRROR -> 33_648;
        };
    }
}
