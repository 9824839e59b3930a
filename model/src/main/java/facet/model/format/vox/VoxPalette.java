package facet.model.format.vox;

import facet.model.base.FacetException;
import facet.model.palette.PaletteEntry;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** MagicaVoxel's 255 colours and their materials, to and from palette entries. */
final class VoxPalette {
    static final int SIZE = 255;

    private VoxPalette() {}

    /** What a file without colours uses: a 6×6×6 cube less black, then ramps of red, green, blue and grey. */
    static List<Rgb> defaultColors() {
        List<Rgb> colors = new ArrayList<>();
        for (int i = 0; i < 215; i++) {
            colors.add(Rgb.of(255 - 51 * (i / 36), 255 - 51 * (i / 6 % 6), 255 - 51 * (i % 6)));
        }
        for (int channels : new int[] {0x010000, 0x000100, 0x000001, 0x010101}) {
            for (int level = 14; level > 0; level--) {
                if (level % 3 != 0) {
                    colors.add(new Rgb(level * 17 * channels));
                }
            }
        }
        return colors;
    }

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
        }
        if (blend || type.equals("_glass") || type.equals("_media")) {
            entry = with(
                    entry,
                    PaletteEntry.TRANSPARENCY,
                    number(material, "_trans", number(material, "_alpha", type.equals("_media") ? 0.5 : weight)));
            entry = with(entry, PaletteEntry.IOR, number(material, "_ri", 1 + number(material, "_ior", 0.3)));
            entry = with(entry, PaletteEntry.ROUGHNESS, number(material, "_rough", 0.1));
        }
        if (blend || type.equals("_emit")) {
            entry = with(
                    entry,
                    PaletteEntry.EMISSION,
                    number(material, "_emit", weight) * power(number(material, "_flux", 0)));
        }
        return entry;
    }

    /** The inverse of {@link #entry}. */
    static Map<String, String> material(PaletteEntry entry) {
        double emission = entry.get(PaletteEntry.EMISSION);
        int flux = IntStream.range(0, 4)
                .filter(level -> power(level) >= emission)
                .findFirst()
                .orElse(4);
        Map<String, Double> numbers = Map.of(
                "_rough", entry.get(PaletteEntry.ROUGHNESS),
                "_metal", entry.get(PaletteEntry.METALLIC),
                "_trans", entry.get(PaletteEntry.TRANSPARENCY),
                "_alpha", entry.get(PaletteEntry.TRANSPARENCY),
                "_ri", entry.get(PaletteEntry.IOR),
                "_ior", rounded(entry.get(PaletteEntry.IOR) - 1),
                "_emit", emission / power(flux),
                "_flux", (double) flux);
        Map<String, String> material = new HashMap<>();
        numbers.forEach((key, value) -> material.put(key, NumberType.spell(value)));
        // The plainest type that reads back as this entry.
        List<String> types =
                entry.isGlass() ? List.of("_glass") : emission > 0 ? List.of("_emit") : List.of("_diffuse", "_metal");
        for (String type : types) {
            material.put("_type", type);
            if (entry(entry.color(), material).equals(entry)) {
                return type.equals("_diffuse") ? Map.of("_type", type) : material;
            }
        }
        material.put("_type", "_blend");
        return material;
    }

    /** Reads a {@code MATT} chunk, the form that came before {@code MATL}, from after its id. */
    static Map<String, String> oldMaterial(VoxInput in) {
        List<String> types = List.of("_diffuse", "_metal", "_glass", "_emit");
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
