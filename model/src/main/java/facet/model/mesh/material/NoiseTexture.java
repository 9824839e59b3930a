package facet.model.mesh.material;

import facet.model.base.Picture;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * A pattern's heights, as colours or as a normal map. The first row generated is the bottom one.
 *
 * @param wraps whether the normals at each edge take the heights at the opposite one
 */
record NoiseTexture(ParamValues pattern, boolean asNormals, boolean wraps) implements TextureSource {
    @Override
    public String name() {
        return pattern.text(Patterns.KIND) + (asNormals ? " normals" : "");
    }

    @Override
    public Picture picture() {
        int width = pattern.get(Patterns.WIDTH);
        int height = pattern.get(Patterns.HEIGHT);
        double scale = pattern.get(Patterns.SCALE);
        double contrast = pattern.get(Patterns.CONTRAST);
        double bias = pattern.get(Patterns.BIAS);
        boolean invert = pattern.get(Patterns.INVERT);
        DoubleBinaryOperator field = field();
        double[] heights = new double[width * height];
        Arrays.parallelSetAll(heights, at -> {
            int row = height - 1 - at / width;
            double value = (field.applyAsDouble(scale * (at % width) / width, scale * row / height) - 0.5) * contrast
                    + 0.5
                    + bias;
            return Math.max(0, Math.min(1, invert ? 1 - value : value));
        });
        if (asNormals) {
            return HeightNormals.of(heights, width, pattern.get(Patterns.STRENGTH), wraps);
        }
        Rgb low = pattern.get(Patterns.LOW);
        Rgb high = pattern.get(Patterns.HIGH);
        return new Picture(
                width,
                height,
                Arrays.stream(heights)
                        .mapToInt(value -> 0xff000000 | low.mix(high, value).packed())
                        .toArray());
    }

    private DoubleBinaryOperator field() {
        int seed = pattern.get(Patterns.SEED);
        return switch (pattern.get(Patterns.KIND)) {
            case CHECKER -> (x, y) -> ((int) x + (int) y) % 2;
            case DOTS -> dots();
            case TERRAIN -> fractal(Noise.integers(seed));
            default -> fractal(Noise.sines(seed));
        };
    }

    private DoubleBinaryOperator fractal(Noise.Lattice lattice) {
        return Noise.fractal(
                lattice,
                pattern.get(Patterns.OCTAVES),
                pattern.get(Patterns.PERSISTENCE),
                pattern.get(Patterns.LACUNARITY));
    }

    private DoubleBinaryOperator dots() {
        DoubleBinaryOperator dots = Noise.dots(pattern);
        return switch (pattern.get(Patterns.DOT_MODE)) {
            case ADD -> (x, y) -> 0.5 + 0.5 * dots.applyAsDouble(x, y);
            case SUB -> (x, y) -> 0.5 - 0.5 * dots.applyAsDouble(x, y);
            case MAX -> dots;
        };
    }
}
