package facet.model.mesh.material;

import facet.model.param.ParamValues;
import java.util.function.DoubleBinaryOperator;

/** Values from 0 to 1 over a plane that is measured in cells. */
public final class Noise {
    private Noise() {}

    /** The value of a lattice point, for a seed. */
    @FunctionalInterface
    public interface Lattice {
        double at(int x, int y, int octave);
    }

    /** The lattice of the noise pattern. */
    static Lattice sines(int seed) {
        return (x, y, octave) -> hash(x, y, seed + 17 * octave);
    }

    /** The lattice of the fractal terrain, which is the same in every octave. */
    public static Lattice integers(int key) {
        return (x, y, octave) -> {
            int mixed = key ^ (374_761_393 * (x + 1)) ^ (668_265_263 * (y + 1));
            mixed = 1_274_126_177 * (mixed ^ (mixed >>> 13));
            return Integer.toUnsignedLong(mixed ^ (mixed >>> 16)) / (double) 0xffffffffL;
        };
    }

    /** The weighted mean of octaves of value noise. */
    public static DoubleBinaryOperator fractal(Lattice lattice, int octaves, double persistence, double lacunarity) {
        return (x, y) -> {
            double sum = 0;
            double weights = 0;
            double weight = 1;
            double frequency = 1;
            for (int octave = 0; octave < octaves; octave++) {
                sum += weight * blended(lattice, x * frequency, y * frequency, octave);
                weights += weight;
                weight *= persistence;
                frequency *= lacunarity;
            }
            return sum / weights;
        };
    }

    /** 1 within the dots of a pattern, and 0 between them. */
    static DoubleBinaryOperator dots(ParamValues pattern) {
        int seed = pattern.get(Patterns.SEED);
        double jitter = pattern.get(Patterns.REGULAR_GRID) ? 0 : pattern.get(Patterns.JITTER);
        double largest = pattern.get(Patterns.DOT_RADIUS);
        double range = pattern.get(Patterns.DOT_RADIUS_RANGE);
        double softness = pattern.get(Patterns.SOFTNESS);
        return (x, y) -> {
            double most = 0;
            for (int near = 0; near < 9; near++) {
                int cellX = (int) Math.floor(x) + near % 3 - 1;
                int cellY = (int) Math.floor(y) + near / 3 - 1;
                double across = x - cellX - 0.5 - jitter * (hash(cellX, cellY, seed) - 0.5);
                double up = y - cellY - 0.5 - jitter * (hash(cellX, cellY, seed + 1) - 0.5);
                double radius = largest / (1 + (range - 1) * hash(cellX, cellY, seed + 2));
                most = Math.max(
                        most, 1 - smoothStep(radius, radius * (1 + softness), Math.sqrt(across * across + up * up)));
            }
            return most;
        };
    }

    static double smoothStep(double from, double to, double value) {
        double share = value <= from ? 0 : value >= to ? 1 : (value - from) / (to - from);
        return share * share * (3 - 2 * share);
    }

    private static double blended(Lattice lattice, double x, double y, int octave) {
        int left = (int) Math.floor(x);
        int low = (int) Math.floor(y);
        double across = smoothStep(0, 1, x - left);
        double below = (1 - across) * lattice.at(left, low, octave) + across * lattice.at(left + 1, low, octave);
        double above =
                (1 - across) * lattice.at(left, low + 1, octave) + across * lattice.at(left + 1, low + 1, octave);
        return below + smoothStep(0, 1, y - low) * (above - below);
    }

    private static double hash(int x, int y, int seed) {
        double wave = Math.sin(127.1 * x + 311.7 * y + 74.7 * seed) * 43758.5453123;
        return wave - Math.floor(wave);
    }
}
