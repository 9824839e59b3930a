package facet.render.pass.trace;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Points of the four-dimensional Sobol sequence. Each set takes them in another order, so that the sets are unrelated. */
final class Sobol {
    /** The size of {@code uPoints} in {@code random.glsl}. */
    private static final int SETS = 20;

    private static final int BITS = 24;

    private static final int[][] DIRECTIONS = {
        IntStream.range(0, BITS).map(bit -> 1 << (BITS - 1 - bit)).toArray(),
        directions(0b11, 1),
        directions(0b111, 1, 3),
        directions(0b1011, 1, 3, 1)
    };

    private Sobol() {}

    /** The sample's point of each set, as whole numbers of 24 bits. Samples are counted from 0. */
    static float[] points(int sample) {
        float[] points = new float[4 * SETS];
        for (int at = 0; at < points.length; at++) {
            int index = scrambled(sample, at / 4);
            int value = 0;
            for (int bit = 0; bit < BITS; bit++) {
                value ^= (index >> bit & 1) * DIRECTIONS[at % 4][bit];
            }
            points[at] = scrambled(value, SETS + at);
        }
        return points;
    }

    /** Owen's scrambling: each bit is flipped or not by those above it, which keeps every aligned run together. */
    private static int scrambled(int value, int seed) {
        int result = value;
        for (int bit = 0; bit < BITS; bit++) {
            long node = (long) seed << 32 | (value | 1 << BITS) >> (bit + 1);
            result ^= new SplittableRandom(node).nextBoolean() ? 1 << bit : 0;
        }
        return result;
    }

    /** @param polynomial a primitive one, as the bits of its coefficients */
    private static int[] directions(int polynomial, int... first) {
        int degree = first.length;
        int[] numbers = Arrays.copyOf(first, BITS);
        for (int i = degree; i < BITS; i++) {
            numbers[i] = numbers[i - degree];
            for (int back = 1; back <= degree; back++) {
                numbers[i] ^= (polynomial >> (degree - back) & 1) * (numbers[i - back] << back);
            }
        }
        return IntStream.range(0, BITS)
                .map(bit -> numbers[bit] << (BITS - 1 - bit))
                .toArray();
    }
}
