package facet.model.format.mesh.gltf;

import static facet.model.format.mesh.gltf.GltfJson.extension;
import static facet.model.format.mesh.gltf.GltfJson.index;
import static facet.model.format.mesh.gltf.GltfJson.integer;
import static facet.model.format.mesh.gltf.GltfJson.number;
import static facet.model.format.mesh.gltf.GltfJson.numbers;
import static facet.model.format.mesh.gltf.GltfJson.text;
import static facet.model.format.mesh.gltf.GltfJson.uses;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import de.javagl.jgltf.model.GltfConstants;
import facet.model.base.Blob;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.Sidecars;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.param.Rgb;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * Reads a glTF file's materials. Facet's maps share the sampler of the first, and lie on two UV sets at most. Each
 * material also keeps its own JSON, with every texture's sampler and image in place of its number.
 */
final class GltfMaterials {
    /** Where a map lies: on one of the file's UV sets, after a transform. */
    record Placing(int uvSet, Matrix4dc transform) {
        static final Placing PLAIN = new Placing(0, new Matrix4d());

        boolean turns() {
            return transform.m01() != 0 || transform.m10() != 0;
        }
    }

    /**
     * Each placing has the transform that the material cannot hold, to be applied to glTF's UVs instead.
     *
     * @param first its set changes places with set 0
     */
    record Surface(String name, Material material, Placing first, Optional<Placing> second) {}

    private final GltfFile file;
    private final GltfLabels labels;
    private final Monitor monitor;
    private final Map<Optional<Integer>, Surface> surfaces = new HashMap<>();
    private final Map<Integer, Blob> images = new HashMap<>();

    GltfMaterials(GltfFile file, GltfLabels labels, Monitor monitor) {
        this.file = file;
        this.labels = labels;
        this.monitor = monitor;
    }

    /** glTF's own default is bare metal, which nobody who left the material out meant. */
    Surface surfaceOf(@Nullable Integer index) {
        return surfaces.computeIfAbsent(
                Optional.ofNullable(index),
                key -> index == null
                        ? new Surface(
                                "",
                                Material.DEFAULT
                                        .with(Material.COLOR, new Rgb(0xffffff))
                                        .importedAs("gltf", "", "", Map.of()),
                                Placing.PLAIN,
                                Optional.empty())
                        : read(index));
    }

    private Surface read(int index) {
        JsonObject json = file.json.item("materials", index);
        JsonObject pbr = Json.child(json, "pbrMetallicRoughness");
        if (uses(json, Gltf.GLOSSY)) {
            pbr = asRough(extension(json, Gltf.GLOSSY));
        }
        Map<Param<String>, JsonObject> maps = new LinkedHashMap<>();
        maps.put(Material.TEXTURE, Json.child(pbr, "baseColorTexture"));
        maps.put(Material.NORMAL_MAP, Json.child(json, "normalTexture"));
        maps.put(Material.SURFACE_MAP, Json.child(pbr, "metallicRoughnessTexture"));
        maps.put(Material.GLOW_MAP, Json.child(json, "emissiveTexture"));
        maps.put(Material.OCCLUSION_MAP, Json.child(json, "occlusionTexture"));
        maps.values().removeIf(JsonObject::isEmpty);
        List<Placing> placings =
                maps.values().stream().map(GltfMaterials::placingOf).distinct().toList();
        Placing first = placings.stream().findFirst().orElse(Placing.PLAIN);
        Optional<Placing> second = placings.stream().skip(1).findFirst();
        if (placings.size() > 2) {
            monitor.warn("maps that lie in a third way are drawn on their material's first or second UV set");
        }
        if (number(Json.child(json, "occlusionTexture"), "strength", 1) != 1
                || extension(json, Gltf.TRANSMISSION).has("transmissionTexture")) {
            monitor.warn("occlusion strengths and transmission maps are not drawn, but are kept for glTF");
        }
        Material material = maps.isEmpty()
                ? plain(json, pbr)
                : sampled(plain(json, pbr), maps.values().iterator().next());
        Map<Integer, String> shown = new HashMap<>();
        for (Map.Entry<Param<String>, JsonObject> map : maps.entrySet()) {
            Placing own = placingOf(map.getValue());
            material = withMap(material, map.getKey(), map.getValue());
            shown.put(Json.integer(map.getValue(), "index"), material.get(map.getKey()));
            if (second.filter(other ->
                            other.equals(own) || (other.uvSet() == own.uvSet() && own.uvSet() != first.uvSet()))
                    .isPresent()) {
                material = material.with(requireNonNull(Material.SECOND_UVS.get(map.getKey())), true);
            }
        }
        String name = text(json, "name");
        JsonObject original = labels.whole(json);
        Map<String, Blob> others = new HashMap<>();
        inlineTextures(original, first, shown, others);
        return new Surface(
                name,
                (first.turns() ? material : tiled(material, first.transform()))
                        .importedAs("gltf", name, original.toString(), others),
                first.turns() ? first : new Placing(first.uvSet(), new Matrix4d()),
                second);
    }

