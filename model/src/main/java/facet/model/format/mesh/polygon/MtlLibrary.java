package facet.model.format.mesh.polygon;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.Sidecars;
import facet.model.format.spi.WordReader;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.param.Rgb;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The materials of an OBJ file. Each is held as JSON with a field for each statement: the rest of its line, or for a map
 * an object with its options and its file.
 */
public final class MtlLibrary {
    /** The field for a map's file as the library spells it, where that could not be read. */
    public static final String PATH = "path";

    /**
     * Blender and Facet write colours in linear light and normal maps as {@code map_Bump}. Most others write sRGB and
     * mean heights, and a comment with this word marks their materials in a library of Facet's.
     */
    public static final String SRGB = "sRGB";

    private static final Pattern OPTION =
            Pattern.compile("(?<!\\S)-(?:(?:[ost]|mm|bm|boost|texres)(?:\\s+[-+.\\d][-+.,\\deE]*(?!\\S)){1,3}"
                    + "|(?:blend[uv]|cc|clamp|imfchan|type|colorspace)\\s+\\S+)");
    private static final Pattern MAP = Pattern.compile("(?i)map_.*|bump|norm|disp|decal|refl");
    private static final List<String> KNOWN = List.of(
            "Kd", "Ks", "Ke", "Ns", "Ni", "d", "Tr", "Pr", "Pm", "map_Kd", "map_Ke", "map_d", "map_Bump", "norm");

    private final Path model;
    private final boolean linear;
    private final Monitor monitor;
    private final Set<String> libraries = new HashSet<>();
    private final JsonObject statements = new JsonObject();
    private final Map<List<Object>, Material> made = new HashMap<>();
    private final Map<String, Blob> files = new HashMap<>();

    /** For each material, the folder of its library as the model spells it, with its last slash. */
    private final Map<String, String> folders = new HashMap<>();

    private JsonObject current = new JsonObject();

    MtlLibrary(Path model, boolean linear, Monitor monitor) {
        this.model = model;
        this.linear = linear;
        this.monitor = monitor;
    }

    /** A line may name several libraries, and a name may hold spaces. */
    void add(String names) {
        for (String name : names.split("(?i)(?<=\\.mtl\"?)\\s+", -1)) {
            if (name.startsWith("#")) {
                return;
            }
            try {
                WordReader words = new WordReader(libraries.add(name) ? Texts.decode(Sidecars.read(model, name)) : "");
                words.forEach(keyword -> take(keyword, words, name), monitor.within(share -> 0));
            } catch (FacetException e) {
                monitor.warn("materials were left out: " + e.getMessage());
            }
        }
    }

    /** @param colored whether the vertices have colours */
    Material materialOf(String name, boolean colored) {
        return made.computeIfAbsent(List.of(name, colored), absent -> read(name, colored));
    }

    /** The statements of the other materials, by name. */
    JsonObject allBut(Set<String> names) {
        JsonObject others = statements.deepCopy();
        names.forEach(others::remove);
        return others;
    }

    private void take(String word, WordReader words, String library) {
        String rest = word.startsWith("#") ? words.restOfLine() : words.restOfStatement();
        String keyword = word.equalsIgnoreCase("bump")
                ? "map_Bump"
                : KNOWN.stream().filter(word::equalsIgnoreCase).findFirst().orElse(word);
        if (keyword.equalsIgnoreCase("newmtl")) {
            current = linear ? object() : object("#", SRGB);
            statements.add(rest, current);
            folders.put(rest, library.replaceAll("^\"|[^/\\\\]*$", ""));
        } else if (MAP.matcher(keyword).matches()) {
            JsonObject map = new JsonObject();
            OPTION.matcher(rest)
                    .results()
                    .map(option -> option.group().split("\\s+", 2))
                    .forEach(option -> map.addProperty(option[0], option[1]));
            map.addProperty(PATH, OPTION.matcher(rest).replaceAll("").trim());
            current.add(keyword, map);
        } else if (!keyword.startsWith("#") || rest.equals(SRGB)) {
            current.addProperty(keyword, rest);
        }
    }

    private Material read(String name, boolean colored) {
        if (!name.isEmpty() && !statements.has(name) && !statements.isEmpty()) {
            monitor.warn("the material '" + name + "' is in no library");
        }
        JsonObject json = Json.child(statements, name).deepCopy();
        // Tr counts the other way, and would contradict a d that is written after an edit.
        if (json.has("Tr") && !json.has("d")) {
            json.addProperty("d", Float.toString((float) (1 - numbers(json, "Tr", 0)[0])));
        }
        json.remove("Tr");
        Map<String, Blob> others = new HashMap<>();
        Material material = mapped(plain(json, colored), json, folders.getOrDefault(name, ""), others);
        return material.importedAs("obj", name, json.toString(), others);
    }

