package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.format.spi.Sidecars;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The standard material's keys, to and from a {@link Material}. */
final class MaterialJson {
    static final String PARAMS = "shaderParams";

    /** Among what is kept, and never written: the keys of the pictures that were found. */
    private static final String SHOWN = "facet.shown";

    private static final double SPECULAR = 0.6;
    private static final double POWER = 40;

    private static final List<Map.Entry<String, Param<Rgb>>> COLORS = List.of(
            Map.entry("color", Material.COLOR),
            Map.entry("multiplyColor", Material.TINT),
            Map.entry("addColor", Material.HIGHLIGHT),
            Map.entry("backface_color", Material.BACK_COLOR));
    private static final List<Map.Entry<String, Param<Double>>> AMOUNTS = List.of(
            Map.entry("ambient", Material.AMBIENT),
            Map.entry("emissive", Material.UNLIT),
            Map.entry("normal_strength", Material.NORMAL_STRENGTH));
    private static final List<Map.Entry<String, Param<Boolean>>> FLAGS = List.of(
            Map.entry("flat_shading", Material.FLAT),
            Map.entry("has_bone", Material.SKINNED),
            Map.entry("weight_debug", Material.SHOW_WEIGHTS),
            Map.entry("backface_debug", Material.SHOW_BACKS),
            Map.entry("use_fog", Material.FOG));

    /** A picture, and the flag that turns it on. */
    private record Image(String key, String flag, Param<String> map) {}

    private static final List<Image> IMAGES = List.of(
            new Image("texture", "use_texture", Material.TEXTURE),
            new Image("normal_texture", "use_normal_map", Material.NORMAL_MAP));

    private MaterialJson() {}

    /** Changes what a material object names, but for its pictures. This is also what checks it. */
    static Material apply(JsonField material, Material base) {
        JsonField params = material.get(PARAMS);
        ParamValues values = params.isObject() ? standard(params, base.values()) : base.values();
        JsonField own = material.get(OwnValues.KEY);
        ParamValues all = OwnValues.apply(own.get("material"), values);
        for (Param<String> map : Material.PICTURES) {
            all = all.with(map, base.get(map));
        }
        return new Material(all, base.pictures(), OwnValues.apply(own.get("pattern"), base.pattern()));
    }

    /** The same, with the pictures whose files it names. One that cannot be read is reported and left out. */
    static Material apply(JsonField material, Material base, Function<String, Blob> files) {
        Material result = apply(material, base);
        for (Image image : IMAGES) {
            JsonField file = material.get(PARAMS).get(image.key());
            if (material.get(PARAMS).get(image.flag()).amount().orElse(1.0) == 0) {
                result = result.with(image.map(), "");
            } else if (namesFile(file)) {
                String name = file.json().getAsString();
                try {
                    result = result.withPicture(image.map(), Sidecars.nameOf(name), files.apply(name));
                } catch (FacetException e) {
                    file.warn(FacetException.describe(e) + "; drawn without it");
                }
            }
        }
        return result;
    }

    /** Notes in what is kept which pictures it showed, which tells one that the user removes from one that was missing. */
    static JsonObject noting(Material shown, JsonObject kept) {
        JsonObject keys = new JsonObject();
        IMAGES.stream()
                .filter(image -> !shown.get(image.map()).isEmpty())
                .forEach(image -> keys.addProperty(image.key(), true));
        Json.nest(kept, SHOWN, keys);
        return kept;
    }

