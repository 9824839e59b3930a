package facet.render.scene.trace;

import facet.model.math.Vec3;

/** Collects a block for the {@link TraceHeap}, mostly in texels of four words. */
final class Words {
    private final int[] words;
    private int length;

    Words(int texels) {
        words = new int[4 * texels];
    }

    Words ints(int... values) {
        System.arraycopy(values, 0, words, length, values.length);
        length += values.length;
        return this;
    }

    Words floats(double... values) {
        for (double value : values) {
            words[length++] = Float.floatToRawIntBits((float) value);
        }
        return this;
    }

    Words vector(Vec3 xyz) {
        return floats(xyz.x(), xyz.y(), xyz.z());
    }

    Words vector(Vec3 xyz, double w) {
        return vector(xyz).floats(w);
    }

    int[] toArray() {
        return words;
    }
}