    /**
     * Every field that names a texture ends in that word, in extensions too.
     *
     * @param shown the material's names for the pictures that it draws, by texture
     * @param others gets the pictures that it does not draw
     */
    private void inlineTextures(JsonObject owner, Placing first, Map<Integer, String> shown, Map<String, Blob> others) {
        owner.asMap().forEach((field, value) -> {
            if (value instanceof JsonObject map && field.endsWith("Texture") && map.has("index")) {
                int index = Json.integer(map, "index");
                JsonObject texture = labels.of(file.json.item("textures", index));
                Optional.ofNullable(index(textureOf(map), "sampler"))
                        .ifPresent(
                                sampler -> texture.add("sampler", labels.whole(file.json.item("samplers", sampler))));
                JsonObject image = imageOf(map)
                        .map(source -> labels.withView(file.json.item("images", source)))
                        .orElseGet(JsonObject::new);
                if (!shown.containsKey(index)) {
                    withMap(Material.DEFAULT, Material.TEXTURE, map)
                            .pictures()
                            .values()
                            .forEach(picture -> others.put("texture/" + index, picture));
                }
                image.addProperty(SourceData.PICTURE, shown.getOrDefault(index, "texture/" + index));
                texture.add("source", image);
                map.add("index", texture);
                renumber(map, first);
            } else if (value instanceof JsonObject part && !field.equals("extras")) {
                inlineTextures(part, first, shown, others);
            }
        });
    }

    /** Follows the geometry, whose set 0 is the first map's, with any turn worked in. */
    private void renumber(JsonObject map, Placing first) {
        Placing own = placingOf(map);
        if (first.turns() && own.uvSet() == first.uvSet()) {
            map.remove("extensions");
            if (!own.equals(first)) {
                monitor.warn("maps that share a UV set with one that is turned will be written with its tiling");
            }
        }
        if (first.uvSet() != 0) {
            extension(map, Gltf.TRANSFORM).remove("texCoord");
            map.addProperty("texCoord", swapped(own.uvSet(), first.uvSet()));
        }
    }

    /** The number of a UV set once another has changed places with set 0. */
    static int swapped(int uvSet, int first) {
        return uvSet == first ? 0 : uvSet == 0 ? first : uvSet;
    }

