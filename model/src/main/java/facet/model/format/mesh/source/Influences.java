package facet.model.format.mesh.source;

import facet.model.base.Monitor;
import facet.model.mesh.Geometry;

/** Collects any number of joints for each vertex, and keeps the heaviest that a {@link Geometry} can hold. */
public final class Influences {
    private static final int KEPT = Geometry.INFLUENCES;

    private final int[] joints;
    private final float[] weights;
    private boolean overflowed;

    public Influences(int vertices) {
        joints = new int[KEPT * vertices];
        weights = new float[KEPT * vertices];
    }

    public void add(int vertex, int joint, float weight) {
        if (!(weight > 0)) {
            return;
        }
        int lightest = KEPT * vertex;
        for (int at = KEPT * vertex; at < KEPT * (vertex + 1); at++) {
            if (joints[at] == joint && weights[at] > 0) {
                weights[at] += weight;
                return;
            }
            lightest = weights[at] < weights[lightest] ? at : lightest;
        }
        overflowed |= weights[lightest] > 0;
        if (weight > weights[lightest]) {
            joints[lightest] = joint;
            weights[lightest] = weight;
        }
    }

    /** Gives them to a geometry, with each vertex's weights adding up to 1. Nothing may be added afterwards. */
    public Geometry.Parts addTo(Geometry.Parts parts, Monitor monitor) {
        for (int first = 0; first < weights.length; first += KEPT) {
            float sum = weights[first] + weights[first + 1] + weights[first + 2] + weights[first + 3];
            for (int at = first; sum > 0 && at < first + KEPT; at++) {
                weights[at] /= sum;
            }
        }
        if (overflowed) {
            monitor.warn("vertices that follow more than " + KEPT + " joints kept the heaviest " + KEPT);
        }
        return parts.skin(joints, weights);
    }
}
