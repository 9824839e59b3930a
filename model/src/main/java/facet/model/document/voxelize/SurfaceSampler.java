package facet.model.document.voxelize;

import facet.model.base.Picture;
import facet.model.math.Srgb;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.param.Rgb;
import facet.model.voxel.palette.SurfaceFactors;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads how a material looks at a point, as the mesh's shader does. */
final class SurfaceSampler {
    /** Amounts that come from a map are rounded to this many steps, so that they do not fill the palette. */
    private static final double STEPS = 4;

    /** A blended surface that covers less than this gives no voxel. */
    private static final double FAINTEST = 0.05;

    private static final double[] LINEAR = IntStream.range(0, 256)
            .mapToDouble(level -> Srgb.decode(level / 255.0))
            .toArray();

    private final Material material;
    private final @Nullable Picture texture;
    private final @Nullable Picture surfaceMap;
    private final @Nullable Picture glowMap;
    private final Vec3 color;
    private final Vec3 tint;
    private final Vec3 highlight;
    private final Vec3 glow;
    private final List<Double> tiling;
    private final List<Double> offset;
    private final Material.Wrap wrapU;
    private final Material.Wrap wrapV;
    private final Material.Alpha alpha;
    private final boolean flipped;
    private final double weight;
    private final SurfaceFactors plain;

    /** @param decoded gives each picture's pixels, which materials share */
    SurfaceSampler(Material material, Function<TextureSource, Picture> decoded) {
        this.material = material;
        texture = material.source(Material.TEXTURE).map(decoded).orElse(null);
        surfaceMap = material.source(Material.SURFACE_MAP).map(decoded).orElse(null);
        glowMap = material.source(Material.GLOW_MAP).map(decoded).orElse(null);
        plain = material.factors();
        color = plain.color().linear();
        tint = material.get(Material.TINT).linear();
        highlight = material.get(Material.HIGHLIGHT).linear();
        glow = plain.emission();
        tiling = material.get(Material.TILING);
        offset = material.get(Material.OFFSET);
        wrapU = material.get(Material.WRAP_U);
        wrapV = material.get(Material.WRAP_V);
        alpha = material.get(Material.ALPHA);
        flipped = material.get(Material.FLIP_V);
        weight = material.get(Material.TEXTURE_WEIGHT);
    }

    /** Whether it looks the same at every place in the texture. */
    boolean isEven() {
        return texture == null && surfaceMap == null && glowMap == null;
    }

    static Vec3 linear(int argb) {
        return new Vec3(LINEAR[argb >> 16 & 0xff], LINEAR[argb >> 8 & 0xff], LINEAR[argb & 0xff]);
    }

    /**
     * Null where the surface has a hole.
     *
     * @param vertexColor in linear light
     */
    @Nullable
    SurfaceFactors at(double u, double v, Vec3 vertexColor, double vertexAlpha) {
        int texel = texel(texture, u, v);
        double cover = alpha == Material.Alpha.OPAQUE
                ? 1
                : material.get(Material.OPACITY) * vertexAlpha * (1 + weight * ((texel >>> 24) / 255.0 - 1));
        if (alpha != Material.Alpha.OPAQUE
                && cover < (alpha == Material.Alpha.CUTOUT ? material.get(Material.CUTOFF) : FAINTEST)) {
            return null;
        }
        Vec3 textured = linear(texel).times(weight).plus(Vec3.ONE.times(1 - weight));
        Vec3 base = color.times(tint).times(vertexColor.times(textured)).plus(highlight);
        Vec3 light = glow.times(linear(texel(glowMap, u, v)));
        // An entry glows in its own colour, so it takes on that of the glow.
        Vec3 both = base.plus(light);
        Vec3 shown = light.equals(Vec3.ZERO) ? base : both.times(1 / Math.max(1, both.largest()));
        double emission = light.equals(Vec3.ZERO)
                ? 0
                : Math.min(32, stepped(light.dot(Rgb.LUMINANCE) / shown.dot(Rgb.LUMINANCE)));
        int factors = texel(surfaceMap, u, v);
        Rgb rounded = Rgb.ofLinear(shown);
        return new SurfaceFactors(
                rounded,
                surfaceMap == null ? plain.roughness() : stepped(plain.roughness() * (factors >> 8 & 0xff) / 255),
                surfaceMap == null ? plain.metallic() : stepped(plain.metallic() * (factors & 0xff) / 255),
                rounded,
                emission,
                alpha == Material.Alpha.BLEND
                        ? Math.max(plain.transparency(), stepped(1 - cover))
                        : plain.transparency(),
                plain.ior());
    }

    /** White without a picture. */
    private int texel(@Nullable Picture picture, double u, double v) {
        if (picture == null) {
            return 0xffffffff;
        }
        double up = v * tiling.get(1) + offset.get(1);
        return picture.argb(
                pixel(u * tiling.get(0) + offset.get(0), picture.width(), wrapU),
                pixel(flipped ? up : 1 - up, picture.height(), wrapV));
    }

    private static int pixel(double place, int count, Material.Wrap wrap) {
        long at = (long) Math.floor(place * count);
        return switch (wrap) {
            case CLAMP -> (int) Math.max(0, Math.min(count - 1, at));
            case REPEAT -> Math.floorMod(at, count);
            case MIRROR -> Math.min(Math.floorMod(at, 2 * count), 2 * count - 1 - Math.floorMod(at, 2 * count));
        };
    }

    private static double stepped(double amount) {
        return Math.round(amount * STEPS) / STEPS;
    }
}
