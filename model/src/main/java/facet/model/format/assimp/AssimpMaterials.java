package facet.model.format.assimp;

import facet.model.base.Blob;
import facet.model.base.Monitor;
import facet.model.format.source.Held;
import facet.model.format.spi.Sidecars;
import facet.model.geometry.Vec3;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.surface.Material;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Maps the Phong materials of Collada and MTL onto the standard material. */
final class AssimpMaterials {
    /** What a file means by its numbers. Blender and Facet write MTL colours in linear light, and most others in sRGB. */
    enum Dialect {
        COLLADA,
        LINEAR_MTL,
        PLAIN
    }

    /** Assimp's numbers for the kinds of map. */
    private static final int DIFFUSE = 1;

    private static final Map<Integer, Param<String>> MAPS =
            Map.of(DIFFUSE, Material.TEXTURE, 4, Material.GLOW_MAP, 5, Material.HEIGHT_MAP, 6, Material.NORMAL_MAP);
    private static final int OPACITY = 8;
    private static final String FILE = "$tex.file/";

    /** What Assimp says where the file says nothing. */
    private static final float UNSET_AMBIENT = 0.1f;

    private static final String UNSET_NAME = "DefaultMaterial";

    private final Copied copied;
    private final Path file;
    private final Dialect dialect;
    private final Monitor monitor;
    private final Map<Integer, Material> made = new HashMap<>();
    private final Map<String, Blob> pictures = new HashMap<>();

    AssimpMaterials(Copied copied, Path file, Dialect dialect, Monitor monitor) {
        this.copied = copied;
        this.file = file;
        this.dialect = dialect;
        this.monitor = monitor;
        copied.pictures.forEach((name, bytes) -> pictures.put(name, new Blob(bytes)));
    }

    /** Empty for the material of a mesh that has none. */
    String nameOf(int index) {
        String name = copied.surfaces.get(index).texts.getOrDefault("?mat.name", "");
        return name.equals(UNSET_NAME) ? "" : name;
    }

    /** @param colored whether the vertices have colours, which no stand-in grey should darken */
    Material materialOf(int index, boolean colored) {
        Material material = made.computeIfAbsent(
                index, absent -> mapped(plain(copied.surfaces.get(index)), copied.surfaces.get(index)));
        return nameOf(index).isEmpty()
                ? material.with(
                        Material.COLOR, new Rgb(colored || !material.pictures().isEmpty() ? 0xffffff : 0xcccccc))
                : material;
    }

    private Material plain(Copied.Surface surface) {
        Vec3 color = color(surface, "$clr.diffuse");
        double power = number(surface, "$mat.shininess", 0);
        double roughness = power <= 0
                ? Material.DEFAULT.get(Material.ROUGHNESS)
                : dialect == Dialect.LINEAR_MTL ? 1 - Math.sqrt(power / 1000) : Math.pow(2 / (power + 2), 0.25);
        Material material = Material.DEFAULT
                .with(Material.COLOR, dialect == Dialect.LINEAR_MTL ? Rgb.ofLinear(color) : Rgb.ofEncoded(color))
                .with(Material.TWO_SIDED, number(surface, "$mat.twosided", 0) != 0 && dialect == Dialect.COLLADA);
        material = Held.with(material, Material.ROUGHNESS, number(surface, "$mat.roughnessFactor", roughness));
        material = Held.with(material, Material.METALLIC, number(surface, "$mat.metallicFactor", 0));
        // Many programs write an ambient of black for a surface that is lit as usual.
        double ambient = color(surface, "$clr.ambient").dot(Vec3.ONE) / 3;
        if (dialect == Dialect.COLLADA && ambient > 0 && (float) ambient != UNSET_AMBIENT) {
            material = Held.with(material, Material.AMBIENT, ambient);
        }
        // An opacity of 0 comes from programs that count the other way, far more often than it is meant.
        double opacity = number(surface, "$mat.opacity", 1);
        if (opacity > 0 && opacity < 1) {
            material = Held.with(material.with(Material.ALPHA, Material.Alpha.BLEND), Material.OPACITY, opacity);
        }
        return Held.withGlow(material, color(surface, "$clr.emissive"));
    }

    private Material mapped(Material plain, Copied.Surface surface) {
        Material material = plain;
        for (Map.Entry<String, String> text : new TreeMap<>(surface.texts).entrySet()) {
            if (text.getKey().startsWith(FILE)) {
                int kind = Integer.parseInt(text.getKey().substring(FILE.length()));
                String reference = text.getValue();
                Param<String> map = MAPS.get(kind);
                if (map != null) {
                    // Blender writes its normal maps as bump maps.
                    Param<String> meant = map.equals(Material.HEIGHT_MAP) && dialect == Dialect.LINEAR_MTL
                            ? Material.NORMAL_MAP
                            : map;
                    material = Held.withPicture(
                            material,
                            meant,
                            Sidecars.nameOf(reference),
                            () -> pictures.computeIfAbsent(
                                    reference, absent -> new Blob(Sidecars.read(file, reference))),
                            monitor);
                } else if (kind == OPACITY && reference.equals(surface.texts.get(FILE + DIFFUSE))) {
                    material = material.with(
                            Material.ALPHA,
                            material.get(Material.ALPHA) == Material.Alpha.OPAQUE
                                    ? Material.Alpha.CUTOUT
                                    : Material.Alpha.BLEND);
                } else {
                    monitor.warn("maps other than those of colour, glow, height and normals were left out");
                }
            }
        }
        if (!material.get(Material.GLOW_MAP).isEmpty()
                && material.get(Material.GLOW).packed() == 0) {
            material = material.with(Material.GLOW, new Rgb(0xffffff));
        }
        return material.pictures().isEmpty() ? material : sampled(material, surface);
    }

    /** In these formats a texture stands in place of the colour, which is often left at grey or black. */
    private Material sampled(Material material, Copied.Surface surface) {
        float[] placing = surface.numbers.getOrDefault("$tex.uvtrafo/" + DIFFUSE, new float[] {0, 0, 1, 1});
        return Held.tiled(material, placing[2], placing[3], placing[0], placing[1])
                .with(
                        Material.COLOR,
                        material.get(Material.TEXTURE).isEmpty() ? material.get(Material.COLOR) : new Rgb(0xffffff))
                .with(Material.WRAP_U, wrapOf(number(surface, "$tex.mapmodeu/" + DIFFUSE, 0)))
                .with(Material.WRAP_V, wrapOf(number(surface, "$tex.mapmodev/" + DIFFUSE, 0)));
    }

    private static Material.Wrap wrapOf(double mode) {
        return mode == 0 ? Material.Wrap.REPEAT : mode == 2 ? Material.Wrap.MIRROR : Material.Wrap.CLAMP;
    }

    private static double number(Copied.Surface surface, String key, double absent) {
        float[] numbers = surface.numbers.get(key);
        return numbers == null ? absent : numbers[0];
    }

    private static Vec3 color(Copied.Surface surface, String key) {
        float[] numbers = surface.numbers.getOrDefault(key, new float[3]);
        return Vec3.ofAxes(channel -> numbers[channel]);
    }
}