    private Material plain(JsonObject json, boolean colored) {
        boolean encoded = json.has("#");
        Material material = PolygonScene.plain(colored);
        if (json.has("Kd")) {
            double[] numbers = numbers(json, "Kd", 0.6, 0.6, 0.6);
            Vec3 color = colorOf(numbers)
                    .times(1 / VertexPools.rangeOf(Arrays.stream(numbers).max().orElse(0), false));
            material = material.with(Material.COLOR, encoded ? Rgb.ofEncoded(color) : Rgb.ofLinear(color));
        }
        double power = numbers(json, "Ns", 0)[0];
        double roughness = encoded || power <= 0 ? ImportSanitiser.roughnessOf(power) : 1 - Math.sqrt(power / 1000);
        material = ImportSanitiser.with(material, Material.ROUGHNESS, numbers(json, "Pr", roughness)[0]);
        material = ImportSanitiser.with(material, Material.METALLIC, numbers(json, "Pm", 0)[0]);
        return ImportSanitiser.withGlow(
                ImportSanitiser.withOpacity(material, numbers(json, "d", 1)[0]), colorOf(numbers(json, "Ke", 0)));
    }

    /** Puts each picture's name in place of its path. Those that are not drawn go into {@code others}. */
    private Material mapped(Material plain, JsonObject json, String folder, Map<String, Blob> others) {
        Map<String, Param<String>> drawn = Map.of(
                "map_Kd", Material.TEXTURE,
                "map_Ke", Material.GLOW_MAP,
                "norm", Material.NORMAL_MAP,
                "map_Bump", json.has("#") ? Material.HEIGHT_MAP : Material.NORMAL_MAP);
        boolean cutOut = json.has("map_d")
                && Objects.equals(
                        Json.child(json, "map_d").get(PATH),
                        Json.child(json, "map_Kd").get(PATH));
        Material material = cutOut && plain.get(Material.ALPHA) == Material.Alpha.OPAQUE
                ? plain.with(Material.ALPHA, Material.Alpha.CUTOUT)
                : plain;
        Optional<JsonObject> placing = Optional.empty();
        for (String keyword : json.keySet()) {
            if (json.get(keyword) instanceof JsonObject map) {
                String path = map.get(PATH).getAsString();
                Param<String> slot = drawn.getOrDefault(keyword, Material.TEXTURE);
                Material before = drawn.containsKey(keyword) ? material : Material.DEFAULT;
                Material after = ImportSanitiser.withPicture(
                        before, slot, Sidecars.nameOf(path), () -> fileOf(folder, path), monitor);
                if (after.get(slot).isEmpty()) {
                    continue;
                }
                map.remove(PATH);
                if (drawn.containsKey(keyword)) {
                    material = slot.equals(Material.NORMAL_MAP)
                            ? ImportSanitiser.with(after, Material.NORMAL_STRENGTH, numbers(map, "-bm", 1)[0])
                            : after;
                    placing = slot.equals(Material.TEXTURE) || placing.isEmpty() ? Optional.of(map) : placing;
                    map.addProperty(SourceData.PICTURE, after.get(slot));
                } else {
                    map.addProperty(SourceData.PICTURE, keyword + "/" + after.get(slot));
                    others.put(keyword + "/" + after.get(slot), fileOf(folder, path));
                    if (!(cutOut && keyword.equals("map_d"))) {
                        monitor.warn("maps other than those of colour, glow, height and normals are not drawn");
                    }
                }
            }
        }
        return placing.isPresent() ? sampled(material, placing.get()) : material;
    }

    private Material sampled(Material material, JsonObject map) {
        double[] scale = numbers(map, "-s", 1, 1);
        double[] offset = numbers(map, "-o", 0, 0);
        Material.Wrap wrap =
                new JsonPrimitive("on").equals(map.get("-clamp")) ? Material.Wrap.CLAMP : Material.Wrap.REPEAT;
        return ImportSanitiser.tiled(
                        ImportSanitiser.withMapsForColors(material),
                        scale[0],
                        scale.length > 1 ? scale[1] : 1,
                        offset[0],
                        offset.length > 1 ? offset[1] : 0)
                .with(Material.WRAP_U, wrap)
                .with(Material.WRAP_V, wrap);
    }

    /** A path leads from the library, which may lie in another folder than the model. */
    private Blob fileOf(String folder, String path) {
        String reference = Sidecars.from(folder, path);
        return files.computeIfAbsent(reference, absent -> new Blob(Sidecars.read(model, reference)));
    }

    /** One number stands for all three. */
    private static Vec3 colorOf(double[] numbers) {
        return Vec3.ofAxes(channel -> numbers[numbers.length < 3 ? 0 : channel]);
    }

    /** At least one. */
    private double[] numbers(JsonObject json, String keyword, double... absent) {
        try {
            double[] numbers = ObjReader.valuesOf(
                            json.has(keyword) ? json.get(keyword).getAsString() : "")
                    .stream()
                    .filter(word -> !word.equals("-halo"))
                    .mapToDouble(WordReader::number)
                    .toArray();
            return numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : absent;
        } catch (FacetException e) {
            monitor.warn("a material's " + keyword + " is not used: " + e.getMessage());
            return absent;
        }
    }
}
