package facet.model.format.mesh.polygon;

import static facet.model.format.spi.JsonValues.object;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.format.mesh.export.MeshMaterial;
import facet.model.format.mesh.export.MeshOutput;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.MeshSurfaces;
import facet.model.format.mesh.export.SidecarWriter;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.model.voxel.palette.SurfaceFactors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes an OBJ file's library. A material is first described as {@link MtlLibrary} holds it, so that the two can be merged. */
final class MtlWriter {
    private final SidecarWriter sidecars;
    private final Map<MeshMaterial, String> names = new HashMap<>();
    private final Map<String, JsonObject> materials = new LinkedHashMap<>();
    private final Map<String, MeshMaterial.Texture> pictures = new HashMap<>();
    private final Map<MeshMaterial.Texture, String> files = new HashMap<>();
    private final List<String> lines = new ArrayList<>(List.of("# Made with Facet"));

    MtlWriter(MeshScene scene, SidecarWriter sidecars) {
        this.sidecars = sidecars;
        for (MeshMaterial material : scene.materials()) {
            JsonObject described = material.source()
                    .map(source -> merged(material, source))
                    .orElseGet(() -> describe(material, false, false));
            String word = material.source().isPresent() ? material.name() : MeshOutput.word(material.name());
            String name = word;
            for (int number = materials.size() + 1;
                    !materials.getOrDefault(name, described).equals(described);
                    number++) {
                name = word + "-" + number;
            }
            materials.put(name, described);
            names.put(material, name);
        }
        JsonObject unused = Json.child(SourceData.OBJ.in(scene.foreign()), "unused");
        unused.keySet().forEach(name -> materials.putIfAbsent(name, Json.child(unused, name)));
        materials.forEach((name, statements) -> {
            lines.add("\nnewmtl " + name);
            statements
                    .asMap()
                    .forEach((keyword, value) -> restOf(value).ifPresent(rest -> lines.add(keyword + " " + rest)));
        });
    }

    /** Unique in the library. */
    String nameOf(MeshMaterial material) {
        return requireNonNull(names.get(material));
    }

    void writeTo(OutputStream stream) throws IOException {
        stream.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private JsonObject merged(MeshMaterial material, MeshMaterial.Source source) {
        JsonObject original = Json.parse(source.json());
        for (String keyword : List.copyOf(original.keySet())) {
            if (original.get(keyword) instanceof JsonObject map && map.has(SourceData.PICTURE)) {
                Optional.ofNullable(source.pictures().get(Json.text(map.get(SourceData.PICTURE), keyword)))
                        .ifPresentOrElse(
                                picture -> map.addProperty(SourceData.PICTURE, nameOf(picture)),
                                () -> original.remove(keyword));
            }
        }
        boolean encoded = original.has("#");
        return SourceData.merged(
                original, describe(source.unedited(), encoded, true), describe(material, encoded, true));
    }

    /**
     * Roughness and metal are given twice: as a Phong highlight, and in the PBR extension's own words.
     *
     * @param encoded see {@link MtlLibrary#SRGB}
     * @param placed whether maps say how they are tiled, which is otherwise worked into the UVs
     */
    private JsonObject describe(MeshMaterial material, boolean encoded, boolean placed) {
        SurfaceFactors factors = material.factors();
        JsonObject result = object(
                "Kd",
                MeshOutput.numbers(encoded ? Rgb.ofLinear(material.color()).encoded() : material.color()),
                "Ks",
                MeshOutput.numbers(Vec3.ONE.times(Math.max(factors.metallic(), 0.04))),
                "Ns",
                MeshOutput.number(1000 * Math.pow(1 - factors.roughness(), 2)),
                "Ke",
                MeshOutput.numbers(factors.emission()),
                "Ni",
                MeshOutput.number(factors.ior()),
                "d",
                MeshOutput.number(material.opacity()),
                "illum",
                "2",
                "Pr",
                MeshOutput.number(factors.roughness()),
                "Pm",
                MeshOutput.number(factors.metallic()));
        Material settings = material.settings();
        List<Double> placing = MeshSurfaces.placingOf(settings);
        material.maps().forEach((slot, picture) -> {
            JsonObject map = object(SourceData.PICTURE, nameOf(picture));
            if (placed && !placing.equals(MeshSurfaces.placingOf(Material.DEFAULT))) {
                map.addProperty("-s", MeshOutput.numbers(placing.get(0), placing.get(1), 1));
                map.addProperty("-o", MeshOutput.numbers(placing.get(2), 1 - placing.get(1) - placing.get(3), 0));
            }
            if (placed && settings.get(Material.WRAP_U) == Material.Wrap.CLAMP) {
                map.addProperty("-clamp", "on");
            }
            if (slot.equals(Material.NORMAL_MAP) && settings.get(Material.NORMAL_STRENGTH) != 1) {
                map.addProperty("-bm", MeshOutput.number(settings.get(Material.NORMAL_STRENGTH)));
            }
            boolean colors = slot.equals(Material.TEXTURE);
            result.add(
                    colors ? "map_Kd" : slot.equals(Material.GLOW_MAP) ? "map_Ke" : encoded ? "norm" : "map_Bump", map);
            if (colors && settings.get(Material.ALPHA) != Material.Alpha.OPAQUE) {
                result.add("map_d", map);
            }
        });
        return result;
    }

    /** Empty for a map that has options and no file. */
    private Optional<String> restOf(JsonElement statement) {
        if (!(statement instanceof JsonObject map)) {
            return Optional.of(Json.text(statement, "a statement"));
        }
        String options = map.keySet().stream()
                .filter(option -> option.startsWith("-"))
                .map(option -> option + " " + Json.text(map.get(option), option) + " ")
                .collect(Collectors.joining());
        return Optional.ofNullable(map.get(SourceData.PICTURE))
                .map(name -> pictures.get(Json.text(name, SourceData.PICTURE)))
                .map(picture -> files.computeIfAbsent(picture, sidecars::add))
                .or(() -> Optional.ofNullable(map.get(MtlLibrary.PATH)).map(path -> Json.text(path, MtlLibrary.PATH)))
                .map(file -> options + file);
    }

    private String nameOf(MeshMaterial.Texture picture) {
        pictures.put(picture.name(), picture);
        return picture.name();
    }
}