    private Material plain(JsonObject json, JsonObject pbr) {
        double[] color = numbers(pbr, "baseColorFactor", 1, 1, 1, 1);
        Material.Alpha alpha = Gltf.decode(Gltf.ALPHA_MODES, text(json, "alphaMode"), Material.Alpha.OPAQUE);
        double opacity = color[3];
        double glass = number(extension(json, Gltf.TRANSMISSION), "transmissionFactor", 0);

        if (file.isFacets()
                && alpha == Material.Alpha.BLEND
                && uses(json, Gltf.IOR)
                && !uses(json, Gltf.TRANSMISSION)) {
            // Facet's own glass, which it wrote as a blended surface.
            glass = 1 - opacity;
            opacity = 1;
            alpha = Material.Alpha.OPAQUE;
        }
        Material material = Material.DEFAULT
                .with(Material.COLOR, Rgb.ofLinear(Vec3.of(color)))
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
                Material.IOR, number(extension(json, Gltf.IOR), "ior", 1.5),
                Material.NORMAL_STRENGTH, number(Json.child(json, "normalTexture"), "scale", 1),
                Material.UNLIT, uses(json, Gltf.UNLIT) ? 1.0 : 0.0);
        for (Map.Entry<Param<Double>, Double> each : numbers.entrySet()) {
            material = ImportSanitiser.with(material, each.getKey(), each.getValue());
        }
        return ImportSanitiser.withGlow(
                material,
                Vec3.of(numbers(json, "emissiveFactor", 0, 0, 0))
                        .times(number(extension(json, Gltf.EMISSIVE_STRENGTH), "emissiveStrength", 1)));
    }

    private JsonObject asRough(JsonObject glossy) {
        monitor.warn("specular and glossy materials are drawn with their diffuse colour and gloss alone");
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
        Integer index = index(textureOf(map), "sampler");
        JsonObject sampler = index == null ? new JsonObject() : file.json.item("samplers", index);
        return material.with(
                        Material.WRAP_U, Gltf.decode(Gltf.WRAPS, integer(sampler, "wrapS", 0), Material.Wrap.REPEAT))
                .with(Material.WRAP_V, Gltf.decode(Gltf.WRAPS, integer(sampler, "wrapT", 0), Material.Wrap.REPEAT))
                .with(Material.SMOOTH, integer(sampler, "magFilter", 0) != GltfConstants.GL_NEAREST);
    }

    private Material withMap(Material material, Param<String> param, JsonObject map) {
        Integer index = imageOf(map).orElse(null);
        if (index == null) {
            monitor.warn("textures that are compressed for GPUs were left out");
            return material;
        }
        JsonObject image = file.json.item("images", index);
        String name = Stream.of(Sidecars.nameOf(text(image, "uri")), text(image, "name"))
                .filter(each -> !each.isBlank())
                .findFirst()
                .orElse("image " + index);
        String ending = name.matches("(?is).*\\.(png|jpe?g|gif|bmp|tiff?|tga|webp|ktx2|dds)")
                ? ""
                : switch (text(image, "mimeType")) {
                    case "image/jpeg" -> ".jpg";
                    case "image/webp" -> ".webp";
                    default -> ".png";
                };
        return ImportSanitiser.withPicture(
                material, param, name + ending, () -> images.computeIfAbsent(index, absent -> bytesOf(image)), monitor);
    }

    private Optional<Integer> imageOf(JsonObject map) {
        JsonObject texture = textureOf(map);
        return Optional.ofNullable(index(texture.has("source") ? texture : extension(texture, Gltf.WEBP), "source"));
    }

    private Blob bytesOf(JsonObject image) {
        if (image.has("uri")) {
            return new Blob(file.beside(text(image, "uri")));
        }
        ByteBuffer view = file.view(index(image, "bufferView"));
        byte[] bytes = new byte[view.limit()];
        view.get(bytes);
        return new Blob(bytes);
    }

    private JsonObject textureOf(JsonObject map) {
        return file.json.item("textures", Json.integer(map, "index"));
    }

    /** Facet's V runs upwards, so its offset counts from the other edge. */
    private static Material tiled(Material material, Matrix4dc placing) {
        return ImportSanitiser.tiled(
                material, placing.m00(), placing.m11(), placing.m30(), 1 - placing.m11() - placing.m31());
    }

    private static Placing placingOf(JsonObject map) {
        JsonObject transform = extension(map, Gltf.TRANSFORM);
        double[] offset = numbers(transform, "offset", 0, 0);
        double[] scale = numbers(transform, "scale", 1, 1);
        return new Placing(
                (int) number(transform, "texCoord", number(map, "texCoord", 0)),
                new Matrix4d()
                        .translation(offset[0], offset[1], 0)
                        .rotateZ(0 - number(transform, "rotation", 0))
                        .scale(scale[0], scale[1], 1));
    }
}
