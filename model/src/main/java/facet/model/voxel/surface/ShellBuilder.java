package facet.model.voxel.surface;

import java.util.Arrays;
import java.util.List;

/** Collects a {@link Shell}, one rectangle after another. Outlines are given as running first along U and then along V. */
final class ShellBuilder {
    private final List<FaceRectangle> patches;
    private final int[] starts;
    private float[] positions;
    private float[] normals;
    private float[] places;
    private int[] indices;
    private int vertices;
    private int indexCount;
    private boolean backwards;

    /** The vertices of the polygon that is being collected, and where its four corners lie among them. */
    private int[] outline = new int[64];

    private int outlined;
    private final int[] corners = new int[4];
    private int cornerCount;

    /** The counts need only be roughly right, and cost no copy if they are exact. */
    ShellBuilder(List<FaceRectangle> patches, int vertexCount, int triangleCount, boolean withPlaces) {
        this.patches = patches;
        this.starts = new int[patches.size() + 1];
        this.positions = new float[3 * vertexCount];
        this.normals = new float[3 * vertexCount];
        this.places = new float[withPlaces ? 2 * vertexCount : 0];
        this.indices = new int[3 * triangleCount];
    }

    /** Starts the next rectangle, and returns the number that its first vertex will have. */
    int begin(int patch) {
        backwards = !patches.get(patch).turnsOutwards();
        starts[patch] = vertices;
        return vertices;
    }

    /** Copies three numbers from the same place in each array, and returns the vertex's number. */
    int vertex(float[] points, float[] directions, int from) {
        int at = 3 * vertices;
        if (at == positions.length) {
            positions = Arrays.copyOf(positions, 3 * (vertices + vertices / 2 + 1));
            normals = Arrays.copyOf(normals, positions.length);
            places = places.length == 0 ? places : Arrays.copyOf(places, positions.length / 3 * 2);
        }
        positions[at] = points[from];
        positions[at + 1] = points[from + 1];
        positions[at + 2] = points[from + 2];
        normals[at] = directions[from];
        normals[at + 1] = directions[from + 1];
        normals[at + 2] = directions[from + 2];
        return vertices++;
    }

    void place(int vertex, float u, float v) {
        places[2 * vertex] = u;
        places[2 * vertex + 1] = v;
    }

    void addCorner(int vertex) {
        corners[cornerCount++] = outlined;
        addOnEdge(vertex);
    }

    void addOnEdge(int vertex) {
        if (outlined + 1 == outline.length) {
            outline = Arrays.copyOf(outline, 2 * outline.length);
        }
        outline[outlined++] = vertex;
    }

    /** Fills the outline of n vertices with n − 2 triangles. None has all its corners on one edge, so each has an area. */
    void fill() {
        outline[outlined] = outline[0];
        zip(0, corners[1], corners[2]);
        zip(corners[2], corners[3], outlined);
        outlined = 0;
        cornerCount = 0;
    }

    /** Fills the outline with a fan instead. */
    void fillFrom(int apex) {
        for (int at = 0; at < outlined; at++) {
            triangle(outline[at], outline[(at + 1) % outlined], apex);
        }
        outlined = 0;
        cornerCount = 0;
    }

    /** Closes half of the rectangle, from its diagonal along both edges to the corner between them. */
    private void zip(int first, int corner, int last) {
        int low = first;
        int high = last;
        while (high - low > 2) {
            if (corner - low > high - corner) {
                triangle(outline[low], outline[++low], outline[high]);
            } else {
                triangle(outline[low], outline[high - 1], outline[high--]);
            }
        }
        triangle(outline[low], outline[corner], outline[high]);
    }

    private void triangle(int a, int b, int c) {
        if (indexCount == indices.length) {
            indices = Arrays.copyOf(indices, indexCount + indexCount / 6 * 3 + 3);
        }
        indices[indexCount] = a;
        indices[indexCount + 1] = backwards ? c : b;
        indices[indexCount + 2] = backwards ? b : c;
        indexCount += 3;
    }

    Shell build() {
        starts[patches.size()] = vertices;
        return new Shell(
                patches,
                starts,
                cut(positions, 3 * vertices),
                cut(normals, 3 * vertices),
                indexCount == indices.length ? indices : Arrays.copyOf(indices, indexCount),
                cut(places, 2 * vertices));
    }

    private static float[] cut(float[] numbers, int length) {
        return numbers.length <= length ? numbers : Arrays.copyOf(numbers, length);
    }
}
