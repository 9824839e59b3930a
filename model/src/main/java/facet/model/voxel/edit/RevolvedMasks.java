package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelLimits;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** The masks of shapes that are round about an axis. Each fills a box, and is built a layer at a time towards one of its sides. */
public final class RevolvedMasks {
    private RevolvedMasks() {}

    /** One layer: an ellipse with these radii, hollow inside a thickness. All are in cells. */
    private record Ring(double outerX, double outerZ, double thickness) {}

    /** The cone whose tip touches one side of a box. */
    public static Mask cone(CellBox box, Side tip, Monitor monitor) {
        return revolved(box, tip, monitor, (size, layer) -> {
            double share = 1 - (double) layer / size.y();
            return new Ring(size.x() / 2.0 * share, size.z() / 2.0 * share, Double.POSITIVE_INFINITY);
        });
    }

    /** The ring that fills a box. Its tube is as wide as the box is long on the axis. */
    public static Mask torus(CellBox box, int axis, Monitor monitor) {
        return revolved(box, Side.of(axis, 1), monitor, (size, layer) -> {
            double tube = size.y() / 2.0;
            double height = layer + 0.5 - tube;
            double half = Math.sqrt(tube * tube - height * height);
            return new Ring(size.x() / 2.0 - tube + half, size.z() / 2.0 - tube + half, 2 * half);
        });
    }

    /**
     * The shape that an outline sweeps.
     *
     * @param foot the first cell on the axis
     * @param radii of each layer, in cells around the one on the axis
     * @param wall its thickness in cells, which is also that of the floor; 0 for a solid shape
     */
    public static Mask lathe(Cell foot, Side towards, List<Integer> radii, int wall, Monitor monitor) {
        CellBox around = CellBox.around(foot, Collections.max(radii));
        int axis = towards.axis();
        CellBox box = CellBox.between(
                around.min().with(axis, foot.get(axis)),
                around.max().with(axis, foot.get(axis) + towards.sign() * (radii.size() - 1)));
        return revolved(box, towards, monitor, (size, layer) -> {
            // The wall reaches in to that of the layers next to it, or a shoulder would be open.
            int narrowest =
                    Collections.min(radii.subList(Math.max(0, layer - wall), Math.min(radii.size(), layer + wall + 1)));
            int radius = radii.get(layer);
            return new Ring(
                    radius + 0.5,
                    radius + 0.5,
                    wall == 0 || layer < wall ? Double.POSITIVE_INFINITY : radius - narrowest + wall);
        });
    }

    /** @param rings takes the size of the box, with the axis as Y, and a layer */
    private static Mask revolved(CellBox box, Side towards, Monitor monitor, BiFunction<Cell, Integer, Ring> rings) {
        VoxelLimits.check(box);
        int axis = towards.axis();
        GridTransform turn = new GridTransform(
                axis == 0 ? Side.POS_Y : Side.POS_X, towards, axis == 2 ? Side.POS_Y : Side.POS_Z, Cell.ORIGIN);
        CellBox upright = turn.inverse().apply(box);
        Vec3 middle = upright.bounds().center();
        MaskBuilder cells = new MaskBuilder();
        for (int y = upright.min().y(); y <= upright.max().y(); y++) {
            int layer = y - upright.min().y();
            monitor.progress((double) layer / upright.size().y());
            Ring ring = rings.apply(upright.size(), layer);
            for (int z = upright.min().z(); z <= upright.max().z(); z++) {
                double across = z + 0.5 - middle.z();
                // As for a sphere, a little under the half size. The narrowest layer still has its middle cells.
                double outer = halfWidth(Math.max(ring.outerX - 0.1, 0.75), Math.max(ring.outerZ - 0.1, 0.75), across);
                double inner =
                        halfWidth(ring.outerX - ring.thickness - 0.1, ring.outerZ - ring.thickness - 0.1, across);
                double centre = middle.x() - 0.5;
                int first = Math.max(upright.min().x(), (int) Math.ceil(centre - outer));
                int last = Math.min(upright.max().x(), (int) Math.floor(centre + outer));
                cells.addRun(first, Math.min(last, (int) Math.ceil(centre - inner) - 1), y, z);
                cells.addRun(Math.max(first, (int) Math.floor(centre + inner) + 1), last, y, z);
            }
        }
        return VoxelTransforms.apply(cells.build(monitor), turn, monitor);
    }

    /** Of an ellipse, at a distance from its middle; negative where it has none. */
    private static double halfWidth(double alongX, double alongZ, double across) {
        double room = 1 - across * across / (alongZ * alongZ);
        return alongX > 0 && alongZ > 0 && room > 0 ? alongX * Math.sqrt(room) : -1;
    }
}
