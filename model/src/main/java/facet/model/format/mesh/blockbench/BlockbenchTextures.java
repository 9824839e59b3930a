package facet.model.format.mesh.blockbench;

import facet.model.base.Blob;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.spi.Sidecars;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.param.Rgb;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The material that each of a project's textures makes. */
final class BlockbenchTextures {
    /** @param width with the height, the range of the UVs that cover its picture */
    record Paint(String name, Material material, double width, double height) {}

    /** In these kinds of project, all textures share one range of UVs. */
    private static final Pattern ONE_RANGE = Pattern.compile("bedrock.*|java_block|modded_entity|optifine.*|skin");
    /** In these, a face that names no texture has the first. */
    private static final Pattern ONE_TEXTURE = Pattern.compile("bedrock(_old)?|modded_entity|optifine.*|skin");

    private final Map<String, Paint> paints = new HashMap<>();
    private final Paint unnamed;
    private final String kind;
    private final Path file;
    private final Monitor monitor;

    BlockbenchTextures(JsonField project, Path file, Monitor monitor) {
        this.kind = project.get("meta").get("model_format").scalar().orElse("free");
        this.file = file;
        this.monitor = monitor;
        double width = positive(project.get("resolution").get("width"), 16);
        double height = positive(project.get("resolution").get("height"), 16);
        List<JsonField> textures = project.get("textures").objects();
        for (int index = 0; index < textures.size(); index++) {
            JsonField texture = textures.get(index);
            Paint paint = ONE_RANGE.matcher(kind).matches()
                    ? paintOf(texture, width, height)
                    : paintOf(
                            texture,
                            positive(texture.get("uv_width"), width),
                            positive(texture.get("uv_height"), height));
            paints.put(Integer.toString(index), paint);
            texture.get("uuid").scalar().ifPresent(uuid -> paints.putIfAbsent(uuid, paint));
        }
        Paint bare = new Paint("", plain(true).with(Material.COLOR, new Rgb(0xcccccc)), width, height);
        this.unnamed = ONE_TEXTURE.matcher(kind).matches() ? paints.getOrDefault("0", bare) : bare;
    }

    /** Empty for a face that is switched off, whose texture is null. */
    Optional<Paint> of(JsonField face) {
        return face.keys().contains("texture") && !face.get("texture").isPresent()
                ? Optional.empty()
                : Optional.of(face.get("texture").scalar().map(paints::get).orElse(unnamed));
    }

    private Paint paintOf(JsonField texture, double width, double height) {
        String name = texture.get("name").scalar().orElse("texture");
        String sides = texture.get("render_sides").scalar().orElse("auto");
        Material material = plain(
                        sides.equals("double") || (sides.equals("auto") && !kind.matches("java_block|bedrock_block")))
                .with(Material.COLOR, new Rgb(0xffffff))
                .with(
                        Material.UNLIT,
                        texture.get("render_mode").scalar().orElse("").matches("emissive|additive") ? 1.0 : 0.0);
        String reference = texture.get("source")
                .scalar()
                .filter(source -> source.startsWith("data:"))
                .or(() -> texture.get("relative_path").scalar())
                .or(() -> texture.get("path").scalar())
                .orElse(name);
        material = ImportSanitiser.withPicture(
                material, Material.TEXTURE, name, () -> new Blob(Sidecars.read(file, reference)), monitor);
        Picture picture =
                material.source(Material.TEXTURE).map(TextureSource::picture).orElse(null);
        if (picture == null) {
            return new Paint(name, material, width, height);
        }
        // A picture that is several times as tall as its UVs is a strip of frames.
        double frames = picture.height() * width / (picture.width() * height);
        boolean strip = frames > 1 && frames % 1 == 0 && kind.matches("free|java_block|bedrock_block");
        if (strip) {
            monitor.warn("animated textures show their first frame");
        }
        boolean blends = picture.pixels().anyMatch(argb -> (argb >>> 24) % 255 != 0);
        boolean holes = picture.pixels().anyMatch(argb -> argb >>> 24 == 0);
        return new Paint(
                name,
                material.with(
                                Material.ALPHA,
                                blends ? Material.Alpha.BLEND : holes ? Material.Alpha.CUTOUT : Material.Alpha.OPAQUE)
                        .importedAs("bbmodel", name.replaceFirst("\\.png$", ""), "", Map.of()),
                width,
                strip ? frames * height : height);
    }

    private static Material plain(boolean twoSided) {
        return Material.DEFAULT
                .with(Material.SMOOTH, false)
                .with(Material.TWO_SIDED, twoSided)
                .with(Material.ROUGHNESS, 1.0);
    }

    private static double positive(JsonField field, double absent) {
        return field.number().filter(number -> number > 0).orElse(absent);
    }
}
