package facet.model.voxel.surface;

import facet.model.base.Monitor;
import facet.model.math.Side;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3f;

/**
 * Rounds a closed net of square faces. Each vertex moves towards the mean of its neighbours, but stays within half a cell of
 * where it began. That shrinks whatever is curved, so it then moves back by what its neighbourhood has lost on average. Steps
 * cancel out in that average and stay flattened, while a rod or a single voxel gets its thickness back.
 */
final class Relaxation {
    /** Of averaging the positions, the losses and the normals. With more of the first, vertices crowd at their reach and steps return. */
    private static final int ROUNDS = 8;

    private static final int LOSS_ROUNDS = 20;
    private static final int NORMAL_ROUNDS = 3;

    /** In cells. Less than a half, so that no two corners of the grid can meet. */
    private static final float REACH = 0.45f;

    /** The most of its way that a vertex goes back, which leaves even a single voxel a little rounded. */
    private static final float RETURN = 0.8f;

    /** Four vertices to a face, counter-clockwise. */
    private final int[] faces;

    private int corners;
    private int count;
    private float[] origins = new float[3 * 256];

    /** For each vertex, the sum of its faces' directions. */
    private float[] outwards = new float[origins.length];

    /** For some vertices, the {@link Side#bit}s of the ways in which they are held off their places. */
    private final Map<Integer, Integer> pins = new HashMap<>();

    Relaxation(int faceCount) {
        this.faces = new int[4 * faceCount];
    }

    int addVertex(float x, float y, float z) {
        if (3 * count == origins.length) {
            origins = Arrays.copyOf(origins, 2 * origins.length);
            outwards = Arrays.copyOf(outwards, origins.length);
        }
        origins[3 * count] = x;
        origins[3 * count + 1] = y;
        origins[3 * count + 2] = z;
        return count++;
    }

    void addFace(Side side, int... vertices) {
        for (int vertex : vertices) {
            faces[corners++] = vertex;
            outwards[3 * vertex + side.axis()] += side.sign();
        }
    }

    /** Keeps a vertex from being smoothed, and moves it one way. */
    void pin(int vertex, Side towards) {
        pins.merge(vertex, towards.bit(), (one, other) -> one | other);
    }

    /** @param pinDepth how far pinned vertices move, in cells */
    float[] relaxed(float pinDepth, Monitor monitor) {
        float[] shares = shares();
        float[] moved = Arrays.copyOf(origins, 3 * count);
        for (int round = 0; round < ROUNDS; round++) {
            monitor.progress((double) round / ROUNDS);
            average(moved, 3, shares);
            for (int at = 0; at < moved.length; at++) {
                moved[at] = Math.max(origins[at] - REACH, Math.min(origins[at] + REACH, moved[at]));
            }
        }
        normalise(outwards);
        float[] lost = new float[count];
        for (int at = 0; at < moved.length; at++) {
            lost[at / 3] += (origins[at] - moved[at]) * outwards[at];
        }
        for (int round = 0; round < LOSS_ROUNDS; round++) {
            average(lost, 1, shares);
        }
        for (int at = 0; at < moved.length; at++) {
            // Only ever back, so that nothing bulges and a flat face stays flat.
            float most = RETURN * (origins[at] - moved[at]);
            moved[at] += Math.max(Math.min(0, most), Math.min(Math.max(0, most), lost[at / 3] * outwards[at]));
        }
        pins.forEach((vertex, sides) -> {
            System.arraycopy(origins, 3 * vertex, moved, 3 * vertex, 3);
            Side.ALL.stream()
                    .filter(side -> (sides & side.bit()) != 0)
                    .forEach(side -> moved[3 * vertex + side.axis()] += pinDepth * side.sign());
        });
        return moved;
    }

    /** Unit vectors, evened out a little further than the surface is, so that shallow steps do not show as bands. */
    float[] normalsAt(float[] positions) {
        float[] normals = new float[positions.length];
        for (int face = 0; face < faces.length; face += 4) {
            for (int axis = 0; axis < 3; axis++) {
                int next = (axis + 1) % 3;
                int last = (axis + 2) % 3;
                float across = diagonal(positions, face, next) * diagonal(positions, face + 1, last)
                        - diagonal(positions, face, last) * diagonal(positions, face + 1, next);
                for (int corner = face; corner < face + 4; corner++) {
                    normals[3 * faces[corner] + axis] += across;
                }
            }
        }
        normalise(normals);
        float[] shares = shares();
        for (int round = 0; round < NORMAL_ROUNDS; round++) {
            average(normals, 3, shares);
        }
        normalise(normals);
        return normals;
    }

    private float diagonal(float[] positions, int corner, int axis) {
        return positions[3 * faces[corner + 2] + axis] - positions[3 * faces[corner] + axis];
    }

    /** For each vertex, how much each of its neighbours counts. With a whole share in all, a checked pattern would only flip. */
    private float[] shares() {
        float[] shares = new float[count];
        for (int vertex : faces) {
            shares[vertex]++;
        }
        for (int vertex = 0; vertex < count; vertex++) {
            shares[vertex] = 0.6f / shares[vertex];
        }
        return shares;
    }

    /** Moves each vertex's {@code width} values towards its neighbours'. Sums of differences leave equal values exactly as they are. */
    private void average(float[] values, int width, float[] shares) {
        float[] pulls = new float[values.length];
        for (int corner = 0; corner < faces.length; corner++) {
            int from = width * faces[corner];
            int to = width * faces[(corner & ~3) | ((corner + 1) & 3)];
            for (int part = 0; part < width; part++) {
                pulls[from + part] += values[to + part] - values[from + part];
            }
        }
        for (int at = 0; at < values.length; at++) {
            values[at] += pulls[at] * shares[at / width];
        }
    }

    /** A vector of no length points up. */
    private void normalise(float[] vectors) {
        for (int at = 0; at < 3 * count; at += 3) {
            float length = Vector3f.length(vectors[at], vectors[at + 1], vectors[at + 2]);
            for (int axis = 0; axis < 3; axis++) {
                vectors[at + axis] = length > 1e-6 ? vectors[at + axis] / length : axis % 2;
            }
        }
    }
}
