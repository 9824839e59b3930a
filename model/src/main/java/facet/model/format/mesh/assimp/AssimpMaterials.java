package facet.model.format.mesh.assimp;

import static java.util.Objects.requireNonNull;

import facet.model.base.Blob;
import facet.model.base.Monitor;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.spi.Sidecars;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.param.Rgb;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Maps the Phong materials of Collada and FBX onto the standard material. */
final class AssimpMaterials {
    /** Assimp's numbers for the kinds of map. */
    private static final int DIFFUSE = 1;

    private static final Map<Integer, Param<String>> MAPS =
            Map.of(DIFFUSE, Material.TEXTURE, 4, Material.GLOW_MAP, 5, Material.HEIGHT_MAP, 6, Material.NORMAL_MAP);
    private static final int OPACITY = 8;
    private static final String FILE = "$tex.file/";

    /** What Assimp says where the file says nothing. */
    private static final float UNSET_AMBIENT = 0.1f;

    private static final String UNSET_NAME = "DefaultMaterial";

    private final AssimpData copied;
    private final AssimpDialect dialect;
    /** Blender and Facet write an FBX's colours in linear light, and its metal as its reflection. Others write sRGB. */
    private final boolean physical;

    private final Path file;
    private final Monitor monitor;
    private final Map<Integer, Material> made = new HashMap<>();
    private final Map<String, Blob> pictures = new HashMap<>();

    AssimpMaterials(AssimpData copied, AssimpDialect dialect, Path file, Monitor monitor) {
        this.dialect = dialect;
        this.physical = dialect == AssimpDialect.FBX && copied.generator.matches("(?s)(Blender|Facet).*");
        this.copied = copied;
        this.file = file;
        this.monitor = monitor;
        copied.pictures.forEach((name, bytes) -> pictures.put(name, new Blob(bytes)));
    }

    /** Empty for the material of a mesh that has none. */
    String nameOf(int index) {
        String name = copied.surfaces.get(index).texts().getOrDefault("?mat.name", "");
        return name.equals(UNSET_NAME) ? "" : name;
    }

    /** @param colored whether the vertices have colours, which no stand-in grey should darken */
    Material materialOf(int index, boolean colored) {
        Material material = made.computeIfAbsent(
                index,
                absent -> mapped(plain(copied.surfaces.get(index)), copied.surfaces.get(index), uvSetsOf(index)));
        return nameOf(index).isEmpty()
                ? material.with(
                        Material.COLOR, new Rgb(colored || !material.pictures().isEmpty() ? 0xffffff : 0xcccccc))
                : material.importedAs(dialect.extension, nameOf(index), "", Map.of());
    }

    /** The UV set of the colour's texture, and then that of each map that has another. */
    List<Integer> uvSetsOf(int index) {
        AssimpData.Surface surface = copied.surfaces.get(index);
        return MAPS.keySet().stream()
                .sorted()
                .filter(kind -> surface.texts().containsKey(FILE + kind))
                .map(kind -> uvSetOf(surface, kind))
                .distinct()
                .toList();
    }

    private static int uvSetOf(AssimpData.Surface surface, int kind) {
        return Math.max(0, (int) number(surface, "$tex.uvwsrc/" + kind, 0));
    }

    private Material plain(AssimpData.Surface surface) {
        Material material = Material.DEFAULT
                .with(
                        Material.COLOR,
                        physical
                                ? Rgb.ofLinear(color(surface, "$clr.diffuse"))
                                : Rgb.ofEncoded(color(surface, "$clr.diffuse")))
                .with(Material.SMOOTH, number(surface, "$raw." + AssimpReader.SHARP_PIXELS, 0) == 0)
                .with(Material.TWO_SIDED, number(surface, "$mat.twosided", 0) != 0);
        double shininess = number(surface, "$mat.shininess", 0);
        material = ImportSanitiser.with(
                material,
                Material.ROUGHNESS,
                physical ? 1 - Math.sqrt(shininess) / 10 : ImportSanitiser.roughnessOf(shininess));
        material = ImportSanitiser.with(
                material, Material.METALLIC, physical ? number(surface, "$mat.reflectivity", 0) : 0);
        // Many programs write an ambient of black for a surface that is lit as usual.
        double ambient = color(surface, "$clr.ambient").dot(Vec3.ONE) / 3;
        if (dialect == AssimpDialect.COLLADA && ambient > 0 && (float) ambient != UNSET_AMBIENT) {
            material = ImportSanitiser.with(material, Material.AMBIENT, ambient);
        }
        return ImportSanitiser.withGlow(
                ImportSanitiser.withOpacity(material, number(surface, "$mat.opacity", 1)),
                color(surface, "$clr.emissive"));
    }

    private Material mapped(Material plain, AssimpData.Surface surface, List<Integer> uvSets) {
        Material material = plain;
        for (Map.Entry<String, String> text : new TreeMap<>(surface.texts()).entrySet()) {
            if (text.getKey().startsWith(FILE)) {
                int kind = Integer.parseInt(text.getKey().substring(FILE.length()));
                String reference = text.getValue();
                Param<String> map = MAPS.get(kind);
                if (map != null) {
                    if (uvSetOf(surface, kind) != uvSets.get(0)) {
                        material = material.with(
                                Material.SECOND_UVS.getOrDefault(
                                        map, requireNonNull(Material.SECOND_UVS.get(Material.NORMAL_MAP))),
                                true);
                    }
                    material = ImportSanitiser.withPicture(
                            material,
                            map,
                            Sidecars.nameOf(reference),
                            () -> pictures.computeIfAbsent(
                                    reference, absent -> new Blob(Sidecars.read(file, reference))),
                            monitor);
                } else if (kind == OPACITY && reference.equals(surface.texts().get(FILE + DIFFUSE))) {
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
        return material.pictures().isEmpty() ? material : sampled(material, surface);
    }

    private Material sampled(Material material, AssimpData.Surface surface) {
        float[] placing = surface.numbers().getOrDefault("$tex.uvtrafo/" + DIFFUSE, new float[] {0, 0, 1, 1});
        return ImportSanitiser.tiled(
                        ImportSanitiser.withMapsForColors(material), placing[2], placing[3], placing[0], placing[1])
                .with(Material.WRAP_U, wrapOf(number(surface, "$tex.mapmodeu/" + DIFFUSE, 0)))
                .with(Material.WRAP_V, wrapOf(number(surface, "$tex.mapmodev/" + DIFFUSE, 0)));
    }

    private static Material.Wrap wrapOf(double mode) {
        return mode == 0 ? Material.Wrap.REPEAT : mode == 2 ? Material.Wrap.MIRROR : Material.Wrap.CLAMP;
    }

    private static double number(AssimpData.Surface surface, String key, double absent) {
        float[] numbers = surface.numbers().get(key);
        return numbers == null ? absent : numbers[0];
    }

    private static Vec3 color(AssimpData.Surface surface, String key) {
        float[] numbers = surface.numbers().getOrDefault(key, new float[3]);
        return Vec3.ofAxes(channel -> numbers[channel]);
    }
}
