package facet.model.animation.particle;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.SharedItems;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.Patterns;
import facet.model.mesh.material.TextureSource;
import facet.model.param.FileType;
import facet.model.param.ImageType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Rgba;
import facet.model.param.RgbaType;
import facet.model.param.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The values of a sprite or an emitter, and what the two have in common: a shape, and how it meets the light.
 *
 * @param file the copy of the picture that {@link #PICTURE} names
 */
public record Appearance(ParamValues values, Optional<Blob> file) {
    /** Light that is added, or paint that covers. */
    public enum Blend {
        ADDITIVE,
        ALPHA
    }

    static final String GROUP = "Appearance";
    private static final String FILE = "pictureFile";

    public static final Param<ParticleShape> SHAPE = Param.choice("shape", ParticleShape.DISC)
            .group(GROUP)
            .help("A shape that is sharp at any zoom, a generated disc (soft, smoke, debris), or a picture");
    public static final Param<String> PICTURE = Param.of("picture", new ImageType(), "")
            .group(GROUP)
            .help("A picture file, of which the document keeps a copy");
    public static final Param<Boolean> SMOOTH =
            Param.bool("smooth", true).group(GROUP).help("Blend between the picture's pixels; off for pixel art");
    public static final Param<Double> THICKNESS =
            Param.number("thickness", 0.12, 0.01, 1).group(GROUP).help("Of the ring, as a share of its radius");
    public static final Param<Integer> TEXTURE_SIZE =
            Param.integer("textureSize", 96, 8, 1024).unit("px").group(GROUP).help("The side of the generated disc");
    public static final Param<Double> NOISE_SCALE =
            Param.number("noiseScale", 5.8, 0.1, 32).group(GROUP).help(Patterns.NOISE_SCALE.help());
    public static final Param<Double> NOISE_AMOUNT =
            Param.number("noiseAmount", 0.68, 0, 1).group(GROUP).help(Patterns.NOISE_AMOUNT.help());
    public static final Param<Rgba> COLOR = Param.of("color", new RgbaType(), new Rgba(new Rgb(0x1aa8ff), 255))
            .label("Colour")
            .group(GROUP)
            .help("Its colour and opacity; a particle's at birth");
    public static final Param<Blend> BLEND = Param.choice("blend", Blend.ADDITIVE)
            .group(GROUP)
            .help("Add its light to what is behind it, or cover that");
    public static final Param<Double> GLOW =
            Param.number("glow", 1, 0, 32).group(GROUP).help("Multiplies its colour. Above 1, bloom spreads it");
    public static final Param<Boolean> LIT =
            Param.bool("lit", false).group(GROUP).help("Take the light of the sun, the sky and lamps, as smoke does");

    static final List<Param<?>> PARAMS = List.of(
            SHAPE, PICTURE, SMOOTH, THICKNESS, TEXTURE_SIZE, NOISE_SCALE, NOISE_AMOUNT, BLEND, GLOW, LIT, COLOR);

    public Appearance {
        file = values.get(PICTURE).isEmpty() ? Optional.empty() : file;
    }

    /** Takes a copy of the picture that the values name, so it may read the disk. */
    public static Appearance of(ParamValues values) {
        return new Appearance(values.with(PICTURE, ""), Optional.empty()).changedTo(values);
    }

    /** Hides the rows that the shape has no use for. */
    static Schema narrowed(Schema schema) {
        return schema.using(values -> values.get(SHAPE) == ParticleShape.PICTURE, PICTURE, SMOOTH)
                .using(values -> values.get(SHAPE) == ParticleShape.RING, THICKNESS)
                .using(values -> values.get(SHAPE).isNoisy() || values.get(SHAPE) == ParticleShape.SOFT, TEXTURE_SIZE)
                .using(values -> values.get(SHAPE).isNoisy(), NOISE_SCALE, NOISE_AMOUNT);
    }

    static Appearance read(Schema schema, JsonObject json, SharedItems.Reader shared, Monitor monitor) {
        JsonObject fields = json.deepCopy();
        fields.remove(FILE);
        ParamValues values = schema.defaults().withJson(fields, monitor);
        if (values.get(PICTURE).isEmpty()) {
            return new Appearance(values, Optional.empty());
        }
        return holding(values, values.get(PICTURE), shared.at(Blob.class, Json.integer(json, FILE), schema.id()));
    }

    JsonObject toJson(SharedItems.Writer shared) {
        JsonObject json = values.toJson();
        file.ifPresent(held -> json.addProperty(FILE, shared.placeOf(Blob.class, held)));
        return json;
    }

    /** A picture that is newly named is read from the disk, and becomes the shape. */
    Appearance changedTo(ParamValues wanted) {
        String name = wanted.get(PICTURE);
        if (name.isEmpty() || name.equals(values.get(PICTURE))) {
            return new Appearance(wanted, file);
        }
        Path path = new FileType().parse(name);
        return UserFiles.parse(
                path,
                data -> holding(
                        wanted.with(SHAPE, ParticleShape.PICTURE), String.valueOf(path.getFileName()), new Blob(data)));
    }

    /** Empty for a distance function. Until a picture is chosen, the soft disc stands in for it. */
    public Optional<TextureSource> texture() {
        ParticleShape shape = values.get(SHAPE);
        if (!shape.isTexture()) {
            return Optional.empty();
        }
        if (shape == ParticleShape.PICTURE && file.isPresent()) {
            return Optional.of(new TextureSource.Stored(values.get(PICTURE), file.get()));
        }
        ParamValues disc = Patterns.SCHEMA
                .defaults()
                .with(Patterns.WIDTH, values.get(TEXTURE_SIZE))
                .with(Patterns.HEIGHT, values.get(TEXTURE_SIZE))
                .with(Patterns.SEED, 17)
                .with(Patterns.NOISE_SCALE, values.get(NOISE_SCALE))
                .with(Patterns.NOISE_AMOUNT, values.get(NOISE_AMOUNT));
        if (shape == ParticleShape.DEBRIS) {
            return Patterns.colors(
                    disc.with(Patterns.KIND, Patterns.Kind.DEBRIS).with(Patterns.DOTS_AMOUNT, 0.0));
        }
        // Puffs melt into one another only if they have no rim.
        return Patterns.colors(
                disc.with(Patterns.KIND, shape == ParticleShape.SMOKE ? Patterns.Kind.SMOKE : Patterns.Kind.GLOW)
                        .with(Patterns.CENTER_SOLID_RATIO, 0.0)
                        .with(Patterns.EDGE_SOFTNESS, 0.6)
                        .with(Patterns.ALPHA_POWER, 1.4));
    }

    /** A material has the rules for what a picture may be and be called. */
    private static Appearance holding(ParamValues values, String name, Blob content) {
        return new Appearance(
                values.with(
                        PICTURE,
                        Material.DEFAULT
                                .withPicture(Material.TEXTURE, name, content)
                                .get(Material.TEXTURE)),
                Optional.of(content));
    }
}
