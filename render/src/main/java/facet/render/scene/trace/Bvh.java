package facet.render.scene.trace;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A bounding volume hierarchy, split by the surface area heuristic, that a ray walks without a stack. A node is two
 * texels: its lowest corner with its item, or -1 if it has children; and its highest corner with the texels from it to the
 * node after all of its own. The children follow their parent, and a leaf has one item.
 */
final class Bvh {
    private static final int BINS = 12;

    /** Past this depth nodes are halved, so that no input makes the recursion deep. */
    private static final int DEEPEST = 48;

    private final float[] boxes;
    private final int[] order;
    private final Words nodes;
    private final float[] bins = new float[6 * BINS];
    private final int[] counts = new int[BINS];
    private final float[] costs = new float[BINS];
    private final float[] box = new float[6];

    private Bvh(float[] boxes, Words nodes) {
        this.boxes = boxes;
        this.nodes = nodes;
        this.order = IntStream.range(0, boxes.length / 6).toArray();
    }

    static int texelsFor(int items) {
        return Math.max(0, 2 * (2 * items - 1));
    }

    /** @param boxes the lowest and the highest corner of each item */
    static void write(float[] boxes, Words nodes) {
        if (boxes.length > 0) {
            new Bvh(boxes, nodes).add(0, boxes.length / 6, 0);
        }
    }

    private void add(int from, int to, int depth) {
        clear(box, 0);
        for (int i = from; i < to; i++) {
            grow(box, 0, boxes, order[i]);
        }
        nodes.floats(box[0], box[1], box[2]).ints(to - from == 1 ? order[from] : -1);
        nodes.floats(box[3], box[4], box[5]).ints(texelsFor(to - from));
        if (to - from > 1) {
            int middle = to - from > 2 && depth < DEEPEST ? split(from, to) : from;
            middle = middle == from || middle == to ? (from + to) >>> 1 : middle;
            add(from, middle, depth + 1);
            add(middle, to, depth + 1);
        }
    }

    /** Parts the items across the axis along which their middles are spread most, and returns where the second part starts. */
    private int split(int from, int to) {
        int axis = 0;
        float low = 0;
        float spread = 0;
        for (int each = 0; each < 3; each++) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                least = Math.min(least, middle(i, each));
                most = Math.max(most, middle(i, each));
            }
            if (most - least > spread) {
                axis = each;
                low = least;
                spread = most - least;
            }
        }
        float scale = spread > 0 ? BINS / spread : 0;
        Arrays.fill(counts, 0);
        IntStream.range(0, BINS).forEach(bin -> clear(bins, bin));
        for (int i = from; i < to; i++) {
            int bin = Math.min(BINS - 1, (int) ((middle(i, axis) - low) * scale));
            counts[bin]++;
            grow(bins, bin, boxes, order[i]);
        }
        int border = cheapestBorder();
        int second = from;
        for (int i = from; i < to; i++) {
            if ((middle(i, axis) - low) * scale < border) {
                int item = order[i];
                order[i] = order[second];
                order[second++] = item;
            }
        }
        return second;
    }

    /** The first bin of the second part. */
    private int cheapestBorder() {
        clear(box, 0);
        for (int bin = 0, count = 0; bin < BINS; bin++) {
            grow(box, 0, bins, bin);
            count += counts[bin];
            costs[bin] = count * area();
        }
        clear(box, 0);
        int best = BINS / 2;
        float least = Float.POSITIVE_INFINITY;
        for (int bin = BINS - 1, count = 0; bin > 0; bin--) {
            grow(box, 0, bins, bin);
            count += counts[bin];
            if (costs[bin - 1] + count * area() < least) {
                least = costs[bin - 1] + count * area();
                best = bin;
            }
        }
        return best;
    }

    /** Twice the coordinate. */
    private float middle(int place, int axis) {
        return boxes[6 * order[place] + axis] + boxes[6 * order[place] + 3 + axis];
    }

    private float area() {
        return (box[3] - box[0]) * (box[4] - box[1] + box[5] - box[2]) + (box[4] - box[1]) * (box[5] - box[2]);
    }

    private static void clear(float[] all, int index) {
        Arrays.fill(all, 6 * index, 6 * index + 3, Float.POSITIVE_INFINITY);
        Arrays.fill(all, 6 * index + 3, 6 * index + 6, Float.NEGATIVE_INFINITY);
    }

    private static void grow(float[] all, int index, float[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            all[6 * index + axis] = Math.min(all[6 * index + axis], others[6 * other + axis]);
            all[6 * index + 3 + axis] = Math.max(all[6 * index + 3 + axis], others[6 * other + 3 + axis]);
        }
    }
}
