package facet.model.format.gltf;

import static facet.model.format.gltf.GltfFile.item;
import static facet.model.format.gltf.GltfFile.number;
import static facet.model.format.gltf.GltfFile.numbers;
import static facet.model.format.gltf.GltfFile.text;
import static facet.model.format.gltf.GltfFile.vector;

import com.google.gson.JsonObject;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.model.GltfConstants;
import facet.model.base.Blob;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.format.source.Held;
import facet.model.format.spi.Sidecars;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.surface.Material;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Reads a glTF file's materials. Facet's maps share one sampler, UV set and transform: those of the first. */
final class GltfMaterials {

    /** @param turning a transform that a material cannot hold, to be applied to glTF's UVs instead */
    record Surface(String name, Material material, int uvSet, Matrix4dc turning) {}

    private final GltfFile file;
    private final Monitor monitor;
    private final Map<Optional<Integer>, Surface> surfaces = new HashMap<>();
    private final Map<Integer, Blob> images = new HashMap<>();

    GltfMaterials(GltfFile file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
    }

    /** glTF's own default is bare metal, which nobody who left the material out meant. */
    Surface surfaceOf(@Nullable Integer index) {
        return surfaces.computeIfAbsent(
                Optional.ofNullable(index),
                key -> index == null
                        ? new Surface("", Material.DEFAULT.with(Material.COLOR, new Rgb(0xffffff)), 0, new Matrix4d())
                        : read(GltfFile.tree(item(file.root.getMaterials(), index, "material"))
                                .getAsJsonObject()));
    }

    private Surface read(JsonObject json) {
        JsonObject pbr = Json.child(json, "pbrMetallicRoughness");
        if (Json.child(json, "extensions").has("KHR_materials_pbrSpecularGlossiness")) {
            pbr = asRough(extension(json, "KHR_materials_pbrSpecularGlossiness"));
        }
        Map<Param<String>, JsonObject> maps = new LinkedHashMap<>();
        maps.put(Material.TEXTURE, Json.child(pbr, "baseColorTexture"));
        maps.put(Material.NORMAL_MAP, Json.child(json, "normalTexture"));
        maps.put(Material.SURFACE_MAP, Json.child(pbr, "metallicRoughnessTexture"));
        maps.put(Material.GLOW_MAP, Json.child(json, "emissiveTexture"));
        maps.put(Material.OCCLUSION_MAP, Json.child(json, "occlusionTexture"));
        maps.values().removeIf(JsonObject::isEmpty);
        JsonObject first = maps.values().stream().findFirst().orElseGet(JsonObject::new);
        Material material = maps.isEmpty() ? plain(json, pbr) : sampled(plain(json, pbr), first);
        for (Map.Entry<Param<String>, JsonObject> map : maps.entrySet()) {
            if (uvSetOf(map.getValue()) == uvSetOf(first)) {
                material = withMap(material, map.getKey(), map.getValue());
            } else {
                monitor.warn("maps that use another UV set than their material's first were left out");
            }
            if (!placingOf(map.getValue()).equals(placingOf(first))) {
                monitor.warn("the maps of a material all took the tiling of its first");
            }
        }
        if (number(Json.child(json, "occlusionTexture"), "strength", 1) != 1
                || extension(json, "KHR_materials_transmission").has("transmissionTexture")) {
            monitor.warn("occlusion strengths and transmission maps were left out");
        }
        String name = json.has("name") ? Json.text(json.get("name"), "name") : "";
        Matrix4d placing = placingOf(first);
        return placing.m01() == 0 && placing.m10() == 0
                ? new Surface(name, tiled(material, placing), uvSetOf(first), new Matrix4d())
                : new Surface(name, material, uvSetOf(first), placing);
    }

    private Material plain(JsonObject json, JsonObject pbr) {
        double[] color = numbers(pbr, "baseColorFactor", 1, 1, 1, 1);
        Material.Alpha alpha =
                switch (json.has("alphaMode") ? json.get("alphaMode").getAsString() : "") {
                    case "MASK" -> Material.Alpha.CUTOUT;
                    case "BLEND" -> Material.Alpha.BLEND;
                    default -> Material.Alpha.OPAQUE;
                };
        double opacity = color[3];
        double glass = number(extension(json, "KHR_materials_transmission"), "transmissionFactor", 0);
        if (file.isFacets() && glass == 0 && Json.child(json, "extensions").has("KHR_materials_ior")) {
            // Facet's own glass, which it wrote as a blended surface.
            glass = 1 - opacity;
            opacity = 1;
            alpha = Material.Alpha.OPAQUE;
        }
        Material material = Material.DEFAULT
                .with(Material.COLOR, Rgb.ofLinear(vector(color)))
                .with(Material.ALPHA, alpha)
                .with(
                        Material.TWO_SIDED,
                        json.has("doubleSided") && json.get("doubleSided").getAsBoolean());
        Map<Param<Double>, Double> numbers = Map.of(
                Material.ROUGHNESS, number(pbr, "roughnessFactor", 1),
                Material.METALLIC, number(pbr, "metallicFactor", 1),
                Material.OPACITY, opacity,
                Material.CUTOFF, number(json, "alphaCutoff", 0.5),
                Material.TRANSPARENCY, glass,
                Material.IOR, number(extension(json, "KHR_materials_ior"), "ior", 1.5),
                Material.NORMAL_STRENGTH, number(Json.child(json, "normalTexture"), "scale", 1),
                Material.UNLIT, Json.child(json, "extensions").has("KHR_materials_unlit") ? 1.0 : 0.0);
        for (Map.Entry<Param<Double>, Double> each : numbers.entrySet()) {
            material = Held.with(material, each.getKey(), each.getValue());
        }
        return Held.withGlow(
                material,
                vector(numbers(json, "emissiveFactor", 0, 0, 0))
                        .times(number(extension(json, "KHR_materials_emissive_strength"), "emissiveStrength", 1)));
    }

