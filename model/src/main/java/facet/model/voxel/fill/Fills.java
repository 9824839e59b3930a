package facet.model.voxel.fill;

import facet.model.math.Cell;
import facet.model.math.CellNoise;
import facet.model.math.Folding;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.CellWindow;
import java.util.List;

/** The ways of filling a shape with several entries. Each gives the same in every mirror image. */
public final class Fills {
    /** The order in which the cells of a cube of two change from one entry to the next. Half of them make a chequer. */
    private static final int[] DITHER = {0, 4, 6, 2, 7, 3, 1, 5};
    /** The share of the cells around it that are filled for a voxel on an outer edge, and in an inner corner. */
    private static final double OPEN = 0.35;

    private static final double HIDDEN = 0.79;

    private final int[] entries;
    private final CellNoise noise;
    private final double dither;

    /** @param dither from 0 for bands with sharp borders, to 1 for bands that blend throughout */
    public Fills(List<Integer> entries, CellNoise noise, double dither) {
        this.entries = entries.stream().mapToInt(Integer::intValue).toArray();
        this.noise = noise;
        this.dither = dither;
    }

    public Fill random() {
        return (around, x, y, z) -> entries[(int) (noise.white(x, y, z) * entries.length)];
    }

    /** Blotches that are about {@code grain} cells across. */
    public Fill blotches(int grain) {
        return (around, x, y, z) -> speckled(entries.length * (0.5 + 0.7 * noise.smooth(x, y, z, grain)), x, y, z);
    }

    /** From the first entry at one layer to the last at another, with an ordered dither. */
    public Fill gradient(int axis, int first, int last) {
        Folding fold = noise.folding();
        return (around, x, y, z) -> {
            int rank = DITHER[(fold.along(0, x) & 1) | (fold.along(1, y) & 1) << 1 | (fold.along(2, z) & 1) << 2];
            return band(
                    bandsUpTo(fold.along(axis, axis == 0 ? x : axis == 1 ? y : z), first, last),
                    (rank + 0.5) / DITHER.length);
        };
    }

    /** The same along Y, with ragged borders. */
    public Fill height(int first, int last) {
        return (around, x, y, z) -> speckled(bandsUpTo(noise.folding().along(1, y), first, last), x, y, z);
    }

    /** The first entry on level ground, and the last where it is steeper than some degrees, and inside. */
    public Fill slope(double steep) {
        return (around, x, y, z) -> {
            int open = around.openSides(x, y, z);
            if (open == 0) {
                return entries[entries.length - 1];
            }
            Vec3 outwards = around.outwards(x, y, z, Fill.REACH);
            double degrees = outwards.length() == 0
                    ? ((open & Side.POS_Y.bit()) != 0 ? 0 : 90)
                    : Math.toDegrees(Math.acos(outwards.unit().y()));
            // Level ground gets no speckles of the steep entry, however few entries there are.
            double bands = degrees / steep * (entries.length - 1);
            return band(bands, 0.5 + (noise.white(x, y, z) - 0.5) / 2);
        };
    }

    /** The first entry on edges that stand out, and the last in corners, and inside. */
    public Fill occlusion() {
        return (around, x, y, z) -> around.openSides(x, y, z) == 0
                ? entries[entries.length - 1]
                : speckled(entries.length * (around.density(x, y, z, Fill.REACH) - OPEN) / (HIDDEN - OPEN), x, y, z);
    }

    /** Repeats a model from the origin. One that is a single cell thick lies on each face like a picture. */
    public static Fill pattern(VoxelModel model, Folding fold) {
        return new Repeated(
                model,
                model.bounds().orElseThrow().min(),
                model.bounds().orElseThrow().size(),
                fold);
    }

    private record Repeated(VoxelModel model, Cell corner, Cell size, Folding fold) implements Fill {
        @Override
        public int entryAt(CellWindow around, int x, int y, int z) {
            Cell cell = new Cell(fold.along(0, x), fold.along(1, y), fold.along(2, z));
            if (size.x() == 1 || size.y() == 1 || size.z() == 1) {
                int across = size.x() == 1 ? 2 : 0;
                int up = size.y() == 1 && size.x() > 1 ? 2 : 1;
                int open = around.openSides(x, y, z);
                boolean facesZ = (open & (Side.POS_Z.bit() | Side.NEG_Z.bit())) != 0;
                boolean facesX = !facesZ && (open & (Side.POS_X.bit() | Side.NEG_X.bit())) != 0;
                boolean level = !facesZ && !facesX && open != 0;
                int row = level ? -1 - cell.z() : cell.y();
                cell = Cell.ORIGIN
                        .with(across, facesX ? -1 - cell.z() : cell.x())
                        .with(up, up == 2 ? -1 - row : row);
            }
            return model.get(new Cell(
                    corner.x() + Math.floorMod(cell.x(), size.x()),
                    corner.y() + Math.floorMod(cell.y(), size.y()),
                    corner.z() + Math.floorMod(cell.z(), size.z())));
        }

        @Override
        public boolean seesUnderside() {
            return true;
        }
    }

    private double bandsUpTo(int layer, int first, int last) {
        int direction = last < first ? -1 : 1;
        return entries.length * (direction * (layer - first) + 0.5) / (Math.abs(last - first) + 1);
    }

    private int speckled(double bands, int x, int y, int z) {
        return band(bands, noise.white(x, y, z));
    }

    /** @param threshold from 0 to 1 */
    private int band(double bands, double threshold) {
        return entries[(int) Math.max(0, Math.min(entries.length - 1, bands + dither * (threshold - 0.5)))];
    }
}
