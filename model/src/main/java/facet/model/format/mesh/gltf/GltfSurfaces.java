package facet.model.format.mesh.gltf;

import static facet.model.format.mesh.gltf.GltfJson.uses;
import static facet.model.format.spi.JsonValues.object;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import de.javagl.jgltf.model.GltfConstants;
import facet.model.base.Json;
import facet.model.format.mesh.export.MeshMaterial;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshSurfaces;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.JsonValues;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.voxel.palette.SurfaceFactors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes a glTF file's materials, with their textures, samplers and images, each once. A material is first described with
 * those in place of their numbers, as the reader keeps it, so that the two can be merged.
 */
final class GltfSurfaces {
    private static final String SURFACE = "pbrMetallicRoughness";

    private final GltfJson json;
    private final GltfBuffer buffer;
    private final MeshOptions.Glass glass;
    private final Consumer<String> losses;
    private final Map<MeshMaterial, OptionalInt> materials = new HashMap<>();
    private final Map<String, MeshMaterial.Texture> pictures = new HashMap<>();
    private final Map<List<Object>, Integer> items = new HashMap<>();

    GltfSurfaces(GltfJson json, GltfBuffer buffer, MeshOptions.Glass glass, Consumer<String> losses) {
        this.json = json;
        this.buffer = buffer;
        this.glass = glass;
        this.losses = losses;
    }

    /** Empty for a mesh that had no material in its file, and has not been given one. */
    OptionalInt indexOf(MeshMaterial material) {
        return materials.computeIfAbsent(material, each -> {
            JsonObject described = each.source()
                    .filter(source -> !source.json().isEmpty())
                    .map(source -> merged(each, source))
                    .orElseGet(() -> describe(each, glass));
            if (each.source()
                    .filter(source -> source.json().isEmpty()
                            && describe(source.unedited(), glass).equals(described))
                    .isPresent()) {
                return OptionalInt.empty();
            }
            if (each.isGlass() && !uses(described, Gltf.TRANSMISSION)) {
                losses.accept(
                        "glass was written as a partly opaque surface; as transmission it would refract, but fewer programs show that");
            }
            link(described);
            return OptionalInt.of(add("materials", described));
        });
    }

    private JsonObject merged(MeshMaterial material, MeshMaterial.Source source) {
        JsonObject original = Json.parse(source.json());
        adopt(original, source.pictures());
        boolean refracts = uses(original, Gltf.TRANSMISSION);
        JsonObject unedited =
                describe(source.unedited(), refracts ? MeshOptions.Glass.TRANSMISSION : MeshOptions.Glass.BLEND);
        JsonObject now = describe(material, refracts ? MeshOptions.Glass.TRANSMISSION : glass);
        if (!Objects.equals(unedited.get(SURFACE), now.get(SURFACE))
                && Json.child(original, "extensions").remove(Gltf.GLOSSY) != null) {
            // Readers prefer that extension, so it would hide the edit.
            original.add(SURFACE, unedited.get(SURFACE));
            losses.accept("specular and glossy materials that were edited became metallic and rough ones");
        }
        JsonObject result = SourceData.merged(original, unedited, now);
        JsonObject extensions = Json.child(result, "extensions");
        if (!material.isGlass()
                && material.settings().get(Material.ALPHA) == Material.Alpha.BLEND
                && extensions.has(Gltf.IOR)
                && !extensions.has(Gltf.TRANSMISSION)) {
            // Without it, Facet would read this as its own glass.
            extensions.add(Gltf.TRANSMISSION, object("transmissionFactor", 0));
        }
        return result;
    }

    /** Gives a file's material this writer's names for its pictures. A map whose picture is gone goes too. */
    private void adopt(JsonObject owner, Map<String, MeshMaterial.Texture> named) {
        for (String field : List.copyOf(owner.keySet())) {
            if (owner.get(field) instanceof JsonObject part && !field.equals("extras")) {
                if (part.get("index") instanceof JsonObject texture) {
                    JsonObject image = Json.child(texture, "source");
                    Optional.ofNullable(named.get(Json.text(image.get(SourceData.PICTURE), SourceData.PICTURE)))
                            .ifPresentOrElse(
                                    picture -> image.addProperty(SourceData.PICTURE, nameOf(picture)),
                                    () -> owner.remove(field));
                } else {
                    adopt(part, named);
                }
            }
        }
    }

    /** Puts numbers in place of textures, and declares the extensions. */
    private void link(JsonObject owner) {
        if (owner.get("index") instanceof JsonObject texture) {
            texture.addProperty("source", addImage(Json.child(texture, "source")));
            if (texture.has("sampler")) {
                texture.addProperty("sampler", add("samplers", Json.child(texture, "sampler")));
            }
            owner.addProperty("index", add("textures", texture));
        }
        Json.child(owner, "extensions").keySet().forEach(json::declare);
        owner.asMap().forEach((field, value) -> {
            if (value instanceof JsonObject part && !field.equals("extras")) {
                link(part);
            }
        });
    }

