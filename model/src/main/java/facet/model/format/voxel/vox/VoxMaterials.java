package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.base.Maps;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.PaletteEntry.Medium;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** MagicaVoxel's materials, to and from palette entries. */
final class VoxMaterials {
    /** That of a material that nobody has changed. */
    private static final double USUAL_DENSITY = 0.05;

    /** The values of {@code _media_type}, in the order that {@code _media} numbers them. */
    private static final List<String> MEDIA = List.of("_absorb", "_scatter", "_emit");

    private VoxMaterials() {}

    /** The editor writes every slider of every material; only those of its {@code _type} count. */
    static PaletteEntry entry(Rgb color, Map<String, String> material) {
        String type = material.getOrDefault("_type", "_diffuse");
        boolean blend = type.equals("_blend");
        PaletteEntry entry = PaletteEntry.of(color);
        // Older files give the main slider of any type as _weight.
        double weight = blend ? 0 : number(material, "_weight", 0);
        if (blend || type.equals("_metal") || type.equals("_plastic")) {
            entry = with(
                    entry, PaletteEntry.METALLIC, type.equals("_plastic") ? 0 : number(material, "_metal", weight));
            entry = with(entry, PaletteEntry.ROUGHNESS, number(material, "_rough", 0.1));
            entry = with(entry, PaletteEntry.SPECULAR, number(material, "_sp", 1 + number(material, "_spec", 0)) - 1);
        }
        if (blend || type.equals("_glass") || type.equals("_media")) {
            entry = with(
                    entry,
                    PaletteEntry.TRANSPARENCY,
                    number(material, "_trans", number(material, "_alpha", type.equals("_media") ? 0.5 : weight)));
            entry = with(entry, PaletteEntry.IOR, number(material, "_ri", 1 + number(material, "_ior", 0.3)));
            entry = with(entry, PaletteEntry.ROUGHNESS, number(material, "_rough", 0.1));
            entry = withMedium(entry, material, type.equals("_media"));
        }
        if (blend || type.equals("_emit")) {
            entry = with(
                    entry,
                    PaletteEntry.EMISSION,
                    number(material, "_emit", weight) * power(number(material, "_flux", 0)));
        }
        return entry;
    }

    private static PaletteEntry withMedium(PaletteEntry entry, Map<String, String> material, boolean cloud) {
        String kind = material.getOrDefault("_media_type", material.getOrDefault("_media", "0"));
        Medium medium = switch (kind) {
            case "2", "_emit" -> Medium.GLOW;
            case "1", "_scatter", "3", "_sss" -> cloud ? Medium.CLOUD : Medium.SCATTER;
            default -> cloud ? Medium.CLOUD : number(material, "_d", 0) > 0 ? Medium.ABSORB : Medium.NONE;
        };
        PaletteEntry filled = with(
                entry.with(PaletteEntry.MEDIUM, medium), PaletteEntry.DENSITY, number(material, "_d", USUAL_DENSITY));
        return with(filled, PaletteEntry.PHASE, number(material, "_g", 0)).inEffect();
    }

    /** Only a blend has metal, a specular share or emission beside a medium, and a blend has a surface. */
    static boolean givesCloudASurface(PaletteEntry entry) {
        return entry.isGlass()
                && entry.values().get(PaletteEntry.MEDIUM) == Medium.CLOUD
                && Stream.of(PaletteEntry.METALLIC, PaletteEntry.SPECULAR, PaletteEntry.EMISSION)
                        .anyMatch(param -> entry.get(param) > 0);
    }

    /** The inverse of {@link #entry}. It changes as little as it can of the material that the file had. */
    static Map<String, String> fields(PaletteEntry entry, Map<String, String> kept) {
        Map<String, String> sliders = sliders(entry);
        Map<String, String> all = VoxOutput.edited(kept, Map.of(), sliders);
        List<String> plainest = entry.isGlass() ? List.of("_media", "_glass") : List.of("_diffuse", "_metal", "_emit");
        return Stream.concat(
                        Stream.of(kept, VoxOutput.edited(kept, sliders(entry(entry.color(), kept)), sliders), all),
                        plainest.stream().map(type -> Maps.with(all, "_type", type)))
                .filter(material -> entry(entry.color(), material).equals(entry))
                .findFirst()
                .orElse(Maps.with(all, "_type", "_blend"));
    }

    private static Map<String, String> sliders(PaletteEntry entry) {
        double emission = entry.get(PaletteEntry.EMISSION);
        int flux = IntStream.range(0, 4)
                .filter(level -> power(level) >= emission)
                .findFirst()
                .orElse(4);
        Map<String, Double> numbers = Map.of(
                "_rough", entry.get(PaletteEntry.ROUGHNESS),
                "_metal", entry.get(PaletteEntry.METALLIC),
                "_sp", rounded(1 + entry.get(PaletteEntry.SPECULAR)),
                "_trans", entry.get(PaletteEntry.TRANSPARENCY),
                "_alpha", entry.get(PaletteEntry.TRANSPARENCY),
                "_ri", entry.get(PaletteEntry.IOR),
                "_ior", rounded(entry.get(PaletteEntry.IOR) - 1),
                "_emit", emission / power(flux),
                "_flux", (double) flux);
        Map<String, String> material = new HashMap<>();
        numbers.forEach((key, value) -> material.put(key, NumberType.spell(value)));
        if (entry.isGlass()) {
            material.putAll(mediumSliders(entry));
        }
        return material;
    }

    private static Map<String, String> mediumSliders(PaletteEntry entry) {
        Medium medium = entry.values().get(PaletteEntry.MEDIUM);
        int kind = switch (medium) {
            case NONE, ABSORB -> 0;
            case SCATTER, CLOUD -> 1;
            case GLOW -> 2;
        };
        return Map.of(
                "_media", Integer.toString(kind),
                "_media_type", MEDIA.get(kind),
                "_d", NumberType.spell(medium == Medium.NONE ? 0 : entry.get(PaletteEntry.DENSITY)),
                "_g", NumberType.spell(entry.get(PaletteEntry.PHASE)));
    }

    /** Reads a {@code MATT} chunk, the form that came before {@code MATL}. */
    static Map<String, String> oldMaterial(VoxInput in) {
        List<String> types = List.of("_diffuse", "_metal", "_glass", "_emit");
        in.take(4);
        int type = in.integer();
        Map<String, String> material = new HashMap<>();
        material.put("_type", types.get(type >= 0 && type < types.size() ? type : 0));
        material.put("_weight", Float.toString(in.real()));
        int present = in.integer();
        List<String> keys = List.of("_plastic", "_rough", "_spec", "_ior", "_att", "_power");
        for (int bit = 0; bit < keys.size(); bit++) {
            if ((present >> bit & 1) != 0 && in.hasMore()) {
                material.put(keys.get(bit), Float.toString(in.real()));
            }
        }
        return material;
    }

    /** The emission of a fully emitting material at a power level of 0 to 4. */
    private static double power(double flux) {
        return Math.pow(2, flux + 1);
    }

    private static PaletteEntry with(PaletteEntry entry, Param<Double> param, double value) {
        return entry.with(param, ((NumberType) param.type()).clamp(rounded(value)));
    }

    private static double rounded(double value) {
        return Math.round(value * 1e9) / 1e9;
    }

    private static double number(Map<String, String> material, String key, double otherwise) {
        String text = material.get(key);
        if (text == null) {
            return otherwise;
        }
        try {
            // Some exporters write numbers in their user's locale.
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new FacetException("a material's " + key + " is not a number", e);
        }
    }
}
