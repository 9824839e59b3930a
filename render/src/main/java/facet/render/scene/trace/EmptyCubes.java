package facet.render.scene.trace;

import facet.model.math.Cell;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells rays how far they may skip. An empty cell's word holds four bits for each octant, from 1 to 15: the code of the
 * largest empty cube that has the cell in its corner and reaches into that octant. Bit 0 of an octant's number is set
 * where it falls along x, bit 1 along y and bit 2 along z. What lies outside the grid counts as empty.
 */
final class EmptyCubes {
    private static final int LARGEST = 32;

    /** The highest code whose cube is no larger, by the side. {@code walkVoxels} in {@code rays.glsl} has the inverse. */
    private static final int[] CODES = IntStream.rangeClosed(0, LARGEST)
            .map(side -> IntStream.range(0, 16)
                    .filter(code -> code + ((code * code * code * 21) >> 12) <= side)
                    .max()
                    .orElseThrow())
            .toArray();

    private EmptyCubes() {}

    /** Gives a word to each cell that holds 0. The cells start at {@code first}, and are ordered by x, then z, then y. */
    static void fill(int[] words, int first, Cell size) {
        int row = size.x() + 1;
        int layer = row * (size.z() + 1);
        // Counted from the octant's far corner, behind a rim of empty space.
        byte[] sides = new byte[layer * (size.y() + 1)];
        Arrays.fill(sides, (byte) LARGEST);
        int[] cubes = new int[size.x() * size.y() * size.z()];
        for (int octant = 0; octant < 8; octant++) {
            int step = (octant & 1) == 0 ? -1 : 1;
            for (int y = 0; y < size.y(); y++) {
                for (int z = 0; z < size.z(); z++) {
                    int cell = (((octant & 2) == 0 ? size.y() - 1 - y : y) * size.z()
                                            + ((octant & 4) == 0 ? size.z() - 1 - z : z))
                                    * size.x()
                            + (step < 0 ? size.x() - 1 : 0);
                    int at = (y + 1) * layer + (z + 1) * row + 1;
                    int before = LARGEST;
                    for (int end = at + size.x(); at < end; at++, cell += step) {
                        int beside = Math.min(sides[at - row], Math.min(sides[at - layer], sides[at - layer - row]));
                        int side = words[first + cell] != 0 ? 0 : Math.min(LARGEST, 1 + Math.min(before, beside));
                        before = Math.min(side, beside);
                        sides[at] = (byte) side;
                        cubes[cell] |= CODES[side] << (4 * octant);
                    }
                }
            }
        }
        for (int cell = 0; cell < cubes.length; cell++) {
            words[first + cell] |= cubes[cell];
        }
    }
}