    private JsonObject asRough(JsonObject glossy) {
        monitor.warn("specular and glossy materials kept their diffuse colour and gloss, and nothing else");
        JsonObject pbr = new JsonObject();
        pbr.addProperty("metallicFactor", 0);
        pbr.addProperty(
                "roughnessFactor",
                glossy.has("specularGlossinessTexture") ? 0.6 : 1 - number(glossy, "glossinessFactor", 1));
        Optional.ofNullable(glossy.get("diffuseFactor")).ifPresent(color -> pbr.add("baseColorFactor", color));
        pbr.add("baseColorTexture", Json.child(glossy, "diffuseTexture"));
        return pbr;
    }

    private Material sampled(Material material, JsonObject map) {
        Integer index = textureOf(map).getSampler();
        Sampler sampler = index == null ? new Sampler() : item(file.root.getSamplers(), index, "sampler");
        return material.with(Material.WRAP_U, wrapOf(sampler.getWrapS()))
                .with(Material.WRAP_V, wrapOf(sampler.getWrapT()))
                .with(Material.SMOOTH, !Objects.equals(sampler.getMagFilter(), GltfConstants.GL_NEAREST));
    }

    private static Material.Wrap wrapOf(@Nullable Integer mode) {
        return switch (Objects.requireNonNullElse(mode, GltfConstants.GL_REPEAT)) {
            case GltfConstants.GL_CLAMP_TO_EDGE -> Material.Wrap.CLAMP;
            case GltfConstants.GL_MIRRORED_REPEAT -> Material.Wrap.MIRROR;
            default -> Material.Wrap.REPEAT;
        };
    }

    private Material withMap(Material material, Param<String> param, JsonObject map) {
        Texture texture = textureOf(map);
        Integer index = Optional.ofNullable(texture.getSource())
                .or(() -> GltfFile.extension(texture, "EXT_texture_webp").map(webp -> Json.integer(webp, "source")))
                .orElse(null);
        if (index == null) {
            monitor.warn("textures that are compressed for GPUs were left out");
            return material;
        }
        Image image = item(file.root.getImages(), index, "image");
        String name = Stream.of(Sidecars.nameOf(text(image.getUri())), text(image.getName()))
                .filter(each -> !each.isBlank())
                .findFirst()
                .orElse("image " + index);
        String ending = name.matches("(?is).*\\.(png|jpe?g|gif|bmp|tiff?|tga|webp|ktx2|dds)")
                ? ""
                : switch (text(image.getMimeType())) {
                    case "image/jpeg" -> ".jpg";
                    case "image/webp" -> ".webp";
                    default -> ".png";
                };
        return Held.withPicture(
                material, param, name + ending, () -> images.computeIfAbsent(index, absent -> bytesOf(image)), monitor);
    }

    private Blob bytesOf(Image image) {
        if (image.getUri() != null) {
            return new Blob(file.beside(image.getUri()));
        }
        ByteBuffer view = file.view(image.getBufferView());
        byte[] bytes = new byte[view.limit()];
        view.get(bytes);
        return new Blob(bytes);
    }

    private Texture textureOf(JsonObject map) {
        return item(file.root.getTextures(), Json.integer(map, "index"), "texture");
    }

    /** Facet's V runs upwards, so its offset counts from the other edge. */
    private static Material tiled(Material material, Matrix4dc placing) {
        return Held.tiled(material, placing.m00(), placing.m11(), placing.m30(), 1 - placing.m11() - placing.m31());
    }

    private static Matrix4d placingOf(JsonObject map) {
        JsonObject transform = extension(map, "KHR_texture_transform");
        double[] offset = numbers(transform, "offset", 0, 0);
        double[] scale = numbers(transform, "scale", 1, 1);
        return new Matrix4d()
                .translation(offset[0], offset[1], 0)
                .rotateZ(-number(transform, "rotation", 0))
                .scale(scale[0], scale[1], 1);
    }

    private static int uvSetOf(JsonObject map) {
        return (int) number(extension(map, "KHR_texture_transform"), "texCoord", number(map, "texCoord", 0));
    }

    private static JsonObject extension(JsonObject owner, String name) {
        return Json.child(Json.child(owner, "extensions"), name);
    }
}
