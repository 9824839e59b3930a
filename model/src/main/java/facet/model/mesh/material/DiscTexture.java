package facet.model.mesh.material;

import facet.model.base.Picture;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A disc that fades to nothing at its rim: even for a glow, blotchy for smoke, and brown and hard-edged for debris. */
record DiscTexture(ParamValues pattern) implements TextureSource {
    private static final Rgb SMOKE = new Rgb(0xf4f4f6);
    private static final Rgb DEBRIS = new Rgb(0x96714a);
    private static final int SPECKS_ACROSS = 11;

    @Override
    public String name() {
        return pattern.text(Patterns.KIND);
    }

    @Override
    public Picture picture() {
        int width = pattern.get(Patterns.WIDTH);
        int height = pattern.get(Patterns.HEIGHT);
        DoubleBinaryOperator noise = Noise.fractal(Noise.sines(pattern.get(Patterns.SEED)), 4, 0.5, 2);
        DoubleBinaryOperator specks = Noise.dots(pattern);
        double scale = pattern.get(Patterns.NOISE_SCALE);
        int[] pixels = new int[width * height];
        Arrays.parallelSetAll(pixels, at -> {
            int row = at / width;
            double u = (at % width + 0.5) / width;
            double v = (row + 0.5) / height;
            return texel(
                    Math.hypot(2 * u - 1, 2 * v - 1) / pattern.get(Patterns.RADIUS),
                    noise.applyAsDouble(u * scale, v * scale),
                    specks.applyAsDouble(u * SPECKS_ACROSS, v * SPECKS_ACROSS));
        });
        return new Picture(width, height, pixels);
    }

    /** @param out from the middle, in radii */
    private int texel(double out, double noise, double speck) {
        Patterns.Kind kind = pattern.get(Patterns.KIND);
        double thinned = kind == Patterns.Kind.GLOW ? 1 : 1 - pattern.get(Patterns.NOISE_AMOUNT) * (1 - noise);
        double faded = Noise.smoothStep(pattern.get(Patterns.CENTER_SOLID_RATIO), 1, out);
        double body = (1 - faded) * pattern.get(Patterns.CENTER_BOOST) + faded * pattern.get(Patterns.EDGE_ALPHA);
        double rim = 1 - Noise.smoothStep(1 - pattern.get(Patterns.EDGE_SOFTNESS), 1, out);
        double alpha = Math.pow(Math.min(1, body * rim * thinned), pattern.get(Patterns.ALPHA_POWER));
        if (kind == Patterns.Kind.GLOW) {
            return Rgb.level(alpha) << 24 | 0xffffff;
        }
        double shade = 1 - 0.5 * pattern.get(Patterns.DOTS_AMOUNT) * speck;
        return kind == Patterns.Kind.SMOKE
                ? Rgb.level(alpha) << 24
                        | Rgb.ofEncoded(SMOKE.encoded().times(0.7 + 0.3 * shade))
                                .packed()
                : Rgb.level(Noise.smoothStep(0.4, 0.46, alpha)) << 24
                        | Rgb.ofEncoded(DEBRIS.encoded().times(shade * (0.6 + 0.8 * noise)))
                                .packed();
    }
}
