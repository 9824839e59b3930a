package facet.model.math;

import org.joml.SimplexNoise;

/** Random values for cells, which depend only on the cell and a seed, and are the same in each mirror image. */
public record CellNoise(int seed, Folding folding) {
    /** From 0 up to 1, with no likeness between neighbours. */
    public double white(int x, int y, int z) {
        return hash(folding.along(0, x), folding.along(1, y), folding.along(2, z));
    }

    /** From -1 to 1, in blotches that are about {@code grain} cells across. */
    public double smooth(int x, int y, int z, int grain) {
        // The lattice of simplex noise repeats after 256 steps, so each seed is another place within it.
        float step = 0.5f / grain;
        return SimplexNoise.noise(
                folding.along(0, x) * step + 256 * (float) hash(1, 0, 0),
                folding.along(1, y) * step + 256 * (float) hash(0, 1, 0),
                folding.along(2, z) * step + 256 * (float) hash(0, 0, 1));
    }

    private double hash(int x, int y, int z) {
        long mixed = mix(mix(mix((long) seed << 32 ^ Integer.toUnsignedLong(x)) + y) + z);
        return (mixed >>> 11) * 0x1p-53;
    }

    private static long mix(long value) {
        long mixed = (value ^ value >>> 31) * 0x9e3779b97f4a7c15L + 1;
        return (mixed ^ mixed >>> 29) * 0xd6e8feb86659fd93L;
    }
}