    private int addImage(JsonObject image) {
        return items.computeIfAbsent(List.of("images", image), absent -> {
            MeshMaterial.Texture picture =
                    requireNonNull(pictures.get(image.get(SourceData.PICTURE).getAsString()));
            JsonObject described = object(
                    "name",
                    picture.name(),
                    "mimeType",
                    picture.isPng() ? "image/png" : "image/jpeg",
                    "bufferView",
                    buffer.addFile(picture.file()));
            json.labelWithView(described, image);
            return json.add("images", described);
        });
    }

    private int add(String list, JsonObject item) {
        return items.computeIfAbsent(List.of(list, item), absent -> json.add(list, item));
    }

    private String nameOf(MeshMaterial.Texture picture) {
        pictures.put(picture.name(), picture);
        return picture.name();
    }

    private JsonObject describe(MeshMaterial material, MeshOptions.Glass glassAs) {
        Material settings = material.settings();
        SurfaceFactors factors = material.factors();
        JsonObject surface = object("metallicFactor", factors.metallic(), "roughnessFactor", factors.roughness());
        JsonObject result = object("name", material.name(), SURFACE, surface);
        addMap(surface, "baseColorTexture", material, Material.TEXTURE);
        addMap(surface, "metallicRoughnessTexture", material, Material.SURFACE_MAP);
        addMap(result, "occlusionTexture", material, Material.OCCLUSION_MAP);
        addMap(result, "emissiveTexture", material, Material.GLOW_MAP);
        addMap(result, "normalTexture", material, Material.NORMAL_MAP)
                .ifPresent(map -> map.addProperty("scale", settings.get(Material.NORMAL_STRENGTH)));
        Vec3 emission = factors.emission();
        double strength = Math.max(1, emission.largest());
        if (!emission.equals(Vec3.ZERO)) {
            result.add("emissiveFactor", JsonValues.element(Vec3.ofAxes(channel -> emission.get(channel) / strength)));
        }
        if (settings.get(Material.TWO_SIDED)) {
            result.addProperty("doubleSided", true);
        }
        boolean blendedGlass = material.isGlass() && glassAs == MeshOptions.Glass.BLEND;
        addAlpha(result, material, blendedGlass);
        if (settings.get(Material.UNLIT) >= 0.5) {
            // The specification lets it have none of the other extensions.
            GltfJson.extend(result, Gltf.UNLIT, object());
            return result;
        }
        if (strength > 1) {
            GltfJson.extend(result, Gltf.EMISSIVE_STRENGTH, object("emissiveStrength", strength));
        }
        if (material.isGlass()) {
            GltfJson.extend(result, Gltf.IOR, object("ior", factors.ior()));
        }
        if (material.isGlass() && !blendedGlass) {
            GltfJson.extend(result, Gltf.TRANSMISSION, object("transmissionFactor", factors.transparency()));
        }
        return result;
    }

    private static void addAlpha(JsonObject result, MeshMaterial material, boolean blendedGlass) {
        double alpha = blendedGlass ? material.opacity() : material.alpha();
        if (alpha < 1 || !material.color().equals(Vec3.ONE)) {
            Stream<Double> channels = Stream.of(
                    material.color().x(), material.color().y(), material.color().z(), alpha);
            result.getAsJsonObject(SURFACE)
                    .add("baseColorFactor", Json.array(channels.toList(), new NumberType(0, 1, 0.01)::toJson));
        }
        Material.Alpha mode =
                blendedGlass ? Material.Alpha.BLEND : material.settings().get(Material.ALPHA);
        Optional.ofNullable(Gltf.ALPHA_MODES.get(mode)).ifPresent(name -> result.addProperty("alphaMode", name));
        if (mode == Material.Alpha.CUTOUT) {
            result.addProperty("alphaCutoff", material.settings().get(Material.CUTOFF));
        }
    }

    private Optional<JsonObject> addMap(JsonObject owner, String field, MeshMaterial material, Param<String> map) {
        MeshMaterial.Texture texture = material.maps().get(map);
        if (texture == null) {
            return Optional.empty();
        }
        JsonObject use = object(
                "index",
                object(
                        "source",
                        object(SourceData.PICTURE, nameOf(texture)),
                        "sampler",
                        samplerOf(material.settings())));
        List<Double> placing = MeshSurfaces.placingOf(material.settings());
        if (material.settings().usesSecondUvs(map)) {
            use.addProperty("texCoord", 1);
        } else if (!placing.equals(MeshSurfaces.placingOf(Material.DEFAULT))) {
            GltfJson.extend(
                    use, Gltf.TRANSFORM, object("scale", placing.subList(0, 2), "offset", placing.subList(2, 4)));
        }
        owner.add(field, use);
        return Optional.of(use);
    }

    private static JsonObject samplerOf(Material settings) {
        boolean smooth = settings.get(Material.SMOOTH);
        return object(
                "magFilter",
                smooth ? GltfConstants.GL_LINEAR : GltfConstants.GL_NEAREST,
                "minFilter",
                smooth ? GltfConstants.GL_LINEAR_MIPMAP_LINEAR : GltfConstants.GL_NEAREST,
                "wrapS",
                requireNonNull(Gltf.WRAPS.get(settings.get(Material.WRAP_U))),
                "wrapT",
                requireNonNull(Gltf.WRAPS.get(settings.get(Material.WRAP_V))));
    }
}
