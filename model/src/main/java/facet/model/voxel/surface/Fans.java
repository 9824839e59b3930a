package facet.model.voxel.surface;

import facet.model.math.Side;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sorts the faces that meet at a corner of the grid into fans, each of which runs once around it. A surface is manifold if
 * each fan has a vertex of its own. Voxels that share only an edge count as joined, so that they hold together, and those that
 * share only a corner do not.
 *
 * <p>The eight cells around a corner are its octants, numbered x + 2y + 4z. A face there is {@code 8 * axis + octant}, with
 * the lower of the two octants that it parts. For one thread.
 */
final class Fans {
    static final int MOST = 4;

    /** By the set of filled octants. */
    private static final List<Junction> JUNCTIONS =
            IntStream.range(0, 256).mapToObj(Junction::new).toList();

    private final VoxelCursor cells;
    private final IntPredicate inside;
    private final float nudge;

    /** @param inside which entries the surface encloses */
    Fans(VoxelModel model, IntPredicate inside) {
        this.cells = new VoxelCursor(model);
        this.inside = inside;
        double reach = model.bounds()
                .map(box -> Math.max(
                        box.max().corner().largest(), -box.min().corner().smallest()))
                .orElse(0.0);
        this.nudge = Math.min(0.125f, Math.max(1f / 1024, 4 * Math.ulp((float) reach)));
    }

    /** How far fans are moved apart, in cells: little, but enough for a float to tell. */
    float nudge() {
        return nudge;
    }

    /** The corner that lies {@code u} and {@code v} faces from a rectangle's lowest. */
    Junction at(FaceRectangle patch, int u, int v) {
        int x = patch.coordinate(0, u, v) - 1;
        int y = patch.coordinate(1, u, v) - 1;
        int z = patch.coordinate(2, u, v) - 1;
        int filled = 0;
        for (int octant = 0; octant < 8; octant++) {
            int entry = cells.get(x + (octant & 1), y + (octant >> 1 & 1), z + (octant >> 2));
            filled |= entry != 0 && inside.test(entry) ? 1 << octant : 0;
        }
        return JUNCTIONS.get(filled);
    }

    /** The fans of one arrangement of filled octants. */
    static final class Junction {
        /** For each face, or -1 if it is not there. */
        private final int[] fans = new int[24];

        private final int[] pulls = new int[3 * MOST];

        /** A bit for each {@link Side} that an edge leaves by which has four faces, all of one fan. */
        private int pinched;

        private Junction(int filled) {
            Arrays.setAll(fans, face -> isFace(filled, face) ? face : -1);
            for (Side edge : Side.ALL) {
                int[] faces = facesOn(edge);
                for (int one : faces) {
                    Arrays.stream(faces)
                            .filter(other -> faces.length == 2 || outside(filled, one) == outside(filled, other))
                            .forEach(other -> join(fans[one], fans[other]));
                }
            }
            List<Integer> names = Arrays.stream(fans)
                    .filter(fan -> fan >= 0)
                    .distinct()
                    .boxed()
                    .toList();
            Arrays.setAll(fans, face -> names.indexOf(fans[face]));
            for (Side edge : Side.ALL) {
                int[] faces = facesOn(edge);
                pinched |= faces.length == 4 && Arrays.stream(faces).allMatch(face -> fans[face] == fans[faces[0]])
                        ? edge.bit()
                        : 0;
                for (int face : names.size() > 1 ? faces : new int[0]) {
                    pulls[3 * fans[face] + edge.axis()] += edge.sign();
                }
            }
        }

        /** The fan of a rectangle that has this corner {@code u} and {@code v} faces from its lowest. */
        int fanOf(FaceRectangle patch, int u, int v) {
            return fans[
                    8 * patch.side().axis() + (u == 0 ? 1 << patch.uAxis() : 0) + (v == 0 ? 1 << patch.vAxis() : 0)];
        }

        /** Which way along an axis a fan moves, towards its own faces, to part from the others: -1, 0 or 1. */
        int pull(int fan, int axis) {
            return Integer.signum(pulls[3 * fan + axis]);
        }

        /** If both ends of an edge are, its two pairs of faces can be parted only by a vertex in its middle. */
        boolean isPinched(int axis, int sign) {
            return (pinched & Side.of(axis, sign).bit()) != 0;
        }

        boolean hasPinch() {
            return pinched != 0;
        }

        private int[] facesOn(Side edge) {
            return IntStream.range(0, fans.length)
                    .filter(face -> fans[face] >= 0
                            && face / 8 != edge.axis()
                            && (face >> edge.axis() & 1) == (edge.sign() > 0 ? 1 : 0))
                    .toArray();
        }

        private void join(int kept, int dropped) {
            Arrays.setAll(fans, face -> fans[face] == dropped ? kept : fans[face]);
        }

        private static boolean isFace(int filled, int face) {
            return face % 8 != upper(face) && (filled >> face % 8 & 1) != (filled >> upper(face) & 1);
        }

        private static int outside(int filled, int face) {
            return (filled >> face % 8 & 1) == 0 ? face % 8 : upper(face);
        }

        private static int upper(int face) {
            return face % 8 | 1 << (face / 8);
        }
    }
}
