package facet.render.scene.trace;

import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A complete binary tree over all emitters, which a point descends towards those that matter to it. Node n is texel n, and
 * its children are 2n and 2n + 1. It holds the middle of its emitters, with their mean normal in the lowest byte of each
 * coordinate, and then their power and their radius as the upper halves of two floats. The leaves are followed by four
 * texels for each: the emitter's corner and {@linkplain AreaLight#share share}, its sides, and its radiance.
 */
final class LightTree {
    /** An emitter with its middle and its unit normal, one after the other. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Leaf(AreaLight emitter, double[] place, double power) {
        static Leaf of(AreaLight emitter) {
            Vec3 middle =
                    emitter.corner().plus(emitter.u().plus(emitter.v()).times(emitter.triangle() ? 1 / 3.0 : 0.5));
            Vec3 normal = emitter.u().cross(emitter.v()).unit();
            return new Leaf(
                    emitter,
                    new double[] {middle.x(), middle.y(), middle.z(), normal.x(), normal.y(), normal.z()},
                    emitter.power());
        }
    }

    private final Leaf[] leaves;
    private final int levels;
    private final int[] words;

    private LightTree(List<AreaLight> emitters) {
        leaves = emitters.stream().map(Leaf::of).toArray(Leaf[]::new);
        levels = levelsFor(leaves.length);
        words = new int[(int) wordsFor(leaves.length)];
    }

    /** How many choices lead from the root to a leaf. Some leaves are spare, so that emitters can be parted where they lie apart. */
    static int levelsFor(long count) {
        return Long.SIZE - Long.numberOfLeadingZeros(count + count / 4);
    }

    static long wordsFor(long count) {
        return (4L * (2 + 4)) << levelsFor(count);
    }

    /** @param emitters at least one, each with some power */
    static int[] of(List<AreaLight> emitters) {
        LightTree tree = new LightTree(emitters);
        tree.add(1, 0, emitters.size());
        return tree.words;
    }

    private void add(int node, int from, int to) {
        double power = 0;
        double[] mean = new double[6];
        double[] variance = new double[6];
        for (int i = from; i < to; i++) {
            power += leaves[i].power();
            for (int axis = 0; axis < 6; axis++) {
                mean[axis] += leaves[i].power() * leaves[i].place()[axis];
            }
        }
        double extent = 0;
        for (int axis = 0; axis < 6; axis++) {
            mean[axis] /= power;
            for (int i = from; i < to; i++) {
                double share = leaves[i].power() / power;
                variance[axis] += share * Math.pow(leaves[i].place()[axis] - mean[axis], 2);
                extent += axis == 0 ? share * squaredSize(leaves[i].emitter()) : 0;
            }
        }
        double spread = variance[0] + variance[1] + variance[2];
        for (int axis = 0; axis < 3; axis++) {
            words[4 * node + axis] = (bits(mean[axis]) & ~0xff) | ((int) Math.round(127 * mean[3 + axis]) & 0xff);
        }
        words[4 * node + 3] = (bits(power) & ~0xffff) | bits(Math.sqrt(2 * spread + extent / 4)) >>> 16;
        if (node >= 1 << levels) {
            write(leaves[from].emitter(), node);
            return;
        }
        // Emitters that face different ways are parted too, as if they lay half the node's width apart.
        int widest = IntStream.range(0, 6)
                .boxed()
                .max(Comparator.comparingDouble(axis -> variance[axis] * (axis < 3 ? 1 : 0.7 * spread + 1e-9)))
                .orElseThrow();
        Arrays.sort(leaves, from, to, Comparator.comparingDouble(leaf -> leaf.place()[widest]));
        int middle = widestGap(from, to, widest, 1 << (levels - levelsFor(node + 1L)));
        add(2 * node, from, middle);
        if (middle < to) {
            add(2 * node + 1, middle, to);
        }
    }

    /** Where to part sorted leaves, so that neither part has more than fit under a child. */
    private int widestGap(int from, int to, int axis, int room) {
        int best = (from + to + 1) >>> 1;
        double widest = 0;
        for (int at = Math.max(from + 1, to - room); at <= Math.min(to - 1, from + room); at++) {
            double gap = (leaves[at].place()[axis] - leaves[at - 1].place()[axis]) * (at - from) * (to - at);
            if (gap > widest) {
                widest = gap;
                best = at;
            }
        }
        return best;
    }

    private void write(AreaLight emitter, int node) {
        int[] texels = new Words(4)
                .vector(emitter.corner(), emitter.share())
                .vector(emitter.u(), 0)
                .vector(emitter.v(), 0)
                .vector(emitter.radiance(), 0)
                .toArray();
        System.arraycopy(texels, 0, words, 4 * ((2 << levels) + 4 * (node - (1 << levels))), texels.length);
    }

    private static double squaredSize(AreaLight emitter) {
        return emitter.u().dot(emitter.u()) + emitter.v().dot(emitter.v());
    }

    private static int bits(double value) {
        return Float.floatToRawIntBits((float) value);
    }
}