    /** Keys whose values still hold stay as the file had them. The id is left to the caller. */
    static JsonObject write(Material material, JsonField kept, Monitor losses) {
        Material before = apply(kept, Material.DEFAULT);
        JsonObject params = kept.get(PARAMS).without();
        Predicate<Param<?>> changed = param -> !material.get(param).equals(before.get(param));
        for (Map.Entry<String, Param<Rgb>> key : COLORS) {
            boolean isBase = key.getValue().equals(Material.COLOR);
            if (changed.test(key.getValue())
                    || (isBase && (!kept.isPresent() || changed.test(Material.TEXTURE_WEIGHT)))) {
                JsonArray rgba =
                        JsonPrinter.tidyNumbers(material.get(key.getValue()).encoded());
                double alpha = isBase
                        ? material.get(Material.TEXTURE_WEIGHT)
                        : key.getValue().equals(Material.HIGHLIGHT) ? 0 : 1;
                rgba.add(JsonPrinter.number(alpha));
                params.add(key.getKey(), rgba);
            }
        }
        AMOUNTS.stream()
                .filter(key -> changed.test(key.getValue()))
                .forEach(key -> params.add(key.getKey(), JsonPrinter.number(material.get(key.getValue()))));
        FLAGS.stream()
                .filter(key -> changed.test(key.getValue()))
                .forEach(key -> params.addProperty(key.getKey(), material.get(key.getValue()) ? 1 : 0));
        if (changed.test(Material.ROUGHNESS)) {
            double roughness = material.get(Material.ROUGHNESS);
            double specular = (1 - roughness) / (1 - roughness(1, POWER));
            params.add("specular", JsonPrinter.number(JsonPrinter.tidy(Math.min(1, specular))));
            params.add(
                    "power",
                    JsonPrinter.number(
                            specular <= 1
                                    ? POWER
                                    : JsonPrinter.tidy((Math.pow(Math.max(roughness, 0.01), -4) - 1) / 2)));
        }
        IMAGES.stream()
                .filter(image -> kept.get(SHOWN).get(image.key()).isPresent()
                        && material.get(image.map()).isEmpty())
                .forEach(image -> params.addProperty(image.flag(), 0));
        ParamValues values = material.values();
        for (Param<String> map : Material.PICTURES) {
            if (!material.get(map).isEmpty()) {
                losses.warn("the format holds no pictures, so '" + material.get(map) + "' was not written");
            }
            values = values.with(map, "");
        }
        JsonObject own = new JsonObject();
        Json.nest(
                own,
                "material",
                OwnValues.differences(values, standard(JsonField.of(params), Material.SCHEMA.defaults())));
        Json.nest(own, "pattern", OwnValues.differences(material.pattern(), Material.DEFAULT.pattern()));
        JsonObject json = kept.without("id", PARAMS, OwnValues.KEY, SHOWN);
        json.add(PARAMS, params);
        Json.nest(json, OwnValues.KEY, own);
        JsonField.of(own)
                .get("material")
                .without(Material.WIREFRAME.key())
                .keySet()
                .forEach(key -> losses.warn("only Facet will read the materials' '" + key + "'"));
        if (own.has("pattern")) {
            losses.warn("only Facet will read the materials' generated textures");
        }
        return json;
    }

    /** A Phong exponent is a quarter of the Blinn one, whose lobe is matched. A weak highlight makes a surface rougher. */
    static double roughness(double specular, double power) {
        return Math.rint(1e4 * (1 - specular * (1 - Math.pow(2 * power + 1, -0.25)))) / 1e4;
    }

    private static ParamValues standard(JsonField params, ParamValues base) {
        ParamValues values = base;
        for (Map.Entry<String, Param<Rgb>> key : COLORS) {
            JsonField field = params.get(key.getKey());
            double[] rgba = field.numbers(field.items().size() == 3 ? 3 : 4).orElse(new double[0]);
            if (rgba.length > 0) {
                values = values.with(key.getValue(), Rgb.ofEncoded(Vec3.ofAxes(channel -> rgba[channel])));
                if (Arrays.stream(rgba, 0, 3).anyMatch(channel -> channel < 0 || channel > 1)) {
                    field.warn("acts as " + values.get(key.getValue()));
                }
            }
            if (rgba.length == 4 && key.getValue().equals(Material.COLOR)) {
                values = OwnValues.clamped(values, Material.TEXTURE_WEIGHT, rgba[3], field.at(3));
            }
        }
        for (Map.Entry<String, Param<Double>> key : AMOUNTS) {
            JsonField field = params.get(key.getKey());
            values =
                    OwnValues.clamped(values, key.getValue(), field.amount().orElse(values.get(key.getValue())), field);
        }
        for (Map.Entry<String, Param<Boolean>> key : FLAGS) {
            values = values.with(
                    key.getValue(),
                    params.get(key.getKey()).amount().map(flag -> flag != 0).orElse(values.get(key.getValue())));
        }
        if (params.get("specular").isPresent() || params.get("power").isPresent()) {
            values = values.with(
                    Material.ROUGHNESS,
                    roughness(
                            within(params.get("specular"), SPECULAR, 1),
                            within(params.get("power"), POWER, Double.MAX_VALUE)));
        }
        checkUnused(params);
        return values;
    }

    private static double within(JsonField field, double otherwise, double max) {
        double given = field.number().orElse(otherwise);
        return OwnValues.held(given, Math.max(0, Math.min(max, given)), field);
    }

    private static void checkUnused(JsonField params) {
        for (Image image : IMAGES) {
            if (params.get(image.flag()).amount().orElse(0.0) != 0 && !namesFile(params.get(image.key()))) {
                params.get(image.flag()).warn("is on, but '" + image.key() + "' names no picture; drawn without one");
            }
        }
        params.get("fog_mode").integer(0, 2);
        Stream.of("fog_near", "fog_far", "fog_density")
                .forEach(key -> params.get(key).number());
        Stream.of("fog_color", "light").forEach(key -> params.get(key).numbers());
        Stream.of("fog_mode", "fog_near", "fog_far", "fog_density", "fog_color", "light")
                .map(params::get)
                .filter(JsonField::isPresent)
                .forEach(field -> field.warn("is kept, but has no effect: lights and fog belong to the whole scene"));
    }

    private static boolean namesFile(JsonField field) {
        return field.json() instanceof JsonPrimitive value
                && value.isString()
                && !value.getAsString().isBlank();
    }
}
